// One page is shown at a time, and is drawn when it is first shown.

/** @type {Map<string, () => void>} */
const undrawn = new Map([
  ["population", populationPage],
  ["compare-page", comparePage],
  ["states-page", statesPage],
  ["districts-page", districtsPage],
  ["outlook-page", outlookPage],
  ["causes-page", causesPage],
  ["groups-page", groupsPage],
  ["pandemic-page", pandemicPage],
  ["registration-page", registrationPage],
  ["inequality-page", inequalityPage],
  ["checks-page", checksPage],
]);
const pageMenu = /** @type {HTMLSelectElement} */ (find("#go-to"));

/**
 * Shows the page that has this id, or that holds the section that has it.
 * @param {string} id
 */
function turnTo(id) {
  const target = document.getElementById(id);
  const page = target?.closest(".page") ?? find("#population");
  document.querySelectorAll(".page").forEach((each) => each.toggleAttribute("hidden", each !== page));
  document.querySelectorAll("nav a").forEach((link) => (link.ariaCurrent = link.getAttribute("href") === `#${page.id}` ? "page" : null));
  pageMenu.value = page.id;
  undrawn.get(page.id)?.();
  undrawn.delete(page.id);
  // The window may have changed its width while this page was hidden.
  dispatchEvent(new Event("resize"));
  target?.scrollIntoView();
}

/** @param {string} id */
function choosePage(id) {
  remember({ at: id });
  turnTo(id);
}

pageMenu.addEventListener("change", () => choosePage(pageMenu.value));
document.querySelectorAll("nav a").forEach((link) =>
  link.addEventListener("click", (event) => {
    event.preventDefault();
    choosePage(link.getAttribute("href")?.slice(1) ?? "");
  }),
);
// Another link, pasted into the same tab.
addEventListener("hashchange", () => location.reload());
turnTo(address.get("at") ?? location.hash.slice(1));
