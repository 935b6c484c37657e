// Text and tables. Data only ever become text nodes, never markup.

/** @param {Record<string, Packed>} columns */
function unpacked(columns) {
  const lists = Object.values(columns).map(({ values, texts, runs }) => {
    const each = runs ? values.flatMap((value, n) => Array(runs[n]).fill(value)) : values;
    return texts ? each.map((n) => texts[n]) : each;
  });
  const names = Object.keys(columns);
  const everyone = { sex: "total", residence: "total" };
  return (lists[0] ?? []).map((_, n) => ({ ...everyone, ...Object.fromEntries(names.map((name, at) => [name, lists[at][n]])) }));
}

/** @param {string} selector */
const find = (selector) => /** @type {HTMLElement} */ (document.querySelector(selector));

const data = /** @type {Data} */ (
  Object.fromEntries(Object.entries(JSON.parse(find("#data").textContent ?? "")).map(([name, columns]) => [name, /** @type {Row[]} */ (unpacked(columns))]))
);
/** @type {(rows: Row[], key: string) => Map<string, Row>} */
const keyed = (rows, key) => new Map(rows.map((row) => [row[key], row]));
const SOURCES = keyed(data.sources, "source");
const PLACES = keyed(data.places, "place");
const MEASURES = keyed(data.measures, "measure");
const TILES = keyed(data.tiles, "place");

/** @type {<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, properties?: object, ...children: Child[]) => HTMLElementTagNameMap[Tag]} */
function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...present(children));
  return made;
}

/** @type {(children: Child[]) => (Node | string)[]} */
const present = (children) => children.flatMap((child) => (Array.isArray(child) ? present(child) : child || []));
/** @param {Child[]} children */
const paragraph = (...children) => element("p", {}, ...children);
/** @param {string} text */
const empty = (text) => element("p", { className: "empty" }, text);
/** @type {(text: string, onclick: () => void, more?: object) => HTMLElement} */
const button = (text, onclick, more = {}) => element("button", { type: "button", onclick, ...more }, text);
/** @type {(id: string, title: string, lead: string, ...children: Child[]) => HTMLElement} */
const section = (id, title, lead, ...children) =>
  element("section", { id }, element("h2", {}, title), lead && element("p", { className: "lead" }, lead), ...children);
/** @param {Child[]} parts */
const sideBySide = (...parts) => element("div", { className: "pairs" }, ...parts.map((part) => element("div", {}, part)));
/** @type {(label: string, ...children: Child[]) => HTMLElement} */
const folded = (label, ...children) => element("details", {}, element("summary", {}, label), ...children);

/** @type {<T>(values: T[]) => T[]} */
const unique = (values) => [...new Set(values)];
/** @type {<T>(rows: T[], key: (row: T) => unknown) => T[][]} */
function grouped(rows, key) {
  const groups = new Map();
  rows.forEach((row) => (groups.get(key(row)) ?? groups.set(key(row), []).get(key(row))).push(row));
  return [...groups.values()];
}
/**
 * The rows that have these values. A field that a row lacks is null.
 * @type {<T extends Row>(rows: T[], wanted: Row) => T[]}
 */
function where(rows, wanted) {
  const pairs = Object.entries(wanted);
  return rows.filter((row) => pairs.every(([field, value]) => (row[field] ?? null) === (value ?? null)));
}
/** @param {Row} row */
const whose = ({ origin, place, sex, residence }) => ({ origin, place, sex, residence });
const EVERYONE = { sex: "total", residence: "total" };
const E0 = where(data.estimates, { measure: "e0" });

/** @param {number | null | undefined} value */
const fixed = (value, places = 1) =>
  value?.toLocaleString("en", { minimumFractionDigits: places, maximumFractionDigits: places, signDisplay: "negative" }) ?? "";
/** @param {number} count */
const roughly = (count) => count.toLocaleString("en", { maximumSignificantDigits: 3 });
/** @param {Point} row */
const limits = (row, places = 1) => (typeof row.value_lower === "number" ? `${fixed(row.value_lower, places)} to ${fixed(row.value_upper, places)}` : "");
/** @param {Point} row */
const withLimits = (row, places = 1) => limits(row, places) && ` (95% limits ${limits(row, places)})`;
/** @param {string} measure */
const placesOf = (measure) => (MEASURES.get(measure)?.rounded_to < 1 ? 1 : 0);
/** @param {Row} row */
const ageLabel = ({ age, width }) => (width ? unique([age, age + width - 1]).join("-") : `${age}+`);
/** @param {string[]} names */
const inWords = (names) => new Intl.ListFormat("en-GB").format(names);

/** @type {Record<string, string>} */
const SEXES = { total: "Both sexes", male: "Men", female: "Women" };
/** @type {Record<string, string>} */
const RESIDENCES = { total: "Rural and urban", rural: "Rural", urban: "Urban" };
/** @param {Row} row */
const people = ({ place, subgroup = "all", residence, sex }) =>
  [place, subgroup !== "all" && subgroup, residence !== "total" && residence, sex !== "total" && SEXES[sex].toLowerCase()].filter(Boolean).join(", ");

/** @param {string} source */
function sourceName(source) {
  const row = SOURCES.get(source);
  return row?.origin === "bundled" ? row.title : (row?.producer ?? `Your data "${source}"`);
}

/** @type {Record<string, string>} */
const ABBREVIATIONS = { SRS: "Sample Registration System", NFHS: "National Family Health Survey", SC: "Scheduled Castes", ST: "Scheduled Tribes", OBC: "Other Backward Classes" };
/** @param {string} text */
const speltOut = (text) => Object.entries(ABBREVIATIONS).reduce((all, [short, long]) => all.replace(new RegExp(`\\b${short}\\b(-\\d)?`), `${long} ($&)`), text);

/** @type {Record<string, string>} */
const BASES = { official: "Official", computed: "Computed by Jeevan", modelled: "Modelled", forecast: "Jeevan's forecast", study: "A study's estimate" };
/** @param {string} basis */
const badge = (basis) => element("span", { className: `badge ${basis}` }, BASES[basis]);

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
