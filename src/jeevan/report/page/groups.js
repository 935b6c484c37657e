// Social groups, and each one's gap to its reference group.

const GROUPING = [...PEOPLE, "dimension", "year_from", "year_to"];

function drawGroupGap([row]) {
  const direction = row.e0_gap < 0 ? "below" : "above";
  return [
    paragraph(`“${row.subgroup}” is ${fixed(Math.abs(row.e0_gap))} years ${direction} “${row.reference_group}”.`),
    barsByAge("gap", row, "Years of the gap", { title: `Life expectancy of “${row.subgroup}” less that of “${row.reference_group}”, by age` }),
    ...notes(row.reference_note),
  ];
}

function drawGroups(rows) {
  const gaps = like(data.group_gaps, rows[0], GROUPING).sort((a, b) => a.e0_gap - b.e0_gap);
  const abbreviations = "SC are the Scheduled Castes, ST the Scheduled Tribes, and OBC the Other Backward Classes.";
  const about = {
    title: `Life expectancy at birth by ${rows[0].dimension} in ${people(rows[0])}, ${period(rows[0])}`,
    sources: [rows[0].source],
    unit: rows.some((row) => row.e0_lower !== null) ? "years, with 95% intervals" : "years",
    rows: picked(rows, "subgroup", ...ESTIMATE),
  };
  const left = [
    ranking("groups", rows.map((row) => withLimits(row, row.subgroup)), about),
    rows[0].dimension.includes("caste") ? paragraph(abbreviations) : null,
    ...notes(...rows),
    ...warnings(rows[0]),
  ];
  return [sideBySide(left, inner("groups", gaps, { group: { label: "Gap by age for", of: (row) => row.subgroup } }, drawGroupGap))];
}

section(
  "groups",
  data.expectancies.filter((row) => row.dimension !== "all").sort(latestFirst),
  {
    dimension: { label: "By", of: (row) => row.dimension, isSorted: true },
    place: area,
    sex,
    residence,
    source: { ...source, prefer: ["nfhs4_calibrated", "nfhs4"] },
    period: MENUS.period,
  },
  drawGroups,
  "There are no figures for social groups.",
);
