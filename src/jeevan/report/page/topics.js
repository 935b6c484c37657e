// The pages on one subject each: the outlook, causes, social groups, the pandemic, registers and inequality.

function outlookPage() {
  const rows = pointsOf("forecast").filter((row) => row.residence === "total" && row.series !== "Single years");
  const draw = linesBy((row) => SEXES[row.sex], "Life expectancy (years)");
  /** @type {(row: Point) => Point} */
  const named = (row) => ({ ...row, summary: row.summary && (row.value === null ? row.summary : `${SEXES[row.sex]}: ${row.summary}`) });
  section("outlook", rows, { area, source, age: variant("Age") }, (own) => {
    const hasFigures = own.some((row) => row.value !== null);
    return figure("outlook", own.filter((row) => row.value !== null || !hasFigures).map(named), draw);
  });
}

function causesPage() {
  /** @type {Record<string, (row: Point) => string>} */
  const columns = { Cause: (row) => row.label, "Years lost": (row) => fixed(row.value, 2) };
  section("causes", pointsOf("causes"), { area, sex, residence, source, period: variant("Period") }, (rows) => [
    sideBySide(
      figure("causes", rows, dots("Years lost before 85", { line: 0, places: 2 })),
      rows[0].value !== null && table(rows, columns, { figures: ["Years lost"] }),
    ),
  ]);
}

function groupsPage() {
  /** @type {Menu<Point>} */
  const dimension = { ...variant("Groups"), rank: (row) => 1000 * row.source_rank + row.variant_rank };
  section("groups", pointsOf("groups"), { place: area, sex, residence, dimension, source }, (rows) => {
    const gaps = like(pointsOf("group_gaps"), rows[0], [...PEOPLE, "variant"]).filter((row) => row.value !== null);
    /** @param {Point[]} own */
    const drawGap = (own) => figure("gap", own, barsByAge("Years of the gap"), { title: `${titleOf(own)}: ${own[0].series}` });
    const none = "This source has no life tables by group for these people, so the gaps cannot be split by age.";
    const byAge = inner("groups", gaps, { group: { label: "Gap by age for", of: (row) => row.series } }, drawGap, none);
    return [sideBySide([...figure("groups", rows, dots("Years")), oddities(rows[0])], byAge)];
  });
}

/** @param {Point[]} rows */
const inOrder = (rows) => rows.toSorted((a, b) => (a.x ?? Infinity) - (b.x ?? Infinity) || 0);

/**
 * With the areas that the source has no figure for in any year.
 * @param {Point[]} rows
 */
const withGaps = (rows) => [...rows, ...like(pointsOf(rows[0].chart), { ...rows[0], variant: "" }, ["source", "sex", "residence", "variant"])];

/** @param {Point[]} rows */
function drawPandemic(rows) {
  if (rows[0].chart === "losses") {
    const ages = like(pointsOf("losses_by_age"), rows[0], ["source", "sex", "residence", "variant"]);
    const byAge = inner("pandemic", ages, { area: { ...area, label: "By age in" } }, (own) => figure("loss-by-age", own, barsByAge("Years lost")), "");
    return [sideBySide(figure("losses", inOrder(withGaps(rows)), dots("Years lost", { line: 0 })), byAge)];
  }
  const chart = figure("excess", inOrder(withGaps(rows)), dots("Per cent above expected", { line: 0, places: 0 }), { hasSummary: false });
  return [sideBySide(chart, table(inOrder(rows).filter((row) => row.value !== null), { "Excess deaths": (row) => row.summary }))];
}

function pandemicPage() {
  const charts = ["losses", "excess_srs", "excess_registered"];
  /** @type {Menu<Point>} */
  const measure = { label: "Show", of: (row) => row.chart, prefer: charts, text: (chart) => CHARTS[chart].title };
  const rows = pointsOf(...charts).filter((row) => row.variant);
  section("pandemic", rows, { measure, year: variant("Year"), sex, residence, source }, drawPandemic, "The warehouse was built with no years of shock.");
}

function registrationPage() {
  const all = pointsOf("registration").filter((row) => row.variant);
  const years = linesBy((row) => row.series, "Per cent registered", { rangemode: "tozero" });
  /** @param {Point[]} own */
  const overYears = (own) => figure("registration-trend", own.map((row) => (row.value === null ? { ...row, label: row.variant } : row)).sort((a, b) => a.x - b.x), years);
  const ours = all.filter((row) => row.basis !== "official");
  section("registration", ours, { year: { ...variant("Year"), rank: (row) => -row.x } }, (rows) => [
    sideBySide(
      figure("registration", rows.toSorted((a, b) => b.value - a.value), dots("Per cent registered", { line: 100, places: 0 })),
      inner("registration", all, { area: { ...area, label: "Over the years in" } }, overYears, ""),
    ),
  ]);
  /** @param {Point[]} rows */
  const drawOwn = (rows) => figure("own-register", rows.toSorted((a, b) => a.label.localeCompare(b.label) || b.series.localeCompare(a.series)), dots("Years"));
  section("own-register", pointsOf("own_register"), { source, area, sex, residence, period: variant("Period") }, drawOwn, CHARTS.own_register.reason);
}

function inequalityPage() {
  /** @type {(chart: string, xTitle: string, yTitle: string) => (rows: Point[]) => Child[]} */
  const states = (chart, xTitle, yTitle) => (rows) => {
    /** @type {Record<string, (row: Point) => string>} */
    const columns = { Area: withCode, [xTitle]: (row) => fixed(row.x), [yTitle]: (row) => fixed(row.value) };
    const listing = table(rows.toSorted((a, b) => b.value - a.value), columns, { figures: [xTitle, yTitle] });
    return [sideBySide(figure(chart, withGaps(rows).filter((row) => row.value !== null || row.area !== "India"), scatter(xTitle, yTitle)), listing)];
  };
  /** @param {string} chart */
  const figured = (chart) => pointsOf(chart).filter((row) => row.value !== null);
  const spread = states("inequality", "Life expectancy (years)", "Spread of lifespans (years)");
  section("inequality", figured("inequality"), { sex, residence, source, period: variant("Period") }, spread, CHARTS.inequality.reason);
  const gains = states("convergence", "Life expectancy at first", "Years gained since");
  const since = { ...variant("Between the middle years"), rank: undefined, isSorted: true };
  section("convergence", figured("convergence"), { sex, residence, source, since }, gains, CHARTS.convergence.reason);
}
