// Menus, whose choices are kept in the address so that a view can be sent to someone.

const address = new URLSearchParams(location.hash.slice(1));

/** @param {Record<string, string>} choices */
function remember(choices) {
  Object.entries(choices).forEach(([name, value]) => address.set(name, value));
  history.replaceState(null, "", `#${address}`);
}

/**
 * A menu offers the values of `of` in the rows that the menus before it leave. It keeps the
 * reader's choice where it can, or else takes the first of `prefer`, or the lowest in `rank`.
 * @type {Record<"area" | "source" | "sex" | "residence", Menu<Point>>}
 */
const MENUS = {
  area: { label: "Area", of: (row) => row.area, prefer: ["India"], isSorted: true },
  source: { label: "Figures from", of: (row) => row.source, rank: (row) => row.source_rank, text: sourceName },
  sex: { label: "Sex", of: (row) => row.sex, prefer: ["total"], text: (sex) => SEXES[sex] },
  residence: { label: "Residence", of: (row) => row.residence, prefer: ["total"], text: (place) => RESIDENCES[place] },
};
const { area, source, sex, residence } = MENUS;

/** @type {(label: string) => Menu<Point>} */
const variant = (label) => ({
  label,
  of: (row) => row.variant,
  rank: (row) => row.variant_rank,
  text: (name) => name.replace(/^./, (first) => first.toUpperCase()),
});

/**
 * Returns a function that draws it again, from the address.
 * @type {<Row>(id: string, holder: HTMLElement, rows: Row[], specs: Record<string, Menu<Row>>, draw: (rows: Row[]) => void) => () => void}
 */
function menus(id, holder, rows, specs, draw) {
  const selects = Object.entries(specs).map(([name, spec]) => {
    const select = element("select", { name });
    select.addEventListener("change", () => {
      remember({ [`${id}.${name}`]: select.value, at: holder.closest("section, .page")?.id ?? "" });
      update();
    });
    return { name, spec, select };
  });
  holder.replaceChildren(...(rows.length ? selects : []).map((m) => element("label", {}, m.spec.label, m.select)));

  // With one choice, a menu says nothing. A population's stay, to show what is lacking.
  const staysShown = (/** @type {string} */ name) => name === "area" || (/^(population|compare)/.test(id) && name !== "source");

  function update() {
    let left = rows;
    for (const { name, spec, select } of selects) {
      const { rank, prefer = [] } = spec;
      const values = unique((rank ? left.toSorted((a, b) => rank(a) - rank(b)) : left).map(spec.of));
      if (spec.isSorted) values.sort((a, b) => a.localeCompare(b));
      const offered = unique([...prefer.filter((v) => values.includes(v)), ...values]);
      const chosen = offered.find((value) => value === address.get(`${id}.${name}`)) ?? offered[0];
      select.replaceChildren(...offered.map((v) => new Option((spec.text ?? String)(v), v)));
      select.value = chosen;
      select.disabled = offered.length < 2;
      select.parentElement?.toggleAttribute("hidden", !staysShown(name) && offered.length < 2);
      left = left.filter((row) => spec.of(row) === chosen);
    }
    draw(left);
  }
  update();
  return update;
}

/**
 * Fills a section from its menus. `draw` returns what to show, and `none` is said if there are no rows.
 * @type {<Row>(id: string, rows: Row[], specs: Record<string, Menu<Row>>, draw: (rows: Row[]) => Child[], none?: string) => () => void}
 */
function section(id, rows, specs, draw, none = "") {
  return menus(id, find(`#${id} > .controls`), rows, specs, (chosen) => show(find(`#${id} > .view`), chosen.length ? draw(chosen) : [empty(none)]));
}

/**
 * A view with menus of its own, within another. It is filled once it is on the page.
 * @type {<Row>(id: string, rows: Row[], specs: Record<string, Menu<Row>>, draw: (rows: Row[]) => Child[], none: string) => Child[]}
 */
function inner(id, rows, specs, draw, none) {
  if (!rows.length) return [empty(none)];
  const [holder, view] = [element("div", { className: "controls" }), element("div")];
  queueMicrotask(() => menus(id, holder, rows, specs, (chosen) => show(view, draw(chosen))));
  return [holder, view];
}
