// Menus, whose choices are kept in the address so that a view can be sent to someone.

const address = new URLSearchParams(location.hash.slice(1));

function remember(choices) {
  Object.entries(choices).forEach(([name, value]) => address.set(name, value));
  history.replaceState(null, "", `#${address}`);
}

// Another link, pasted into the same tab.
addEventListener("hashchange", () => location.reload());
addEventListener("load", () => document.getElementById(address.get("at"))?.scrollIntoView());
document.querySelectorAll("nav a").forEach((link) =>
  link.addEventListener("click", (event) => {
    event.preventDefault();
    remember({ at: link.hash.slice(1) });
    const target = document.getElementById(link.hash.slice(1));
    target.scrollIntoView();
    target.querySelector("select:enabled, input, [tabindex]")?.focus({ preventScroll: true });
  }),
);

// A menu offers the values of `of` in the rows that the menus before it leave. It keeps the
// reader's choice where it can, or else takes the first of `prefer`.
const MENUS = {
  area: { label: "Area", of: (row) => row.area, prefer: ["India"], isSorted: true },
  source: {
    label: "Figures from",
    of: (row) => row.offered ?? row.source,
    prefer: [BEST, SERIES, ...data.sources.filter((row) => row.priority).sort((a, b) => a.priority - b.priority).map((row) => row.source)],
    text: sourceName,
  },
  sex: { label: "Sex", of: (row) => row.sex, prefer: ["total"], text: (sex) => SEXES[sex] },
  residence: { label: "Residence", of: (row) => row.residence, prefer: ["total"], text: (place) => RESIDENCES[place] },
  period: { label: "Period", of: period },
  year: { label: "Year", of: (row) => String(row.year) },
};

// Returns a function that draws it again, from the address.
function menus(id, holder, rows, specs, draw) {
  const selects = Object.entries(specs).map(([name, spec]) => {
    const select = element("select", { name });
    select.addEventListener("change", () => {
      remember({ [`${id}.${name}`]: select.value, at: holder.closest("section, #population").id });
      update();
    });
    return { name, spec, select };
  });
  holder.replaceChildren(...(rows.length ? selects : []).map((m) => element("label", {}, m.spec.label, m.select)));

  // With one choice, these say nothing. A population's sex and residence stay, to show what is lacking.
  const isIdle = (name) => name === "source" || (["sex", "residence"].includes(name) && !/^(population|compare)/.test(id));

  function update() {
    let left = rows;
    for (const { name, spec, select } of selects) {
      const values = unique(left.map(spec.of));
      const prefer = spec.prefer ?? [];
      if (spec.isSorted) values.sort((a, b) => a.localeCompare(b));
      const offered = unique([...prefer.filter((v) => values.includes(v)), ...values]);
      const wanted = address.get(`${id}.${name}`);
      const chosen = offered.includes(wanted) ? wanted : offered[0];
      select.replaceChildren(...offered.map((v) => new Option((spec.text ?? String)(v), v)));
      select.value = chosen;
      select.disabled = offered.length < 2;
      select.parentElement?.toggleAttribute("hidden", isIdle(name) && offered.length < 2);
      left = left.filter((row) => spec.of(row) === chosen);
    }
    draw(left);
  }
  update();
  return update;
}

// Fills a section from its menus. `draw` returns what to show, and `none` is said if there are no rows.
function section(id, rows, specs, draw, none) {
  const view = document.querySelector(`#${id} > .view`);
  return menus(id, document.querySelector(`#${id} > .controls`), rows, specs, (chosen) =>
    show(view, chosen.length ? draw(chosen) : [empty(none)]),
  );
}

// A view with menus of its own, within another. It is filled once it is on the page.
function inner(id, rows, specs, draw) {
  const [holder, view] = [element("div", { className: "controls" }), element("div")];
  if (rows.length) queueMicrotask(() => menus(id, holder, rows, specs, (chosen) => show(view, draw(chosen))));
  return [holder, view];
}
