// The pages that have every state: their figures, districts, outlook, targets and convergence.

const STATES = data.tiles.map((tile) => /** @type {string} */ (tile.place));
const ONLY_LARGE = "The official survey gives this only for the larger states.";

/** @param {Row} row */
const placeLink = ({ place }) => element("a", { href: linkTo({ at: "place", place }) }, place + (TILES.has(place) ? ` (${TILES.get(place)?.code})` : ""));

/** @param {Point[]} own */
function statesView(own) {
  const { name, unit, is_higher_better: isHigherBetter } = /** @type {Row} */ (MEASURES.get(own[0].measure));
  const places = placesOf(own[0].measure);
  // A figure that cannot be ranked comes last, by name.
  const order = (/** @type {Point} */ row) => (isHigherBetter === null ? -row.value : (row.rank ?? 99));
  const rows = own.toSorted((a, b) => order(a) - order(b) || a.place.localeCompare(b.place));
  /** @type {Record<string, (row: Point) => Child>} */
  const columns = {
    State: placeLink,
    Figure: (row) => fixed(row.value, places),
    "95% limits": (row) => limits(row, places),
    "Rank (could be)": rankOf,
    Kind: (row) => [badge(row.basis), row.period !== rows[0].period && ` ${row.period}`],
  };
  const title = `${name} in ${people({ ...rows[0], place: "the states" })}, ${inWords(unique(rows.map((row) => row.period)))}`;
  const told = { title, unit: `${unit}. The sign ≈ marks a modelled figure, and a star an undivided state`, columns: { rank: rankOf } };
  const map = figure("states", rows, tiles(unit, places), told);
  return sideBySide([map, lacking(STATES, rows, "None is published for these people and years.")], table(rows, columns, { figures: ["Figure", "95% limits", "Rank (could be)"] }));
}

function statesPage() {
  // A small state's infant mortality covers three years, and stands beside the others' of its last.
  const rows = grouped(where(data.estimates, { kind: "state" }), (row) => row.measure + row.period.slice(-2)).flatMap((same) => {
    const [{ period }] = same.toSorted((a, b) => (a.rank ?? 99) - (b.rank ?? 99));
    return same.map((row) => ({ ...row, among: period }));
  });
  const specs = { measure: MENUS.measure, sex: MENUS.sex, residence: MENUS.residence, period: { ...MENUS.period, of: (/** @type {Row} */ row) => row.among } };
  return section("states", "States", "Each tile is a state or union territory. A rank in brackets is the range that chance allows.", chooser("states", latestFirst(rows), specs, statesView));
}

function districtsPage() {
  const specs = { state: { ...MENUS.place, label: "State", of: (/** @type {Row} */ row) => row.state, prefer: ["Uttar Pradesh"] }, sex: MENUS.sex };
  const lead = "Every figure is modelled, so the districts are listed by name and not by rank. To find one, search above.";
  return section("districts", "Districts", lead, chooser("districts", districtsOf("India"), specs, (rows) => districtFigures("districts", rows)));
}

/** @type {Record<string, string>} */
const GOALS = { e0: "Life expectancy", imr: "Infant deaths", u5mr: "Deaths under age 5" };
/** @param {Row} row */
const goalOf = (row) => `${GOALS[row.measure]}: ${fixed(row.goal * (row.measure === "e0" ? 1 : 1000), 0)} by ${row.year}`;

/** @param {Point} row */
function statusOf(row) {
  const chance = row.probability >= 0.99 ? "99% or more" : row.probability <= 0.01 ? "1% or less" : `${fixed(100 * row.probability, 0)}%`;
  const isForecast = ["likely", "uncertain", "unlikely"].includes(row.status);
  const latest = row.measure === "e0" ? fixed(row.latest) : fixed(1000 * row.latest, 0);
  const verdict = row.status[0].toUpperCase() + row.status.slice(1) + (isForecast ? `: ${chance}` : "");
  return element("span", { className: `status ${row.status}` }, element("b", {}, verdict), element("br"), `${latest} in ${row.period}`);
}

function outlookPage() {
  const ahead = where(data.outlook, { origin: null });
  /** @param {Point[]} own */
  const draw = (own) => {
    const past = where(data.estimates, { place: own[0].place, measure: own[0].measure, residence: "total" });
    const bySex = (/** @type {Point[]} */ rows) => rows.toSorted((a, b) => Object.keys(SEXES).indexOf(a.sex) - Object.keys(SEXES).indexOf(b.sex));
    return forecastFigure("outlook", bySex(past), bySex(own));
  };
  const specs = { place: MENUS.place, measure: { ...MENUS.measure, isKept: true } };
  const targets = grouped(data.targets, (row) => row.target).map(([row]) => row);
  const columns = Object.fromEntries(targets.map((each) => [goalOf(each), (/** @type {Point[]} */ own) => where(own, { target: each.target }).map(statusOf)]));
  const rows = ["India", ...STATES].map((place) => where(data.targets, { place })).filter((own) => own.length);
  const lead = `The chance of meeting each target if past trends go on, with the figure last published. Deaths are per 1,000 births. The targets are India's: ${inWords(unique(targets.map((row) => row.policy)))}.`;
  return [
    section("outlook", "Outlook", "Only the larger states have a forecast of their death rates.", chooser("outlook", ahead, specs, draw)),
    section("targets", "Targets", lead, caveats(data.targets), table(rows, { Place: ([row]) => placeLink(row), ...columns })),
  ];
}

/** @type {(name: string, rows: Point[], titles: string[], told: Told, reason: string) => Child} */
function acrossStates(name, rows, [xTitle, yTitle], told, reason) {
  /** @type {Record<string, (row: Point) => Child>} */
  const columns = { Place: placeLink, [xTitle]: (row) => fixed(row.x), [yTitle]: (row) => fixed(row.value) };
  const chart = figure(name, rows, scatter(xTitle, yTitle), { ...told, columns: { [xTitle]: (row) => row.x } });
  return sideBySide([chart, lacking(STATES, rows, reason)], table(rows.toSorted((a, b) => b.value - a.value), columns, { figures: [xTitle, yTitle] }));
}

/** @param {Point[]} firsts */
function convergence(firsts) {
  const since = firsts[0].period;
  const rows = firsts.map((first) => {
    const [last] = latestOf(first.place, { sex: first.sex, residence: first.residence });
    const series = has(first, "other_territory") ? "Undivided at first" : "";
    const both = { other_credit: first.credit, caveat_codes: [first.caveat_codes, last.caveat_codes].join(), value_lower: null, value_upper: null };
    return { ...last, ...both, series, x: first.value, last: last.value, value: asShown(last.value - first.value), basis: "computed" };
  });
  const [then, now] = [firsts, rows.map((row) => ({ value: row.last }))].map((each) => Math.max(...each.map((row) => row.value)) - Math.min(...each.map((row) => row.value)));
  const title = `Gain in life expectancy in ${people({ ...rows[0], place: "the states" })}, from ${since} to ${rows[0].period}`;
  const summary = `Among these ${rows.length} states, the gap from lowest to highest went from ${fixed(then)} years to ${fixed(now)}.`;
  return acrossStates("convergence", rows, [`Life expectancy in ${since}`, "Years gained since"], { title, summary, unit: "years gained" }, `None was published for ${since}.`);
}

function inequalityPage() {
  const specs = { sex: MENUS.sex, residence: MENUS.residence, period: MENUS.period };
  /** @param {Point[]} rows */
  const spread = (rows) => {
    const told = { title: `The spread of lifespans in ${people({ ...rows[0], place: "the states" })}, ${rows[0].period}`, unit: "years of standard deviation in the age at death" };
    return acrossStates("inequality", rows, ["Life expectancy", "Spread of lifespans"], told, ONLY_LARGE);
  };
  const starts = grouped(where(E0, { kind: "state", is_latest: false }).toSorted((a, b) => a.x - b.x), (row) => row.sex + row.residence + row.period).filter((same) => same.length >= 10);
  const most = Math.max(...starts.map((same) => same.length));
  // It opens on the longest span that nearly every large state has.
  const prefer = starts.filter((same) => same.length >= most - 1).map(([row]) => row.period).slice(0, 1);
  const gains = chooser("convergence", starts.flat(), { ...specs, period: { ...MENUS.period, label: "Since", prefer } }, convergence);
  return [
    section("inequality", "Inequality of lifespans", "Where the spread is wide, many die young while others live long.", chooser("inequality", data.spreads, specs, spread)),
    section("convergence", "Convergence", "The states draw together if those that started lowest gain most.", gains),
  ];
}
