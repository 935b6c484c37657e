// The states as tiles, and the districts listed, mapped and found by name.

// Plotly would fetch a map of the world, though none of it is drawn.
Object.assign(window, { PlotlyGeoAssets: { topojson: { world_110m: { type: "Topology", objects: {}, arcs: [] } } } });

/**
 * @param {Point[]} rows
 * @returns {Drawing}
 */
function tiles(rows) {
  const own = new Map(rows.map((row) => [row.area, row]));
  /** @param {(name: string) => unknown} value */
  const grid = (value) => {
    const size = (/** @type {"tile_row" | "tile_column"} */ side) => ({ length: 1 + Math.max(...data.tiles.map((tile) => tile[side])) });
    /** @type {unknown[][]} */
    const cells = Array.from(size("tile_row"), () => Array.from(size("tile_column"), () => null));
    data.tiles.forEach((tile) => (cells[tile.tile_row][tile.tile_column] = value(tile.area)));
    return cells;
  };
  const heatmap = { type: "heatmap", xgap: 3, ygap: 3, hoverongaps: false, text: grid((name) => own.get(name)?.label ?? name) };
  const traces = [
    { ...heatmap, z: grid((name) => (own.has(name) ? null : 0)), colorscale: [[0, "#f4f4f2"], [1, "#f4f4f2"]], showscale: false, hovertemplate: "%{text}: no figure<extra></extra>" },
    { ...heatmap, meta: "z", z: grid((name) => own.get(name)?.value ?? null), colorscale: SHADES, colorbar: scaleBar, hovertemplate: "%{text}: %{z:.1f} years<extra></extra>" },
  ];
  const [least, most] = [Math.min, Math.max].map((pick) => pick(...rows.map((row) => row.value)));
  const annotations = data.tiles.map(({ area: name, code, tile_row: y, tile_column: x }) => {
    const row = own.get(name);
    const shown = !row ? "–" : row.basis === "modelled" ? `<i>≈${fixed(row.value, 0)}</i>` : `<b>${fixed(row.value)}</b>`;
    const isDark = row && row.value - least > 0.68 * (most - least);
    return { x, y, text: `${code}${row && row.label !== name ? "*" : ""}<br>${shown}`, font: { size: 12, color: isDark ? "#fff" : "#10161f" }, showarrow: false };
  });
  const shapes = data.tiles
    .filter((tile) => own.get(tile.area)?.basis === "modelled")
    .map(({ tile_row: y, tile_column: x }) => ({ type: "rect", x0: x - 0.41, x1: x + 0.41, y0: y - 0.41, y1: y + 0.41, line: { color: "#fff", width: 2, dash: "dot" } }));
  const hidden = { visible: false, fixedrange: true };
  return { traces, layout: { xaxis: hidden, yaxis: { ...hidden, autorange: "reversed" }, annotations, shapes, height: 520, margin: { t: 0, r: 0, b: 0, l: 0 } } };
}

/** @type {(row: Point) => string} */
const withCode = (row) => row.label + (TILES.has(row.area) ? ` (${TILES.get(row.area)?.code})` : "");

/** @param {Point[]} rows */
function drawStates(rows) {
  /** @type {Record<string, (row: Point) => Child>} */
  const columns = { State: withCode, Years: (row) => fixed(row.value), "95% limits": (row) => limits(row), Kind: (row) => badge(row.basis) };
  // Modelled figures are too unsure to rank, so they come last, by name.
  const order = (/** @type {Point} */ row) => (row.basis === "modelled" ? 0 : -row.value);
  const ranked = rows.toSorted((a, b) => order(a) - order(b) || a.area.localeCompare(b.area));
  const lacking = data.tiles.filter((tile) => !rows.some((row) => row.area === tile.area)).map((tile) => tile.area);
  const unit = "years. A dotted tile is modelled, a star marks an undivided state, and a dash means no figure";
  const reason = lacking.length && empty(`This source has no figure for these people and years in: ${lacking.join(", ")}.`);
  return [sideBySide([...figure("states", ranked, tiles, { unit }), reason], table(ranked, columns, { figures: ["Years", "95% limits"] }))];
}

function statesPage() {
  const rows = pointsOf("level").filter((row) => TILES.has(row.area) && row.value !== null);
  section("states", rows, { sex, residence, source, period: variant("Period") }, drawStates);
}

/** @type {(shape: Data["shapes"][0], row: Point) => boolean} */
const isShapeOf = (shape, row) => (shape.lgd_code !== null && shape.lgd_code === row.lgd_code) || shape.spellings.includes(row.label);

/** @type {(shapes: Data["shapes"], found: Point | undefined) => (rows: Point[]) => Drawing} */
const districtMap = (shapes, found) => (rows) => {
  /** @param {Data["shapes"][]} places */
  const layer = (places, line = { color: "#8892a0", width: 0.7 }) => ({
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
  const shapesOf = (/** @type {Point} */ row) => shapes.filter((shape) => isShapeOf(shape, row));
  const marked = found && rows.includes(found) ? [shapesOf(found)] : [];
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
      text: rows.map((row) => plain(`${row.label}, ${limits(row)}`)),
      colorscale: SHADES,
      colorbar: scaleBar,
      hovertemplate: "About %{z:.1f} years (%{text})<extra></extra>",
    },
    ...marked.map((parts) => ({ ...layer([parts], { color: ORANGE, width: 4 }), ...filled(1, "rgba(0,0,0,0)"), name: "Found" })),
  ];
  return { traces, layout: { geo: { fitbounds: "locations", visible: false, projection: { type: "mercator" } }, height: 440 } };
};

/** @param {Point[]} rows */
function drawDistricts(rows) {
  const figured = rows.filter((row) => row.value !== null);
  const found = figured.find((row) => row.label === address.get("districts.district"));
  const shapes = data.shapes.filter((shape) => shape.state === rows[0].area && shape.polygons.length);
  const mapped = figured.filter((row) => shapes.some((shape) => isShapeOf(shape, row)));
  const absent = figured.filter((row) => !mapped.includes(row)).map((row) => row.label);
  const map = [
    ...figure("map", mapped, districtMap(shapes, found), { unit: "years. White districts have no figure. An older outline may hold newer districts too" }),
    absent.length && empty(`Not in the boundaries, which may be older than they are: ${absent.join(", ")}.`),
  ];
  const list = figure("districts", rows, dots("Years", { isPicked: (row) => row === found }));
  const own = found && element("div", { id: "found" }, headline(found, `${found.label}, ${people(found)}`), listed(headlinesOf(found).map((text) => ({ whom: found.label, text }))));
  return [own, ...(data.shapes.length && figured.length ? [sideBySide(map, list)] : list)];
}

/** @param {string} text */
const loosely = (text) => text.normalize("NFD").toLowerCase().replaceAll("&", "and").replace(/\bdistrict\b|[^\p{L}\p{N}]/gu, "");

function districtsPage() {
  const rows = pointsOf("districts").filter((row) => row.area !== "India" || row.value !== null);
  const redraw = section("districts", rows, { state: { ...area, label: "State", prefer: ["Uttar Pradesh"] }, sex, residence, source, period: variant("Period") }, drawDistricts);
  const search = /** @type {HTMLInputElement} */ (find("#district-search"));
  const names = new Map(data.districts.map((row) => [row.lgd_code, row.other_names?.split(", ") ?? []]));
  // Today's districts, and those of a user's own that are not among them.
  const known = rows.filter((row) => row.value !== null && row.sex === "total" && row.residence === "total" && row.variant_rank === 1 && (row.is_default || !row.lgd_code));

  /** @param {Point} row */
  function goTo(row) {
    const choices = { state: row.area, source: row.source, period: row.variant, district: row.label, sex: row.sex, residence: row.residence };
    remember({ ...Object.fromEntries(Object.entries(choices).map(([name, value]) => [`districts.${name}`, value])), at: "districts" });
    search.value = `${row.label}, ${row.area}`;
    search.focus();
    find("#district-matches").replaceChildren();
    redraw();
  }

  /**
   * The name that best matches what is typed, which may go on into the state. Lower is better.
   * @param {Point} row
   */
  function match(row) {
    const typed = loosely(search.value);
    const scored = [row.label, ...(names.get(row.lgd_code ?? 0) ?? [])].map((name) => {
      const own = loosely(name);
      const isWhole = typed.startsWith(own) && (own + loosely(row.area)).startsWith(typed);
      return { name, score: isWhole ? 0 : own.includes(typed) ? 1 + own.indexOf(typed) + own.length / 100 : Infinity };
    });
    return { row, ...scored.toSorted((a, b) => a.score - b.score || 0)[0] };
  }

  search.addEventListener("input", () => {
    // The last district's figure must not pass for the answer to a new search.
    if (address.get("districts.district")) {
      remember({ "districts.district": "" });
      redraw();
    }
    const found = known.map(match).filter(({ score }) => score < Infinity).sort((a, b) => a.score - b.score);
    const buttons = found.slice(0, 8).map(({ row, name }) =>
      element("button", { type: "button", onclick: () => goTo(row) }, `${row.label}, ${row.area}`, name !== row.label && ` (also ${name})`),
    );
    const none = "No district has that name. Try another spelling, or choose its state below.";
    find("#district-matches").replaceChildren(...(loosely(search.value) ? (buttons.length ? buttons : [none]) : []));
  });
  search.addEventListener("keydown", ({ key }) => {
    const [first, second] = known.map(match).sort((a, b) => a.score - b.score || 0);
    // A name that two states have needs its state.
    if (key === "Enter" && loosely(search.value) && first.score < Infinity && second.score > 0) goTo(first.row);
  });
}
