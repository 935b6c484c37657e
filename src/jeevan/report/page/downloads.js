// What each chart can be taken away as: its data, its picture and its citation. Each has its warnings.

/** @param {About} about */
function csv(about) {
  const { title, unit, rows, restsOn, columns = {} } = about;
  /** @param {unknown} value */
  const cell = (value) => {
    if (typeof value !== "string") return value ?? "";
    // A spreadsheet would run a name that starts like a formula.
    return `"${value.replace(/^(?=\s*[=+\-@]|[\t\r])/, "'").replaceAll('"', '""')}"`;
  };
  const records = rows.map((row) => ({
    title,
    ...Object.fromEntries(["place", "sex", "residence", "series", "label", "period", "value", "value_lower", "value_upper"].map((name) => [name, row[name]])),
    unit,
    ...Object.fromEntries(Object.entries(columns).map(([name, value]) => [name, value(row)])),
    basis: row.basis,
    source: creditsOf([row]).map(sourceName).join("; "),
    warnings: warningLines({ ...about, rows: [row], restsOn }).join(" "),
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

/**
 * A gap between two figures rests on the sources of both.
 * @param {Row[]} rows
 * @returns {string[]}
 */
const creditsOf = (rows) => unique(rows.flatMap((row) => [row.credit ?? [], row.other_credit ?? []].flat()));
/** @param {About} about */
const warningLines = ({ rows, restsOn, pinned }) => [pinned ?? [], saidOf(restsOn ?? rows).map(({ whom, text }) => (whom ? `${whom}: ${text}` : text))].flat();
/** @param {About} about */
const transcription = ({ rows }) => (creditsOf(rows).some((each) => SOURCES.get(each)?.origin === "bundled") ? (document.body.dataset.transcribed ?? "") : "");
/** @param {About} about */
const caption = ({ unit, rows }) =>
  `Source: ${speltOut(unique(creditsOf(rows).map(sourceName)).join("; "))}. Basis: ${unique(rows.map((row) => BASES[row.basis])).join("; ")}. Unit: ${unit}.`;

/** @type {(text: string, width: number) => string[]} */
const wrapped = (text, width) => text.replace(new RegExp(`(.{1,${width}})(?: |$)`, "g"), "$1\n").trim().split("\n").filter(Boolean);

/**
 * Away from the page, a picture needs its title, its figure, its source and its warnings.
 * @type {(drawing: Drawing, about: About, format: string) => Promise<void>}
 */
async function savePicture({ traces, layout }, about, format) {
  const [width, chartHeight] = [900, Math.max(layout.height ?? 0, 400)];
  const chart = await Plotly.toImage(structuredClone({ data: traces, layout: { ...STYLE, ...layout, height: chartHeight } }), { format: "svg", width, height: chartHeight });
  let y = 8;
  /** @type {(texts: string[], size: number, weight?: number) => string} */
  const lines = (texts, size, weight = 400) =>
    texts.flatMap((text) => wrapped(text, Math.floor(1420 / size))).map((line) => `<text x="12" y="${(y += 1.35 * size)}" font-size="${size}" font-weight="${weight}">${plain(line)}</text>`).join("");
  const head = lines([about.title], 18, 600) + lines([about.summary ?? ""], 14);
  const middle = `<g transform="translate(0 ${y + 10})">${decodeURIComponent(chart.slice(chart.indexOf(",") + 1))}</g>`;
  y += chartHeight + 12;
  const foot = lines([caption(about), ...warningLines(about), transcription(about), `Jeevan ${document.body.dataset.version}`], 11);
  const height = Math.ceil(y + 12);
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" font-family="sans-serif"><rect width="100%" height="100%" fill="#fff"/>${head}${middle}${foot}</svg>`;
  const src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  if (format === "svg") return save(src, about.title, format);
  const [image, canvas] = [element("img", { src }), element("canvas", { width: 2 * width, height: 2 * height })];
  await image.decode();
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  save(canvas.toDataURL(), about.title, format);
}

/** @param {About} about */
function citation(about) {
  const works = unique(creditsOf(about.rows).map((each) => SOURCES.get(each)?.citation ?? `${sourceName(each)}.`));
  const { version, built } = document.body.dataset;
  const made = `Through Jeevan ${version}, a warehouse of Indian life expectancy, built on ${built}.`;
  return [`${about.title}.`, about.summary, "Source:", ...works, made, ...warningLines(about), transcription(about)].filter(Boolean).join(" ");
}

/**
 * A button, and the citation that it opens.
 * @param {About} about
 */
function cite(about) {
  const text = paragraph(citation(about));
  const copy = button("Copy", async () => {
    getSelection()?.selectAllChildren(text);
    // A page that came by plain HTTP has no clipboard, but its selection can still be copied.
    await navigator.clipboard?.writeText(text.textContent ?? "").then(() => (copy.textContent = "Copied"), () => {});
    if (copy.textContent === "Copy") copy.textContent = document.execCommand("copy") ? "Copied" : "Selected: now copy it";
  });
  const cited = element("div", { className: "citation", hidden: true }, text, copy);
  const open = button("Cite", () => (open.ariaExpanded = String(!cited.toggleAttribute("hidden"))), { ariaExpanded: "false", ariaLabel: `Cite: ${about.title}` });
  return [open, cited];
}

/** @type {(drawing: Drawing, about: About) => HTMLElement} */
function tools(drawing, about) {
  const actions = {
    "Data as CSV": () => save(URL.createObjectURL(new Blob([csv(about)], { type: "text/csv" })), about.title, "csv"),
    "Picture as PNG": () => savePicture(drawing, about, "png"),
    SVG: () => savePicture(drawing, about, "svg"),
  };
  const buttons = Object.entries(actions).map(([text, action]) => button(text, action, { ariaLabel: `${text}: ${about.title}` }));
  return element("div", { className: "tools" }, buttons, cite(about));
}
