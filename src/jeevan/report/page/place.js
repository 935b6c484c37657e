// The first page: one place's figure, its trend and its brief. And up to four side by side.

/** @param {Point} row */
const rankOf = ({ rank, rank_best, rank_worst }) => (rank ? `${rank}${rank_best < rank_worst ? ` (${rank_best} to ${rank_worst})` : ""}` : "");

/**
 * The figure to quote, with its trend beside it.
 * @type {(own: Point[], others: Point[], ...more: Child[]) => HTMLElement}
 */
function hero(own, others, ...more) {
  const [row] = latestFirst(own);
  const title = `Life expectancy at birth in ${people(row)}`;
  const [warnings, notes] = caveats([row]);
  if (row.value === null) return element("div", { id: "headline" }, element("h2", {}, people(row)), empty(`There is no figure for ${row.period}.`), warnings);
  const about = { title: `${title}, ${row.period}: ${fixed(row.value)} years${withLimits(row)}`, summary: `${BASES[row.basis]}.`, unit: "years", rows: [row] };
  const rivals = where(E0, { sex: row.sex, residence: row.residence, period: row.period }).filter((each) => each.rank).length;
  const headline = element(
    "div",
    { id: "headline" },
    element("h2", {}, people(row)),
    paragraph(element("strong", { className: "big" }, `${fixed(row.value)} years`), badge(row.basis)),
    paragraph(`Life expectancy at birth, ${row.period}${withLimits(row)}.`),
    row.rank && paragraph(`Number ${row.rank} of ${rivals} large states`, row.rank_best < row.rank_worst ? `, or from ${row.rank_best} to ${row.rank_worst} allowing for chance.` : "."),
    more,
    warnings,
    element("div", { className: "tools" }, cite(about), notes),
  );
  const since = own.length > 1 ? own[0].x : row.x - 25;
  const behind = others.filter((each) => each.x >= since && each.place !== row.place).map((each) => ({ ...each, isBackground: true }));
  const rows = [...own, ...behind].map((each) => ({ ...each, series: each.place }));
  const trend = /** @type {HTMLElement} */ (figure("trend", rows, overTime("Years"), { title, unit: limits(row) ? "years, with 95% limits" : "years" }));
  // The headline has just said them, and named the chart.
  trend.querySelectorAll(".note li").forEach((item) => headline.querySelector(".note")?.textContent?.includes(item.lastChild?.textContent ?? "") && item.remove());
  trend.querySelectorAll("h3, .note:empty").forEach((each) => each.remove());
  return element("div", { className: "hero beside-brief" }, headline, trend);
}

/** @param {Point[]} own */
function placeView(own) {
  const { place, sex, residence, kind } = own[0];
  const { state } = /** @type {Row} */ (PLACES.get(place));
  const others = where(E0, { place: kind === "country" ? "India (UN)" : kind === "district" && latestOf(state)[0].basis !== "modelled" ? state : "India", sex, residence });
  const mine = data.own.filter((row) => row.is_latest && row.value !== null && row.subgroup === "all" && row.sex === sex && row.residence === residence);
  const yours = (kind === "district" ? where(mine, { code: PLACES.get(place)?.code }) : []).map((row) =>
    paragraph(element("a", { href: linkToOwn(row) }, sourceName(row.credit)), `: ${fixed(row.value)} years in ${row.period}${withLimits(row)}.`),
  );
  const first = hero(own, others, yours);
  if (kind === "country") return first;
  if (kind !== "district") return [first, brief(place, sex !== "total" || residence !== "total"), element("div", { className: "beside-brief" }, detail(own))];
  const link = paragraph(element("a", { href: linkTo({ place: state }) }, `Read the brief of ${state}`));
  return [first, section("districts", `The districts of ${state}`, "", link, districtFigures("districts", where(districtsOf(state), { sex }), place))];
}

function placePage() {
  const place = address().get("place") ?? "India";
  return chooser("place", where(E0, { place }), { sex: MENUS.sex, residence: MENUS.residence }, placeView, `This report has no place named "${place}". Search for one above.`);
}

/** @param {Point[][]} chosen */
function comparison(chosen) {
  if (!chosen.length) return empty("Choose a place.");
  const latest = chosen.map((own) => latestFirst(own)[0]);
  /** @type {Record<string, (row: Point) => Child>} */
  const columns = { Who: people, Period: (row) => row.period, Years: (row) => fixed(row.value), "95% limits": (row) => limits(row), Kind: (row) => badge(row.basis) };
  const tabled = chosen.map((own) => latestFirst(own).filter(tableOf));
  const pairs = tabled.flatMap((mine, n) => tabled.slice(n + 1).flatMap((theirs) => mine.flatMap((row) => where(theirs, { period: row.period }).map((other) => [row, other]))));
  /** @type {Record<string, Menu>} */
  const specs = { pair: { label: "The gap by age between", of: (pair) => pair.map(people).join(" and ") }, period: { label: "Period", of: ([row]) => row.period } };
  // The parts depend a little on which comes first, so the lower always does, as in the briefs.
  const byAge = (/** @type {Point[]} */ [lower, higher]) => gapBetween("gap", lower, higher);
  const gap = chooser("gap", pairs, specs, ([pair]) => byAge(pair.toSorted((a, b) => a.value - b.value)), "The gap by age needs two choices that have a life table for the same years.");
  const lines = chosen.flat().map((row) => ({ ...row, series: people(row) }));
  const told = { title: `Life expectancy at birth: ${latest.map(people).join("; ")}`, unit: "years, with 95% limits" };
  return sideBySide([figure("compare", lines, overTime("Years"), told), table(latest, columns, { figures: ["Years", "95% limits"] })], gap);
}

function comparePage() {
  const rows = E0.filter((row) => ["india", "state"].includes(row.kind));
  const nobody = { ...rows[0], ...EVERYONE, place: "" };
  const view = element("div");
  /** @type {Point[][]} */
  const chosen = [[], [], [], []];
  const redraw = () => show(view, [comparison(grouped(unique(chosen.flat()).filter((row) => row.place), people))]);
  const slots = ["Kerala", "Uttar Pradesh", "", ""].map((first, n) => {
    const place = { ...MENUS.place, prefer: [first, "", "India"], text: (/** @type {string} */ name) => name || "None" };
    const slot = chooser(`compare${n + 1}`, [nobody, ...rows], { place, sex: MENUS.sex, residence: MENUS.residence }, (own) => void (chosen[n] = own));
    // Before the menus answer, so that a choice with no figure leaves no older one drawn.
    slot.addEventListener("change", () => (chosen[n] = []), { capture: true });
    slot.addEventListener("change", () => (redraw(), settle()));
    return Object.assign(slot, { role: "group", ariaLabel: `Choice ${n + 1}` });
  });
  redraw();
  return section("compare", "Compare", "Up to four states, sexes or residences.", element("div", { className: "slots" }, slots), view);
}
