// Caveats. Warnings stand beside their figure, and notes of method are folded under it.

/** @param {string} lines */
const linesOf = (lines) => lines.split("\n").filter(Boolean);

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
 * Each different caveat once, with whom it concerns. Those that concern many come first, and the rest keep the order of the rows.
 * @param {Point[]} rows
 * @param {keyof Caveated} kind
 * @returns {Said[]}
 */
function saidOf(rows, kind) {
  const everyone = grouped(rows, people).length === 1 ? (rows[0].concerns ?? people(rows[0])) : "All shown";
  /** @param {Point[]} some */
  const reach = (some) => (some.length > 3 || some.length === rows.length ? some.length : 0);
  return unique(rows.flatMap((row) => linesOf(row[kind])))
    .map((text) => ({ text, some: rows.filter((row) => linesOf(row[kind]).includes(text)) }))
    .sort((a, b) => reach(b.some) - reach(a.some))
    .map(({ text, some }) => ({ text, whom: some.length === rows.length ? everyone : whom(some, rows) }));
}

/** @param {Said[]} said */
const listed = (said, className = "note") =>
  said.length > 0 &&
  element("ul", { className }, ...said.map(({ whom, text }) => element("li", {}, whom && element("b", {}, `${whom}: `), element("span", {}, text))));

/** @param {Point[]} rows */
function caveats(rows) {
  const notes = saidOf(rows, "notes");
  return [listed(saidOf(rows, "warnings")), notes.length && folded("How it was worked out", listed(notes, ""))];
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
