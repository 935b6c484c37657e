// Every chart is made here from its points, so its warnings and its downloads are of the rows drawn.

/** @type {WeakMap<Element, Drawing>} */
const undrawn = new WeakMap();
const SMALL = 165;

/** @type {(name: string, points: Point[], draw: (rows: Point[]) => Drawing, told: Told) => Child} */
function figure(name, points, draw, told) {
  const rows = points.filter((row) => row.value !== null);
  if (!rows.length) return null;
  const [drawing, about] = [draw(rows), { ...told, rows }];
  const chart = element("div", { id: `${name}-chart`, className: "chart", role: "img", ariaLabel: [told.title, told.summary].filter(Boolean).join(". ") });
  const height = told.isSmall ? SMALL : (drawing.layout.height ?? 330);
  chart.style.height = `${height}px`;
  undrawn.set(chart, told.isSmall ? { ...drawing, layout: { ...drawing.layout, font: { ...STYLE.font, size: 11 } } } : drawing);
  const [warnings, notes] = caveats(told.restsOn ?? rows, told.pinned);
  const source = element("figcaption", {}, caption(about));
  if (told.isSmall) {
    const every = ["warning", "note"].flatMap((severity) => saidOf(told.restsOn ?? rows, severity));
    return element("figure", {}, chart, folded("Notes and downloads", paragraph(`${told.title}. ${caption(about)}`), listed(every, ""), tools(drawing, about)));
  }
  // Above a long chart, where they cannot be missed.
  const body = height > 500 ? [warnings, chart] : [chart, warnings];
  return element("figure", {}, element("h3", {}, told.title), told.summary && paragraph(told.summary), body, tools(drawing, about), notes, source);
}

/** @type {(view: HTMLElement, children: Child[]) => void} */
function show(view, children) {
  view.querySelectorAll(".chart").forEach((chart) => Plotly.purge(chart));
  view.replaceChildren(...present(children));
}

/** Draws the new charts, which can measure themselves only on the page, and hides repeated general warnings. */
function settle() {
  const general = [...document.querySelectorAll(".general li")];
  grouped(general, (item) => item.lastChild?.textContent).forEach((same) => same.forEach((item, n) => item.toggleAttribute("hidden", n > 0)));
  document.querySelectorAll(".general").forEach((list) => list.toggleAttribute("hidden", !list.querySelector("li:not([hidden])")));
  for (const chart of document.querySelectorAll(".chart")) {
    const drawing = undrawn.get(chart);
    if (!drawing) continue;
    undrawn.delete(chart);
    const { height, ...layout } = drawing.layout;
    // With a viewBox, a chart shrinks to fit a printed page, for which there is no time to redraw it.
    const scalable = () =>
      chart.querySelectorAll(".main-svg").forEach((svg) => svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`));
    const config = { displayModeBar: false, responsive: true, scrollZoom: false };
    Plotly.newPlot(chart, structuredClone(drawing.traces), structuredClone({ ...STYLE, ...layout }), config).then((/** @type {any} */ plot) => {
      scalable();
      plot.on?.("plotly_afterplot", scalable);
    });
  }
}
