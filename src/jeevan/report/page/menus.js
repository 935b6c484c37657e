// Menus, whose choices are kept in the address so that a view can be sent to someone.

const address = () => new URLSearchParams(location.hash.slice(1));

/** @param {Record<string, string>} choices */
const linkTo = (choices) => `#${new URLSearchParams({ ...Object.fromEntries(address()), ...choices })}`;

/** @type {Record<"place" | "sex" | "residence" | "period" | "credit" | "measure", Menu>} */
const MENUS = {
  place: { label: "Place", of: (row) => row.place, prefer: ["India"], isSorted: true, isKept: true },
  sex: { label: "Sex", of: (row) => row.sex, prefer: Object.keys(SEXES), isKept: true, text: (sex) => SEXES[sex] },
  residence: { label: "Residence", of: (row) => row.residence, prefer: Object.keys(RESIDENCES), isKept: true, text: (name) => RESIDENCES[name] },
  period: { label: "Period", of: (row) => row.period },
  credit: { label: "Figures from", of: (row) => row.credit, text: sourceName },
  measure: { label: "Measure", of: (row) => row.measure, prefer: [...MEASURES.keys()], text: (name) => MEASURES.get(name)?.name },
};
/** @param {Point[]} rows */
const latestFirst = (rows) => rows.toSorted((a, b) => b.x - a.x);

/**
 * Menus, and under them what `draw` makes of the rows that are chosen. Each menu offers the values in the
 * rows that the menus before it leave. A choice that has no figure is never changed without a word.
 * @type {<T>(id: string, rows: T[], specs: Record<string, Menu>, draw: (rows: T[]) => Child, none?: string) => HTMLElement}
 */
function chooser(id, rows, specs, draw, none = "There are no such figures.") {
  const menus = Object.entries(specs).map(([name, spec]) => {
    const select = element("select", { name });
    select.addEventListener("change", () => {
      // A place that was merely first in its menu is still the one that the reader is looking at.
      const kept = menus.filter((each) => each.spec.isKept && each.select.value).map((each) => [each.key, each.select.value]);
      history.replaceState(null, "", linkTo({ ...Object.fromEntries(kept), [`${id}.${name}`]: select.value }));
      update();
      settle();
    });
    return { key: `${id}.${name}`, spec, select, label: element("label", {}, spec.label, select) };
  });
  const view = element("div", { className: "view" });

  function update() {
    let left = rows;
    const reasons = [];
    for (const { key, spec, select, label } of menus) {
      const { prefer = [], text = String } = spec;
      const [known, values] = [rows, left].map((each) => unique(each.map(spec.of)));
      if (spec.isSorted) values.sort((a, b) => a.localeCompare(b));
      const offered = unique([...prefer.filter((value) => values.includes(value)), ...values]);
      const asked = address().get(key);
      const isLacking = asked !== null && !offered.includes(asked) && (known.includes(asked) || spec.isSorted === true);
      const chosen = asked !== null && (offered.includes(asked) || (isLacking && spec.isKept)) ? asked : offered[0];
      if (isLacking && left.length) {
        reasons.push(`With these choices there is no figure for "${text(asked)}". ${spec.isKept ? "Choose another." : `"${text(chosen)}" is shown.`}`);
      }
      select.replaceChildren(...unique([...offered, chosen ?? []].flat()).map((value) => new Option(text(value), value)));
      select.value = chosen;
      // With one choice, a menu says nothing.
      label.hidden = select.options.length < 2;
      left = left.filter((row) => spec.of(row) === chosen);
    }
    show(view, [reasons.map(empty), left.length ? draw(left) : !rows.length && empty(none)]);
  }
  update();
  return element("div", { id: `${id}-chooser` }, element("div", { className: "controls" }, menus.map((each) => each.label)), view);
}
