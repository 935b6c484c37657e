// One population's forecast, change by age, crossover and life table: of a state, or of an import's.

const NO_FORECAST = "A year given for catching up is a straight line carried on. It is no forecast.";

/** @type {(name: string, past: Point[], ahead: Point[], isSmall?: boolean) => Child} */
function forecastFigure(name, past, ahead, isSmall = false) {
  if (!ahead.length) return null;
  const { name: what, unit } = /** @type {Row} */ (MEASURES.get(ahead[0].measure));
  const [places, lasts] = [placesOf(ahead[0].measure), where(ahead, { x: ahead.at(-1)?.x })];
  const isOne = lasts.length === 1;
  const rows = [...past.filter((row) => row.x > ahead[0].x - 21 && !has(row, "other_territory")), ...ahead].map((row) => ({ ...row, series: isOne ? row.place : SEXES[row.sex] }));
  const ends = lasts.map((row) => `${fixed(row.value, places)}${withLimits(row, places)}${isOne ? "" : ` for ${SEXES[row.sex].toLowerCase()}`}`);
  const title = `${what} in ${isOne ? people(ahead[0]) : ahead[0].place}: Jeevan's forecast to ${lasts[0].period}`;
  const summary = `If past trends go on, in ${lasts[0].period} it will be ${inWords(ends)}.`;
  const pinned = has(ahead[0], "outlook") && ["e0", "e60"].includes(ahead[0].measure) ? CAVEATS.get("outlook")?.headline : undefined;
  return figure(name, rows, overTime(unit[0].toUpperCase() + unit.slice(1), { places }), { title, summary, unit, pinned, isSmall });
}

/** @param {Point[]} rows */
function changeFigure(rows) {
  const { total, period } = rows[0];
  const title = `Life expectancy in ${people(rows[0])} ${total < 0 ? "fell" : "rose"} by ${fixed(Math.abs(total))} years from ${period}`;
  const parts = addingUpTo(rows.map((row) => ({ ...row, basis: "computed" })), total);
  return figure("change", parts, barsByAge("Years gained"), { title, summary: "Each bar is the part of that change that came from one age.", unit: "years gained" });
}

/** @param {Point[]} rows */
function crossoverFigure(rows) {
  const lasts = grouped(rows, (row) => row.series).map((own) => own[own.length - 1]);
  const said = lasts.map((last) => {
    const isLevel = (last.value_lower ?? last.value) <= 0 && (last.value_upper ?? last.value) >= 0;
    const side = isLevel ? "about as long as" : `${fixed(Math.abs(last.value))} years ${last.value > 0 ? "longer" : "less"} than`;
    const due = !isLevel && last.extrapolated_year ? `, and at the recent pace would catch up in ${Math.round(last.extrapolated_year)}` : "";
    return `In ${last.period} a newborn could expect to live ${side} a child of ${last.pivot_age} had left${due}.`;
  });
  const told = { title: `A newborn's life expectancy less a child's, in ${people(rows[0])}`, unit: "years", summary: said.join(" ") };
  const pinned = said.some((each) => each.includes("catch up")) ? NO_FORECAST : undefined;
  return figure("crossover", rows, overTime("Years", { yaxis: { zeroline: true, rangemode: "tozero" } }), { ...told, pinned });
}

/** @param {Point[]} figures */
function lifeTable([level]) {
  const own = tableOf(level);
  /** @type {Point[]} */
  const rows = own.age.map((/** @type {number} */ age, /** @type {number} */ n) => ({
    ...level,
    ...Object.fromEntries(["mx", "qx", "person_years", "ex"].map((name) => [name, own[name][n]])),
    label: ageLabel({ age, width: own.age[n + 1] - age }),
    x: age,
    value: own.lx[n],
    value_lower: null,
    value_upper: null,
  }));
  /** @type {Record<string, (row: Point) => string>} */
  const columns = {
    Age: (row) => row.label ?? "",
    "Death rate": (row) => fixed(row.mx, 5),
    "Chance of dying": (row) => fixed(row.qx, 5),
    Alive: (row) => fixed(row.value, 0),
    "Years lived": (row) => fixed(row.person_years, 0),
    "Years left": (row) => fixed(row.ex),
  };
  const trace = { meta: "y", x: own.age, y: own.lx, mode: "lines+markers", line: { color: BLUE }, hovertemplate: "%{y:,} reach age %{x}<extra></extra>" };
  const draw = () => ({ traces: [trace], layout: { xaxis: axis("Age"), yaxis: axis("Alive", { rangemode: "tozero", tickformat: "," }) } });
  const more = Object.fromEntries(["mx", "qx", "person_years", "ex"].map((name) => [name, (/** @type {Point} */ row) => row[name]]));
  const told = { title: `Survivors by age in ${people(level)}, ${level.period}`, unit: "people, of 100,000 born", columns: more };
  return sideBySide(figure("survivors", rows, draw, told), table(rows, columns, { figures: Object.keys(columns).slice(1) }));
}

/** @param {Point[]} figures One population's life expectancies. */
function detail(figures) {
  const key = whose(figures[0]);
  const [changes, crossovers] = [data.changes, data.crossovers].map((rows) => where(rows, key));
  const byAge = chooser("change", changes, { period: MENUS.period }, changeFigure, "The change cannot be split by age, since that needs life tables for two periods.");
  const tables = chooser("table", latestFirst(figures).filter(tableOf), { period: MENUS.period }, lifeTable, "There are no death rates by age for these people.");
  return [
    section("by-age", "By age", "", sideBySide(byAge, crossovers.length && crossoverFigure(crossovers))),
    section("life-table", "Life table", "What would become of 100,000 newborns at one period's death rates.", tables),
  ];
}
