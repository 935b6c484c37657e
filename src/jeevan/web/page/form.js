// The steps from a file to an answer. The browser holds the file, and sends it with each question.

const FORM = /** @type {HTMLFormElement} */ (find("#asked"));
/** @param {string} name */
const field = (name) => /** @type {HTMLInputElement} */ (FORM.elements.namedItem(name));
const PASTED = /** @type {HTMLTextAreaElement} */ (find("#pasted"));
/** What the person has said of the columns: each one's role, by its heading. */
const toldRoles = new Map();
let [chosenJob, asking] = ["", new AbortController()];

/**
 * The server's last line. Those before it are its progress. A later question drops this one.
 * @type {(job: string, body: FormData) => Promise<Row>}
 */
async function ask(job, body) {
  asking.abort();
  const { signal } = (asking = new AbortController());
  const most = Number(document.body.dataset.megabytes);
  const size = [...body.values()].reduce((sum, each) => sum + (each instanceof File ? each.size : 0), 0);
  let [said, rest] = [/** @type {Row} */ ({}), ""];
  find("#progress").textContent = "Working…";
  try {
    if (size > most * 2 ** 20) return { refusal: `The files are over ${most} MB. Split them, such as by year, and try each part.` };
    const response = await fetch(`jobs/${job}`, { method: "POST", body, signal });
    if (!response.ok || !response.body) return { refusal: await response.text() };
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    for (let part; !(part = await reader.read()).done; ) {
      const lines = (rest + part.value).split("\n");
      rest = lines.pop() ?? "";
      lines.forEach((line) => (said = JSON.parse(line)));
      if (said.progress) find("#progress").textContent = `${said.progress}…`;
    }
    if (said.progress) throw new Error("The answer was cut short.");
    return said;
  } catch {
    return signal.aborted ? new Promise(() => {}) : { refusal: "No answer came. If the file has changed since you chose it, choose it again. Otherwise Jeevan may have been stopped." };
  } finally {
    if (!signal.aborted) find("#progress").textContent = "";
  }
}

function filledIn() {
  const body = new FormData();
  new FormData(FORM).forEach((value, name) => (value instanceof File ? value.name : value) && body.append(name, value));
  if (PASTED.value.trim()) body.set("data", new File([PASTED.value], "pasted cells.txt"));
  toldRoles.forEach((role, heading) => body.append("column", `${role}=${heading}`));
  return body;
}

/** @type {(name: string, value: string | boolean) => void} */
function choose(name, value) {
  const [role, ...heading] = String(value).split("=");
  if (name === "column") toldRoles.set(heading.join("="), role);
  else if (field(name)) Object.assign(field(name), value === true ? { checked: true } : { value });
}

/** @param {Row} preview */
function firstRows({ columns, rows, fault }) {
  /** @param {Row} column */
  const heading = ({ name, read_as }) => {
    const menu = element("select", { ariaLabel: `What it holds: ${name}` }, /** @type {HTMLTemplateElement} */ (find("#roles")).content.cloneNode(true));
    menu.value = toldRoles.get(name) ?? "";
    menu.onchange = () => (menu.value ? toldRoles.set(name, menu.value) : toldRoles.delete(name));
    return element("th", {}, element("div", {}, read_as ?? (menu.value && menu.value !== "ignore" ? menu.selectedOptions[0].text : "Not used")), menu);
  };
  /** @type {(number: number, n: number) => boolean} */
  const isAtFault = (number, n) => fault?.row === number && (!fault.columns.length || fault.columns.includes(n - 1));
  /** @param {any[]} cells */
  const row = (cells) => element("tr", {}, cells.map((cell, n) => element("td", { className: isAtFault(cells[0], n) ? "at-fault" : "" }, String(cell))));
  const head = element("thead", {}, element("tr", {}, element("th", {}, "What it holds"), columns.map(heading)));
  return element("div", { className: "scroll", tabIndex: 0 }, element("table", {}, head, element("tbody", {}, rows.map(row))));
}

/** @param {Row[]} answers */
function question(answers) {
  const menu = element("select", { id: "question" }, element("option", {}, "Choose…"), answers.map(({ claim }) => element("option", {}, claim)));
  menu.onchange = () => answers[menu.selectedIndex - 1]?.flags.forEach((/** @type {string} */ flag, /** @type {number} */ n, /** @type {string[]} */ all) => n % 2 || choose(flag.slice(2).replaceAll("-", "_"), all[n + 1]));
  return element("label", { className: "question" }, answers.length > 1 ? "Which of these is true?" : "Is this true?", menu);
}

/** @param {Row} said */
function showReading({ refusal, answers = [], fields = [], preview, plan }) {
  const sheets = /** @type {Row[]} */ (plan ?? []).filter((each) => each.blocks.length);
  const tables = sheets.reduce((sum, each) => sum + each.tables, 0);
  const key = Object.entries(sheets[0]?.key ?? {}).flatMap(([part, { value }]) => (value && value !== "total" && value !== "all" ? `the ${part} ${value}` : []));
  const saveThePlan = () => save(URL.createObjectURL(new Blob([JSON.stringify(plan, null, 2)])), "plan", "json");
  show(find("#read"), [
    refusal ? element("p", { className: "refusal", role: "alert" }, refusal) : paragraph(`It holds ${tables} ${tables > 1 ? "tables" : "table"}${key.length ? `, for ${inWords(key)}` : ""}. If a column is wrong, change it.`),
    answers.length > 0 && question(answers),
    preview && firstRows(preview),
    plan && [listedTexts(unique(plan.flatMap((/** @type {Row} */ each) => each.notes)), "general"), button("Save this plan, to read the next file in the same way", saveThePlan)],
  ]);
  // The choices that a refusal names come out from among the rest.
  for (const name of answers.length ? [] : fields) {
    if (field(name)?.closest("#more")) find("#needed").append(field(name).closest("label") ?? "");
  }
}

/** Reads the file, and then does the job if one is chosen. */
async function update(isRead = false) {
  show(find("#answer"), []);
  const body = filledIn();
  find("#reading").hidden = find("#jobs").hidden = !body.has("data");
  FORM.querySelectorAll("button[name=job]").forEach((each) => (each.ariaPressed = String(each.getAttribute("value") === chosenJob)));
  if (!body.has("data")) return asking.abort();
  if (!isRead) showReading(await ask("read", body));
  if (!chosenJob) return;
  const said = await ask(chosenJob, body);
  if (said.refusal) {
    showReading(said);
    return find("#reading").scrollIntoView();
  }
  show(find("#answer"), [answerTo(chosenJob, said, /** @type {File} */ (body.get("data")).name)]);
  settle();
  find("#answer").focus();
  find("#answer").scrollIntoView();
}

/** What was said of one file does not hold for the next. A saved plan does. */
function forget() {
  toldRoles.clear();
  chosenJob = "";
  FORM.querySelectorAll(".controls :is(select, input:not([type=file]))").forEach((each) => Object.assign(each, { checked: false }, each.matches("[type=checkbox]") ? {} : { value: "" }));
}

/** @param {File | undefined} file */
async function choicesOfPlan(file) {
  const [plan] = [await file?.text().then(JSON.parse).catch(() => null)].flat();
  Object.entries(plan?.options ?? {}).forEach(([name, values]) => [values].flat().forEach((value) => choose(name, value)));
}

FORM.addEventListener("submit", (event) => event.preventDefault());
FORM.addEventListener("change", async ({ target }) => {
  const [isFile, saved] = [target === field("data"), field("plan").files?.[0]];
  if (isFile || target === PASTED) {
    (isFile ? PASTED : field("data")).value = "";
    forget();
  }
  // A choice that is changed by hand departs from a saved plan.
  if (/** @type {Element} */ (target).matches("[type=file], textarea")) await choicesOfPlan(saved);
  else field("plan").value = "";
  update();
});
FORM.onreset = () => setTimeout(() => (forget(), update()));
PASTED.onpaste = () => setTimeout(() => PASTED.blur());
find("#jobs").onclick = ({ target }) => {
  const job = /** @type {Element} */ (target).closest("button")?.value;
  if (!job) return;
  chosenJob = job;
  update(!document.querySelector("#read .refusal") && !find("#progress").textContent);
};
find("#example").onclick = async () => {
  FORM.querySelectorAll("input[type=file]").forEach((each) => Object.assign(each, { value: "" }));
  forget();
  [PASTED.value, chosenJob] = [await (await fetch("files/example.csv")).text(), "life-table"];
  update();
};
addEventListener("dragover", (event) => event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer?.files.length || /** @type {Element} */ (event.target).matches("[type=file]")) return;
  event.preventDefault();
  field("data").files = event.dataTransfer.files;
  field("data").dispatchEvent(new Event("change", { bubbles: true }));
});

const WHAT_IF = /** @type {HTMLFormElement | null} */ (document.querySelector("#what-if form"));
WHAT_IF?.addEventListener("change", () => (WHAT_IF.cut.disabled = Boolean(WHAT_IF.rates_of.value)));
WHAT_IF?.addEventListener("submit", async (event) => {
  event.preventDefault();
  const body = new FormData(WHAT_IF);
  if (body.has("cut")) body.set("cut", String(Number(body.get("cut")) / 100));
  const { refusal, frames } = await ask("what-if", body);
  show(find("#saved"), refusal ? [element("p", { className: "refusal" }, refusal)] : savedBy(frames.what_if.rows[0]));
});
