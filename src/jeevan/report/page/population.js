// One area: its headline figure, trend, forecast, decomposition, crossover and life table.

const PEOPLE = ["source", "area", "sex", "residence"];
const everyone = data.expectancies.filter((row) => row.dimension === "all");
const latestFirst = (a, b) => b.year_to - a.year_to || a.year_from - b.year_from;
const NO_RATES = "This source gives no rates by age for this population.";

function drawHeadline(rows) {
  const [row] = [...rows].sort(latestFirst);
  const people = [row.area, row.sex, row.residence].filter((part) => part !== "total").join(", ");
  const limits = interval(row.e0_lower, row.e0_upper);
  const isOurs = row.official_e0 !== null && !row.is_official;
  const headline = paragraph(
    element("strong", { className: "big" }, `${fixed(row.e0)} years`),
    ` life expectancy at birth in ${people}, ${period(row)}`,
    limits && ` (95% interval ${limits})`,
    ". ",
    isOurs ? `The official figure is ${fixed(row.official_e0)}.` : null,
  );
  document.getElementById("headline").replaceChildren(headline, ...notes(row.caveat, ...warnings(row)));
}

function drawTrend(fit, segments) {
  const bends = segments.slice(1);
  const traces = [
    observed(fit.year, fit.e0),
    { name: "Trend", x: fit.year, y: fit.fitted_e0, mode: "lines", line: { color: BLUE }, hoverinfo: "skip" },
    {
      name: "Joinpoint",
      x: bends.map((row) => row.year_from),
      y: bends.map((row) => row.fitted_from),
      mode: "markers",
      marker: { symbol: "diamond-open", size: 14, color: ORANGE, line: { width: 2 } },
      hovertemplate: "Joinpoint in %{x}<extra></extra>",
    },
  ];
  const layout = { xaxis: yearAxis(fit.year), yaxis: axis("Life expectancy (years)") };
  const columns = {
    Years: period,
    "Change a year": (row) => `${signed(row.apc, 2)}%`,
    "95% interval": (row) => interval(row.apc_lower, row.apc_upper, 2),
  };
  return [
    figure("trend", traces, layout, fit.source, "years, at the middle of each period"),
    table(segments, columns, { figures: ["Change a year", "95% interval"] }),
    ...notes(...segments.flatMap((row) => [row.note, row.caveat && `${period(row)}: ${row.caveat}`])),
  ];
}

function drawForecast(row, past, ...remarks) {
  const edge = { x: row.year, mode: "lines", line: { width: 0 }, hovertemplate: "%{x}: %{y:.1f}<extra></extra>" };
  const band = [
    { ...edge, name: "Lower limit", y: row.ex_lower, showlegend: false },
    { ...edge, name: "95% interval", y: row.ex_upper, fill: "tonexty", fillcolor: "#cfe0f2" },
  ];
  const traces = [
    ...(row.ex_lower[0] === null ? [] : band),
    { ...edge, name: "Forecast", y: row.ex, line: { color: BLUE, dash: "dash" } },
    observed(past?.year ?? [], past?.e0 ?? []),
  ];
  const layout = { xaxis: yearAxis([...row.year, ...(past?.year ?? [])]), yaxis: axis("Life expectancy (years)") };
  const limits = interval(row.ex_lower.at(-1), row.ex_upper.at(-1));
  return [
    figure("forecast", traces, layout, row.source, `years, by the ${row.method} method`),
    paragraph(`${fixed(row.ex.at(-1))} years in ${row.year.at(-1)}`, limits && ` (${limits})`, "."),
    ...notes(...remarks),
  ];
}

const CROSSINGS = {
  "before the series began": () => "a newborn has been ahead throughout",
  crossed: (row) => `a newborn has been ahead since ${row.crossover_year}`,
  "crossed and fell back": () => "a newborn drew ahead, and fell behind again",
  "not yet": (row) =>
    "a newborn is still behind" +
    (row.extrapolated_year ? `, and at the recent pace will catch up in ${Math.round(row.extrapolated_year)}` : ""),
};

function drawCrossover(series, verdicts) {
  const traces = series.map((row, n) => ({
    name: `Against age ${row.pivot_age}`,
    x: row.year,
    y: row.gap,
    mode: "lines+markers",
    line: { color: n % 2 ? ORANGE : BLUE, dash: DASHES[n % DASHES.length] },
    marker: { symbol: n % 2 ? "square" : "circle" },
    hovertemplate: "%{x}: %{y:+.2f} years<extra></extra>",
  }));
  const yaxis = axis("Newborn's advantage (years)", { zeroline: true, rangemode: "tozero" });
  const layout = { xaxis: yearAxis(series[0].year), yaxis, showlegend: true };
  return [
    figure("crossover", traces, layout, series[0].source, "life expectancy at birth less that at the age, in years"),
    ...verdicts.map((row) =>
      paragraph(`Against age ${row.pivot_age}, ${CROSSINGS[row.status](row)}. `, row.note),
    ),
  ];
}

function drawLifeTable([row], rows) {
  const labels = ageLabels(row.age);
  const curve = (name, y, yaxis, unit, format) => {
    const line = { x: row.age, y, mode: "lines+markers", line: { color: BLUE }, marker: { size: 5 } };
    const hovertemplate = `Age %{x}: %{y:${format}}<extra></extra>`;
    const layout = { xaxis: axis("Age"), yaxis, height: 260 };
    return figure(name, [{ ...line, hovertemplate }], layout, row.source, unit);
  };
  const columns = {
    Age: (_, n) => labels[n],
    "Death rate, mx": (_, n) => fixed(row.mx[n], 5),
    "Chance of dying, qx": (_, n) => fixed(row.qx[n], 5),
    "Alive, lx": (_, n) => fixed(row.lx[n], 0),
    "Years lived, Lx": (_, n) => fixed(row.person_years[n], 0),
    "Years left, ex": (_, n) => fixed(row.ex[n]),
  };
  const charts = element(
    "div",
    {},
    curve("survivors", row.lx, axis("Survivors", { rangemode: "tozero", tickformat: "," }), "people, of 100,000 born", ",.0f"),
    curve("rates", row.mx.map((mx) => 1000 * mx), axis("Deaths per 1,000", { type: "log", dtick: 1 }), "deaths per 1,000 a year, on a log scale", ".2f"),
  );
  const figures = Object.keys(columns).slice(1);
  return [
    element("div", { className: "pairs" }, charts, table(row.age, columns, { figures })),
    ...notes(like(rows, row, ["year_from", "year_to"])[0].caveat),
  ];
}

function drawPopulation(rows) {
  const own = (name) => like(data[name], rows[0], PEOPLE);
  const [fits, segments, [forecastNote]] = ["trend_fits", "trends", "forecast_notes"].map(own);
  const tables = own("life_tables");
  drawHeadline(rows);
  section("trend", fits, {}, ([fit]) => drawTrend(fit, segments), segments[0]?.note);
  section(
    "forecast",
    own("forecasts").slice(0, 1),
    {},
    ([row]) => drawForecast(row, fits[0], row.caveat),
    tables.length < 2
      ? "A forecast needs death rates by age for several periods, and this source lacks them."
      : (forecastNote?.note ?? "No forecast was made."),
  );
  section(
    "decomposition",
    own("decompositions"),
    { span: { label: "Between the middle years", of: (row) => `${row.start_year} and ${row.end_year}` } },
    ([row]) => [
      barsByAge("decomposition", row, "Years gained", "years of life expectancy, by Arriaga's method"),
      paragraph(`In all, ${signed(row.e0_change)} years.`),
      ...notes(row.caveat),
    ],
    "This needs life tables for two periods of one length.",
  );
  section(
    "crossover",
    own("crossovers"),
    {},
    (series) => drawCrossover(series, own("crossover_years")),
    tables.length ? "These tables have no age group that starts at the pivot ages." : NO_RATES,
  );
  const periods = { ...MENUS.period, of: (row) => period(row) + (row.is_smoothed ? " (average)" : "") };
  section("life-table", tables, { period: periods }, (chosen) => drawLifeTable(chosen, rows), NO_RATES);
}

const { area, source, sex, residence } = MENUS;
menus(document.querySelector("#population > .controls"), everyone, { area, source, sex, residence }, drawPopulation);
