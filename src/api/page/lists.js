// Cut lists that are pasted, dropped or opened. The service reads them, and asks where it must.

import { post, refusal } from "./api.js";
import { button, byId, element, sentence, tell } from "./dom.js";
import { addItems, currentUnit, items, replaceOrder } from "./form.js";

/** @import { Mistake } from "./types.js" */

const dialog = byId("list-dialog", HTMLDialogElement);
const text = byId("list-text", HTMLTextAreaElement);
const readButton = byId("list-read", HTMLButtonElement);
const picker = byId("file", HTMLInputElement);

/** @param {File} [file] without one, the list is the dialog's text */
function openDialog(file) {
  byId("list-title", HTMLElement).textContent = file
    ? `${file.name} could not be read as it is`
    : "Paste a cut list";
  byId("list-label", HTMLElement).hidden = readButton.hidden = file !== undefined;
  tell("list-errors", "error", []);
  if (!dialog.open) dialog.showModal();
}

/**
 * A file replaces the pieces; pasted rows join them.
 * @param {File | undefined} file
 * @param {Record<string, string>} hints the answers so far
 */
async function read(file, hints = {}) {
  try {
    if (file?.name.toLowerCase().endsWith(".json")) return replaceOrder(await post("orders/validate", file));
    const query = new URLSearchParams({ unit: currentUnit(), ...hints });
    const { order, notes } = await post(`orders/import?${query}`, file ?? new Blob([text.value]));
    dialog.close();
    text.value = "";
    addItems(order.items, notes, { replace: file !== undefined });
  } catch (error) {
    const { detail, mistakes = [] } = refusal(error).problem;
    openDialog(file);
    // One answer settles every line with the same question.
    const questions = new Set();
    const isNew = (/** @type {Mistake} */ { choices: [choice] }) =>
      !choice || (!questions.has(choice.parameter) && Boolean(questions.add(choice.parameter)));
    const lines = mistakes.filter(isNew).map((mistake) => drawMistake(mistake, file, hints));
    tell("list-errors", "error", lines.length > 0 ? lines : [detail]);
    if (!file) selectLine(mistakes[0]?.line);
  }
}

/**
 * @param {Mistake} mistake
 * @param {File | undefined} file
 * @param {Record<string, string>} hints
 */
function drawMistake({ detail, choices }, file, hints) {
  const answers = choices.map(({ parameter, value }) =>
    button(wordChoice(parameter, value), () => read(file, { ...hints, [parameter]: value })),
  );
  return element("div", {}, [
    sentence(detail),
    answers.length > 0 && element("div", { class: "actions" }, answers),
  ]);
}

/**
 * @param {string} parameter
 * @param {string} value
 */
function wordChoice(parameter, value) {
  if (parameter === "decimal") return `The ${value} is the decimal mark`;
  if (parameter === "length_unit") return `They are in ${value}`;
  if (parameter === "sheet") return `Read ${value}`;
  if (value === "none") return parameter === "quantity_column" ? "Each row is one piece" : "Use one material";
  return `Column ${value} is the ${parameter.replace("_column", "")}`;
}

/** @param {number | null | undefined} line from 1 */
function selectLine(line) {
  if (!line) return;
  const lines = text.value.split("\n");
  const end = lines.slice(0, line).join("\n").length;
  text.focus();
  text.setSelectionRange(end - (lines[line - 1]?.length ?? 0), end);
}

/**
 * Whether the lines are one column of a spreadsheet, meant for the column that they are pasted into.
 * @param {string[]} lines
 * @param {string} key
 */
function isOneColumn(lines, key) {
  const isLabel = key === "id" || key === "material";
  // As a list, a column of `1250,5` would be read as five pieces of 1250.
  const oneValue = isLabel ? /^[^\t;]*$/ : /^\d[\d.,\u00a0\u202f]*( \d+\/\d+|\/\d+)?"?$/;
  const hasNumbers = (/** @type {string} */ line) => /^[\d.,]+$|\d\D+\d/.test(line);
  return lines.every((line) => oneValue.test(line)) && !(isLabel && lines.some(hasNumbers));
}

export function acceptLists() {
  byId("paste-list", HTMLElement).addEventListener("click", () => openDialog());
  byId("open-file", HTMLElement).addEventListener("click", () => picker.click());
  readButton.addEventListener("click", () => read(undefined));
  picker.addEventListener("change", async () => {
    if (picker.files?.[0]) await read(picker.files[0]);
    picker.value = "";
  });

  document.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    const cell = items.cellOf(event.target);
    const isForAnotherField =
      !cell && event.target instanceof Element && event.target.closest("input, dialog");
    if (isForAnotherField || !/[\t\n\r]/.test(pasted.trim())) return;
    event.preventDefault();
    const lines = pasted
      .trimEnd()
      .split(/\r\n?|\n/)
      .map((line) => line.replace(/^ +| +$/g, ""));
    if (cell && isOneColumn(lines, cell.key)) return items.fillDown(cell, lines);
    text.value = pasted;
    read(undefined);
  });

  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    document.body.classList.add("dropping");
  });
  document.addEventListener("dragleave", (event) => {
    if (event.relatedTarget === null) document.body.classList.remove("dropping");
  });
  document.addEventListener("drop", (event) => {
    document.body.classList.remove("dropping");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    read(file);
  });
}
