// Each field stands for a cell of the marks sheet. It remembers the cell's text as it last saw it (`seen`), which the
// server compares before it writes, and what it showed then (`shown`), so that it knows when it has something to save.
import { holdKeys, keysWaiting, listen, releaseKeys } from "./keyboard.js";
import { element, nextFile, showAnswer, showWork, typeset } from "./work.js";

const one = (selector, root = document) => root.querySelector(selector);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const [items, students, pane, problem, undone] = [".items", ".students", ".work", ".problem", ".undone"].map(name => one(name));
const itemTitles = [...items.options].map(option => option.text);
const studentNames = [...students.options].map(option => option.text);
const VIEWS = all("[data-view]").map(button => button.dataset.view);

let at = {};
let state;
let panel;
let conflicts = [];
let reusable = [];
let queue = Promise.resolve();
let waiting = 0;
let typing;
let finished = false;

const fields = () => panel ? all("[data-column]", panel) : [];
const valueOf = field => field.type === "checkbox" && !field.checked ? "" : field.value;
const unsaved = () => fields().filter(field => valueOf(field) !== field.shown);
const cell = field => state.cells[field.dataset.column] ?? "";
const number = text => Number(text.replace(",", "."));
const rounded = points => Math.round(points * 100) / 100;
const sum = parts => rounded(parts.reduce((total, part) => total + part, 0));

/** Actions run one after another, so that a quick hand's keys reach the student that they were meant for. */
function act(action) {
  waiting++;
  document.body.ariaBusy = true;
  queue = queue.then(() => finished || action()).catch(complain).then(() => {
    document.body.ariaBusy = --waiting > 0;
    showSaved();
  });
}

/** An action that changes where keys go: to another student, item or field. */
function move(action) {
  holdKeys();
  act(async () => {
    let arrived = false;
    try {
      await action();
      arrived = true;
    } finally {
      showPlace();
      releaseKeys(arrived);
    }
  });
}

function showSaved() {
  one(".saved").textContent = unsaved().length ? "Not saved" : "Saved";
  one(".saved").classList.toggle("not", unsaved().length > 0 && !problem.hidden);
}

function complain(error) {
  one("span", problem).textContent = (unsaved().length ? "Not saved: " : "") + error.message;
  one(".mine").textContent = conflicts.length ? "Save mine" : "Try again";
  one(".discard").hidden = !unsaved().length;
  problem.hidden = false;
}

async function ask(path, body) {
  const response = await fetch(path, body && { method: "POST", body: JSON.stringify(body) }).catch(() => {
    throw new Error("mcgrade mark does not answer. If it has stopped, start it again and open the new address.");
  });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

const marksPath = place => `marks/${place.student}/${place.item}`;

/** Throws if anything stays unsaved, which also keeps the page on this student. */
async function save() {
  clearTimeout(typing);
  const sent = new Map(unsaved().map(field => [field, valueOf(field)]));
  conflicts = [];
  for (const [field, text] of sent) {
    const most = field.dataset.most;
    if (most && !(number(text) >= 0 && number(text) <= most)) throw new Error(`“${text}” is not a number from 0 to ${most}.`);
  }
  if (sent.size) {
    const reply = JSON.parse(await ask(marksPath(at), Object.fromEntries(
      [...sent].map(([field, text]) => [field.dataset.column, { seen: field.seen, text }]))));
    state = reply.state;
    conflicts = fields().filter(field => reply.conflicts.includes(field.dataset.column));
    if (conflicts.length) {
      throw new Error("another tab or program has changed this student's entries." + conflicts.map(field =>
        `\n${field.dataset.column}: the sheet has “${cell(field)}”, and you have “${valueOf(field)}”.`).join(""));
    }
    sent.forEach((text, field) => Object.assign(field, { seen: cell(field), shown: text }));
    render();
  }
  problem.hidden = true;
}

function fill(field) {
  field[field.type === "checkbox" ? "checked" : "value"] = cell(field);
  Object.assign(field, { seen: cell(field), shown: valueOf(field) });
}

async function refresh() {
  state = JSON.parse(await ask(marksPath(at)));
  render();
}

async function go(change) {
  await save();
  const to = { ...at, ...change };
  const sameWork = to.student === at.student && to.view === at.view;
  const [marks, work] = await Promise.all([ask(marksPath(to)), sameWork || ask(`${to.view}/${to.student}`)]);
  const sameItem = to.item === at.item;
  if (!sameItem) {
    reusable = [];
    one("aside").scrollTop = 0;
  }
  at = to;
  state = JSON.parse(marks);
  history.replaceState(null, "", "#" + new URLSearchParams(at));
  all(".panel").forEach(each => each.hidden = each.dataset.item !== at.item);
  panel = one(".panel:not([hidden])");
  typeset(panel);
  fields().forEach(fill);
  if (!sameWork) showWork(pane, one(".jumps"), work);
  if (at.item && !(sameWork && sameItem)) showAnswer(pane, one("h1", panel).textContent);
  all("[data-view]").forEach(button => button.ariaPressed = button.dataset.view === at.view);
  showPlace();
  render();
  if (!panel.contains(document.activeElement)) pane.focus();
}

function showPlace() {
  items.value = at.item;
  students.selectedIndex = at.student;
}

function render() {
  fields().filter(field => valueOf(field) === field.shown && cell(field) !== field.seen).forEach(fill);
  renderProgress();
  (at.item ? renderCriteria : renderOverrides)();
  undone.hidden = !state.lost;
  one("summary", undone).textContent = `The marks sheet has lost ${state.lost} of the entries that were made here, `
    + "as when a spreadsheet saves an older copy over it.";
  one("pre", undone).textContent = state.undone.join("\n") + (state.lost > state.undone.length ? "\n…" : "");
}

function renderProgress() {
  const relabel = (option, text) => option.text === text || (option.text = text);
  const tally = item => [state.progress[item].replace(/[^d]/g, "").length, state.progress[item].replace(/-/g, "").length];
  [...items.options].forEach((option, i) => relabel(option, `${itemTitles[i]} (${tally(option.value).join("/")})`));
  const signs = { d: "✓ ", o: "○ ", "-": "– " };
  [...students.options].forEach((option, i) => relabel(option, signs[state.progress[at.item][i]] + studentNames[i]));
  const [done, due] = tally(at.item);
  Object.assign(one("progress"), { max: due || 1, value: due ? done : 1 });
  one(".count").textContent = due ? `${done} of ${due} ${at.item ? "marked" : "reviewed"}` : "Nothing to review";
  one("[data-key=n]").firstChild.data = done === due ? "Next item " : at.item ? "Next unmarked " : "Next to review ";
}

const worth = () => all(".criterion", panel).map(row => Number(row.dataset.points));

/** What each criterion has earned. Points that were typed, here or in the sheet, tick none unless they are all. */
function earned() {
  const points = number(one(".given", panel).value);
  const parts = one(".criteria", panel).value.split("+").map(number);
  if (parts.length === worth().length && sum(parts) === points) return parts;
  return worth().map(most => points === sum(worth()) ? most : 0);
}

function renderCriteria() {
  const parts = earned();
  all(".criterion", panel).forEach((row, i) => {
    one(".whole", row).ariaPressed = parts[i] === worth()[i];
    one(".half", row).ariaPressed = parts[i] > 0 && parts[i] < worth()[i];
  });
  // A comment keeps its key for as long as the marker stays with the item.
  reusable = [...new Set([...reusable.filter(line => state.reusable.includes(line)), ...state.reusable])];
  const list = one(".reusable", panel);
  if (list.lines !== reusable.join("\n")) {
    list.lines = reusable.join("\n");
    list.replaceChildren(...reusable.map((line, i) => {
      const button = Object.assign(element("button", line), { onclick: () => act(() => reuse(line)) });
      if (i < 9) button.prepend(element("kbd", `r ${i + 1}`));
      return button;
    }));
  }
  all("button", list).forEach((button, i) => button.ariaPressed = commentLines().includes(reusable[i]));
}

function renderOverrides() {
  one(".total").textContent = state.total;
  one(".held").replaceChildren(...state.held.map(reason => element("p", "Not final: " + reason, "remark text")));
  for (const row of all(".override")) {
    const points = one("input", row);
    points.placeholder = state.scores[points.dataset.column] ?? "";
    const title = one("span", row);
    title.ofRubric ??= title.textContent;
    title.textContent = state.titles[points.dataset.column] ?? title.ofRubric;
    row.classList.toggle("used", all("input", row).some(valueOf));
  }
}

const commentLines = () => one(".comment", panel).value.split("\n").map(line => line.trim()).filter(Boolean);

function reuse(line) {
  if (!line || !at.item) return;
  const lines = commentLines();
  one(".comment", panel).value = (lines.includes(line) ? lines.filter(each => each !== line) : [...lines, line]).join("\n");
  return save();
}

function give(points, parts = []) {
  if (!at.item) return;
  one(".given", panel).value = points;
  one(".criteria", panel).value = parts.join("+");
  return save();
}

function toggle(index, share) {
  if (index >= worth().length) return;
  const parts = earned();
  const points = rounded(worth()[index] * share);
  parts[index] = parts[index] === points ? 0 : points;
  return give(sum(parts), parts);
}

const within = (index, length) => (index % length + length) % length;
const itemAt = step => items.options[within([...items.options].findIndex(option => option.value === at.item) + step, items.length)].value;

/** The automatic results are shown with their own view, and other items with the documents. */
const toItem = item => ({ item, view: !item ? "result" : at.item ? at.view : "documents" });

async function nextOpen() {
  await save();
  await refresh();
  // The last step comes back to this item, so that a student who is left open is met again only after all else.
  for (let step = 0; step <= items.length; step++) {
    const letters = state.progress[itemAt(step)];
    const later = step ? -1 : letters.indexOf("o", at.student + 1);
    const student = later < 0 ? letters.indexOf("o") : later;
    if (student >= 0 && (step || student !== at.student)) return go({ ...(step ? toItem(itemAt(step)) : {}), student });
  }
  tell("Everything is marked", "Close this, and press Finish at the top to write the gradebook and the upload.");
}

function tell(title, text) {
  one(".published h1").textContent = title;
  one(".published pre").textContent = text;
  if (!one(".published").open) one(".published").showModal();
}

async function post(path) {
  await save();
  const publishes = path === "publish" || path === "finish";
  if (publishes) tell("Writing the gradebook…", "");
  const [title, ...details] = (await ask(path, {})).split("\n\n");
  finished = path === "finish";
  if (publishes) tell(title + (finished ? " You can close this tab." : ""), details.join("\n\n"));
  one(".published button").hidden = finished;
  document.body.classList.toggle("finished", finished);
  if (!finished) await refresh();
}

function acceptAll() {
  if (at.item) return give(one(".given", panel).dataset.most, worth());
  one(".reviewed").checked = !one(".reviewed").checked;
  return save();
}

const ACTIONS = {
  a: () => act(acceptAll),
  0: () => act(() => give(0)),
  x: () => act(() => give("")),
  n: () => move(nextOpen),
  ArrowLeft: () => move(() => go({ student: within(at.student - 1, students.length) })),
  ArrowRight: () => move(() => go({ student: within(at.student + 1, students.length) })),
  ",": () => move(() => go(toItem(itemAt(-1)))),
  ".": () => move(() => go(toItem(itemAt(1)))),
  v: () => move(() => go({ view: VIEWS[within(VIEWS.indexOf(at.view) + 1, VIEWS.length)] })),
  f: () => nextFile(pane),
  c: () => move(() => one(".comment", panel).focus()),
  p: () => move(() => {
    one(".given", panel).focus();
    one(".given", panel).select();
  }),
  "?": () => one(".keys").showModal(),
};

/** The empty field for the reason of an override that has just been typed. */
function reasonDue(field) {
  const reason = field.closest(".override")?.querySelector(".reason");
  return reason && field.value && !reason.value ? reason : undefined;
}

all("[data-key]").forEach(button => button.onclick = ACTIONS[button.dataset.key]);
all("[data-post]").forEach(button => button.onclick = () => act(() => post(button.dataset.post)));
all("[data-view]").forEach(button => button.onclick = () => move(() => go({ view: button.dataset.view })));
all("dialog button").forEach(button => button.onclick = () => button.closest("dialog").close());
all(".panel").forEach(each => all(".criterion", each).forEach((row, i) => {
  one(".whole", row).onclick = () => act(() => toggle(i, 1));
  one(".half", row).onclick = () => act(() => toggle(i, 0.5));
}));
// After a click, the space bar still scrolls the work.
document.addEventListener("click", event => event.detail && event.target.closest("button") && pane.focus());

const choose = change => move(() => go(change));
items.onchange = () => choose(toItem(items.value));
students.onchange = () => choose({ student: students.selectedIndex });

one("aside").addEventListener("input", event => {
  clearTimeout(typing);
  const criteria = one(".criteria", panel);
  if (criteria && event.target.matches(".given")) criteria.value = "";
  if (event.target.matches("textarea, .reason, .mark input")) typing = setTimeout(() => act(save), 700);
  event.target.closest(".override")?.classList.add("used");
  showSaved();
});
one("aside").addEventListener("change", event => reasonDue(event.target) || act(save));

one(".mine").onclick = () => act(() => {
  conflicts.forEach(field => field.seen = cell(field));
  return panel ? save().then(refresh) : location.reload();
});
one(".discard").onclick = () => act(() => {
  fields().forEach(fill);
  return save().then(refresh);
});

// The action that is under way shows in the fields, and those behind it do not yet.
addEventListener("beforeunload", event => !finished && (unsaved().length || waiting > 1 || keysWaiting()) && event.preventDefault());
addEventListener("focus", () => panel && act(refresh));

act(async () => {
  const asked = new URLSearchParams(location.hash.slice(1));
  const item = [...items.options].some(option => option.value === asked.get("item")) ? asked.get("item") : items.options[0].value;
  const view = VIEWS.includes(asked.get("view")) ? asked.get("view") : toItem(item).view;
  await go({ item, student: within(parseInt(asked.get("student")) || 0, students.length), view });
  const first = state.progress[item].indexOf("o");
  if (!asked.has("student") && first > 0) choose({ student: first });
  listen(
    ACTIONS,
    (index, half, choosing) => act(() => choosing ? reuse(reusable[index]) : toggle(index, half ? 0.5 : 1)),
    (field, entered) => (entered && reasonDue(field) || pane).focus());
});
