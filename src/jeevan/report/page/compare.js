// Up to four populations on one chart, and the gap between two of them by age.

const NOBODY = { area: "", sex: "total", residence: "total" };
const SLOTS = [
  { color: BLUE, first: "Kerala" },
  { color: ORANGE, first: "Uttar Pradesh" },
  { color: GREEN, first: "" },
  { color: PURPLE, first: "" },
];

// Arriaga's method, as in the warehouse, on the ages that both tables have.
function gapByAge(from, to) {
  const age = from.age.filter((each) => to.age.includes(each));
  const at = (table, column, start) => table[column][table.age.indexOf(start)];
  const above = age.map((start) => (at(from, "lx", start) / 1e5) * (at(to, "unrounded", start) - at(from, "unrounded", start)));
  return { age, contribution: above.map((years, n) => years - (above[n + 1] ?? 0)), total: above[0] };
}

function tableOf(row) {
  const key = [...PEOPLE, "year_from", "year_to"];
  return like(data.life_tables, { ...row, source: SERIES }, key)[0];
}

function drawGap([{ from, to }]) {
  const gap = gapByAge(from, to);
  const part = (first, last) => gap.contribution.reduce((sum, years, n) => sum + (gap.age[n] >= first && gap.age[n] < last ? years : 0), 0);
  return [
    paragraph(
      `In ${period(to)}, life expectancy in ${people(to)} was ${fixed(Math.abs(gap.total))} years ${gap.total < 0 ? "below" : "above"} that in ${people(from)}, before rounding. `,
      `Deaths under 5 account for ${signed(part(0, 5))}, at 5 to 59 for ${signed(part(5, 60))}, and from 60 on for ${signed(part(60, 200))}.`,
    ),
    barsByAge("compare-gap", gap, "Years of the gap", {
      title: `Life expectancy in ${people(to)} less that in ${people(from)}, ${period(to)}, by age`,
      sources: [from.source, to.source],
    }),
  ];
}

function drawComparison() {
  const chosen = SLOTS.filter((slot, n) => slot.rows?.[0].area && !SLOTS.slice(0, n).some((other) => other.rows[0] === slot.rows[0]));
  const view = document.querySelector("#compare > .view");
  if (!chosen.length) return show(view, [empty("Choose an area.")]);
  const rows = chosen.flatMap((slot) => slot.rows);
  const traces = chosen.map((slot) => ({
    ...estimates(slot.rows, plain(people(slot.rows[0])), slot.color),
    mode: "lines+markers",
    line: { color: slot.color, dash: DASHES[SLOTS.indexOf(slot)] },
  }));
  const layout = { xaxis: yearAxis(rows.map((row) => row.year)), yaxis: axis("Life expectancy (years)"), height: 380, showlegend: true };
  const about = {
    title: `Life expectancy at birth in ${chosen.map((slot) => people(slot.rows[0])).join("; ")}`,
    sources: rows.map((row) => row.source),
    unit: "years, at the middle of each period. A hollow mark is not official",
    rows: picked(rows, ...ESTIMATE),
  };
  const latest = chosen.map((slot) => slot.rows.at(-1));
  const columns = { Who: people, Period: period, Years: (row) => fixed(row.e0), Kind: (row) => badge(row.basis) };
  const tables = chosen.map((slot) => slot.rows.map(tableOf).filter(Boolean).sort(latestFirst));
  const pairs = tables.flatMap((mine, n) =>
    tables.slice(n + 1).flatMap((theirs) =>
      mine.flatMap((to) => like(theirs, to, ["year_from", "year_to"]).map((from) => ({ from, to }))),
    ),
  );
  const gapMenus = {
    pair: { label: "The gap by age between", of: ({ from, to }) => `${people(to)} and ${people(from)}` },
    period: { label: "Period", of: ({ to }) => period(to) },
  };
  const gap = pairs.length
    ? inner("gap", pairs, gapMenus, drawGap)
    : empty("The gap by age needs two choices that have a life table for the same years. Modelled figures have none.");
  const caveats = chosen.flatMap(({ rows: [first, ...later] }) => [first, later.at(-1)]).filter(Boolean).map((row) => ({ ...row, label: `${people(row)}, ${period(row)}` }));
  show(view, [sideBySide([figure("compare", traces, layout, about), table(latest, columns, { figures: ["Years"] }), ...notes(...caveats)], gap)]);
}

SLOTS.forEach((slot, n) => {
  const holder = element("div", { className: "controls slot", role: "group", ariaLabel: `Choice ${n + 1}` });
  holder.style.borderColor = slot.color;
  holder.style.borderLeftStyle = ["solid", "dashed", "dotted", "double"][n];
  document.querySelector("#compare > .controls").append(holder);
  const areas = { ...area, prefer: [slot.first, "", "India"], text: (name) => name || "None" };
  menus(`compare${n + 1}`, holder, [NOBODY, ...best], { area: areas, sex, residence }, (rows) => {
    slot.rows = rows;
    if (SLOTS.every((each) => each.rows)) drawComparison();
  });
});
