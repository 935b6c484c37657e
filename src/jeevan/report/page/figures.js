// Every chart is made here from its points, so its warnings and its downloads are of the rows drawn.

/** @type {WeakMap<Element, Drawing>} */
const drawings = new WeakMap();

/** @param {Point[]} rows */
function titleOf(rows) {
  const [variants, areas] = [unique(rows.map((row) => row.variant)), unique(rows.map((row) => row.area))];
  const who = unique(rows.map((row) => people(areas.length > 4 ? { ...row, area: "India's states and other areas" } : row)));
  return [`${CHARTS[rows[0].chart].title}: ${who.join("; ")}`, variants.length === 1 && variants[0]].filter(Boolean).join(", ");
}

/**
 * Why some areas or points have no figure.
 * @param {Point[]} gaps
 */
const reasons = (gaps) =>
  grouped(gaps, (row) => row.summary ?? "").map((same) => empty(`${unique(same.map((row) => row.label)).join(", ")}: ${same[0].summary}`));

/**
 * @param {string} name
 * @param {Point[]} points
 * @param {(rows: Point[]) => Drawing} draw
 * @param {{title?: string, unit?: string, hasSummary?: boolean}} [told]
 * @returns {Child[]}
 */
function figure(name, points, draw, told = {}) {
  const rows = points.filter((row) => row.value !== null);
  const gaps = reasons(points.filter((row) => row.value === null));
  if (!rows.length) return gaps;
  const drawing = draw(rows);
  const about = {
    title: told.title ?? titleOf(rows),
    unit: told.unit ?? CHARTS[rows[0].chart].unit,
    rows,
    credits: unique(rows.map((row) => row.credit)),
    warnings: saidOf(rows),
  };
  const chart = element("div", { id: `${name}-chart`, className: "chart", role: "img", ariaLabel: about.title });
  drawings.set(chart, drawing);
  chart.style.height = `${drawing.layout.height ?? 320}px`;
  const summary = told.hasSummary !== false && unique(rows.map((row) => row.summary)).filter(Boolean).join(" ");
  const [warnings, notes] = caveats(rows);
  // Above a long chart, where they cannot be missed.
  const isLong = (drawing.layout.height ?? 0) > 600;
  const parts = [isLong && warnings, chart, summary && paragraph(summary), !isLong && warnings, ...tools(drawing, about), notes];
  return [element("figure", {}, ...parts, element("figcaption", {}, caption(about))), ...gaps];
}

/**
 * A chart can measure itself only once it is on the page.
 * @type {(view: HTMLElement, children: Child[]) => void}
 */
function show(view, children) {
  view.querySelectorAll(".chart").forEach((chart) => Plotly.purge(chart));
  view.replaceChildren(...present(children));
  for (const chart of view.querySelectorAll(".chart")) {
    const { traces, layout: { height, ...layout } } = /** @type {Drawing} */ (drawings.get(chart));
    const config = { displayModeBar: false, responsive: true, scrollZoom: false };
    // With a viewBox, a chart shrinks to fit a printed page, for which there is no time to redraw it.
    const scalable = () =>
      chart.querySelectorAll(".main-svg").forEach((svg) => svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`));
    Plotly.newPlot(chart, structuredClone(traces), structuredClone({ ...STYLE, ...layout }), config).then((/** @type {any} */ plot) => {
      scalable();
      plot.on?.("plotly_afterplot", scalable);
    });
  }
}
