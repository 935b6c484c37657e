// Text and tables. Data only ever become text nodes, never markup.

function unpacked(columns) {
  const lists = Object.entries(columns).map(([name, c]) => [name, c.texts ? c.at.map((n) => c.texts[n]) : c]);
  return (lists[0]?.[1] ?? []).map((_, n) => Object.fromEntries(lists.map(([name, list]) => [name, list[n]])));
}

const data = Object.fromEntries(
  Object.entries(JSON.parse(document.getElementById("data").textContent)).map(([name, columns]) => [name, unpacked(columns)]),
);
// Not a name that an import can have.
const BEST = "(best)";
const SOURCES = new Map(data.sources.map((row) => [row.source, row]));
const bundledWithRole = (role) => data.sources.find((row) => row.origin === "bundled" && row.role === role).source;
// The source under which the best estimates are analysed.
const SERIES = bundledWithRole("series");

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== null && child !== undefined));
  return made;
}

const paragraph = (...children) => element("p", {}, ...children);
const empty = (text) => element("p", { className: "empty" }, text);
const unique = (values) => [...new Set(values)];
const fixed = (value, places = 1) =>
  value === null
    ? ""
    : value.toLocaleString("en", { minimumFractionDigits: places, maximumFractionDigits: places, signDisplay: "negative" });
const signed = (value, places = 1) => (value > 0 ? "+" : "") + fixed(value, places);
const interval = (lower, upper, places = 1) =>
  lower === null ? "" : `${fixed(lower, places)} to ${fixed(upper, places)}`;
const period = (row) => unique([row.year_from, row.year_to]).join("–");
const ageLabels = (ages) =>
  ages.map((age, n) =>
    n === ages.length - 1 ? `${age}+` : unique([age, ages[n + 1] - 1]).join("–"),
  );

const SEXES = { total: "Both sexes", male: "Males", female: "Females" };
const RESIDENCES = { total: "Rural and urban", rural: "Rural", urban: "Urban" };
const people = (row) =>
  [row.area, ...[row.residence, row.sex === "total" ? "total" : `${row.sex}s`].filter((part) => part !== "total")].join(", ");

function sourceName(source) {
  if (source === BEST) return "The best estimate";
  const row = SOURCES.get(source);
  return row.origin === "bundled" ? row.title : `${source} (imported)`;
}

const BASES = {
  official: "Official",
  computed: "Computed here, not official",
  modelled: "Modelled",
};
const badge = (basis) => element("span", { className: `badge ${basis}` }, BASES[basis]);

// The rows that agree with `wanted` in these fields.
const like = (rows, wanted, fields) =>
  rows.filter((row) => fields.every((field) => row[field] === wanted[field]));

// `columns` maps each heading to a function of the row. Figures go to the right.
function table(rows, columns, { figures = [], isProse = false } = {}) {
  const headings = Object.keys(columns);
  const cell = (tag, heading, text) => {
    const made = element(tag, { className: figures.includes(heading) ? "number" : "" }, text);
    made.dataset.heading = heading;
    return made;
  };
  const body = element("tbody");
  rows.forEach((row, n) =>
    body.append(element("tr", {}, ...headings.map((h) => cell("td", h, columns[h](row, n))))),
  );
  const head = element("thead", {}, element("tr", {}, ...headings.map((h) => cell("th", h, h))));
  const made = element("table", { className: isProse ? "prose" : "" }, head, body);
  return element("div", { className: rows.length > 40 ? "scroll long" : "scroll", tabIndex: 0 }, made);
}

const sideBySide = (...parts) =>
  element("div", { className: "pairs" }, ...parts.map((part) => element("div", {}, ...[part].flat().filter(Boolean))));

const folded = (label, ...children) =>
  element("details", {}, element("summary", {}, label), ...children);

// On paper nothing can be unfolded, and the sources must be there to credit.
addEventListener("beforeprint", () => document.querySelectorAll("#sources details").forEach((part) => (part.open = true)));
