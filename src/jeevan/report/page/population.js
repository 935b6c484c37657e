// One area: its headline figure, its brief, and its charts.

/** @type {("source" | "area" | "sex" | "residence")[]} */
const PEOPLE = ["source", "area", "sex", "residence"];

/** @param {LifeTable} table */
const periodOf = ({ year_from, year_to }) => (year_from === year_to ? `${year_from}` : `${year_from}-${String(year_to).slice(2)}`);
/** @param {Point} level */
const tableOf = (level) => like(data.life_tables, level, PEOPLE).find((each) => periodOf(each) === level.variant);

/** @param {Point} row */
const headline = (row, where = people(row)) =>
  paragraph(
    element("strong", { className: "big" }, `${fixed(row.value)} years`),
    ` life expectancy at birth in ${where}, ${row.period}`,
    limits(row) && ` (95% limits ${limits(row)})`,
    ". ",
    badge(row.basis),
  );

/** @param {string} name */
function drawBrief(name) {
  const rows = data.briefs.filter((row) => row.area === name);
  if (!rows.length) return [];
  const topics = grouped(rows, (row) => row.topic).flatMap((own) => [
    element("h3", {}, own[0].topic),
    ...own.flatMap((row, n) => {
      const isFresh = row.warning && !own.slice(0, n).some((earlier) => earlier.warning === row.warning);
      return [paragraph(`${row.text} `, row.basis && badge(row.basis)), isFresh && listed([{ whom: "", text: row.warning ?? "" }])];
    }),
  ]);
  const printAlone = () => {
    document.body.classList.add("brief-alone");
    addEventListener("afterprint", () => document.body.classList.remove("brief-alone"), { once: true });
    print();
  };
  const credits = unique(rows.map((row) => row.credit).filter(Boolean)).map(sourceName);
  return [
    element("h2", {}, `${name} in brief`),
    element("div", { className: "tools" }, element("button", { type: "button", onclick: printAlone }, "Print the brief")),
    ...topics,
    listed(unique(rows.flatMap(warningsOf)).filter((each) => each.is_general).map(({ headline }) => ({ whom: "", text: headline }))),
    element("p", { className: "credits lead" }, `The brief is of all persons. Sources: ${credits.join("; ")}.`),
  ];
}

/** @param {Point[]} levels */
function drawLifeTable([level]) {
  const own = /** @type {LifeTable} */ (tableOf(level));
  const labels = ageLabels(own.age);
  /** @type {(name: string, title: string, values: number[], unit: string, yaxis: object) => Child[]} */
  const curve = (name, title, values, unit, yaxis) => {
    const rows = values.map((value, n) => ({ ...level, chart: name, label: labels[n], x: own.age[n], value, value_lower: null, value_upper: null }));
    /** @param {Point[]} points */
    const draw = (points) => ({ traces: [{ ...along(points), mode: "lines+markers", line: { color: BLUE }, marker: { size: 5 } }], layout: { xaxis: axis("Age"), yaxis, height: 260 } });
    return figure(name, rows, draw, { title: `${title} by age: ${people(level)}, ${level.period}`, unit });
  };
  /** @type {Record<string, (age: number, n: number) => string>} */
  const columns = {
    Age: (_, n) => labels[n],
    "Death rate, mx": (_, n) => fixed(own.mx[n], 5),
    "Chance of dying, qx": (_, n) => fixed(own.qx[n], 5),
    "Alive, lx": (_, n) => fixed(own.lx[n], 0),
    "Years lived, Lx": (_, n) => fixed(own.person_years[n], 0),
    "Years left, ex": (_, n) => fixed(own.ex[n]),
  };
  const charts = [
    ...curve("survivors", "Survivors", own.lx, "people, of 100,000 born", axis("Survivors", { rangemode: "tozero", tickformat: "," })),
    ...curve("rates", "Death rates", own.mx.map((mx) => Math.round(1e6 * mx) / 1000), "deaths per 1,000 a year, on a log scale", axis("Deaths per 1,000", { type: "log", dtick: 1 })),
  ];
  return [sideBySide(charts, table(own.age, columns, { figures: Object.keys(columns).slice(1) }))];
}

/** @param {Point[]} levels */
function drawPopulation(levels) {
  const [latest] = levels.toSorted((a, b) => a.variant_rank - b.variant_rank);
  const own = like(data.points, latest, PEOPLE);
  const isInBrief = latest.is_default && people(latest) === latest.area;
  const warned = isInBrief ? [] : [...caveats([latest]), oddities(latest)];
  show(find("#headline"), latest.value === null ? reasons([latest]) : [headline(latest), ...warned]);
  show(find("#brief"), drawBrief(latest.area));
  /** @type {(chart: string, specs: Record<string, Menu<Point>>, draw: (rows: Point[]) => Drawing) => void} */
  const fill = (chart, specs, draw) => {
    section(chart, like(own, { chart }, ["chart"]), specs, (rows) => figure(chart, rows, draw), CHARTS[chart].reason);
  };
  fill("trend", {}, overTime);
  fill("forecast", { age: variant("Age") }, overTime);
  fill("cost", {}, barsByAge("Years of the gap"));
  fill("decomposition", { span: variant("Between the middle years") }, barsByAge("Years gained"));
  fill("crossover", {}, linesBy((row) => row.series, "Newborn's advantage (years)", { zeroline: true, rangemode: "tozero" }));
  section("life-table", levels.filter(tableOf), { period: variant("Period") }, drawLifeTable, "The source gives no death rates by age for these people.");
}

function populationPage() {
  menus("population", find("#population > .controls"), pointsOf("level"), { area, sex, residence, source }, drawPopulation);
}
