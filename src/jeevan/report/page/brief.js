// A state's brief: the warehouse's sentences, each beside a small chart.

const TOO_LOW = "Excess deaths are more likely too low than too high, since both counts miss deaths.";
/** @type {(place: string, wanted?: Row) => Point[]} */
const latestOf = (place, wanted = EVERYONE) => where(E0, { place, is_latest: true, ...wanted });
/** @type {(title: string, unit: string) => Told} */
const small = (title, unit) => ({ title, unit, isSmall: true });
/** @param {string} state */
const districtsOf = (state) =>
  where(E0, { kind: "district" })
    .map((row) => ({ ...row, state: PLACES.get(row.place)?.state, code: PLACES.get(row.place)?.code }))
    .filter((row) => [row.state, "India"].includes(state));

/**
 * The chart of each subject.
 * @type {Record<string, (place: string) => Child>}
 */
const CARDS = {
  level(place) {
    const parts = latestOf(place, {}).filter((row) => [row.sex, row.residence].includes("total"));
    const named = parts.map((row) => ({ ...row, label: row.sex !== "total" ? SEXES[row.sex] : row.residence !== "total" ? RESIDENCES[row.residence] : "Everyone" }));
    const order = ["Everyone", "Women", "Men", "Urban", "Rural"];
    const rows = [...order.flatMap((label) => where(named, { label })), ...(place === "India" ? [] : latestOf("India"))];
    return figure("level", rows, dots(`Years, ${rows[0].period}`, { picked: "Everyone" }), small(`Life expectancy at birth in ${place}`, "years, with 95% limits"));
  },
  trend(place) {
    const rows = ["female", "male"].flatMap((sex) => where(E0, { place, sex, residence: "total" })).map((row) => ({ ...row, series: SEXES[row.sex] }));
    return rows.length > 2 && figure("sexes", rows, overTime("Years"), small(`Life expectancy at birth of women and men in ${place}`, "years, with 95% limits"));
  },
  sexes(place) {
    const men = keyed(where(E0, { place, sex: "male", residence: "total" }), "period");
    const rows = where(E0, { place, sex: "female", residence: "total" }).flatMap((row) => {
      const other = men.get(row.period);
      const gap = { series: "Gap", sex: "total", value_lower: null, value_upper: null, basis: row.basis === "modelled" ? row.basis : "computed" };
      return other ? { ...row, ...gap, value: asShown(asShown(row.value) - asShown(other.value)), caveat_codes: [row.caveat_codes, other.caveat_codes].join() } : [];
    });
    const draw = overTime("Years", { yaxis: { zeroline: true, rangemode: "tozero" } });
    return rows.length > 1 && figure("sex-gap", rows, draw, small(`How much longer women live than men in ${place}`, "years"));
  },
  ages(place) {
    const [own] = latestOf(place);
    const [best] = where(E0, { ...EVERYONE, period: own.period, rank: 1 });
    if (own.basis !== "modelled" && best && tableOf(own) && tableOf(best)) return gapBetween("cost", own, best.place === place ? latestOf("India")[0] : best, { isSmall: true });
    const rows = [place, "India"].flatMap((each) => where(data.estimates, { ...EVERYONE, place: each, measure: "infant_mortality" }).filter((row) => row.x >= 2008));
    const named = rows.map((row) => ({ ...row, series: row.place, isBackground: row.place !== place }));
    return figure("infants", named, overTime("Per 1,000", { places: 0, yaxis: { rangemode: "tozero" } }), small(`Infant mortality in ${place}`, "deaths per 1,000 births"));
  },
  pandemic(place) {
    const rows = where(data.excess, { place }).map((row) => ({ ...row, label: `${row.is_registered ? "Register" : "Survey"}, ${row.period}` }));
    const told = { ...small(`Excess deaths in ${place}`, "per cent above those expected"), pinned: TOO_LOW, columns: COUNTS };
    return figure("toll", rows, dots("Per cent more deaths than expected", { mark: 0, places: 0 }), told);
  },
  outlook: (place) => forecastFigure("forecast", where(E0, { place, ...EVERYONE }), where(data.outlook, { origin: null, place, sex: "total", measure: "e0" }), true),
  register(place) {
    const rows = where(data.registration, { place }).map((row) => ({ ...row, series: "Registered" }));
    return figure("register", rows, overTime("Per 100", { places: 0, yaxis: { rangemode: "tozero" } }), small(`Deaths registered in ${place}`, "for every 100 that the official death rate implies"));
  },
  // Its four sentences fill the card.
  targets: () => null,
  districts(place) {
    const rows = where(districtsOf(place), EVERYONE).sort((a, b) => a.value - b.value);
    const ends = unique([0, Math.floor(rows.length / 2), rows.length - 1]).map((n) => ({ ...rows[n], label: PLACES.get(rows[n].place)?.district }));
    const title = `The lowest, the middle and the highest of the districts' figures in ${place}`;
    return rows.length > 2 && figure("spread", ends, dots("Years: lowest, middle and highest"), small(title, "years, with 95% limits"));
  },
  people(place) {
    const [{ credit }] = where(data.estimates, { place, measure: "share_60_plus" });
    const rows = grouped(where(data.pyramids, { place }), (row) => `${row.period} ${row.sex} ${Math.floor(row.age / 5)}`)
      .map((same) => ({ ...same[0], value: same.reduce((sum, row) => sum + row.value, 0), width: same[0].width && 5 }))
      .map((row) => /** @type {Point} */ (row))
      .map((row) => ({ ...row, x: row.age, label: ageLabel(row), basis: "modelled", credit }))
      .sort((a, b) => a.period.localeCompare(b.period));
    return figure("pyramid", rows, pyramid, small(`The people of ${place} by age and sex`, "people"));
  },
  avoidable(place) {
    const [total] = where(data.estimates, { place, sex: "total", measure: "avoidable_deaths" });
    const rows = where(data.avoidable, { place }).map((row) => ({ ...total, ...row, label: ageLabel(row), value_lower: null, value_upper: null }));
    return total?.value_lower && figure("avoidable", rows, barsByAge("Deaths a year", 0), small(`Avoidable deaths by age in ${place}, ${total.period}`, "deaths a year"));
  },
  world() {
    const rows = ["India (UN)", "Bangladesh", "Bhutan", "China", "Myanmar", "Nepal", "Pakistan", "Sri Lanka"].flatMap((each) => latestOf(each));
    const told = small("Life expectancy at birth in India and its neighbours, by the United Nations", "years");
    return figure("world", rows.sort((a, b) => b.value - a.value), dots(`Years, ${rows[0].period}`, { picked: "India (UN)" }), told);
  },
};

/** @type {(place: string, isOfOthers: boolean) => Child} */
function brief(place, isOfOthers) {
  const rows = where(data.briefs, { place });
  // Each warning is said once, beside the first figure that has it.
  const said = new Set();
  const cards = grouped(rows, (row) => row.topic).map((own) => {
    const { topic, subject } = own[0];
    const bases = unique(own.flatMap((row) => row.basis ?? []));
    const chart = CARDS[subject](place);
    const fresh = ranked(own).filter((each) => !each.is_general && !said.has(each.headline)).slice(0, 1).map((each) => each.headline);
    const warnings = subject === "pandemic" && chart ? [TOO_LOW] : fresh;
    warnings.forEach((text) => said.add(text));
    const sentences = subject === "targets" ? own.map((row) => paragraph(row.text)) : paragraph(own.map((row) => row.text).join(" "));
    const card = element("div", { className: "card" }, element("h3", {}, `${topic} `, bases.length === 1 && badge(bases[0])), sentences, listed(warnings.map((text) => ({ text }))), chart);
    card.dataset.subject = subject;
    return card;
  });
  const printAlone = () => {
    document.body.classList.add("brief-alone");
    addEventListener("afterprint", () => document.body.classList.remove("brief-alone"), { once: true });
    print();
  };
  const lead = [
    isOfOthers ? `This brief is of all the people of ${place}, and does not follow the sex and residence chosen above.` : "",
    'The survey is the official Sample Registration System. The true figure is likely to lie between its "95% limits". A modelled figure was not measured. Periods that include 2020 or 2021 hold the pandemic.',
  ];
  const producers = unique(creditsOf(rows).map((each) => SOURCES.get(each)?.producer ?? sourceName(each)));
  return section(
    "brief",
    `${place} in brief`,
    lead.join(" "),
    element("div", { className: "tools" }, button("Print the brief", printAlone)),
    element("div", { className: "cards" }, cards),
    element("p", { className: "credits lead" }, `Sources: ${producers.join("; ")}.`),
  );
}
