// One box finds every place, by any of its names, in any order of words, and through a slip of spelling.

const MOST_MATCHES = 8;

/** @param {string} text */
const wordsOf = (text) =>
  text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().replaceAll("&", " and ").split(/[^\p{L}\p{N}]+/u).filter((word) => word && word !== "district");

/**
 * The letters to add, drop or change.
 * @type {(a: string, b: string) => number}
 */
function slips(a, b) {
  let row = Array.from({ length: b.length + 1 }, (_, n) => n);
  for (const [n, letter] of [...a].entries()) {
    const next = [n + 1];
    [...b].forEach((other, m) => next.push(Math.min(next[m] + 1, row[m + 1] + 1, row[m] + Number(letter !== other))));
    row = next;
  }
  return row[b.length];
}

/** @type {(name: string, state: string, more: Row) => Row} */
const findable = (name, state, more) => ({ name, letters: wordsOf(name).join(""), state: wordsOf(state).join(""), ...more });
const FINDABLE = [
  ...data.places.flatMap(({ place, district, state, other_names }) =>
    [district ?? place, ...(other_names?.split(", ") ?? [])].map((name, n) =>
      findable(name, district ? state : "", { place, id: place, also: n > 0 && `also ${name}`, penalty: n > 0 ? 0.1 : 0, link: () => linkTo({ at: "place", place }) }),
    ),
  ),
  ...grouped(data.own, (row) => `${row.credit}\n${row.place}`).map((own) => {
    const row = where(own, { ...EVERYONE, subgroup: "all" })[0] ?? own[0];
    const more = { place: row.place, id: row, also: sourceName(row.credit), penalty: 0.2, link: () => linkToOwn(row) };
    return findable(row.state ? row.place.slice(0, -row.state.length - 3) : row.place, row.state, more);
  }),
];

/**
 * Lower is better. The state may stand before the name or after it.
 * @type {(entry: Row, words: string[]) => number}
 */
function distance({ letters, state, penalty }, words) {
  const splits = words.flatMap((_, n) => [[words.slice(0, n + 1), words.slice(n + 1)], [words.slice(n), words.slice(0, n)]]);
  const names = splits.map((parts) => parts.map((part) => part.join(""))).filter(([, rest]) => state.startsWith(rest));
  const scores = names.map(([typed]) => {
    if (letters.startsWith(typed)) return letters === typed ? 0 : 1 + letters.length / 1000;
    const apart = Math.abs(typed.length - letters.length) > 2 ? Infinity : slips(typed, letters);
    return apart <= Math.min(2, (typed.length - 1) / 4) ? 1 + apart : letters.includes(typed) ? 4 : Infinity;
  });
  return penalty + Math.min(...scores);
}

function startSearch() {
  const [box, list, none] = [/** @type {HTMLInputElement} */ (find("#search")), find("#matches"), find("#no-match")];
  /** @type {Row[]} */
  let found = [];
  let active = -1;

  function showMatches() {
    const options = found.map((entry, n) =>
      element("li", { id: `match-${n}`, role: "option", ariaSelected: String(n === active), onmousedown: () => open(entry) }, entry.place, entry.also && element("small", {}, ` · ${entry.also}`)),
    );
    list.replaceChildren(...options);
    list.hidden = !found.length;
    box.ariaExpanded = String(!list.hidden);
    box.setAttribute("aria-activedescendant", options[active]?.id ?? "");
  }

  function close() {
    [found, active, none.textContent] = [[], -1, ""];
    showMatches();
  }

  /** @param {Row} entry */
  function open(entry) {
    box.value = "";
    close();
    location.hash = entry.link();
  }

  box.addEventListener("input", () => {
    const words = wordsOf(box.value);
    const scored = FINDABLE.map((entry) => /** @type {Row} */ ({ ...entry, score: distance(entry, words) })).filter(({ score }) => score < Infinity);
    found = grouped(scored.sort((a, b) => a.score - b.score), (entry) => entry.id).map(([best]) => best).slice(0, MOST_MATCHES);
    // A name that two states have needs a choice.
    active = found.length && found[1]?.score !== found[0].score ? 0 : -1;
    none.textContent = words.length && !found.length ? "No place has that name. Try another spelling." : "";
    showMatches();
  });
  box.addEventListener("keydown", (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === "Escape") close();
    if (event.key === "Enter" && found[active]) open(found[active]);
    if (!step || !found.length) return;
    event.preventDefault();
    active = (Math.max(active, step < 0 ? 0 : -1) + step + found.length) % found.length;
    showMatches();
  });
  box.addEventListener("blur", close);
}
