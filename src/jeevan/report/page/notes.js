// Caveats. The headlines of the warnings stand beside their figure, and all the words are folded under it.

const WARNINGS = new Map(data.caveats.map((row) => [row.code, row]));

/** @param {{caveat_codes: string | null}} row */
const warningsOf = ({ caveat_codes }) => (caveat_codes ?? "").split(",").flatMap((code) => WARNINGS.get(code) ?? []);
/** @param {{caveat_codes: string | null}[]} rows */
const headlinesOf = (...rows) => unique(rows.flatMap(warningsOf).sort((a, b) => a.rank - b.rank).map((each) => each.headline));

/**
 * What tells a row from the others of its chart.
 * @param {Point[]} rows
 * @returns {(row: Point) => string}
 */
function namer(rows) {
  const [areas, halves, series] = [unique(rows.map((row) => row.area)), grouped(rows, (row) => row.sex + row.residence), grouped(rows, (row) => row.series)];
  const isOverTime = grouped(rows, (row) => row.label).length === 1 && rows.length > 2;
  return (row) => {
    const who = halves.length > 1 || (areas.length > 1 && !row.label.endsWith(row.area)) ? people(row) : "";
    return [who, series.length > 1 && row.series].filter(Boolean).join(", ") + "\t" + (isOverTime ? row.variant : row.label);
  };
}

/**
 * Like "Kerala, 2016-20 to 2020-24; Goa, 2020-24".
 * @param {Point[]} some
 * @param {Point[]} rows
 */
function whom(some, rows) {
  const name = namer(rows);
  const [group, label] = [0, 1].map((part) => (/** @type {Point} */ row) => name(row).split("\t")[part]);
  const parts = grouped(some, group).map((own) => {
    const [labels, all] = [own, rows.filter((row) => group(row) === group(own[0]))].map((each) => unique(each.map(label)));
    const isDated = /^\d/.test(labels[0]);
    const isRun = isDated && labels.length > 2 && all.indexOf(labels[labels.length - 1]) - all.indexOf(labels[0]) === labels.length - 1;
    const named = isRun ? `${labels[0]} to ${labels.at(-1)}` : labels.join(", ");
    return { of: group(own[0]), named, isWhole: isDated && labels.length > 1 && labels.length === all.length };
  });
  // What holds for the same periods of every line needs only the periods.
  if (parts.length === grouped(rows, group).length && parts.every(({ named }) => named === parts[0].named)) return parts[0].named;
  return parts.map(({ of, named, isWhole }) => [of, !(of && isWhole) && named].filter(Boolean).join(", ")).join("; ");
}

/**
 * Each text once, with whom it concerns.
 * @param {Point[]} rows
 * @param {(...rows: Point[]) => string[]} textsOf
 * @returns {Said[]}
 */
function saidOf(rows, textsOf = headlinesOf) {
  const everyone = grouped(rows, people).length === 1 ? (rows[0].concerns ?? people(rows[0])) : "All shown";
  return textsOf(...rows).map((text) => {
    const some = rows.filter((row) => textsOf(row).includes(text));
    return { text, whom: some.length === rows.length ? everyone : whom(some, rows) };
  });
}

/** @param {Said[]} said */
const listed = (said, className = "note") =>
  said.length > 0 &&
  element("ul", { className }, ...said.map(({ whom, text }) => element("li", {}, whom && element("b", {}, `${whom}: `), element("span", {}, text))));

/** @param {Point[]} rows */
function caveats(rows) {
  const inFull = saidOf(rows, (...some) => unique(some.flatMap((row) => row.caveat ?? [])));
  return [listed(saidOf(rows)), inFull.length && folded("The notes in full", listed(inFull, ""))];
}

/**
 * A source with few findings shows them beside its figures.
 * @param {Point} row
 */
function oddities({ source, area }) {
  const found = data.findings.filter((row) => row.source === source && row.severity === "warning");
  const own = found.filter((row) => [null, area].includes(row.area));
  return found.length <= 3 && own.length > 0 && folded("Oddities in the data", ...own.map((row) => paragraph(row.detail)));
}
