// The marts' caveats, for a reader who does not know our names.

// A sentence is shown unless it is listed here, so that a new caveat is never hidden.
const OF_METHOD = [
  /^The rate at \d+\+ is extrapolated/, /^Reported:/, /^Left out /, /^Rates are derived/, /^Sum of /,
  /^Calibrated to/, /^The source gives no rates/, /^The series has \d+ zero/, /^Moved by/,
  /^At some age, the table repeats/, /^Excludes Jammu/, /^Includes Ladakh/, /suggests \d/,
  /^That infant mortality/, /^NFHS gives no/, /^So long a series/, /The territory changes/,
];
const REWORDED = [
  [/^\d+ points leave room.*/, ""],
  [/^Too short to fit.*/, "There are too few years of data for a trend."],
  [/^Too short: a forecast.*/, "There are too few years of data for a forecast."],
  [/^Too short to extrapolate.*/, ""],
  [/^Quote \S+_calibrated\.$/, "Quote the figures that are calibrated to SRS."],
  [/:? see marts\.data_quality/i, ": see “Data quality” below"],
  [/ ?\(?marts\.\w+\)?/g, ""],
  [/shock years/, "the pandemic"],
  [/joinpoint/g, "bend"],
  [/\be0\b/g, "life expectancy"],
  [/\bex\b/g, "life expectancy"],
  [/\bqx\b/g, "chance of dying"],
];

const reworded = (text) => REWORDED.reduce((so_far, [old, better]) => so_far.replace(old, better), text);

function notes(...texts) {
  const sentences = unique(texts.filter(Boolean).flatMap((text) => text.split(/(?<=\.) (?=[A-Z\d])/)));
  const said = (isOfMethod) =>
    sentences.filter((text) => OF_METHOD.some((pattern) => pattern.test(text)) === isOfMethod).map(reworded).filter(Boolean);
  const [shown, rest] = [said(false), said(true)];
  return [
    shown.length ? element("p", { className: "note" }, shown.join(" ")) : null,
    rest.length ? folded("How it was worked out", paragraph(rest.join(" "))) : null,
  ].filter(Boolean);
}

// A source with few warnings shows them beside its figures.
function warnings({ source, area }) {
  const found = data.findings.filter((row) => row.source === source && row.severity === "warning");
  const own = found.filter((row) => [null, area].includes(row.area));
  return found.length > 3 || !own.length ? [] : [folded("Oddities in the data", ...own.map((row) => paragraph(row.detail)))];
}
