// The replication, the data-quality findings and the sources.

const VERDICTS = { erratum: "Errata", differs: "Differences", reproduced: "Reproduced" };
const precise = (value) => (value === null ? "" : String(Number(value.toPrecision(5))));

function drawComparisons(rows) {
  const columns = {
    Figure: (row) => row.item + (row.is_independent ? "" : " (not an independent check)"),
    Printed: (row) => precise(row.printed),
    Ours: (row) => precise(row.computed),
  };
  // The figures that share an explanation are listed under it.
  return unique(rows.map((row) => row.note)).flatMap((note) => {
    const same = rows.filter((row) => row.note === note);
    const listed = table(same, columns, { figures: ["Printed", "Ours"] });
    return [note && element("p", { className: "note" }, note), note && same.length > 4 ? folded(`${same.length} figures`, listed) : listed];
  });
}

const paperName = (paper) => `${SOURCES.get(paper).title} (${paper.replace(/^(.)(\D+)/, (_, a, b) => `${a.toUpperCase()}${b} `)})`;
const tally = { Paper: paperName };
for (const [status, heading] of Object.entries(VERDICTS)) {
  tally[heading] = (paper) => {
    const rows = like(data.replication, { paper, status }, ["paper", "status"]);
    const counted = status === "reproduced" ? rows.filter((row) => row.is_independent) : unique(rows.map((row) => row.claim));
    return fixed(counted.length, 0);
  };
}
document
  .querySelector("#replication > .lead")
  .after(table(unique(data.replication.map((row) => row.paper)), tally, { figures: Object.values(VERDICTS) }));
section(
  "replication",
  data.replication,
  {
    paper: { label: "Paper", of: (row) => row.paper, text: paperName },
    status: { label: "Show", of: (row) => row.status, prefer: Object.keys(VERDICTS), text: (s) => VERDICTS[s] },
  },
  (rows) => [folded("The figures", ...drawComparisons(rows).filter(Boolean))],
  "Nothing was compared.",
);

section(
  "quality",
  data.findings,
  {},
  (rows) => {
    const columns = { Source: (row) => (SOURCES.has(row.source) ? sourceName(row.source) : row.source), Severity: (row) => row.severity, Finding: (row) => row.detail };
    return [folded(`${rows.length} findings`, table(rows, columns, { isProse: true }))];
  },
  "The checks found nothing.",
);

section(
  "sources",
  data.sources,
  {},
  (rows) => {
    const columns = {
      Source: (row) => sourceName(row.source),
      From: (row) => row.citation ?? row.obtained_from,
    };
    return [folded(`${rows.length} sources`, table(rows, columns, { isProse: true }))];
  },
  "There are no sources.",
);
