// Social groups, and each one's gap to its reference group.

const GROUPING = [...PEOPLE, "dimension", "year_from", "year_to"];

function drawGroups(rows) {
  const gaps = like(data.group_gaps, rows[0], GROUPING).sort((a, b) => a.e0_gap - b.e0_gap);
  const [holder, view] = [element("div", { className: "controls" }), element("div")];
  const group = { label: "Gap by age for", of: (row) => row.subgroup };
  const drawGap = ([row]) => {
    const direction = row.e0_gap < 0 ? "below" : "above";
    const gap = fixed(Math.abs(row.e0_gap));
    show(view, [
      paragraph(`“${row.subgroup}” is ${gap} years ${direction} “${row.reference_group}”.`),
      barsByAge("gap", row, "Years of the gap", "years of life expectancy, by Arriaga's method"),
      ...notes(row.reference_note),
    ]);
  };
  // Once the view is on the page.
  if (gaps.length) queueMicrotask(() => menus(holder, gaps, { group }, drawGap));
  const abbreviations = "SC are the Scheduled Castes, ST the Scheduled Tribes, and OBC the Other Backward Classes.";
  const left = element(
    "div",
    {},
    ranking("groups", rows, (row) => row.subgroup),
    rows[0].dimension.includes("caste") ? paragraph(abbreviations) : null,
    ...notes(...rows.map((row) => row.caveat), ...warnings(rows[0])),
  );
  return [element("div", { className: "pairs" }, left, element("div", {}, holder, view))];
}

section(
  "groups",
  data.expectancies.filter((row) => row.dimension !== "all").sort(latestFirst),
  {
    source: { ...source, prefer: ["nfhs4_calibrated", "nfhs4"] },
    place: area,
    dimension: { label: "By", of: (row) => row.dimension, isSorted: true },
    sex,
    residence,
    period: MENUS.period,
  },
  drawGroups,
  "No source has a subgroup.",
);
