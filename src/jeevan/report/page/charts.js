// Points as Plotly's traces, in one style. No chart depends on hue: lines differ in dash, and maps in lightness.

const BLUE = "#14508c";
const ORANGE = "#b3540e";
const GREY = "#505a68";
const COLORS = [BLUE, ORANGE, "#1d6b4f", "#6b3fa0"];
const DASHES = ["solid", "dash", "dot", "dashdot"];
const SHADES = [[0, "#e3eefa"], [0.5, "#79a9d9"], [1, "#0b3461"]];
/** @type {Record<string, string>} */
const MARKS = { official: "circle", computed: "square-open", modelled: "diamond-open", study: "triangle-up-open" };
const STYLE = {
  font: { family: "system-ui, sans-serif", size: 13, color: "#1c2430" },
  margin: { t: 10, r: 14, b: 10, l: 10 },
  legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal", itemclick: false, itemdoubleclick: false },
  dragmode: false,
};
const scaleBar = { orientation: "h", y: 0, yanchor: "top", thickness: 10, len: 0.7, outlinewidth: 0, title: { text: "Years", side: "right" } };

/**
 * Plotly reads some HTML in its labels.
 * @param {string} text
 */
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** @type {(title: string, more?: object) => object} */
const axis = (title, more = {}) => ({ title: { text: title, standoff: 6 }, automargin: true, fixedrange: true, gridcolor: "#e4e8ed", zeroline: false, ...more });

/** @param {Point[]} rows */
function yearAxis(rows) {
  const years = rows.map((row) => row.x);
  const span = Math.max(...years) - Math.min(...years);
  const range = span < 2 ? [years[0] - 2.5, years[0] + 3.5] : undefined;
  return axis("Year", { tickformat: "d", hoverformat: "~f", range, dtick: span < 6 ? 1 : undefined });
}

/** @type {(rows: Point[], color: string) => object} */
const errorBars = (rows, color) => ({
  array: rows.map((row) => (row.value_upper ?? row.value) - row.value),
  arrayminus: rows.map((row) => row.value - (row.value_lower ?? row.value)),
  color,
  width: 0,
});

/** @param {Point[]} rows */
const along = (rows) => ({
  meta: "y",
  x: rows.map((row) => row.x),
  y: rows.map((row) => row.value),
  text: rows.map((row) => plain([row.label, row.basis, limits(row)].filter(Boolean).join(", "))),
  hovertemplate: "%{y:.1f} (%{text})<extra></extra>",
});

/**
 * The mark's shape says what kind of figure it is.
 * @type {(rows: Point[], name: string, color?: string) => object}
 */
const marks = (rows, name, color = GREY) => ({
  ...along(rows),
  name: plain(name),
  mode: "markers",
  marker: { color, size: rows[0].series === "Single years" ? 4 : 7, symbol: rows.map((row) => (row.series === "Undivided state" ? "x-thin-open" : MARKS[row.basis])), line: { width: 1.5, color } },
  error_y: errorBars(rows, color),
});

/** @type {(rows: Point[], name: string, color: string) => object[]} */
function band(rows, name, color) {
  const edge = { x: rows.map((row) => row.x), mode: "lines", line: { width: 0 }, hoverinfo: "skip", showlegend: false };
  return [
    { ...edge, name: "Lower limit", y: rows.map((row) => row.value_lower) },
    { ...edge, name: "Upper limit", y: rows.map((row) => row.value_upper), fill: "tonexty", fillcolor: `${color}22` },
    { ...along(rows), name, mode: "lines", line: { color, dash: "dash" } },
  ];
}

/**
 * One population's figures, with its trend or its forecast.
 * @param {Point[]} rows
 * @returns {Drawing}
 */
function overTime(rows) {
  const traces = grouped(rows, (row) => row.series + row.basis).flatMap((own) => {
    const { series, basis } = own[0];
    if (basis === "forecast") return band(own, "Forecast", BLUE);
    if (basis === "fitted") return { ...along(own), name: "Trend", mode: "lines", line: { color: BLUE } };
    return marks(own, series || BASES[basis]);
  });
  return { traces, layout: { xaxis: yearAxis(rows), yaxis: axis("Life expectancy (years)"), showlegend: true } };
}

/**
 * A line for each name.
 * @type {(name: (row: Point) => string, title: string, more?: object) => (rows: Point[]) => Drawing}
 */
const linesBy = (name, title, more = {}) => (rows) => ({
  traces: grouped(rows, name).flatMap((own, n) => {
    const [color, ahead, past] = [COLORS[n % 4], own.filter((row) => row.basis === "forecast"), own.filter((row) => row.basis !== "forecast")];
    // No line joins an undivided state to the smaller one of that name.
    const lines = grouped(past, (row) => row.series).map((part, _, all) => ({
      ...marks(part, name(own[0]) + (all.length > 1 && part[0].series ? ` (${part[0].series.toLowerCase()})` : ""), color),
      mode: part[0].series === "Single years" ? "markers" : "lines+markers",
      line: { color, dash: DASHES[n % 4] },
    }));
    return [...lines, ...(ahead.length ? band(ahead, `${plain(name(own[0]))}, forecast`, color) : [])];
  }),
  layout: { xaxis: yearAxis(rows), yaxis: axis(title, more), height: 380, showlegend: true },
});

/** @type {(title: string) => (rows: Point[]) => Drawing} */
const barsByAge = (title) => (rows) => ({
  traces: [
    {
      meta: "y",
      type: "bar",
      x: rows.map((row) => row.label),
      y: rows.map((row) => row.value),
      marker: { color: rows.map((row) => (row.value < 0 ? ORANGE : BLUE)) },
      hovertemplate: "Age %{x}: %{y:+.2f} years<extra></extra>",
    },
  ],
  layout: { xaxis: axis("Age", { type: "category" }), yaxis: axis(title, { zeroline: true }) },
});

/** @param {Point} row */
const isIndia = (row) => row.label === "India";

/**
 * Points with their limits, one line for each label, in the order of the rows. `line` marks a value to judge them by.
 * @type {(title: string, options?: {line?: number, places?: number, isPicked?: (row: Point) => boolean}) => (rows: Point[]) => Drawing}
 */
const dots = (title, { line, places = 1, isPicked = isIndia } = {}) => (rows) => {
  const labelled = grouped(rows, (row) => row.label);
  const labels = labelled.map(([row]) => row.label);
  const kinds = grouped(rows, (row) => row.series || BASES[row.basis]);
  const traces = kinds.map((own, n) => ({
    meta: "x",
    name: plain(own[0].series || BASES[own[0].basis]),
    x: own.map((row) => row.value),
    y: own.map((row) => labels.indexOf(row.label) + (rows.length > labels.length ? 0.3 * n - 0.15 : 0)),
    text: own.map((row) => plain([row.label, limits(row, places)].filter(Boolean).join(", "))),
    mode: "markers",
    marker: {
      size: own.map((row) => (isPicked(row) ? 15 : 9)),
      opacity: 1,
      symbol: own[0].basis === "modelled" ? MARKS.modelled : MARKS[own[0].basis].replace("-open", "") + (n ? "-open" : ""),
      color: own.map((row) => (isPicked(row) ? ORANGE : n ? GREY : BLUE)),
      line: { width: 1.5 },
    },
    error_x: errorBars(own, n ? GREY : BLUE),
    hovertemplate: `%{x:.${places}f} (%{text})<extra></extra>`,
  }));
  /** @param {Point[]} own */
  const tick = (own) => {
    const [row] = own.slice(-1);
    const name = row.label.length > 24 ? `${row.label.slice(0, 23)}…` : row.label;
    return `${isPicked(row) ? "▶ " : ""}${plain(name)}  <b>${row.basis === "modelled" ? "≈" : ""}${fixed(row.value, places)}</b> `;
  };
  const yaxis = axis("", { tickvals: labels.map((_, n) => n), ticktext: labelled.map(tick), range: [labels.length - 0.5, -0.5] });
  const shapes = line === undefined ? [] : [{ type: "line", x0: line, x1: line, y0: 0, y1: 1, yref: "paper", line: { color: GREY, width: 1 } }];
  const height = 110 + labels.length * (labels.length > 8 ? 21 : 40);
  return { traces, layout: { xaxis: axis(title), yaxis, height, shapes, showlegend: true } };
};

/**
 * States by two figures, each named by its code.
 * @type {(xTitle: string, yTitle: string) => (rows: Point[]) => Drawing}
 */
const scatter = (xTitle, yTitle) => (rows) => ({
  traces: grouped(rows, (row) => row.series).map((own) => ({
    ...along(own),
    name: own[0].series || "As it is today",
    text: own.map((row) => plain(TILES.get(row.area)?.code ?? row.area)),
    customdata: own.map((row) => plain(row.area)),
    mode: "markers+text",
    textposition: "top center",
    textfont: { size: 11 },
    cliponaxis: false,
    marker: { size: 8, symbol: own[0].series ? "x" : "circle", color: own.map((row) => (row.area === "India" ? ORANGE : BLUE)) },
    hovertemplate: "%{customdata}: %{x:.1f}, %{y:.1f}<extra></extra>",
  })),
  layout: { xaxis: axis(xTitle), yaxis: axis(yTitle), height: 420 },
});
