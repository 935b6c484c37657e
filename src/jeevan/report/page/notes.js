// Caveats. Warnings stand beside their figure, and notes of method are folded under it.

// Each part is a warning of the page's own, or a row of a mart, whose caveat starts with its warnings.
function notes(...parts) {
  const rows = parts.filter(Boolean).map((part) => (typeof part === "string" ? { caveat_warnings: part } : part));
  const said = (text) => unique(rows.flatMap(text).filter(Boolean)).join(" ");
  const labelled = (row, text) => text && [row.label, text].filter(Boolean).join(": ");
  const shown = said((row) => [labelled(row, row.caveat_warnings), row.boundary_note]);
  const rest = said((row) => [labelled(row, row.caveat?.slice(row.caveat_warnings?.length ?? 0).trim()), row.aggregation]);
  return [
    shown ? element("p", { className: "note" }, shown) : null,
    rest ? folded("How it was worked out", paragraph(rest)) : null,
  ].filter(Boolean);
}

// A source with few warnings shows them beside its figures.
function warnings({ source, area }) {
  const found = data.findings.filter((row) => row.source === source && row.severity === "warning");
  const own = found.filter((row) => [null, area].includes(row.area));
  return found.length > 3 || !own.length ? [] : [folded("Oddities in the data", ...own.map((row) => paragraph(row.detail)))];
}
