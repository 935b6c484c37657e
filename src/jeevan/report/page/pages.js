// One page is shown at a time. The address says which, so a link and the Back button both work.

/** @type {Record<string, [string, () => Child]>} */
const PAGES = {
  place: ["One place", placePage],
  compare: ["Compare", comparePage],
  states: ["States", statesPage],
  districts: ["Districts", districtsPage],
  outlook: ["Outlook and targets", outlookPage],
  causes: ["Causes", causesPage],
  groups: ["Social groups", groupsPage],
  pandemic: ["Pandemic", pandemicPage],
  registers: ["Registers", registersPage],
  inequality: ["Inequality", inequalityPage],
  ...(data.own.length ? { own: ["Your data", ownPage] } : {}),
  checks: ["Sources", checksPage],
};

const pageMenu = element("select", { id: "go-to" }, ...Object.entries(PAGES).map(([id, [name]]) => new Option(name, id)));
const pageLinks = Object.entries(PAGES).map(([id, [name]]) => element("a", { id: `to-${id}`, href: `#at=${id}` }, name));

function turn() {
  const asked = address().get("at") ?? "";
  const at = Object.hasOwn(PAGES, asked) ? asked : "place";
  pageMenu.value = find("main").dataset.page = at;
  pageLinks.forEach((link) => (link.ariaCurrent = link.id === `to-${at}` ? "page" : null));
  show(find("main"), [PAGES[at][1]()]);
  scrollTo(0, 0);
  settle();
}

// A link is made again as it is followed, so that it keeps the choices made since it was drawn.
find("nav").addEventListener("click", ({ target }) => target instanceof HTMLAnchorElement && (target.href = linkTo({ at: target.id.slice(3) })));
pageMenu.addEventListener("change", () => (location.hash = linkTo({ at: pageMenu.value })));
addEventListener("hashchange", turn);
find("nav").append(...pageLinks, element("label", {}, "Go to", pageMenu));
startSearch();
turn();
