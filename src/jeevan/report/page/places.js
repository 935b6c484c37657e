// The states as tiles, and the districts ranked and mapped.

const TILES = new Map(data.tiles.map((tile) => [tile.area, tile]));

// Plotly would fetch a map of the world, though none of it is drawn.
window.PlotlyGeoAssets = { topojson: { world_110m: { type: "Topology", objects: {}, arcs: [] } } };

function drawStates(rows) {
  const e0 = new Map(rows.map((row) => [row.area, row.e0]));
  const grid = (value) => {
    const size = (side) => ({ length: 1 + Math.max(...data.tiles.map((tile) => tile[side])) });
    const cells = Array.from(size("tile_row"), () => Array.from(size("tile_column"), () => null));
    data.tiles.forEach((tile) => (cells[tile.tile_row][tile.tile_column] = value(tile)));
    return cells;
  };
  const tiles = { type: "heatmap", xgap: 3, ygap: 3, hoverongaps: false, text: grid((t) => t.area) };
  const traces = [
    {
      ...tiles,
      z: grid((tile) => (e0.has(tile.area) ? null : 0)),
      colorscale: [[0, "#f4f4f2"], [1, "#f4f4f2"]],
      showscale: false,
      hovertemplate: "%{text}: no figure<extra></extra>",
    },
    {
      ...tiles,
      z: grid((tile) => e0.get(tile.area) ?? null),
      colorscale: SHADES,
      colorbar: scaleBar,
      hovertemplate: "%{text}: %{z:.1f} years<extra></extra>",
    },
  ];
  const [least, most] = [Math.min(...e0.values()), Math.max(...e0.values())];
  const annotations = data.tiles.map(({ area, code, tile_row, tile_column }) => ({
    x: tile_column,
    y: tile_row,
    text: `${code}<br>${e0.has(area) ? `<b>${fixed(e0.get(area))}</b>` : "–"}`,
    font: { size: 12, color: e0.get(area) - least > 0.68 * (most - least) ? "#fff" : "#10161f" },
    showarrow: false,
  }));
  const hidden = { visible: false, fixedrange: true };
  const yaxis = { ...hidden, autorange: "reversed" };
  const layout = { xaxis: hidden, yaxis, annotations, height: 470, margin: { t: 0, r: 0, b: 0, l: 0 } };
  const columns = {
    State: (row) => `${row.area} (${TILES.get(row.area).code})`,
    Years: (row) => fixed(row.e0),
  };
  if (rows.some((row) => row.e0_lower !== null)) {
    columns["95% interval"] = (row) => interval(row.e0_lower, row.e0_upper);
  }
  if (!rows[0].is_official && rows.some((row) => row.official_e0 !== null)) {
    columns.Official = (row) => fixed(row.official_e0);
  }
  return [
    element(
      "div",
      { className: "pairs" },
      figure("states", traces, layout, rows[0].source, "years. A dash means that the source has no figure"),
      table([...rows].sort((a, b) => b.e0 - a.e0), columns, { figures: Object.keys(columns).slice(1) }),
    ),
  ];
}

function districtMap(rows) {
  const shapes = data.shapes.filter((shape) => shape.state === rows[0].state && shape.polygons.length);
  const estimates = new Map(rows.map((row) => [row.district, row.e0]));
  const features = shapes.map(({ spellings, polygons }, id) => ({
    type: "Feature",
    id: String(id),
    district: spellings.find((name) => estimates.has(name)),
    geometry: { type: "MultiPolygon", coordinates: polygons },
  }));
  const known = features.filter(({ district }) => district !== undefined);
  if (!known.length) return empty("The boundaries have none of these districts.");
  const layer = (drawn) => ({
    type: "choropleth",
    geojson: { type: "FeatureCollection", features: drawn },
    locations: drawn.map((feature) => feature.id),
    marker: { line: { color: "#8892a0", width: 0.7 } },
  });
  const traces = [
    {
      ...layer(features),
      z: features.map(() => 0),
      colorscale: [[0, "#fff"], [1, "#fff"]],
      showscale: false,
      hoverinfo: "skip",
    },
    {
      ...layer(known),
      z: known.map(({ district }) => estimates.get(district)),
      text: known.map(({ district }) => plain(district)),
      colorscale: SHADES,
      colorbar: scaleBar,
      hovertemplate: "%{text}: %{z:.1f} years<extra></extra>",
    },
  ];
  const geo = { fitbounds: "locations", visible: false, projection: { type: "mercator" } };
  const absent = rows.filter((row) => !known.some(({ district }) => district === row.district));
  return element(
    "div",
    {},
    figure("map", traces, { geo, height: 440 }, rows[0].source, "years. White districts have no figure"),
    ...notes(absent.length && `Not in the boundaries: ${absent.map((row) => row.district).join(", ")}.`),
  );
}

function drawDistricts(rows) {
  const ranked = ranking("districts", rows, (row) => row.district ?? "Whole state");
  return [
    data.shapes.length ? element("div", { className: "pairs" }, districtMap(rows), ranked) : ranked,
    ...notes(
      rows.some((row) => row.extrapolated) &&
        "A hollow point is extrapolated: it is beyond the mortality, the place or the years that the model was fitted on.",
    ),
  ];
}

section(
  "states",
  everyone.filter((row) => TILES.has(row.area)).sort(latestFirst),
  { source: { ...source, prefer: ["srs_published"] }, sex, residence, period: MENUS.period },
  drawStates,
  "No source has a state.",
);
section(
  "districts",
  data.districts,
  {
    source,
    state: { label: "State", of: (row) => row.state ?? "Not given", isSorted: true },
    sex,
    residence,
    period: MENUS.period,
  },
  drawDistricts,
  "No source has a district.",
);
