// The pandemic's cost in years of life and in deaths, and how many deaths are registered.

const NOISE = "A hollow point is within the noise: its interval includes zero.";
const isNoise = (row) => row.reading === "within the noise";
const isRegistered = (row) => SOURCES.get(row.source).role === "register";

function drawLossByAge([row]) {
  const limits = interval(row.e0_loss_lower, row.e0_loss_upper);
  const said = isNoise(row)
    ? `No clear change in ${row.area}: the loss lies anywhere from ${limits} years.`
    : `${row.area} ${row.e0_loss > 0 ? "lost" : "gained"} ${fixed(Math.abs(row.e0_loss))} years (95% interval of the loss ${limits}).`;
  return [
    paragraph(said),
    barsByAge("loss-by-age", row, "Years lost", { title: `Life expectancy lost in ${people(row)} in ${row.year}, by age` }),
    ...notes("One age's part is far less sure than the whole.", row),
  ];
}

function drawLosses(rows) {
  const points = rows.map((row) => ({ label: row.area, value: row.e0_loss, lower: row.e0_loss_lower, upper: row.e0_loss_upper, isHollow: isNoise(row), isPicked: row.area === "India" }));
  const about = {
    title: `Years of life expectancy lost in ${rows[0].year}`,
    sources: [rows[0].source],
    unit: "years below the trend, with 95% intervals",
    rows: picked(rows, ...WHO, "year", "e0_loss", "e0_loss_lower", "e0_loss_upper", "reading"),
  };
  const chart = ranking("losses", points, { ...about, line: 0, scale: { title: { text: "Years lost" } } });
  return [sideBySide([chart, ...notes(NOISE)], inner("pandemic", rows, { area: { ...area, label: "By age in" } }, drawLossByAge))];
}

// Deaths are rounded to three figures, which is more than their intervals bear.
const roughly = (deaths) => fixed(Number(deaths.toPrecision(3)), 0);

function drawExcess(all) {
  const rows = all.filter((row) => row.excess !== null).sort((a, b) => b.excess - a.excess);
  const share = (row, excess) => (100 * excess) / (row.expected_deaths + row.excess - excess);
  const points = rows.map((row) => ({
    label: row.area,
    value: share(row, row.excess),
    lower: share(row, row.excess_lower),
    upper: share(row, row.excess_upper),
    isHollow: isNoise(row),
    isPicked: row.area === "India",
  }));
  const about = {
    title: `Excess deaths in ${all[0].year}, by ${isRegistered(all[0]) ? "registered deaths" : "SRS's death rate"}`,
    sources: [all[0].source],
    unit: "per cent above the deaths expected, with 95% intervals",
    rows: all,
  };
  const columns = {
    Area: (row) => row.area,
    "Excess deaths": (row) => roughly(row.excess),
    "95% interval": (row) => `${roughly(row.excess_lower)} to ${roughly(row.excess_upper)}`,
  };
  const lacking = all.filter((row) => row.excess === null);
  const caution = isRegistered(all[0])
    ? "Only registered deaths are counted, and registration was itself disrupted."
    : "SRS is a sample and misses deaths, so these are more likely too low than too high.";
  return [
    ...notes(caution, NOISE),
    rows.length &&
      sideBySide(
        ranking("excess", points, { ...about, line: 0, places: 0, scale: { title: { text: "Per cent above expected" } } }),
        table(rows, columns, { figures: Object.keys(columns).slice(1) }),
      ),
    lacking.length && folded(`${lacking.length} areas have no figure`, ...lacking.map((row) => paragraph(`${row.area}: ${row.caveat}`))),
  ];
}

const LOSS = "Years of life expectancy lost";
const WHOLE = { sex: "total", residence: "total" };
section(
  "pandemic",
  [
    ...data.losses.map((row) => ({ row, ...row, measure: LOSS })),
    ...data.excess.map((row) => ({ row, ...row, ...WHOLE, measure: `Excess deaths, by ${isRegistered(row) ? "registered deaths" : "SRS's death rate"}` })),
  ],
  { measure: { label: "Show", of: (row) => row.measure }, year: MENUS.year, sex, residence, source },
  (chosen) => (chosen[0].measure === LOSS ? drawLosses : drawExcess)(chosen.map(({ row }) => row)),
  "The warehouse was built with no years of shock.",
);

const OF_REGISTRATION = data.registration_sources.map((row) => row.source);
const registered = (title, rows) => ({ title, rows, sources: OF_REGISTRATION, unit: "deaths registered for every 100 that SRS implies" });

function drawRegistrationOverTime(latest) {
  const rows = [...latest].reverse();
  const line = (name, field, more) => ({
    name,
    x: rows.map((row) => row.year),
    y: rows.map((row) => row[field] && 100 * row[field]),
    hovertemplate: "%{x}: %{y:.0f}%<extra></extra>",
    ...more,
  });
  const traces = [
    line("Not capped", "completeness", { mode: "lines", line: { color: BLUE } }),
    line("Official, capped at 100", "official_level", { mode: "markers", marker: { color: GREY, size: 7 } }),
  ];
  const layout = { xaxis: yearAxis(traces[0].x), yaxis: axis("Per cent registered", { rangemode: "tozero" }) };
  return [figure("registration-trend", traces, layout, registered(`Deaths registered in ${rows[0].area}`, rows))];
}

section(
  "registration",
  data.registration,
  { year: MENUS.year },
  (rows) => {
    const points = rows.map((row) => ({ label: row.area, value: 100 * row.completeness, isPicked: row.area === "India" }));
    const scale = { title: { text: "Per cent registered" }, rangemode: "tozero" };
    const chart = ranking("registration", points, { ...registered(`Deaths registered in ${rows[0].year}`, rows), line: 100, places: 0, scale });
    const above = "Over 100 is no mistake: SRS itself misses deaths, late registrations are counted, and a death is registered where it happens, which raises cities with large hospitals.";
    const overTime = inner("registration", data.registration, { area: { ...area, label: "Over the years in" } }, drawRegistrationOverTime);
    return [sideBySide(chart, [...notes(above), ...overTime])];
  },
  "There are no registered deaths.",
);
