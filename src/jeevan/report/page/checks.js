// The replication, the data-quality findings and the sources.

/** @type {Record<string, string>} */
const VERDICTS = { erratum: "Errata", differs: "Differences", reproduced: "Reproduced" };
/** @param {number | null} value */
const precise = (value) => (value === null ? "" : String(Number(value.toPrecision(5))));

/** @param {Row[]} rows */
function drawComparisons(rows) {
  /** @type {Record<string, (row: Row) => string>} */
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
      const rows = where(data.replication, { paper, status });
      const counted = status === "reproduced" ? rows.filter((row) => row.is_independent) : unique(rows.map((row) => row.claim));
      return fixed(counted.length, 0);
    };
  }
  /** @type {Record<string, Menu>} */
  const specs = {
    paper: { label: "Paper", of: (row) => row.paper, text: paperName },
    status: { label: "Show", of: (row) => row.status, prefer: Object.keys(VERDICTS), text: (status) => VERDICTS[status] },
  };
  /** @type {Record<string, (row: Row) => string>} */
  const findings = { Source: (row) => sourceName(row.source), Severity: (row) => row.severity, Finding: (row) => row.detail };
  /** @type {Record<string, (row: Row) => string>} */
  const credits = { Source: (row) => sourceName(row.source), From: (row) => row.citation ?? row.obtained_from };
  // A corrected twin is no source of its own.
  const published = data.sources.filter((row) => !row.source.endsWith("_calibrated") || row.origin === "bundled");
  return [
    section("sources", "Sources", "Credit the producer when you quote a figure.", table(published, credits, { isProse: true })),
    section(
      "quality",
      "Data quality",
      "Data with a warning are used as they are, unless it says otherwise. A suspect table or a withheld result is left out.",
      folded(`${data.findings.length} findings`, table(data.findings, findings, { isProse: true })),
    ),
    section(
      "replication",
      "Replication",
      "Figures printed in five papers, beside our own by the same methods. An error that runs through many figures counts once, and a figure that could not have failed does not count.",
      table(unique(data.replication.map((row) => row.paper)), tally, { figures: Object.values(VERDICTS) }),
      chooser("replication", data.replication, specs, (rows) => folded("The figures", ...drawComparisons(rows))),
    ),
  ];
}
