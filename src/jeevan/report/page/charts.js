// Points as Plotly's traces, in one style. No chart depends on hue: lines differ in dash, and maps in lightness.

const BLUE = "#14508c";
const ORANGE = "#b3540e";
const GREY = "#6b7585";
const COLORS = [BLUE, ORANGE, "#1d6b4f", "#6b3fa0"];
const DASHES = ["solid", "dash", "dot", "dashdot"];
/** @type {Record<string, string>} */
const MARKS = { official: "circle", computed: "square", modelled: "diamond-open", study: "triangle-up", forecast: "circle-open" };
const STYLE = {
  font: { family: "system-ui, sans-serif", size: 13, color: "#1c2430" },
  margin: { t: 6, r: 26, b: 6, l: 6 },
  legend: { orientation: "h", x: 0, y: 1, yanchor: "bottom", traceorder: "normal", itemclick: false, itemdoubleclick: false },
  dragmode: false,
};

/**
 * Plotly reads some HTML in its labels.
 * @param {string} text
 */
const plain = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");

/** @type {(title: string, more?: object) => object} */
const axis = (title, more = {}) => ({ title: { text: title, standoff: 4 }, automargin: true, fixedrange: true, gridcolor: "#e4e8ed", zeroline: false, ...more });

/** @type {(rows: Point[], color: string) => object} */
const errorBars = (rows, color) => ({
  array: rows.map((row) => (row.value_upper ?? row.value) - row.value),
  arrayminus: rows.map((row) => row.value - (row.value_lower ?? row.value)),
  color,
  width: 0,
  thickness: 1.5,
});

/**
 * A line with its limits as a band, or a lone figure with its limits as a bar.
 * @type {(rows: Point[], name: string, style: {color: string, dash: string, places: number, isPlain: boolean}) => object[]}
 */
function line(rows, name, { color, dash, places, isPlain }) {
  const x = rows.map((row) => row.x);
  const hasBand = !isPlain && rows.length > 1 && rows.every((row) => limits(row));
  const edge = { x, mode: "lines", line: { width: 0 }, hoverinfo: "skip", showlegend: false };
  const band = [
    { ...edge, name: "Lower limit", y: rows.map((row) => row.value_lower) },
    { ...edge, name: "Upper limit", y: rows.map((row) => row.value_upper), fill: "tonexty", fillcolor: `${color}26` },
  ];
  const drawn = {
    meta: "y",
    name: plain(name),
    x,
    y: rows.map((row) => row.value),
    text: rows.map((row) => plain(`${name}, ${row.period}: ${fixed(row.value, places)}${withLimits(row, places)}. ${BASES[row.basis]}`)),
    hovertemplate: "%{text}<extra></extra>",
    mode: rows.length === 1 ? "markers" : rows.length < 12 && rows[0].basis !== "forecast" && !isPlain ? "lines+markers" : "lines",
    line: { color, dash, width: isPlain ? 1.5 : 2.5 },
    marker: { color, size: rows.length > 1 ? 6 : 10, symbol: rows.map((row) => MARKS[row.basis]), line: { width: 1.5, color } },
    error_y: hasBand || isPlain ? undefined : errorBars(rows, color),
  };
  return [...(hasBand ? band : []), drawn];
}

/**
 * Over time, a line for each series. A row that `isBackground` is there to be compared with.
 * @type {(title: string, options?: {places?: number, yaxis?: object}) => (rows: Point[]) => Drawing}
 */
const overTime = (title, { places = 1, yaxis = {} } = {}) => (rows) => {
  const names = unique(rows.filter((row) => !row.isBackground).map((row) => row.series));
  const traces = grouped(rows, (row) => row.series).flatMap((own) => {
    const [n, isPlain] = [names.indexOf(own[0].series), Boolean(own[0].isBackground)];
    // No line joins an undivided state to the smaller one of that name, or the past to a forecast.
    /** @param {Point} row */
    const part = (row) => (row.basis === "forecast" ? "forecast" : has(row, "other_territory") ? "undivided" : "");
    return grouped(own, part).flatMap((some) => {
      const dash = isPlain || part(some[0]) === "undivided" ? "dot" : part(some[0]) ? "dash" : DASHES[n % 4];
      const name = [some[0].series, part(some[0])].filter(Boolean).join(", ");
      const drawn = line(some, name, { color: isPlain ? GREY : COLORS[n % 4], dash, places, isPlain });
      return names.length > 1 && part(some[0]) && own.some((row) => !part(row)) ? drawn.map((each) => ({ ...each, showlegend: false })) : drawn;
    });
  });
  const [first, last] = [Math.min, Math.max].map((pick) => pick(...rows.map((row) => row.x)));
  const isOfPeriods = rows.some((row) => row.period.includes("-")) && !rows.some((row) => row.basis === "forecast");
  const periods = grouped(latestFirst(rows), (row) => row.x).map(([row]) => row).filter((_, n, all) => n % Math.ceil(all.length / 4) === 0);
  const ticks = isOfPeriods ? { tickvals: periods.map((row) => row.x), ticktext: periods.map((row) => row.period) } : { tickformat: "d", dtick: last - first < 6 ? 1 : undefined };
  const xaxis = axis("", { ...ticks, tickangle: 0, range: [first - 1, last + 1] });
  return { traces, layout: { xaxis, yaxis: axis(title, yaxis), showlegend: names.length > 1 || traces.filter((each) => "meta" in each).length > 1 } };
};

/** @type {(title: string, places?: number) => (rows: Point[]) => Drawing} */
const barsByAge = (title, places = 2) => (rows) => ({
  traces: [
    {
      meta: "y",
      type: "bar",
      x: rows.map((row) => row.label),
      y: rows.map((row) => row.value),
      marker: { color: rows.map((row) => (row.value < 0 ? ORANGE : BLUE)) },
      hovertemplate: `Age %{x}: %{y:,.${places}f}<extra></extra>`,
    },
  ],
  layout: { xaxis: axis("Age", { type: "category", nticks: 7, tickangle: 0 }), yaxis: axis(title, { zeroline: true }) },
});

/**
 * Points with their limits, one line for each, in the order of the rows. `mark` is a value to judge them by.
 * @type {(title: string, options?: {mark?: number, places?: number, picked?: string}) => (rows: Point[]) => Drawing}
 */
const dots = (title, { mark, places = 1, picked = "India" } = {}) => (rows) => {
  const labels = rows.map((row) => row.label ?? row.place);
  const trace = {
    meta: "x",
    x: rows.map((row) => row.value),
    y: rows.map((_, n) => n),
    text: rows.map((row, n) => plain(`${labels[n]}, ${row.period}: ${fixed(row.value, places)}${withLimits(row, places)}`)),
    mode: "markers",
    marker: {
      size: labels.map((label) => (label === picked ? 13 : 9)),
      opacity: 1,
      symbol: rows.map((row) => MARKS[row.basis]),
      color: labels.map((label) => (label === picked ? ORANGE : BLUE)),
      line: { width: 1.5 },
    },
    error_x: errorBars(rows, BLUE),
    hovertemplate: "%{text}<extra></extra>",
  };
  const ticktext = labels.map((label, n) => `${label === picked ? "▶ " : ""}${plain(label.length > 26 ? `${label.slice(0, 25)}…` : label)}  <b>${fixed(rows[n].value, places)}</b> `);
  const yaxis = axis("", { tickvals: trace.y, ticktext, range: [rows.length - 0.5, -0.5] });
  const shapes = mark === undefined ? [] : [{ type: "line", x0: mark, x1: mark, y0: 0, y1: 1, yref: "paper", line: { color: GREY, width: 1 } }];
  return { traces: [trace], layout: { xaxis: axis(title), yaxis, height: 70 + rows.length * (rows.length > 8 ? 21 : 36), shapes } };
};

/**
 * States by two figures, each named by its code.
 * @type {(xTitle: string, yTitle: string) => (rows: Point[]) => Drawing}
 */
const scatter = (xTitle, yTitle) => (rows) => ({
  traces: grouped(rows, (row) => row.series).map((own) => ({
    meta: "y",
    name: own[0].series || "As it is today",
    x: own.map((row) => row.x),
    y: own.map((row) => row.value),
    text: own.map((row) => plain(TILES.get(row.place)?.code ?? row.place)),
    customdata: own.map((row) => plain(row.place)),
    mode: "markers+text",
    textposition: "top center",
    textfont: { size: 11 },
    cliponaxis: false,
    marker: { size: 8, symbol: own[0].series ? "x" : "circle", color: own.map((row) => (row.place === "India" ? ORANGE : BLUE)) },
    hovertemplate: "%{customdata}: %{x:.1f}, %{y:.1f}<extra></extra>",
  })),
  layout: { xaxis: axis(xTitle), yaxis: axis(yTitle), height: 420, margin: { ...STYLE.margin, t: 20 } },
});

/**
 * Men to the left and women to the right. The first year is filled, and the second is an outline.
 * @param {Point[]} rows
 * @returns {Drawing}
 */
function pyramid(rows) {
  const first = rows[0].period;
  const traces = grouped(rows, (row) => row.period + row.sex).map((own) => ({
    name: own[0].period,
    showlegend: own[0].sex === "male",
    type: "bar",
    orientation: "h",
    x: own.map((row) => (row.sex === "male" ? -row.value : row.value)),
    y: own.map((row) => row.x + 2.5),
    customdata: own.map((row) => `${SEXES[row.sex]} aged ${row.label}, ${row.period}: ${roughly(row.value)}`),
    marker: own[0].period === first ? { color: "#9dbfe2" } : { color: "rgba(0,0,0,0)", line: { color: ORANGE, width: 1.2 } },
    hovertemplate: "%{customdata}<extra></extra>",
  }));
  const half = Number((Math.max(...rows.map((row) => row.value)) * 0.7).toPrecision(1));
  const size = half.toLocaleString("en", { notation: "compact", compactDisplay: "long" });
  const xaxis = axis("", { tickvals: [-half, half], ticktext: [`${size} men`, `${size} women`], tickangle: 0 });
  return { traces, layout: { barmode: "overlay", bargap: 0, xaxis, yaxis: axis("Age", { dtick: 20 }), showlegend: true } };
}
