// The replication, the data-quality findings and the sources.

/** @type {Record<string, string>} */
const VERDICTS = { erratum: "Errata", differs: "Differences", reproduced: "Reproduced" };
/** @param {number | null} value */
const precise = (value) => (value === null ? "" : String(Number(value.toPrecision(5))));

/** @param {Comparison[]} rows */
function drawComparisons(rows) {
  /** @type {Record<string, (row: Comparison) => string>} */
  const columns = {
    Figure: (row) => row.item + (row.is_independent ? "" : " (not an independent check)"),
    Printed: (row) => precise(row.printed),
    Ours: (row) => precise(row.computed),
  };
  // The figures that share an explanation are listed under it.
  return grouped(rows, (row) => row.note).flatMap((same) => {
    const [{ note }, shown] = [same[0], table(same, columns, { figures: ["Printed", "Ours"] })];
    return [note && element("p", { className: "note" }, note), note && same.length > 4 ? folded(`${same.length} figures`, shown) : shown];
  });
}

/** @param {string} paper */
const paperName = (paper) => `${sourceName(paper)} (${paper.replace(/^(.)(\D+)/, (_, a, b) => `${a.toUpperCase()}${b} `)})`;

function checksPage() {
  /** @type {Record<string, (paper: string) => string>} */
  const tally = { Paper: paperName };
  for (const [status, heading] of Object.entries(VERDICTS)) {
    tally[heading] = (paper) => {
      const rows = like(data.replication, { paper, status }, ["paper", "status"]);
      const counted = status === "reproduced" ? rows.filter((row) => row.is_independent) : unique(rows.map((row) => row.claim));
      return fixed(counted.length, 0);
    };
  }
  find("#replication > .lead").after(table(unique(data.replication.map((row) => row.paper)), tally, { figures: Object.values(VERDICTS) }));
  section(
    "replication",
    data.replication,
    {
      paper: { label: "Paper", of: (row) => row.paper, text: paperName },
      status: { label: "Show", of: (row) => row.status, prefer: Object.keys(VERDICTS), text: (status) => VERDICTS[status] },
    },
    (rows) => [folded("The figures", ...drawComparisons(rows))],
    "Nothing was compared.",
  );
  /** @type {Record<string, (row: Data["findings"][0]) => string>} */
  const findings = { Source: (row) => sourceName(row.source), Severity: (row) => row.severity, Finding: (row) => row.detail };
  section("quality", data.findings, {}, (rows) => [folded(`${rows.length} findings`, table(rows, findings, { isProse: true }))], "The checks found nothing.");
  /** @type {Record<string, (row: Source) => string>} */
  const credits = { Source: (row) => sourceName(row.source), From: (row) => row.citation ?? row.obtained_from };
  section("sources", data.sources, {}, (rows) => [table(rows, credits, { isProse: true })]);
}
