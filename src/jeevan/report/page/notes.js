// Caveats, by their headlines. At most two stand beside a figure, and the rest are a click away.

const CAVEATS = keyed(data.caveats, "code");
const [MOST_SHOWN, MOST_NAMED] = [2, 5];

/** @param {Row} row */
const caveatsOf = ({ caveat_codes }) => /** @type {string} */ (caveat_codes ?? "").split(",").flatMap((code) => CAVEATS.get(code) ?? []);
/** @type {(rows: Row[], severity?: string) => Row[]} */
const ranked = (rows, severity = "warning") => where(unique(rows.flatMap(caveatsOf)), { severity }).sort((a, b) => a.rank - b.rank);
/** @type {(row: Row, code: string) => boolean} */
const has = (row, code) => caveatsOf(row).some((each) => each.code === code);

/**
 * Which of a chart's rows these are, like "Kerala and Goa" or "2016-20 to 2020-24". Nothing, if all.
 * @type {(some: Point[], rows: Point[], most: number) => string}
 */
function whom(some, rows, most) {
  /** @type {(name: (row: Point) => string) => string[]} */
  const partly = (name) => (grouped(some, name).length < grouped(rows, name).length ? unique(some.map(name)) : []);
  const named = [partly((row) => row.place), partly(people), partly((row) => row.label ?? "")].find((names) => names.length) ?? [];
  const periods = partly((row) => row.period).sort();
  const span = periods.length > 2 ? `${periods[0]} to ${periods.at(-1)}` : inWords(periods);
  return [named.length > most + 1 ? `${named.slice(0, most).join(", ")} and ${named.length - most} more` : inWords(named), span].filter(Boolean).join(", ");
}

/**
 * Each headline once, with the names of at most so many of those whom it concerns.
 * @type {(rows: Point[], severity?: string, most?: number) => Said[]}
 */
const saidOf = (rows, severity, most = Infinity) =>
  grouped(ranked(rows, severity), (each) => each.headline).map((same) => ({
    text: same[0].headline,
    isGeneral: same[0].is_general,
    whom: whom(rows.filter((row) => same.some((each) => has(row, each.code))), rows, most),
  }));

/** @type {(said: {whom?: string, text: string}[], className?: string) => Child} */
const listed = (said, className = "note") =>
  said.length > 0 && element("ul", { className }, ...said.map(({ whom, text }) => element("li", {}, whom && element("b", {}, `${whom}: `), element("span", {}, text))));

/**
 * What stands beside these rows, and what is folded. `settle` says each general warning once a page.
 * @type {(rows: Point[], pinned?: string) => Child[]}
 */
function caveats(rows, pinned) {
  const said = saidOf(rows, "warning", MOST_NAMED);
  const own = [...(pinned ? [{ text: pinned }] : []), ...said.filter((each) => !each.isGeneral)];
  const shown = own.slice(0, MOST_SHOWN);
  const general = said.filter((each) => each.isGeneral);
  const every = [...saidOf(rows), ...saidOf(rows, "note")];
  return [
    [listed(shown), listed(general.slice(0, MOST_SHOWN - shown.length), "general")],
    every.length && folded(own.length > MOST_SHOWN ? "All warnings and notes" : "Notes", listed(every, "")),
  ];
}

/**
 * Why some of these places have no figure. Those with one reason are named together.
 * @type {(places: string[], rows: Point[], otherwise: string) => Child}
 */
function lacking(places, rows, otherwise) {
  const reasons = places
    .filter((place) => !rows.some((row) => row.place === place && row.value !== null))
    .map((place) => ({ place, text: ranked(where(rows, { place }))[0]?.headline ?? otherwise }));
  return grouped(reasons, (each) => each.text).map((same) => empty(`No figure for ${inWords(same.map((each) => each.place))}. ${same[0].text}`));
}
