// The states as tiles, and districts in their outlines.

// Plotly would fetch a map of the world, though none of it is drawn.
Object.assign(window, { PlotlyGeoAssets: { topojson: { world_110m: { type: "Topology", objects: {}, arcs: [] } } } });

const SHADES = [[0, "#e3eefa"], [0.5, "#79a9d9"], [1, "#0b3461"]];
/** @param {string} text */
const scaleBar = (text) => ({ orientation: "h", y: 0, yanchor: "top", thickness: 10, len: 0.8, outlinewidth: 0, title: { text, side: "top" } });

/** @type {(unit: string, places: number) => (rows: Point[]) => Drawing} */
const tiles = (unit, places) => (rows) => {
  const own = keyed(rows, "place");
  /** @param {(name: string) => unknown} value */
  const grid = (value) => {
    const size = (/** @type {string} */ side) => ({ length: 1 + Math.max(...data.tiles.map((tile) => tile[side])) });
    /** @type {unknown[][]} */
    const cells = Array.from(size("tile_row"), () => Array.from(size("tile_column"), () => null));
    data.tiles.forEach((tile) => (cells[tile.tile_row][tile.tile_column] = value(tile.place)));
    return cells;
  };
  const heatmap = { type: "heatmap", xgap: 3, ygap: 3, hoverongaps: false, text: grid((name) => name) };
  const traces = [
    { ...heatmap, z: grid((name) => (own.has(name) ? null : 0)), colorscale: [[0, "#f4f4f2"], [1, "#f4f4f2"]], showscale: false, hovertemplate: "%{text}: no figure<extra></extra>" },
    { ...heatmap, meta: "z", z: grid((name) => own.get(name)?.value ?? null), colorscale: SHADES, colorbar: scaleBar(unit), hovertemplate: `%{text}: %{z:,.${places}f}<extra></extra>` },
  ];
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...rows.map((row) => row.value)));
  const annotations = data.tiles.map(({ place, code, tile_row: y, tile_column: x }) => {
    const row = own.get(place);
    const value = row && (row.value < 10000 ? fixed(row.value, row.basis === "modelled" ? 0 : places) : row.value.toLocaleString("en", { notation: "compact" }));
    const shown = !row ? "–" : row.basis === "modelled" ? `<i>≈${value}</i>` : `<b>${value}</b>`;
    const isDark = row && row.value - least > 0.68 * (most - least);
    return { x, y, text: `${code}${row && has(row, "other_territory") ? "*" : ""}<br>${shown}`, font: { size: 12, color: isDark ? "#fff" : "#10161f" }, showarrow: false };
  });
  const hidden = { visible: false, fixedrange: true };
  return { traces, layout: { xaxis: hidden, yaxis: { ...hidden, autorange: "reversed" }, annotations, height: 500, margin: { t: 0, r: 0, b: 0, l: 0 } } };
};

/** @type {(row: Point) => Row[]} */
const shapesOf = (row) => data.shapes.filter((shape) => String(shape.lgd_code) === row.code || (shape.state === row.state && shape.spellings.includes(row.label)));

/** @type {(shapes: Row[], outlined: Row[], key: string) => (rows: Point[]) => Drawing} */
const outlines = (shapes, outlined, key) => (rows) => {
  /** @type {(places: Row[][], line?: object) => object} */
  const layer = (places, line = { color: "#1c2430", width: 0.8 }) => ({
    type: "choropleth",
    geojson: {
      type: "FeatureCollection",
      features: places.map((parts, id) => ({ type: "Feature", id: String(id), geometry: { type: "MultiPolygon", coordinates: parts.flatMap((part) => part.polygons) } })),
    },
    locations: places.map((_, id) => String(id)),
    marker: { line },
  });
  /** @type {(count: number, color: string) => object} */
  const filled = (count, color) => ({ z: Array(count).fill(0), colorscale: [[0, color], [1, color]], showscale: false, hoverinfo: "skip" });
  // A narrower scale would make much of differences that are far within the limits.
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...rows.map((row) => row.value)));
  const spare = Math.max(0, 5 - (most - least)) / 2;
  const traces = [
    { ...layer(shapes.map((shape) => [shape])), ...filled(shapes.length, "#fff") },
    {
      ...layer(rows.map(shapesOf)),
      meta: "z",
      z: rows.map((row) => row.value),
      zmin: least - spare,
      zmax: most + spare,
      text: rows.map((row) => plain(`${row.label}, ${row.period}: ${fixed(row.value)}${withLimits(row)}`)),
      colorscale: [[0, "#eef4fb"], [1, "#3f7fbf"]],
      colorbar: scaleBar("Years. White has no figure"),
      hovertemplate: "%{text}<extra></extra>",
    },
    ...(outlined.length ? [{ ...layer([outlined], { color: ORANGE, width: 4 }), ...filled(1, "rgba(0,0,0,0)"), name: "Outlined" }] : []),
  ];
  const annotations = outlined.length ? [{ text: plain(key), x: 0, y: 1, xref: "paper", yref: "paper", yanchor: "bottom", showarrow: false, font: { color: ORANGE } }] : [];
  return { traces, layout: { geo: { fitbounds: "locations", visible: false, projection: { type: "mercator" } }, annotations, height: 460, margin: { ...STYLE.margin, t: 24 } } };
};

/**
 * One state's districts as a list by name, and as a map if there are boundaries.
 * @type {(name: string, districts: Point[], picked?: string) => Child}
 */
function districtFigures(name, districts, picked) {
  /** @type {Point[]} */
  const rows = districts.map((row) => ({ ...row, label: row.place.replace(/ \([^()]*\)$/, "") })).sort((a, b) => a.label.localeCompare(b.label));
  const [{ state, period }, own] = [rows[0], rows.find((row) => row.place === picked)];
  const told = { title: `Life expectancy at birth in ${people({ ...rows[0], place: state ? `the districts of ${state}` : "each place" })}, ${period}`, unit: "years, with 95% limits" };
  const list = figure(name, rows, dots("Years", { picked: own?.label }), told);
  const shapes = data.shapes.filter((shape) => shape.state === state && shape.polygons.length);
  const mapped = rows.filter((row) => row.value !== null && shapesOf(row).length);
  if (!mapped.length) return list;
  const parents = shapes.filter((shape) => where(data.places, { code: own?.code ?? "" })[0]?.parent_codes?.split(" ").includes(String(shape.lgd_code)));
  const isNewer = own && !shapesOf(own).length;
  const parentNames = inWords(parents.flatMap((shape) => where(data.places, { code: String(shape.lgd_code) })).map((row) => row.district));
  const key = isNewer ? `Outlined: ${parentNames}, from which ${own.label} was made` : `Outlined: ${own?.label}`;
  const absent = rows.filter((row) => !shapesOf(row).length).map((row) => String(row.label));
  const summary = absent.length ? `Not on the map, whose borders may be older than they are: ${inWords(absent)}.` : "";
  return sideBySide(figure(`${name}-map`, mapped, outlines(shapes, isNewer ? parents : own ? shapesOf(own) : [], key), { ...told, unit: "years", summary }), list);
}
