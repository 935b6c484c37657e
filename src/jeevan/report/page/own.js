// The figures of the reader's own imports. A register's are the corrected ones.

/** @param {Row} row */
const linkToOwn = ({ credit, place, subgroup, sex, residence }) =>
  linkTo({ at: "own", "own.credit": credit, "own.place": place, "own.subgroup": subgroup, "own.sex": sex, "own.residence": residence });

/** @param {Point[]} own */
function ownView(own) {
  const [last] = latestFirst(own);
  const { credit, place, state, subgroup, sex, residence, period } = last;
  const official = where(E0, { place: PLACES.has(state) ? state : place, sex, residence }).filter((row) => row.x <= last.x + 5);
  const raw = last.uncorrected_value && paragraph(`This is the corrected figure. The counts as they stand would give ${fixed(last.uncorrected_value)}.`);
  const alike = where(data.own, { credit, sex, residence });
  const places = where(alike, { state, subgroup, period });
  const groups = grouped(latestFirst(where(alike, { place })), (row) => row.period).find((same) => same.length > 1) ?? [];
  const byGroup = figure("own-groups", highestFirst(groups).map((row) => ({ ...row, label: row.subgroup })), dots("Years", { picked: subgroup }), { title: `Life expectancy at birth by group in ${place}, ${groups[0]?.period}`, unit: "years" });
  const hasDetail = subgroup === "all" && own.some(tableOf);
  const forecast = hasDetail && forecastFigure("own-forecast", own, where(data.outlook, whose(last)));
  return [
    hero(own, official.map((row) => ({ ...row, place: row.place === place ? `${place}, official` : row.place })), paragraph(`From: ${sourceName(credit)}.`), raw),
    places.length > 1 && section("own-places", "Beside the other places", "", districtFigures("own", places, place)),
    groups.length > 1 && section("own-groups", "By group", "", byGroup),
    forecast && section("own-outlook", "Outlook", "", forecast),
    hasDetail ? detail(own) : empty("This report has no life table for these people: either there is none, or it was left out to keep the file small."),
  ];
}

function ownPage() {
  /** @type {Record<string, Menu>} */
  const specs = {
    credit: MENUS.credit,
    place: { ...MENUS.place, isKept: false },
    subgroup: { label: "Group", of: (row) => row.subgroup, prefer: ["all"], text: (name) => (name === "all" ? "Everyone" : name) },
    sex: { ...MENUS.sex, isKept: false },
    residence: { ...MENUS.residence, isKept: false },
  };
  return chooser("own", data.own, specs, ownView);
}
