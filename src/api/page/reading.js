// The dialog in which a list is read, questioned and corrected. The form changes only when it is confirmed.

import { Answers } from "./answers.js";
import { post, refusal } from "./api.js";
import { byId, fill, part, sentence, tell } from "./dom.js";
import { showFaults, strayValues } from "./faults.js";
import { carriesPieces, currentUnit, markEdited, replaceOrder, takeList } from "./form.js";
import { items, stock } from "./grids.js";
import { asOrder, parseJson } from "./json.js";
import { say } from "./language.js";
import { drawMistakes, drawPreview, summary } from "./preview.js";

/** @import { Change } from "./preview.js" */
/** @import { Imported, Problem } from "./types.js" */
/**
 * @typedef {object} Step
 * @property {Answers} answers
 * @property {Imported} [list] the last that could be read, with these answers or with earlier ones
 * @property {Problem} [problem] why these answers were refused
 * @property {boolean} [isRead] whether the service has answered
 * @property {string} [control] the id of the menu that led here
 */

const dialog = byId("list-dialog", HTMLDialogElement);
const text = byId("list-text", HTMLTextAreaElement);
const piecesHow = byId("pieces-how", HTMLSelectElement);
const stockHow = byId("stock-how", HTMLSelectElement);

/** @type {File | undefined} without one, the list is the dialog's text */
let file;
let isStock = false;
/** @type {Step[]} the present one last; none while the text is typed */
let steps = [];
/** @type {Map<string, number>} */
const shown = new Map();
/** @type {Promise<unknown>} */
let lastRequest = Promise.resolve();

/**
 * @param {string} title
 * @param {File | undefined} source
 * @param {boolean} asStock
 */
function open(title, source, asStock) {
  // Stock that was pasted and cancelled must not come back as a cut list.
  if (isStock) text.value = "";
  [file, isStock, steps] = [source, asStock, []];
  part("list-title").textContent = title;
  piecesHow.value = stockHow.value = file ? "replace" : "add";
  if (carriesPieces()) piecesHow.value = "add";
  if (!dialog.open) dialog.showModal();
  draw();
}

export function askForText() {
  open(say("page-paste-title"), undefined, false);
}

/**
 * @param {string} pasted
 * @param {{ asStock: boolean }} how
 */
export function readText(pasted, { asStock }) {
  open(say(asStock ? "page-pasted-stock" : "page-pasted-list"), undefined, asStock);
  text.value = pasted;
  start();
}

/**
 * @param {File} source
 * @param {{ asStock: boolean }} how
 */
export async function readFile(source, { asStock }) {
  if (asStock || !source.name.toLowerCase().endsWith(".json")) {
    open(source.name, source, asStock);
    return start();
  }
  try {
    replaceOrder(await post("orders/validate", source));
    dialog.close();
  } catch (error) {
    const { problem } = refusal(error);
    const json = problem.errors?.length && parseJson(await source.arrayBuffer());
    const order = asOrder(json);
    if (order) {
      dialog.close();
      replaceOrder({ ...order, _strays: strayValues(problem, json) });
      markEdited();
      return showFaults(problem, order);
    }
    open(source.name, source, false);
    steps = [{ answers: new Answers(), problem, isRead: true }];
    draw();
  }
}

function start() {
  shown.clear();
  steps = [{ answers: new Answers(new Map(isStock ? [["contents", "stock"]] : [])) }];
  read();
}

/**
 * Arrow keys pass through a menu's options one by one, so its changes in a row are one step.
 * @param {Change} make
 * @param {string} [control]
 */
function change(make, control) {
  const list = steps.at(-1)?.list;
  if (control && steps.at(-1)?.control === control) steps.pop();
  const before = steps.at(-1);
  if (!before) return;
  steps.push({ answers: make(before.answers, before.list), list, control });
  read();
}

function undo() {
  steps.pop();
  if (steps.at(-1)?.isRead) draw();
  else read();
}

/** One request at a time: a large list takes a while, and answers that were overtaken are never sent. */
function read() {
  const step = steps.at(-1);
  if (!step) return;
  drawStatus();
  const request = async () => {
    if (step !== steps.at(-1) || step.isRead) return;
    const query = new URLSearchParams([
      ["unit", currentUnit()],
      ["material_names", "full"],
      ...step.answers.parameters(),
    ]);
    try {
      step.list = await post(`orders/import?${query}`, file ?? new Blob([text.value]));
    } catch (error) {
      step.problem = refusal(error).problem;
    }
    step.isRead = true;
    if (step === steps.at(-1)) draw();
  };
  lastRequest = lastRequest.then(request, request);
}

/** The list as the dialog shows it, if that is what the answers give. */
function settled() {
  const step = steps.at(-1);
  return step?.isRead && !step.problem ? step.list : undefined;
}

function drawStatus() {
  const step = steps.at(-1);
  const list = settled();
  const isBusy = step !== undefined && !step.isRead;
  part("list-status").textContent = isBusy
    ? say("page-reading")
    : list
      ? say("page-found", { what: summary(list) })
      : "";
  text.readOnly = isBusy;
  part("preview").ariaBusy = String(isBusy);
  // Not `disabled`, which would drop the focus.
  part("list-confirm").ariaDisabled = String(!list);
}

function draw() {
  const { list, problem, answers } = steps.at(-1) ?? {};
  const focused = document.activeElement?.id;
  const isTyping = !file && !list;
  dialog.classList.toggle("previewing", list !== undefined);
  part("list-label").hidden = part("list-read").hidden = !isTyping;
  part("list-edit").hidden = file !== undefined || isTyping;
  part("list-undo").hidden = steps.length < 2;
  part("list-confirm").hidden = part("preview").hidden = !list;
  part("list-confirm").textContent = say(list?.order.items.length === 0 ? "page-use-stock" : "page-use-list");
  const isStale = problem !== undefined;
  fill(part("preview"), list && answers ? drawPreview({ list, answers, isStale, shown, change }) : []);
  drawProblem(problem, list !== undefined);
  drawHow(isStale ? undefined : list);
  drawStatus();

  const menu = focused ? part("preview").querySelector(`select[id="${focused}"]`) : null;
  if (menu instanceof HTMLElement) menu.focus();
  else if (isTyping) selectLine(problem?.mistakes?.[0]?.line);
  else part(problem ? "list-errors" : "list-confirm").focus();
}

/**
 * @param {Problem | undefined} problem
 * @param {boolean} isAfterChange
 */
function drawProblem(problem, isAfterChange) {
  if (!problem) return tell("list-errors", "error", []);
  const { detail, mistakes = [], errors = [] } = problem;
  const faults = errors.slice(0, 50).map((fault) => `${fault.pointer}: ${fault.detail}`);
  tell("list-errors", "error", [
    isAfterChange && say("page-change-refused"),
    ...(mistakes.length > 0 ? drawMistakes(mistakes, change) : [sentence(detail), ...faults]),
  ]);
}

/**
 * Asks whether to replace or to add only where the form holds something.
 * @param {Imported | undefined} list
 */
function drawHow(list) {
  /** @type {(select: HTMLSelectElement, found: unknown[] | undefined, present: number) => void} */
  const ask = (select, found, present) => {
    part(`${select.id}-label`).hidden = !found?.length || present === 0;
    for (const option of select.options) {
      option.text = say(option.value === "add" ? "page-add-to-rows" : "page-replace-rows", {
        count: present,
      });
    }
  };
  ask(piecesHow, list?.order.items, items.filled().length);
  ask(stockHow, list?.order.stock, stock.values().filter((row) => row.length).length);
}

/** @param {number | null | undefined} line from 1 */
function selectLine(line) {
  text.focus();
  if (!line) return;
  const lines = text.value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  text.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
}

function confirm() {
  const list = settled();
  if (!list) return;
  dialog.close();
  if (!file) text.value = "";
  const how = { replaceItems: piecesHow.value === "replace", replaceStock: stockHow.value === "replace" };
  takeList(list.order, say("page-was-read", { what: summary(list) }), how);
}

part("list-read").addEventListener("click", start);
part("list-undo").addEventListener("click", undo);
part("list-confirm").addEventListener("click", confirm);
part("list-edit").addEventListener("click", () => {
  steps = [];
  draw();
});
dialog.addEventListener("close", () => {
  // The event comes late, and another list may have opened the dialog by then.
  if (!dialog.open) steps = [];
});
dialog.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || event.target instanceof HTMLButtonElement) return;
  if (event.target === text && !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  if (event.target === text) start();
  else confirm();
});
