// Turns keys into the page's actions. While the page moves on, keys wait: they are meant for what it will show next.

let page;
let holds = 0;
let held = [];

/**
 * @param actions by key
 * @param digit what 1 to 9 do, given the index from 0, whether Shift is down, and whether `r` came before
 * @param leave moves the focus out of a field, given the field and whether Enter was pressed
 */
export function listen(actions, digit, leave) {
  page = { actions, digit, leave };
  document.addEventListener("keydown", event => press(event, false));
  // A click is aimed at what is about to go, and must not reach what comes in its place.
  document.addEventListener("click", event => {
    if (!holds) return;
    event.preventDefault();
    event.stopPropagation();
  }, { capture: true });
}

export const keysWaiting = () => held.length > 0;

function lock(step) {
  holds += step;
  document.querySelectorAll("[data-column]").forEach(field => field.readOnly = holds > 0);
}

export const holdKeys = () => lock(1);

/** If the page could not move on, the keys are dropped: they were meant for another student. */
export function releaseKeys(arrived) {
  lock(-1);
  if (!arrived) held = [];
  while (held.length && !holds) press(held.shift(), true);
}

function press(event, late) {
  const target = document.activeElement;
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || document.querySelector("dialog[open]")) return;
  if (holds && !target.matches("select")) {
    event.preventDefault();
    held.push(event);
  } else if (!target.matches("textarea, select, input:not([type=checkbox])")) {
    command(event);
  } else if (event.key === "Escape" || (event.key === "Enter" && target.matches("input"))) {
    page.leave(target, event.key === "Enter");
  } else if (late) {
    typeLate(event.key);
  }
}

/** Does to the focused field what the browser would have done, had the key not been held. */
function typeLate(key) {
  const edit = { Backspace: "delete", Enter: "insertLineBreak" }[key];
  if (edit || [...key].length === 1) document.execCommand(edit ?? "insertText", false, key);
}

function command(event) {
  if (event.key === "Shift") return;
  // A digit by its place, since Shift and other layouts give its key other characters. A letter in spite of Caps Lock.
  const key = event.code.match(/^Digit(\d)$/)?.[1] ?? event.key.replace(/^[A-Z]$/, letter => letter.toLowerCase());
  const choosing = document.body.classList.contains("choosing");
  document.body.classList.toggle("choosing", key === "r" && !choosing);
  const action = key > 0 ? () => page.digit(key - 1, event.shiftKey, choosing) : page.actions[key];
  if (action) {
    event.preventDefault();
    if (!event.repeat) action();
  }
}
