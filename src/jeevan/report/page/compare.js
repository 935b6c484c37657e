// Up to four populations on one chart, and the gap between two of them by age.

/**
 * Arriaga's method, as in the warehouse, on the ages that both tables have.
 * @type {(from: LifeTable, to: LifeTable) => {ages: number[], years: number[]}}
 */
function gapByAge(from, to) {
  const ages = from.age.filter((each) => to.age.includes(each));
  const above = ages.map((start) => {
    const [theirs, ours] = [from, to].map((each) => each.age.indexOf(start));
    return (from.lx[theirs] / 1e5) * (to.unrounded[ours] - from.unrounded[theirs]);
  });
  return { ages, years: above.map((years, n) => Math.round(1e4 * (years - (above[n + 1] ?? 0))) / 1e4) };
}

/** @param {{from: Point, to: Point}[]} pairs */
function drawGap([{ from, to }]) {
  const [theirs, ours] = /** @type {LifeTable[]} */ ([from, to].map(tableOf));
  const { ages, years } = gapByAge(theirs, ours);
  /** @type {(first: number, last: number) => string} */
  const part = (first, last) => signed(years.reduce((sum, each, n) => sum + (ages[n] >= first && ages[n] < last ? each : 0), 0));
  const shared = {
    chart: "gap",
    concerns: "Either side of the gap",
    series: `Less ${people(from)}`,
    value_lower: null,
    value_upper: null,
    basis: [from.basis, to.basis].includes("modelled") ? "modelled" : "computed",
    summary: `In all, ${part(0, 200)} years before rounding. Deaths under 5 account for ${part(0, 5)}, at 5 to 59 for ${part(5, 60)}, and from 60 on for ${part(60, 200)}.`,
    caveat_codes: [to.caveat_codes, from.caveat_codes].join(),
    caveat: [to, from].flatMap((row) => (row.caveat ? `In ${people(row)}. ${row.caveat}` : [])).join(" ") || null,
  };
  const rows = ageLabels(ages).map((label, n) => ({ ...to, ...shared, label, x: ages[n], value: years[n] }));
  const title = `Life expectancy in ${people(to)} less that in ${people(from)}, ${to.period}, by age`;
  return figure("compare-gap", rows, barsByAge("Years of the gap"), { title, unit: "years of the gap" });
}

/** @param {Point[][]} chosen */
function drawComparison(chosen) {
  if (!chosen.length) return [empty("Choose an area.")];
  const levels = chosen.map(([row]) => like(pointsOf("level"), row, PEOPLE));
  /** @type {Record<string, (row: Point) => Child>} */
  const columns = { Who: people, Period: (row) => row.period, Years: (row) => fixed(row.value), Kind: (row) => badge(row.basis) };
  const tabled = levels.map((own) => own.filter(tableOf));
  const pairs = tabled.flatMap((mine, n) => tabled.slice(n + 1).flatMap((theirs) => mine.flatMap((to) => like(theirs, to, ["variant"]).map((from) => ({ from, to })))));
  /** @type {Record<string, Menu<{from: Point, to: Point}>>} */
  const gapMenus = {
    pair: { label: "The gap by age between", of: ({ from, to }) => `${people(to)} and ${people(from)}` },
    period: { label: "Period", of: ({ to }) => to.variant },
  };
  const latest = table(levels.map(([row]) => row), columns, { figures: ["Years"] });
  const gap = inner("gap", pairs, gapMenus, drawGap, "The gap by age needs two choices that have a life table for the same years.");
  return [sideBySide([...figure("compare", chosen.flat(), linesBy(people, "Life expectancy (years)")), latest], gap)];
}

function comparePage() {
  const best = pointsOf("trend").filter((row) => row.is_default && row.basis !== "fitted" && row.value !== null);
  const nobody = { ...best[0], area: "", sex: "total", residence: "total" };
  /** @type {Point[][]} */
  const slots = [];
  ["Kerala", "Uttar Pradesh", "", ""].forEach((first, n) => {
    const holder = element("div", { className: "controls slot", role: "group", ariaLabel: `Choice ${n + 1}` });
    find("#compare > .controls").append(holder);
    const areas = { ...area, prefer: [first, "", "India"], text: (/** @type {string} */ name) => name || "None" };
    menus(`compare${n + 1}`, holder, [nobody, ...best], { area: areas, sex, residence }, (rows) => {
      slots[n] = rows;
      if (slots.length === 4) show(find("#compare > .view"), drawComparison(grouped(unique(slots.flat()).filter((row) => row.area), people)));
    });
  });
}
