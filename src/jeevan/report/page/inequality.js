// How unequal lifespans are within each state, and whether the states are drawing together.

function drawInequality(rows) {
  const about = {
    title: `Life expectancy and the spread of lifespans in ${people({ ...rows[0], area: "the states" })}, ${period(rows[0])}`,
    sources: [rows[0].source],
    unit: "years. The spread is the standard deviation of the age at death",
  };
  const columns = {
    Area: (row) => (TILES.has(row.area) ? `${row.area} (${TILES.get(row.area).code})` : row.area),
    Spread: (row) => fixed(row.standard_deviation),
    "Years lost by a death": (row) => fixed(row.e_dagger),
    "Half have died by": (row) => fixed(row.median_age),
  };
  const chart = scatter("inequality", rows, ["e0", "Life expectancy (years)"], ["standard_deviation", "Spread of lifespans (years)"], about);
  const listed = [...rows].sort((a, b) => a.standard_deviation - b.standard_deviation);
  return [sideBySide([chart, ...notes("Ages above the table's last are extrapolated.")], table(listed, columns, { figures: Object.keys(columns).slice(1) }))];
}

section(
  "inequality",
  data.inequality,
  { sex, residence, period: MENUS.period, source },
  drawInequality,
  "There are no life tables by single years.",
);

function drawConvergence([pair]) {
  const states = like(figuresOf(pair.source), pair, ["sex", "residence"])
    .filter((row) => TILES.has(row.area))
    .sort((a, b) => a.is_smoothed - b.is_smoothed);
  const [start, end] = [pair.start_year, pair.end_year].map(
    (year) => new Map(states.filter((row) => row.year === year).map((row) => [row.area, row.e0])),
  );
  const rows = [...start]
    .filter(([name]) => end.has(name))
    .map(([name, e0]) => ({ area: name, start_e0: e0, end_e0: end.get(name), gain: Number((end.get(name) - e0).toFixed(4)) }));
  const about = {
    title: `The states' gains in life expectancy from ${pair.start_year} to ${pair.end_year}`,
    sources: [pair.source],
    unit: "years, at the middle of each period",
  };
  const columns = { State: (row) => `${row.area} (${TILES.get(row.area).code})`, [`In ${pair.start_year}`]: (row) => fixed(row.start_e0), Gain: (row) => signed(row.gain) };
  return [
    paragraph(
      `Among ${pair.states} states, the gap from lowest to highest went from ${fixed(pair.start_spread)} years in ${pair.start_year} `,
      `to ${fixed(pair.end_spread)} in ${pair.end_year}. Their typical distance from the average went from ${fixed(100 * pair.start_cv)}% to ${fixed(100 * pair.end_cv)}%.`,
    ),
    sideBySide(
      [scatter("convergence", rows, ["start_e0", `Life expectancy in ${pair.start_year}`], ["gain", "Years gained since"], about), ...notes(pair)],
      table([...rows].sort((a, b) => b.gain - a.gain), columns, { figures: Object.keys(columns).slice(1) }),
    ),
  ];
}

section(
  "convergence",
  data.convergence,
  { sex, residence, source, since: { label: "Since", of: (row) => String(row.start_year) } },
  drawConvergence,
  "This needs several states in two periods.",
);
