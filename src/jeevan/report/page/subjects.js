// The pages on one subject each: causes, social groups, the pandemic and the registers.

/** @type {Told["columns"]} */
const COUNTS = Object.fromEntries(["deaths", "expected_deaths", "excess", "excess_lower", "excess_upper"].map((name) => [name, (row) => row[name]]));
/** @param {Point[]} rows */
const highestFirst = (rows) => rows.toSorted((a, b) => b.value - a.value);

function causesPage() {
  /** @param {Point[]} rows */
  const draw = (rows) => {
    /** @type {Record<string, (row: Point) => string>} */
    const columns = { Cause: (row) => row.label ?? "", "Per cent": (row) => fixed(row.value), "Years lost before 85": (row) => fixed(row.years_lost) };
    const told = { title: `What newborns will die of in ${people(rows[0])}, at the rates of ${rows[0].period}`, unit: "per cent of deaths" };
    const chart = figure("causes", rows, dots("Per cent of deaths", { mark: 0 }), { ...told, columns: { years_lost: (row) => row.years_lost } });
    return chart ? sideBySide(chart, table(rows, columns, { figures: Object.keys(columns).slice(1) })) : lacking([rows[0].place], rows, "There is no life table for these people.");
  };
  const representative = data.causes.filter((row) => has(row, "verbal_autopsy")).map((row) => row.credit);
  const specs = { credit: { ...MENUS.credit, prefer: representative }, place: { ...MENUS.place, isKept: false }, sex: { ...MENUS.sex, isKept: false }, residence: MENUS.residence, period: MENUS.period };
  return section("causes", "Causes of death", "The official figures are only for India as a whole.", chooser("causes", data.causes, specs, draw));
}

/** @param {Point[]} own */
function groupsView(own) {
  const { dimension, sex, period, reference_group: reference } = own[0];
  const name = (/** @type {string} */ label) => ABBREVIATIONS[label] ?? label[0].toUpperCase() + label.slice(1);
  const rows = own.map((row) => ({ ...row, label: name(row.label ?? "") }));
  /** @param {Point[]} parts */
  const byAge = (parts) => {
    const sides = [parts[0].subgroup, reference].map((label) => where(own, { label })[0]);
    const named = { names: sides.map((row) => name(row.label ?? "")), values: sides.map((row) => row.value), period };
    return gapFigure("gap", parts.map((row) => ({ ...sides[0], ...row })), named, { summary: speltOut(parts[0].reference_note ?? "") });
  };
  const specs = { group: { label: "The gap by age for", of: (/** @type {Row} */ row) => row.subgroup, text: name } };
  const gaps = chooser("gap", where(data.group_gaps, { dimension, sex }), specs, byAge, "This study gives no death rates by age, so its gaps cannot be split by age.");
  const told = { title: `Life expectancy at birth by ${dimension} in ${people(own[0])}, ${period}`, unit: "years" };
  return sideBySide(figure("groups", rows, dots("Years"), told), gaps);
}

function groupsPage() {
  /** @type {Menu} */
  const dimension = { label: "By", of: (row) => row.dimension, prefer: ["caste", "religion", "wealth"], text: (name) => name[0].toUpperCase() + name.slice(1) };
  return section("groups", "Social groups", "These are only for India as a whole, and are not official.", chooser("groups", data.groups, { dimension, sex: MENUS.sex }, groupsView));
}

/** @param {Point[]} rows */
function lossesView(rows) {
  const wholes = highestFirst(where(rows, { age: 0 }));
  /** @param {Point[]} own */
  const byAge = (own) => {
    const { value, period } = own[0];
    const title = `In ${period}, life expectancy in ${people(own[0])} was ${fixed(Math.abs(value))} years ${value < 0 ? "above" : "below"} its trend`;
    const parts = addingUpTo(own.map((row) => ({ ...row, value: row.contribution })), asShown(value));
    return figure("loss-by-age", parts, barsByAge("Years lost"), { title, summary: "Each bar is the part of that which arises at one age.", unit: "years lost" });
  };
  const told = { title: `Life expectancy lost in ${rows[0].period}`, unit: "years below the trend, with 95% limits" };
  const reasons = SOURCES.get(rows[0].credit)?.origin === "bundled" && lacking(STATES, wholes, ONLY_LARGE);
  return sideBySide([figure("losses", wholes, dots("Years lost", { mark: 0 }), told), reasons], chooser("loss", rows, { place: MENUS.place }, byAge));
}

/** @param {Point[]} own */
function excessView(own) {
  const rows = highestFirst(own.filter((row) => row.value !== null));
  const title = `Excess deaths in ${own[0].period}, by ${own[0].is_registered ? "the register of deaths" : "the official survey"}`;
  const told = { title, unit: "per cent above the deaths expected, with 95% limits", pinned: TOO_LOW, columns: COUNTS };
  /** @type {Record<string, (row: Point) => Child>} */
  const columns = { Place: placeLink, "Excess deaths": (row) => roughly(row.excess), "95% limits": (row) => `${roughly(row.excess_lower)} to ${roughly(row.excess_upper)}` };
  const chart = figure("excess", rows, dots("Per cent above expected", { mark: 0, places: 0 }), told);
  return sideBySide([chart, lacking(STATES, own, "There are too few years to say what was usual.")], table(rows, columns, { figures: Object.keys(columns).slice(1) }));
}

function pandemicPage() {
  /** @type {Menu} */
  const count = { label: "Counted by", of: (row) => (row.is_registered ? "The register of deaths" : "The official survey") };
  const bundled = data.losses.map((row) => row.credit).filter((each) => SOURCES.get(each)?.origin === "bundled");
  const specs = { credit: { ...MENUS.credit, prefer: unique(bundled) }, period: MENUS.period, sex: MENUS.sex, residence: MENUS.residence };
  const none = "No years were marked as those of a pandemic.";
  return [
    section("excess", "Excess deaths", "Deaths beyond those of an ordinary year.", chooser("excess", data.excess, { count, period: MENUS.period }, excessView, none)),
    section("losses", "Years of life lost", "Each year against the trend of the five before.", chooser("losses", data.losses, specs, lossesView, none)),
  ];
}

function registersPage() {
  const unit = "deaths registered for every 100 that the official death rate implies";
  /** @param {Point[]} rows */
  const inOneYear = (rows) => [
    figure("registration", highestFirst(rows), dots("Per 100", { mark: 100, places: 0 }), { title: `Deaths registered in ${rows[0].period}`, unit }),
    lacking(STATES, rows, "No count was published."),
  ];
  /** @param {Point[]} rows */
  const inOnePlace = (rows) =>
    figure("registration-trend", rows.map((row) => ({ ...row, series: row.place })), overTime("Per 100", { places: 0, yaxis: { rangemode: "tozero" } }), { title: `Deaths registered in ${rows[0].place}`, unit });
  const views = [chooser("year", latestFirst(data.registration), { period: MENUS.period }, inOneYear), chooser("register", data.registration, { place: MENUS.place }, inOnePlace)];
  return section("registers", "Registers of deaths", "Deaths that were registered, for every 100 that the official death rate implies.", sideBySide(...views));
}
