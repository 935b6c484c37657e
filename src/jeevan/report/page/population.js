// One area: its headline figure, trend, forecast, decomposition, crossover and life table.

const PEOPLE = ["source", "area", "sex", "residence"];
const WHO = PEOPLE.slice(1);
const best = data.best.map((row) => ({ ...row, offered: BEST }));
const everyone = [...best, ...data.expectancies.filter((row) => row.dimension === "all")];
const latestFirst = (a, b) => b.year_to - a.year_to || a.year_from - b.year_from;
const NO_RATES = "No death rates by age are at hand for these people.";

const figuresOf = (source) => (source === SERIES ? best : everyone.filter((row) => !row.offered && row.source === source));

function drawHeadline(row) {
  const limits = interval(row.e0_lower, row.e0_upper);
  const isOurs = row.official_e0 && row.basis !== "official";
  const headline = paragraph(
    element("strong", { className: "big" }, `${fixed(row.e0)} years`),
    ` life expectancy at birth in ${people(row)}, ${period(row)}`,
    limits && ` (95% interval ${limits})`,
    ". ",
    badge(row.basis),
    isOurs ? ` The official figure is ${fixed(row.official_e0)}.` : null,
  );
  document.getElementById("headline").replaceChildren(headline, ...notes(row), ...(row.offered ? [] : warnings(row)));
}

// The rows behind a fitted series.
function fittedRows(fit) {
  const same = like(figuresOf(fit.source), fit, WHO);
  const isAt = (row, n) => row.year === fit.year[n] && Math.abs(row.e0 - fit.e0[n]) < 1e-3;
  return fit.year.map((_, n) => same.find((row) => isAt(row, n))).filter(Boolean);
}

function drawTrend(rows, fit, segments) {
  const bends = segments.slice(1);
  const span = (row) => `${Math.floor(row.year_from)}–${Math.floor(row.year_to)}`;
  const lines = fit && [
    { name: "Trend", x: fit.year, y: fit.fitted_e0, mode: "lines", line: { color: BLUE }, hoverinfo: "skip" },
    {
      name: "Change of pace",
      x: bends.map((row) => row.year_from),
      y: bends.map((row) => row.fitted_from),
      mode: "markers",
      marker: { symbol: "triangle-up-open", size: 15, color: ORANGE, line: { width: 2 } },
      hovertemplate: "The pace changed in %{x}<extra></extra>",
    },
  ];
  const layout = { xaxis: yearAxis(rows.map((row) => row.year)), yaxis: axis("Life expectancy (years)"), showlegend: true };
  const columns = {
    Years: span,
    "Change a year": (row) => `${signed(row.apc, 2)}%`,
    "95% interval": (row) => interval(row.apc_lower, row.apc_upper, 2),
  };
  const about = {
    title: `Life expectancy at birth in ${people(rows[0])}`,
    sources: rows.map((row) => row.source),
    unit: "years, at the middle of each period",
    rows: picked(rows, ...ESTIMATE).map((row, n) => ({ ...row, trend: fit?.fitted_e0[fit.year.indexOf(rows[n].year)] })),
  };
  return [
    figure("trend", [...byBasis(rows), ...(lines ?? [])], layout, about),
    fit ? table(segments, columns, { figures: ["Change a year", "95% interval"] }) : paragraph("There are too few years of data for a trend."),
    ...notes(...(fit ? segments : []).flatMap((row) => [{ ...row, label: span(row) }, { caveat: row.note }])),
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
    ...byBasis(past),
  ];
  const layout = { xaxis: yearAxis([...row.year, ...past.map((each) => each.year)]), yaxis: axis("Life expectancy (years)") };
  const limits = interval(row.ex_lower.at(-1), row.ex_upper.at(-1));
  return [
    figure("forecast", traces, layout, {
      title: `Forecast of life expectancy at birth in ${people(row)}`,
      sources: [row.source],
      unit: "years",
      rows: spread(row, ...WHO, "year", "ex", "ex_lower", "ex_upper"),
    }),
    paragraph(`${fixed(row.ex.at(-1))} years in ${row.year.at(-1)}`, limits && ` (${limits})`, "."),
    ...notes(...remarks),
  ];
}

const CROSSINGS = {
  "too short": (row) => `a newborn is ${row.last_gap < 0 ? "behind" : "ahead"} in the one period that has a table`,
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
    figure("crossover", traces, layout, {
      title: `A newborn's life expectancy against a child's in ${people(series[0])}`,
      sources: [series[0].source],
      unit: "life expectancy at birth less that at the age, in years",
      rows: series.flatMap((row) => spread(row, ...WHO, "pivot_age", "year", "gap")),
    }),
    ...verdicts.map((row) =>
      paragraph(`Against age ${row.pivot_age}, ${CROSSINGS[row.status](row)}. `, row.status === "too short" ? "" : row.note),
    ),
    ...notes(...verdicts),
  ];
}

function drawLifeTable([row]) {
  const labels = ageLabels(row.age);
  const curve = (name, title, y, yaxis, unit, format) => {
    const line = { x: row.age, y, mode: "lines+markers", line: { color: BLUE }, marker: { size: 5 } };
    const hovertemplate = `Age %{x}: %{y:${format}}<extra></extra>`;
    const layout = { xaxis: axis("Age"), yaxis, height: 260 };
    const rows = spread(row, ...WHO, "year_from", "year_to", "age", "mx", "qx", "lx", "person_years", "ex");
    const about = { title: `${title} by age in ${people(row)}, ${period(row)}`, sources: [row.source], unit, rows };
    return figure(name, [{ ...line, hovertemplate }], layout, about);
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
    curve("survivors", "Survivors", row.lx, axis("Survivors", { rangemode: "tozero", tickformat: "," }), "people, of 100,000 born", ",.0f"),
    curve("rates", "Death rates", row.mx.map((mx) => 1000 * mx), axis("Deaths per 1,000", { type: "log", dtick: 1 }), "deaths per 1,000 a year, on a log scale", ".2f"),
  );
  const figures = Object.keys(columns).slice(1);
  return [
    element("div", { className: "pairs" }, charts, table(row.age, columns, { figures })),
    ...notes(like(figuresOf(row.source), row, [...WHO, "year_from", "year_to"])[0]),
  ];
}

function drawPopulation(rows) {
  const [latest] = [...rows].sort(latestFirst);
  const own = (name, sources = [latest.offered ? SERIES : latest.source]) =>
    sources.map((source) => like(data[name], { ...latest, source }, PEOPLE)).find((found) => found.length) ?? [];
  // The best estimates have no forecast of their own, so it is the first that their sources have.
  const forecastFrom = latest.offered ? [bundledWithRole("official_rates"), ...unique(rows.map((row) => row.source).reverse())] : undefined;
  const [fit] = own("trend_fits");
  const [forecast] = own("forecasts", forecastFrom);
  const tables = own("life_tables");
  drawHeadline(latest);
  section("trend", latest.offered || !fit ? rows : fittedRows(fit), {}, (shown) =>
    drawTrend(shown, fit, fit ? like(data.trends, fit, PEOPLE) : []),
  );
  const past = forecast && like(data.trend_fits, forecast, PEOPLE)[0];
  section(
    "forecast",
    forecast ? [forecast] : [],
    {},
    ([row]) => drawForecast(row, past ? fittedRows(past) : [], row),
    (tables.length > 1 && own("forecast_notes", forecastFrom)[0]?.note) ||
      "A forecast needs several years of death rates by age, and they are not at hand for these people.",
  );
  section(
    "decomposition",
    own("decompositions"),
    { span: { label: "Between the middle years", of: (row) => `${row.start_year} and ${row.end_year}` } },
    ([row]) => [
      barsByAge("decomposition", row, "Years gained", {
        title: `The change in life expectancy in ${people(row)} from ${row.start_year} to ${row.end_year}, by age`,
      }),
      paragraph(`In all, ${signed(row.e0_change)} years.`),
      ...notes(row),
    ],
    "This needs death rates by age for two periods, and they are not at hand for these people.",
  );
  section(
    "crossover",
    own("crossovers"),
    {},
    (series) => drawCrossover(series, own("crossover_years")),
    tables.length ? "These tables have no age group that starts at 1 or 5." : NO_RATES,
  );
  const periods = { ...MENUS.period, of: (row) => period(row) + (row.is_smoothed ? " (average)" : "") };
  section("life-table", tables, { period: periods }, drawLifeTable, NO_RATES);
}

const { area, source, sex, residence } = MENUS;
menus("population", document.querySelector("#population > .controls"), everyone, { area, sex, residence, source }, drawPopulation);
