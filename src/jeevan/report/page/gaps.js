// The ages at which one life expectancy gains on another.

/** @param {Point} row */
const tableOf = (row) => where(data.tables, { ...whose(row), period: row.period })[0];
/** @param {number} value */
const asShown = (value) => Number(fixed(value));

/**
 * Parts by age that add up to the difference between the figures as they are shown.
 * @type {(rows: Point[], total: number) => Point[]}
 */
function addingUpTo(rows, total) {
  const [sum, size] = [Number, Math.abs].map((part) => rows.reduce((all, row) => all + part(row.value), 0));
  return rows.map((row) => ({ ...row, label: ageLabel(row), value: row.value + ((total - sum) * Math.abs(row.value)) / (size || 1), value_lower: null, value_upper: null }));
}

/**
 * @param {string} name
 * @param {Point[]} parts Each age's part of the first less the second.
 * @param {{names: string[], values: number[], period: string}} sides
 * @param {Partial<Told>} [told]
 */
function gapFigure(name, parts, { names, values, period }, told = {}) {
  const gap = asShown(values[0]) - asShown(values[1]);
  const [ahead, behind] = gap < 0 ? names.toReversed() : names;
  const rows = addingUpTo(parts.map((row) => ({ ...row, period, value: gap < 0 ? -row.value : row.value })), Math.abs(gap));
  const title = `Life expectancy in ${period}: ${ahead} ${Math.abs(gap) < 0.05 ? "level with" : `${fixed(Math.abs(gap))} years ahead of`} ${behind}`;
  const summary = [`Each bar is the part of that gap that arises at one age. One above zero favours ${ahead}.`, told.summary].filter(Boolean).join(" ");
  return figure(name, rows, barsByAge("Years"), { ...told, title, summary, unit: "years of the gap" });
}

/**
 * By Arriaga's method, as in the warehouse. Both have a life table, with the same ages.
 * @type {(name: string, first: Point, second: Point, told?: Partial<Told>) => Child}
 */
function gapBetween(name, first, second, told) {
  const [to, from] = [first, second].map(tableOf);
  /** @type {(own: Row, n: number) => number} */
  const ex = (own, n) => own.person_years.slice(n).reduce((/** @type {number} */ sum, /** @type {number} */ years) => sum + years) / own.lx[n];
  const ages = /** @type {number[]} */ (to.age).filter((age) => from.age.includes(age));
  const above = ages.map((age) => (from.lx[from.age.indexOf(age)] / 1e5) * (ex(to, to.age.indexOf(age)) - ex(from, from.age.indexOf(age))));
  const shared = {
    ...first,
    series: `Against ${people(second)}`,
    other_credit: second.credit,
    basis: [first.basis, second.basis].includes("modelled") ? "modelled" : "computed",
  };
  const parts = ages.map((age, n) => ({ ...shared, age, width: ages[n + 1] - age, value: above[n] - (above[n + 1] ?? 0) }));
  const isClose = (first.value_lower ?? 0) < (second.value_upper ?? 0) && (second.value_lower ?? 0) < (first.value_upper ?? 0);
  const summary = isClose ? "The limits of the two figures overlap, so the gap may be chance." : "";
  return gapFigure(name, parts, { names: [first, second].map(people), values: [first.value, second.value], period: first.period }, { ...told, summary, restsOn: [first, second] });
}
