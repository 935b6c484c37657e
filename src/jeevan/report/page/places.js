// The states as tiles, and the districts ranked and mapped.

// Plotly would fetch a map of the world, though none of it is drawn.
window.PlotlyGeoAssets = { topojson: { world_110m: { type: "Topology", objects: {}, arcs: [] } } };

function drawStates(rows) {
  const e0 = new Map(rows.map((row) => [row.area, row.e0]));
  const modelled = new Set(rows.filter((row) => row.basis === "modelled").map((row) => row.area));
  const shown = (area) => (modelled.has(area) ? `<i>≈${fixed(e0.get(area), 0)}</i>` : `<b>${fixed(e0.get(area))}</b>`);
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
    text: `${code}<br>${e0.has(area) ? shown(area) : "–"}`,
    font: { size: 12, color: e0.get(area) - least > 0.68 * (most - least) ? "#fff" : "#10161f" },
    showarrow: false,
  }));
  const hidden = { visible: false, fixedrange: true };
  const yaxis = { ...hidden, autorange: "reversed" };
  const shapes = data.tiles
    .filter((tile) => modelled.has(tile.area))
    .map(({ tile_row: y, tile_column: x }) => ({
      type: "rect", x0: x - 0.41, x1: x + 0.41, y0: y - 0.41, y1: y + 0.41, line: { color: "#fff", width: 2, dash: "dot" },
    }));
  const layout = { xaxis: hidden, yaxis, annotations, shapes, height: 520, margin: { t: 0, r: 0, b: 0, l: 0 } };
  const columns = { State: (row) => `${row.area} (${TILES.get(row.area).code})`, Years: (row) => fixed(row.e0) };
  if (rows.some((row) => row.e0_lower !== null)) {
    columns["95% interval"] = (row) => interval(row.e0_lower, row.e0_upper);
  }
  if (rows.some((row) => row.official_e0 && row.basis !== "official")) {
    columns.Official = (row) => fixed(row.official_e0);
  }
  const figures = Object.keys(columns).slice(1);
  columns.Kind = (row) => badge(row.basis);
  // Modelled figures are too unsure to rank, so they come last, by name.
  const listed = [...rows].sort(
    (a, b) => modelled.has(a.area) - modelled.has(b.area) || (modelled.has(a.area) ? a.area.localeCompare(b.area) : b.e0 - a.e0),
  );
  const about = {
    title: `Life expectancy at birth in ${people({ ...rows[0], area: "the states" })}, ${period(rows[0])}`,
    sources: rows.map((row) => row.source),
    unit: `years. ${modelled.size ? "A dotted tile is modelled" : "A dash means that there is no figure"}`,
    rows: picked(listed, ...ESTIMATE),
  };
  const remark = "SRS publishes no life table for the small states. Their figures are modelled from child mortality alone, can be out by three years or more, and should not be ranked.";
  return [sideBySide([figure("states", traces, layout, about), ...notes(modelled.size && remark)], table(listed, columns, { figures }))];
}

function aboutDistricts(rows, unit) {
  const title = `Life expectancy at birth in the districts of ${people({ ...rows[0], area: rows[0].state })}, ${period(rows[0])}`;
  const columns = ["state", "district", "sex", "residence", "year_from", "year_to", "e0", "e0_lower", "e0_upper", "extrapolated"];
  return { title, sources: [rows[0].source], unit, rows: picked(rows, ...columns) };
}

function districtMap(rows) {
  const shapes = data.shapes.filter((shape) => shape.state === rows[0].state && shape.polygons.length);
  const estimates = new Map(rows.map((row) => [row.district, row.e0]));
  const features = shapes.map(({ lgd_code, spellings, polygons }, id) => ({
    type: "Feature",
    id: String(id),
    district: rows.find((row) => (lgd_code && row.lgd_code === lgd_code) || spellings.includes(row.district))?.district,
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
    figure("map", traces, { geo, height: 440 }, aboutDistricts(rows, "years. White districts have no figure")),
    ...notes(absent.length && `Not in the boundaries: ${absent.map((row) => row.district).join(", ")}.`),
  );
}

function drawDistricts(rows) {
  const found = rows.find((row) => row.district && row.district === address.get("districts.district"));
  const points = rows.map((row) => ({
    ...withLimits(row, row.district ?? "Whole state"),
    isHollow: row.extrapolated,
    isPicked: row === found,
  }));
  const ranked = ranking("districts", points, aboutDistricts(rows, "years, with 95% intervals"));
  return [
    found &&
      element(
        "p",
        { id: "found" },
        element("strong", { className: "big" }, `${fixed(found.e0)} years`),
        ` in ${found.district}, ${found.state}, ${period(found)} (95% interval ${interval(found.e0_lower, found.e0_upper)}). `,
        badge("modelled"),
      ),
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
  { sex, residence, source, period: MENUS.period },
  drawStates,
  "There are no figures for states.",
);
const redrawDistricts = section(
  "districts",
  data.districts,
  {
    state: { label: "State", of: (row) => row.state ?? "Not given", isSorted: true },
    sex,
    residence,
    source: { ...source, prefer: [] },
    period: MENUS.period,
  },
  drawDistricts,
  "There are no figures for districts.",
);

// The latest row of each district, found by any part of its name.
const loosely = (text) => text.normalize("NFD").toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
const searched = [...new Map(data.districts.filter((row) => row.district).reverse().map((row) => [`${loosely(row.district)} ${row.state}`, row])).values()];
const [search, matches] = ["district-search", "district-matches"].map((id) => document.getElementById(id));

function goToDistrict(row) {
  const choices = { state: row.state, source: row.source, period: period(row), district: row.district, sex: "total", residence: "total" };
  remember({ ...Object.fromEntries(Object.entries(choices).map(([name, value]) => [`districts.${name}`, value])), at: "districts" });
  search.value = row.district;
  search.focus();
  matches.replaceChildren();
  redrawDistricts();
}

search.addEventListener("input", () => {
  const place = (row) => loosely(row.district).indexOf(loosely(search.value));
  const found = searched.filter((row) => place(row) >= 0).sort((a, b) => place(a) - place(b) || a.district.length - b.district.length);
  const buttons = found.slice(0, 8).map((row) => element("button", { type: "button", onclick: () => goToDistrict(row) }, `${row.district}, ${row.state}`));
  const none = `No district has that name. There are figures for ${unique(searched.map((row) => row.state)).sort().join(", ")}.`;
  matches.replaceChildren(...(loosely(search.value) ? (buttons.length ? buttons : [none]) : []));
});
search.addEventListener("keydown", ({ key }) => key === "Enter" && matches.querySelector("button")?.click());
