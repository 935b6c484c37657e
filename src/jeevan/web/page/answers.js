// Each job's answer: the figure with its limits and warnings, then a chart, and then the table.

const [MOST_HEADLINES, MOST_DOTS, MOST_LINES, MOST_LISTED] = [4, 80, 4, 400];
const STATES = "The state's figures";

/** @param {Row} row */
const periodOf = ({ year_from, year_to, year }) => (year_from ? unique([year_from, year_to]).join("-").replace(/-\d\d/, "-") : String(year ?? "no year given"));
/** @type {(texts: string[], className?: string) => Child} */
const listedTexts = (texts, className) => listed(texts.map((text) => ({ text })), className);

/**
 * Rows of the API as the report's charts take them.
 * @type {(rows: Row[], column: string, credit: string, scale?: number) => Point[]}
 */
const asPoints = (rows, column, credit, scale = 1) =>
  rows.map((row) => {
    const [value, value_lower, value_upper] = ["", "_lower", "_upper"].map((end) => (typeof row[column + end] === "number" ? scale * row[column + end] : null));
    const named = { ...EVERYONE, ...row, place: row.area ?? "Your figures", period: periodOf(row), x: row.year ?? 0 };
    return /** @type {Point} */ (/** @type {Row} */ ({ ...named, value, value_lower, value_upper, credit, basis: "computed", series: people(named), label: people(named) }));
  });
/** @param {Row[]} rows */
const statesPoints = (rows) =>
  /** @type {Point[]} */ (rows).map((row) => ({ ...row, x: (row.year_from + row.year_to) / 2, credit: row.source, series: `${people(row)} (${row.basis})`, label: `${people(row)} (${row.basis})`, isBackground: true }));
/** @param {Point[]} rows */
const latestOfEach = (rows) => grouped(rows, (row) => people(row) + row.dimension).map((own) => latestFirst(own)[0]);
/** @param {Row} row */
const expectancy = ({ age }) => (age ? `Life expectancy at ${age}` : "Life expectancy at birth");

/** @type {(figure: string, said: string) => HTMLElement} */
const headline = (figure, said) => paragraph(element("b", { className: "big" }, figure), said);
/** @param {Point[]} rows */
function inYears(rows) {
  if (rows.length <= MOST_HEADLINES) {
    const sureness = rows.some((row) => !limits(row)) && element("p", { className: "lead" }, "There are no limits, since the file does not give the numbers of deaths.");
    return [rows.map((row) => headline(`${fixed(row.value)} years`, `${expectancy(row)}: ${people(row)}, ${row.period}${withLimits(row)}.`)), sureness];
  }
  const sorted = rows.toSorted((a, b) => a.value - b.value);
  const ends = [sorted[0], sorted[rows.length - 1]];
  return [headline(`${ends.map((row) => fixed(row.value)).join(" to ")} years`, `${expectancy(rows[0])}, in ${rows.length} populations.`), paragraph(`The lowest is ${people(ends[0])}${withLimits(ends[0])}, and the highest ${people(ends[1])}${withLimits(ends[1])}. Two whose limits overlap may not differ.`)];
}

/** @type {(rows: Row[], columns: Record<string, (row: any) => string>, words?: number) => Child} */
const listing = (rows, columns, words = 2) => [
  table(rows.slice(0, MOST_LISTED), columns, { figures: Object.keys(columns).slice(words) }),
  rows.length > MOST_LISTED && paragraph(`These are the first ${MOST_LISTED} rows. The workbook has them all.`),
];
/** @type {Record<string, (row: any) => string>} */
const WHOSE = { Who: people, Period: (row) => row.period };

/** @typedef {(frames: Record<string, Row[]>, credit: string) => {figures: Child, restsOn: Point[], rest: Child}} Answer */

/** @type {Answer} */
function lifeTables(frames, credit) {
  const all = asPoints(frames["Life expectancy"], "ex", credit);
  const own = latestOfEach(all);
  const nearest = grouped(statesPoints(frames[STATES] ?? []), people).map((rows) => rows.toSorted((a, b) => Math.abs(a.x - (own[0].x || 9999)) - Math.abs(b.x - (own[0].x || 9999)))[0]);
  // A chart has little room for a name, so it leaves out a state that all its rows share.
  const places = unique(nearest.map((row) => row.place));
  /** @param {Point} row */
  const short = (row) => (places.length > 1 ? row.place : row.isBackground ? BASES[row.basis] : row.place.replace(` (${places[0]})`, ""));
  const drawn = [...nearest.slice(0, MOST_DOTS), ...own.slice(0, MOST_DOTS)].map((row) => ({ ...row, label: people({ ...row, place: short(row) }) }));
  const compared = unique(nearest.map((row) => `${row.place}'s ${row.basis} figure for ${row.period}`));
  const summary = [nearest.length && `At the top, to compare with: ${inWords(compared.slice(0, 3))}${compared.length > 3 ? ", and others" : ""}.`, own.length > MOST_DOTS && `Of yours, the first ${MOST_DOTS} are drawn.`].filter(Boolean).join(" ");
  const ages = { Age: ageLabel, "Deaths per 1,000": (/** @type {Row} */ row) => fixed(1000 * row.mx, 2), "Survivors of 100,000": (/** @type {Row} */ row) => fixed(row.lx, 0) };
  const years = { "Years left": (/** @type {Point} */ row) => fixed(row.value), "95% limits": (/** @type {Point} */ row) => limits(row) };
  const byAge = listing(asPoints(frames["Life tables"], "ex", credit), { ...WHOSE, ...ages, ...years });
  const chart = figure("answer", drawn, dots("Years", { picked: "" }), { title: expectancy(own[0]), unit: "years", summary });
  return { figures: inYears(own), restsOn: all, rest: [chart, all.length > MOST_HEADLINES ? [listing(all, { ...WHOSE, ...years }), folded("The tables by age", byAge)] : byAge] };
}

/**
 * One district alone is given its state's death rates, so what it learns is how much it registers.
 * @type {Answer}
 */
function register(frames, credit) {
  const tables = lifeTables(frames, credit);
  const cells = asPoints(frames["Expected deaths"] ?? [], "share", credit, 100).map((row) => /** @type {Point} */ ({ ...row, label: `${SEXES[row.sex]}, ${ageLabel(row)}` }));
  if (!cells.length) return tables;
  const wholes = latestOfEach(cells);
  const figures = wholes.map((row) => headline(`${fixed(row.share_of_all_ages && 100 * row.share_of_all_ages, 0)}%`, `of the deaths expected at the death rates of ${row.standard_area} are in the register: ${people(row)}, ${row.period}.`));
  const latest = cells.filter((row) => row.period === wholes[0].period);
  const told = { title: "The share of the expected deaths that the register holds", unit: "per cent" };
  const counts = { Age: ageLabel, Registered: (/** @type {Row} */ row) => fixed(row.deaths, 0), Expected: (/** @type {Row} */ row) => fixed(row.expected_deaths, 0) };
  const shares = { "Per cent": (/** @type {Point} */ row) => fixed(row.value, 0), "95% limits": (/** @type {Point} */ row) => limits(row, 0) };
  const corrected = [element("h3", {}, "Life expectancy, corrected for the missing deaths"), tables.figures, caveats(tables.restsOn, "One place alone is corrected to its state's death rates, so this says little about how it differs from the state."), tables.rest];
  return { figures, restsOn: cells, rest: [figure("shares", latest.slice(0, MOST_DOTS), dots("Per cent", { mark: 100, places: 0 }), told), listing(cells, { ...WHOSE, ...counts, ...shares }), corrected] };
}

/** @type {Answer} */
function forecast(frames, credit) {
  const ahead = asPoints(frames.Outlook, "ex", credit).map((row) => ({ ...row, basis: "forecast" }));
  const first = unique(ahead.map(people)).slice(0, MOST_LINES);
  const own = [...asPoints(frames["Life expectancy"], "ex", credit), ...ahead].filter((row) => first.includes(people(row)));
  const [since, [state]] = [Math.min(...own.map((row) => row.x)), grouped(statesPoints(frames[STATES] ?? []), people)];
  const told = { title: `${expectancy(ahead[0])}, if past trends go on`, unit: "years", summary: first.length < latestOfEach(ahead).length ? `The first ${MOST_LINES} are drawn.` : "" };
  const chart = figure("answer", [...own, ...(state ?? []).filter((row) => row.x >= since)], overTime("Years"), told);
  return { figures: inYears(latestOfEach(ahead)), restsOn: ahead, rest: [chart, listing(ahead, { ...WHOSE, Years: (row) => fixed(row.value), "95% limits": (row) => limits(row) })] };
}

/** @type {Answer} */
function causesOfDeath(frames, credit) {
  const rows = asPoints(frames.Causes.map((row) => ({ ...row, drawn: row.share ?? row.observed_share })), "drawn", credit, 100).map((row) => /** @type {Point} */ ({ ...row, label: row.cause }));
  const sets = grouped(latestFirst(rows.filter((row) => row.part_of === null)), (row) => people(row) + row.period).map((own) => own.toSorted((a, b) => b.value - a.value));
  const figures = sets.slice(0, MOST_HEADLINES).map((own) => {
    const top = own.find((row) => row.cause !== "Other causes") ?? own[0];
    const lost = top.years_lost === null ? "" : ` It takes ${fixed(top.years_lost)} years of life before age 85.`;
    return headline(`${fixed(top.value, 0)}%`, `${top.share === null ? "of the deaths were from" : "of people would die of"} ${top.cause}, the largest named cause: ${people(top)}, ${top.period}.${lost}`);
  });
  const told = { title: `The share of deaths from each cause: ${people(sets[0][0])}, ${sets[0][0].period}`, unit: "per cent" };
  const rates = { "Standardised deaths per 100,000": (/** @type {Row} */ row) => asPoints([row], "standardised_rate", "", 1e5).map((rate) => fixed(rate.value) + withLimits(rate))[0] };
  const columns = { ...WHOSE, Cause: (/** @type {Row} */ row) => row.cause + (row.part_of ? ` (part of ${row.part_of})` : ""), "Per cent": (/** @type {Row} */ row) => fixed(row.value) };
  return { figures, restsOn: rows, rest: [figure("answer", sets[0].slice(0, MOST_DOTS), dots("Per cent"), told), listing(rows, { ...columns, "Years lost before 85": (row) => fixed(row.years_lost, 2), ...rates }, 3)] };
}

/** @type {Answer} */
function trend(frames, credit) {
  const names = Object.keys(frames.Trend[0]).slice(0, Object.keys(frames.Trend[0]).indexOf("segment"));
  /** @param {Row} row */
  const named = (row) => ({ ...row, ...EVERYONE, subgroup: "all", area: names.map((name) => row[name]).join(", ") || "Your series" });
  const segments = asPoints(frames.Trend.map(named), "apc", credit).map((row) => /** @type {Point} */ ({ ...row, period: `${row.year_from} to ${row.year_to}` }));
  const series = grouped(segments, (row) => row.place).slice(0, MOST_HEADLINES);
  const figures = series.map((own) => {
    const [whole] = asPoints(own, "aapc", credit);
    if (whole.value === null) return empty(`${whole.place}: ${whole.note}`);
    const turns = own.length > 1 ? `The pace changed in ${inWords(own.slice(1).map((row) => String(row.year_from)))}.` : "No change of pace was found.";
    return headline(`${fixed(whole.value)}% a year`, `${whole.place}, on average from ${own[0].year_from} to ${own.at(-1)?.year_to}${withLimits(whole)}. ${turns}`);
  });
  const points = asPoints(frames.Points.map((row) => ({ ...named(row), year: row.x })), "y", credit).filter((row) => series.some(([own]) => own.place === row.place));
  const fitted = series.flat().flatMap((row) => ["from", "to"].map((end) => ({ ...row, x: row[`year_${end}`], period: String(row[`year_${end}`]), value: row[`fitted_${end}`], value_lower: null, series: `${row.place}, fitted`, isBackground: true })));
  const chart = figure("answer", [...points, ...fitted], overTime("", { places: 2, yaxis: { type: "log" } }), { title: "The figures and their trend, on a scale of ratios", unit: "as in the file" });
  return { figures, restsOn: segments, rest: [chart, listing(segments, { Series: people, Years: (row) => row.period, "Per cent a year": (row) => fixed(row.value, 2), "95% limits": (row) => limits(row, 2) })] };
}

/** @type {Record<string, Answer>} */
const ANSWERS = { "life-table": lifeTables, register, causes: causesOfDeath, joinpoint: trend, forecast };

/** @type {(job: string, said: Row, file: string) => HTMLElement} */
function answerTo(job, { frames, notes, warnings, workbook }, file) {
  const { figures, restsOn, rest } = ANSWERS[job](Object.fromEntries(Object.entries(frames).map(([name, { rows }]) => [name, rows])), file);
  const [[, first]] = Object.entries(frames);
  const isCut = first.count > first.rows.length && empty(`This page shows only the first ${fixed(first.rows.length, 0)} of ${fixed(first.count, 0)} results. The workbook has them all.`);
  const content = new Blob([Uint8Array.from(atob(workbook), (letter) => letter.charCodeAt(0))]);
  const download = button("Download it all as a workbook", () => save(URL.createObjectURL(content), `${file.replace(/\.\w+$/, "")} ${job}`, "xlsx"), { id: "workbook" });
  const head = element("div", { id: "headline" }, isCut, figures, caveats(restsOn), listedTexts(warnings));
  const whole = section("result", "4. The answer", "", head, paragraph(download), rest, folded("How it was made", listedTexts(notes, "")));
  // A chart keeps its warnings for its downloads, but the page says each once.
  const said = grouped([...whole.querySelectorAll(".note li")], (item) => item.lastChild?.textContent);
  said.forEach((same) => same.slice(1).forEach((item) => item.remove()));
  return whole;
}

/** @param {Row} row */
function savedBy(row) {
  // Another place's rates may be worse. A figure is then said as a loss, and its limits change places.
  const [gained, avoided] = ["years_gained", "deaths_avoided"].map((name) => {
    const [value, ...ends] = ["", "_lower", "_upper"].map((end) => row[name + end] * (row[name] < 0 ? -1 : 1));
    return /** @type {Point} */ ({ ...row, value, value_lower: Math.min(...ends), value_upper: Math.max(...ends) });
  });
  const range = [avoided.value_lower, avoided.value_upper].map((count) => roughly(count ?? 0)).join(" to ");
  return [
    headline(`${fixed(gained.value, 2)} years`, `${row.years_gained < 0 ? "lost" : "gained"}${withLimits(gained, 2)}. In ${people({ ...EVERYONE, ...row })}, ${row.period}, life expectancy would be ${fixed(row.e0_after)} in place of ${fixed(row.e0)}.`),
    headline(roughly(avoided.value), `${row.deaths_avoided < 0 ? "more" : "fewer"} deaths a year (95% limits ${range}). There are now ${roughly(row.deaths)} at those ages.`),
    listedTexts([row.warning, row.note].filter(Boolean)),
  ];
}
