// Text and tables. Data only ever become text nodes, never markup.

/** @param {Record<string, Packed>} columns */
function unpacked(columns) {
  const lists = Object.values(columns).map(({ values, texts, runs }) => {
    const each = runs ? values.flatMap((value, n) => Array(runs[n]).fill(value)) : values;
    return texts ? each.map((n) => texts[n]) : each;
  });
  const names = Object.keys(columns);
  return (lists[0] ?? []).map((_, n) => Object.fromEntries(names.map((name, at) => [name, lists[at][n]])));
}

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

const data = /** @type {Data} */ (
  Object.fromEntries(Object.entries(JSON.parse(find("#data").textContent ?? "")).map(([name, columns]) => [name, unpacked(columns)]))
);
const SOURCES = new Map(data.sources.map((row) => [row.source, row]));
const CHARTS = Object.fromEntries(data.charts.map((row) => [row.chart, row]));
const TILES = new Map(data.tiles.map((tile) => [tile.area, tile]));

/** @param {string[]} charts */
const pointsOf = (...charts) => data.points.filter((row) => charts.includes(row.chart));

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties?: object, ...children: Child[]) => HTMLElementTagNameMap[Tag]} */
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...present(children));
  return made;
}

/** @param {Child[]} children */
const present = (children) => /** @type {(Node | string)[]} */ (children.filter(Boolean));
/** @param {Child[]} children */
const paragraph = (...children) => element("p", {}, ...children);
/** @param {string} text */
const empty = (text) => element("p", { className: "empty" }, text);
/** @type {<T>(values: T[]) => T[]} */
const unique = (values) => [...new Set(values)];
/** @type {<T>(rows: T[], key: (row: T) => string) => T[][]} */
const grouped = (rows, key) => unique(rows.map(key)).map((each) => rows.filter((row) => key(row) === each));
/** @param {number | null} value */
const fixed = (value, places = 1) =>
  value?.toLocaleString("en", { minimumFractionDigits: places, maximumFractionDigits: places, signDisplay: "negative" }) ?? "";
/** @param {number} value */
const signed = (value, places = 1) => (value > 0 ? "+" : "") + fixed(value, places);
/** @param {Point} row */
const limits = (row, places = 1) =>
  row.value_lower === null ? "" : `${fixed(row.value_lower, places)} to ${fixed(row.value_upper, places)}`;
/** @param {number[]} ages */
const ageLabels = (ages) => ages.map((age, n) => (n === ages.length - 1 ? `${age}+` : unique([age, ages[n + 1] - 1]).join("-")));

/** @type {Record<string, string>} */
const SEXES = { total: "Both sexes", male: "Males", female: "Females" };
/** @type {Record<string, string>} */
const RESIDENCES = { total: "Rural and urban", rural: "Rural", urban: "Urban" };
/** @param {People} row */
const people = (row) =>
  [row.area, ...[row.residence, row.sex === "total" ? "total" : `${row.sex}s`].filter((part) => part !== "total")].join(", ");

/** @param {string} source */
function sourceName(source) {
  const row = SOURCES.get(source);
  return row?.origin === "bundled" ? row.title : `${source} (imported)`;
}

/** @type {Record<string, string>} */
const BASES = {
  official: "Official",
  computed: "Computed here, not official",
  modelled: "Modelled",
  forecast: "Forecast",
  fitted: "Fitted trend",
  study: "A study's estimate",
};
/** @param {string} basis */
const badge = (basis) => element("span", { className: `badge ${basis}` }, BASES[basis]);

/**
 * The rows that agree with `wanted` in these fields.
 * @type {<T>(rows: T[], wanted: Partial<T>, fields: (keyof T)[]) => T[]}
 */
const like = (rows, wanted, fields) => rows.filter((row) => fields.every((field) => row[field] === wanted[field]));

/**
 * `columns` maps each heading to a function of the row. Figures go to the right.
 * @type {<T>(rows: T[], columns: Record<string, (row: T, n: number) => Child>, options?: {figures?: string[], isProse?: boolean}) => HTMLElement}
 */
function table(rows, columns, { figures = [], isProse = false } = {}) {
  const headings = Object.keys(columns);
  /** @type {(tag: "td" | "th", heading: string, text: Child) => HTMLElement} */
  const cell = (tag, heading, text) => {
    const made = element(tag, { className: figures.includes(heading) ? "number" : "" }, text);
    made.dataset.heading = heading;
    return made;
  };
  const body = element("tbody");
  rows.forEach((row, n) => body.append(element("tr", {}, ...headings.map((h) => cell("td", h, columns[h](row, n))))));
  const head = element("thead", {}, element("tr", {}, ...headings.map((h) => cell("th", h, h))));
  const made = element("table", { className: isProse ? "prose" : "" }, head, body);
  return element("div", { className: rows.length > 40 ? "scroll long" : "scroll", tabIndex: 0 }, made);
}

/** @param {(Child | Child[])[]} parts */
const sideBySide = (...parts) => element("div", { className: "pairs" }, ...parts.map((part) => element("div", {}, ...[part].flat())));

/** @type {(label: string, ...children: Child[]) => HTMLElement} */
const folded = (label, ...children) => element("details", {}, element("summary", {}, label), ...children);
