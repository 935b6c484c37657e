// What each chart can be taken away as: its data, its picture and its citation. Each has its warnings.

/** @param {About} about */
function csv({ title, unit, rows }) {
  /** @param {string | number | null} value */
  const cell = (value) => {
    if (typeof value !== "string") return value ?? "";
    // A spreadsheet would run a name that starts like a formula.
    return `"${value.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'").replaceAll('"', '""')}"`;
  };
  const records = rows.map((row) => ({
    chart: row.chart,
    title,
    source: row.source,
    area: row.area,
    sex: row.sex,
    residence: row.residence,
    variant: row.variant,
    series: row.series,
    label: row.label,
    period: row.period,
    lgd_code: row.lgd_code,
    x: row.x,
    value: row.value,
    value_lower: row.value_lower,
    value_upper: row.value_upper,
    unit,
    basis: row.basis,
    credit: row.credit,
    warnings: headlinesOf(row).join(" "),
    notes: row.caveat,
  }));
  const lines = [Object.keys(records[0]), ...records.map(Object.values)];
  // The mark at the start tells Excel that it is UTF-8.
  return `\ufeff${lines.map((line) => line.map(cell).join(",")).join("\r\n")}\r\n`;
}

/** @type {(href: string, title: string, ending: string) => void} */
function save(href, title, ending) {
  const name = title.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, "-").replace(/^-|-$/g, "").slice(0, 80);
  element("a", { href, download: `${name}.${ending}` }).click();
}

/** @type {(text: string, width: number) => string[]} */
const wrapped = (text, width) => text.replace(new RegExp(`(.{1,${width}})(?: |$)`, "g"), "$1\n").trim().split("\n");

/** @param {About} about */
const warningLines = ({ warnings }) => warnings.map(({ whom, text }) => `${whom}: ${text}`);
/** @param {About} about */
const transcription = ({ credits }) => (credits.some((each) => SOURCES.get(each)?.origin === "bundled") ? (document.body.dataset.transcribed ?? "") : "");

/** @param {About} about */
function caption({ unit, rows, credits }) {
  const kinds = unique(rows.map((row) => BASES[row.basis]));
  return `Source: ${credits.map(sourceName).join("; ")}. Basis: ${kinds.join("; ")}. Unit: ${unit}.`;
}

/**
 * Away from the page, a picture needs its title, its source and its warnings.
 * @type {(drawing: Drawing, about: About, format: string) => Promise<void>}
 */
async function savePicture({ traces, layout }, about, format) {
  const title = wrapped(about.title, 95);
  const foot = [caption(about), ...warningLines(about), transcription(about)].flatMap((text) => wrapped(text, 135));
  const [top, bottom] = [70 + 22 * title.length, 90 + 15 * foot.length];
  const height = (layout.height ?? 320) + top + bottom - 60;
  const text = foot.map(plain).join("<br>");
  const under = { text, xref: "paper", yref: "paper", x: 0, y: 0, xanchor: "left", yanchor: "top", yshift: -75, xshift: -215, align: "left", showarrow: false, font: { size: 11 } };
  const framed = {
    ...STYLE,
    ...layout,
    height,
    title: { text: title.map(plain).join("<br>"), x: 0.015, y: 1 - 22 / height, yanchor: "top", font: { size: 16 } },
    // The left margin is fixed, so that the text under the chart can start at the edge.
    margin: { t: top, r: 30, b: bottom, l: 230, autoexpand: false },
    annotations: [.../** @type {object[]} */ (layout.annotations ?? []), under],
  };
  const size = { format, width: 900, height, scale: format === "png" ? 2 : 1 };
  save(await Plotly.toImage(structuredClone({ data: traces, layout: framed }), size), about.title, format);
}

/** @param {About} about */
function citation(about) {
  const works = about.credits.map((each) => SOURCES.get(each)?.citation ?? sourceName(each));
  const { version, built } = document.body.dataset;
  const warnings = about.warnings.length ? ["Warnings.", ...warningLines(about)] : [];
  return [`${about.title}. Jeevan ${version}, a warehouse of Indian life expectancy, built on ${built}. From:`, ...unique(works), ...warnings, transcription(about)].join(" ");
}

/** @type {(drawing: Drawing, about: About) => HTMLElement[]} */
function tools(drawing, about) {
  /** @type {(text: string, onclick: () => void) => HTMLElement} */
  const button = (text, onclick) => element("button", { type: "button", onclick, ariaLabel: `${text}: ${about.title}` }, text);
  const cited = element("p", { className: "citation", hidden: true }, citation(about));
  const cite = button("Cite", () => (cite.ariaExpanded = String(!cited.toggleAttribute("hidden"))));
  cite.ariaExpanded = "false";
  const buttons = [
    button("Data as CSV", () => save(URL.createObjectURL(new Blob([csv(about)], { type: "text/csv" })), about.title, "csv")),
    button("Picture as PNG", () => savePicture(drawing, about, "png")),
    button("SVG", () => savePicture(drawing, about, "svg")),
  ];
  return [element("div", { className: "tools" }, ...buttons, cite), cited];
}
