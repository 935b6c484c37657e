// What each chart can be taken away as: its data, its picture and its citation.

function csv(rows) {
  const cell = (value) => {
    if (typeof value !== "string") return value ?? "";
    // A spreadsheet would run a name that starts like a formula.
    return `"${value.replace(/^(?=[=+\-@\t\r])/, "'").replaceAll('"', '""')}"`;
  };
  const names = unique(rows.flatMap(Object.keys));
  // The mark at the start tells Excel that it is UTF-8.
  return `\ufeff${[names, ...rows.map((row) => names.map((name) => row[name]))].map((line) => line.map(cell).join(",")).join("\r\n")}\r\n`;
}

const picked = (rows, ...names) => rows.map((row) => Object.fromEntries(names.map((name) => [name, row[name]])));

// A series is one record with a list for each column. This gives it a row for each position.
const spread = (record, ...names) =>
  record[names.find((name) => Array.isArray(record[name]))].map((_, n) =>
    Object.fromEntries(names.map((name) => [name, Array.isArray(record[name]) ? record[name][n] : record[name]])),
  );

function save(href, title, ending) {
  const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 80);
  element("a", { href, download: `${name}.${ending}` }).click();
}

const wrapped = (text) => plain(text.replace(/(.{1,120})(?: |$)/g, "$1\n").trim()).replaceAll("\n", "<br>");

// Away from the page, a picture needs its title and its source.
async function savePicture(chart, title, caption) {
  const height = chart.clientHeight + 130;
  const [traces, { height: _, ...layout }] = drawings.get(chart);
  const heading = { text: wrapped(title), subtitle: { text: wrapped(caption), font: { size: 11 } } };
  const framed = {
    ...STYLE,
    ...layout,
    title: { ...heading, x: 0.01, y: 1 - 25 / height, yanchor: "top", font: { size: 15 } },
    margin: { t: 130, r: 20, b: 20, l: 20 },
  };
  const image = await Plotly.toImage({ data: structuredClone(traces), layout: structuredClone(framed) }, { width: 900, height, scale: 2 });
  save(image, title, "png");
}

function citation(title, sources) {
  const works = sources.map((source) => SOURCES.get(source).citation ?? sourceName(source));
  return `${title}. Jeevan, a warehouse of Indian life expectancy, built on ${document.body.dataset.built}. From: ${unique(works).join(" ")}`;
}

function tools(chart, { title, sources, rows }, caption) {
  const button = (text, action, more = {}) => element("button", { type: "button", onclick: action, ariaLabel: `${text}: ${title}`, ...more }, text);
  const cited = element("p", { className: "citation", hidden: true }, citation(title, sources));
  const saveData = () => save(URL.createObjectURL(new Blob([csv(rows)], { type: "text/csv" })), title, "csv");
  const cite = ({ target }) => (target.ariaExpanded = String(!cited.toggleAttribute("hidden")));
  const buttons = [
    button("Data as CSV", saveData),
    button("Picture", () => savePicture(chart, title, caption)),
    button("Cite", cite, { ariaExpanded: "false" }),
  ];
  return [element("div", { className: "tools" }, ...buttons), cited];
}
