// Text, tables and menus. Data only ever become text nodes, never markup.

const data = JSON.parse(document.getElementById("data").textContent);
const SOURCES = new Map(data.sources.map((row) => [row.source, row]));

function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children.filter((child) => child !== null && child !== undefined));
  return made;
}

const paragraph = (...children) => element("p", {}, ...children);
const empty = (text) => element("p", { className: "empty" }, text);
const unique = (values) => [...new Set(values)];
const notes = (...texts) =>
  unique(texts.filter(Boolean)).map((text) => element("p", { className: "note" }, text));

const fixed = (value, places = 1) =>
  value === null
    ? ""
    : value.toLocaleString("en", { minimumFractionDigits: places, maximumFractionDigits: places });
const signed = (value, places = 1) => (value > 0 ? "+" : "") + fixed(value, places);
const interval = (lower, upper, places = 1) =>
  lower === null ? "" : `${fixed(lower, places)} to ${fixed(upper, places)}`;
const period = (row) => unique([row.year_from, row.year_to]).join("–");
const ageLabels = (ages) =>
  ages.map((age, n) =>
    n === ages.length - 1 ? `${age}+` : unique([age, ages[n + 1] - 1]).join("–"),
  );

function sourceName(source) {
  const row = SOURCES.get(source);
  return row.origin === "bundled" ? `${row.title} (${source})` : `${source} (${row.title})`;
}

// A source with few warnings shows them beside its figures.
function warnings({ source, area }) {
  const found = data.findings.filter((row) => row.source === source && row.severity === "warning");
  const own = found.filter((row) => [null, area].includes(row.area));
  return found.length > 3 ? [] : own.map((row) => `Warning for ${row.detail}`);
}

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

const folded = (label, ...children) =>
  element("details", {}, element("summary", {}, label), ...children);

// A menu offers the values of `of` in the rows that the menus before it leave. It keeps the
// reader's choice where it can, or else takes the first of `prefer`.
const MENUS = {
  area: { label: "Area", of: (row) => row.area, prefer: ["India"], isSorted: true },
  source: {
    label: "Source",
    of: (row) => row.source,
    prefer: ["srs", "srs_published"],
    text: sourceName,
  },
  sex: {
    label: "Sex",
    of: (row) => row.sex,
    prefer: ["total"],
    text: (sex) => ({ total: "Both sexes", male: "Male", female: "Female" })[sex],
  },
  residence: {
    label: "Residence",
    of: (row) => row.residence,
    prefer: ["total"],
    text: (place) => ({ total: "Rural and urban", rural: "Rural", urban: "Urban" })[place],
  },
  period: { label: "Period", of: period },
};

function menus(holder, rows, specs, draw) {
  const choices = new Map();
  const selects = Object.entries(specs).map(([name, spec]) => {
    const select = element("select", { name });
    select.addEventListener("change", () => {
      choices.set(name, select.value);
      update();
    });
    return { name, spec, select };
  });
  holder.replaceChildren(
    ...(rows.length ? selects : []).map((m) => element("label", {}, m.spec.label, m.select)),
  );

  function update() {
    let left = rows;
    for (const { name, spec, select } of selects) {
      const values = unique(left.map(spec.of));
      const prefer = spec.prefer ?? [];
      if (spec.isSorted) values.sort((a, b) => a.localeCompare(b));
      const offered = unique([...prefer.filter((v) => values.includes(v)), ...values]);
      const chosen = offered.includes(choices.get(name)) ? choices.get(name) : offered[0];
      select.replaceChildren(...offered.map((v) => new Option((spec.text ?? String)(v), v)));
      select.value = chosen;
      select.disabled = offered.length < 2;
      left = left.filter((row) => spec.of(row) === chosen);
    }
    draw(left);
  }
  update();
}

// Fills a section from its menus. `draw` returns what to show, and `none` is said if there are no rows.
function section(id, rows, specs, draw, none) {
  const view = document.querySelector(`#${id} > .view`);
  menus(document.querySelector(`#${id} > .controls`), rows, specs, (chosen) =>
    show(view, chosen.length ? draw(chosen) : [empty(none)]),
  );
}
