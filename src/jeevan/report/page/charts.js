// Plotly, in one style. No chart depends on hue: lines differ in dash, and maps in lightness.

const BLUE = "#14508c";
const ORANGE = "#b3540e";
const GREY = "#505a68";
const SHADES = [[0, "#e3eefa"], [0.5, "#79a9d9"], [1, "#0b3461"]];
const GREEN = "#1d6b4f";
const PURPLE = "#6b3fa0";
const MARKS = { official: "circle", computed: "square-open", modelled: "diamond-open" };
const STYLE = {
  font: { family: "system-ui, sans-serif", size: 13, color: "#1c2430" },
  margin: { t: 10, r: 14, b: 10, l: 10 },
  legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal", itemclick: false, itemdoubleclick: false },
  dragmode: false,
};
const DASHES = ["solid", "dash", "dot", "dashdot"];

// Plotly reads some HTML in its labels.
const plain = (text) =>
  String(text).replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

const axis = (title, more = {}) => ({
  title: { text: title, standoff: 6 },
  automargin: true,
  fixedrange: true,
  gridcolor: "#e4e8ed",
  zeroline: false,
  ...more,
});

function yearAxis(years) {
  const span = Math.max(...years) - Math.min(...years);
  const range = span < 2 ? [years[0] - 2.5, years[0] + 3.5] : undefined;
  return axis("Year", { tickformat: "d", hoverformat: "~f", range, dtick: span < 6 ? 1 : undefined });
}

const TILES = new Map(data.tiles.map((tile) => [tile.area, tile]));
const drawings = new WeakMap();

// `about` has the chart's title, its sources, its unit, and the rows of its CSV.
function figure(name, traces, layout, about) {
  const chart = element("div", { id: `${name}-chart`, className: "chart", role: "img", ariaLabel: about.title });
  const sources = unique(about.sources);
  const caption = `Source: ${sources.map(sourceName).join("; ")}. Unit: ${about.unit}.`;
  drawings.set(chart, [traces, layout]);
  chart.style.height = `${layout.height ?? 320}px`;
  return element("figure", {}, chart, ...tools(chart, { ...about, sources }, caption), element("figcaption", {}, caption));
}

// A chart can measure itself only once it is on the page.
function show(view, children) {
  view.querySelectorAll(".chart").forEach((chart) => Plotly.purge(chart));
  view.replaceChildren(...children.filter(Boolean));
  for (const chart of view.querySelectorAll(".chart")) {
    const [traces, { height, ...layout }] = drawings.get(chart);
    const config = { displayModeBar: false, responsive: true, scrollZoom: false };
    // With a viewBox, a chart shrinks to fit a printed page, for which there is no time to redraw it.
    const scalable = () =>
      chart.querySelectorAll(".main-svg").forEach((svg) => svg.setAttribute("viewBox", `0 0 ${svg.getAttribute("width")} ${svg.getAttribute("height")}`));
    Plotly.newPlot(chart, traces, { ...structuredClone(STYLE), ...structuredClone(layout) }, config).then(() => {
      scalable();
      chart.on?.("plotly_afterplot", scalable);
    });
  }
}

const errorBars = (values, lowers, uppers, color) => ({
  array: values.map((value, n) => (uppers[n] ?? value) - value),
  arrayminus: values.map((value, n) => value - (lowers[n] ?? value)),
  color,
  width: 0,
});

// Life expectancy over the years. The mark's shape says what kind of figure it is.
function estimates(rows, name, color = GREY) {
  const column = (field) => rows.map((row) => row[field]);
  return {
    name,
    x: column("year"),
    y: column("e0"),
    text: rows.map((row) => `${period(row)}, ${row.basis}`),
    mode: "markers",
    marker: { color, size: 7, symbol: rows.map((row) => MARKS[row.basis]), line: { width: 1.5, color } },
    error_y: errorBars(column("e0"), column("e0_lower"), column("e0_upper"), color),
    hovertemplate: "%{y:.1f} years (%{text})<extra></extra>",
  };
}

const byBasis = (rows) =>
  unique(rows.map((row) => row.basis)).map((basis) => estimates(rows.filter((row) => row.basis === basis), BASES[basis]));
const ESTIMATE = ["area", "sex", "residence", "year_from", "year_to", "e0", "e0_lower", "e0_upper", "basis", "source", "caveat"];

function barsByAge(name, row, axisTitle, about) {
  const labels = ageLabels(row.age);
  const bars = {
    type: "bar",
    x: labels,
    y: row.contribution,
    marker: { color: row.contribution.map((years) => (years < 0 ? ORANGE : BLUE)) },
    hovertemplate: "Age %{x}: %{y:+.2f} years<extra></extra>",
  };
  const layout = { xaxis: axis("Age", { type: "category" }), yaxis: axis(axisTitle, { zeroline: true }) };
  const rows = spread(row, "age", "contribution");
  return figure(name, [bars], layout, { sources: [row.source], unit: "years of life expectancy", rows, ...about });
}

// Points with their intervals, the highest on top. Each has label, value, lower, upper, and perhaps
// isHollow and isPicked. `line` marks a value to judge them by.
function ranking(name, points, { scale, line, places = 1, ...about }) {
  const ranked = [...points].sort((a, b) => b.value - a.value);
  const column = (field) => ranked.map((point) => point[field] ?? null);
  const colors = ranked.map((point) => (point.isPicked ? ORANGE : BLUE));
  const dots = {
    x: column("value"),
    y: ranked.map((_, n) => n),
    text: column("label").map(plain),
    customdata: ranked.map((point) => interval(point.lower ?? null, point.upper, places)),
    mode: "markers",
    marker: {
      size: ranked.map((point) => (point.isPicked ? 14 : 9)),
      opacity: 1,
      color: ranked.map((point, n) => (point.isHollow ? "#fff" : colors[n])),
      line: { color: colors, width: 1.5 },
    },
    error_x: errorBars(column("value"), column("lower"), column("upper"), BLUE),
    hovertemplate: `%{text}: %{x:.${places}f}<br>%{customdata}<extra></extra>`,
  };
  const short = (text) => (text.length > 24 ? `${text.slice(0, 23)}…` : text);
  const tick = (point) => `${point.isPicked ? "▶ " : ""}${plain(short(point.label))}  <b>${fixed(point.value, places)}</b> `;
  const yaxis = axis("", { tickvals: dots.y, ticktext: ranked.map(tick), range: [ranked.length - 0.5, -0.5] });
  const height = 70 + ranked.length * (ranked.length > 8 ? 21 : 40);
  const shapes = line === undefined ? [] : [{ type: "line", x0: line, x1: line, y0: 0, y1: 1, yref: "paper", line: { color: GREY, width: 1 } }];
  return figure(name, [dots], { xaxis: axis("Years", { side: "top", ...scale }), yaxis, height, shapes }, about);
}

const withLimits = (row, label) => ({ label, value: row.e0, lower: row.e0_lower, upper: row.e0_upper });

// States by two figures, each named by its code.
function scatter(name, rows, [x, xTitle], [y, yTitle], about) {
  const dots = {
    x: rows.map((row) => row[x]),
    y: rows.map((row) => row[y]),
    text: rows.map((row) => plain(TILES.get(row.area)?.code ?? row.area)),
    customdata: rows.map((row) => plain(row.area)),
    mode: "markers+text",
    textposition: "top center",
    textfont: { size: 11 },
    cliponaxis: false,
    marker: { size: 8, color: rows.map((row) => (row.area === "India" ? ORANGE : BLUE)) },
    hovertemplate: "%{customdata}: %{x:.1f}, %{y:.1f}<extra></extra>",
  };
  return figure(name, [dots], { xaxis: axis(xTitle), yaxis: axis(yTitle), height: 420 }, { rows, ...about });
}

const scaleBar = {
  orientation: "h",
  y: 0,
  yanchor: "top",
  thickness: 10,
  len: 0.7,
  outlinewidth: 0,
  title: { text: "Years", side: "right" },
};
