// The ways by which a list reaches the page: pasted, dropped or opened.

import { byId } from "./dom.js";
import { items, stock } from "./grids.js";
import { askForText, readFile, readText } from "./reading.js";

/**
 * Whether the lines are one column of a spreadsheet, meant for the column that they are pasted into.
 * @param {string[]} lines
 * @param {string} key
 */
function isOneColumn(lines, key) {
  if (lines.some((line) => /[\t;]/.test(line))) return false;
  // A profile such as `40x40x2,5` is full of numbers.
  if (key === "material") return !lines.some((line) => /,.*,/.test(line));
  if (key.startsWith("fields/")) return true;
  if (key === "id") return !lines.some((line) => /^[\d.,]+$|\d\D+\d/.test(line));
  // As a list, a column of `1250,5` would be read as five pieces of 1250.
  return lines.every((line) => /^(\d[\d.,\u00a0\u202f]*( \d+\/\d+|\/\d+)?"?)?$/.test(line));
}

/**
 * @param {string} buttonId
 * @param {string} pickerId
 * @param {{ asStock: boolean }} how
 */
function acceptFiles(buttonId, pickerId, how) {
  const picker = byId(pickerId, HTMLInputElement);
  byId(buttonId, HTMLElement).addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) readFile(picker.files[0], how);
    picker.value = "";
  });
}

export function acceptLists() {
  byId("paste-list", HTMLElement).addEventListener("click", askForText);
  acceptFiles("open-file", "file", { asStock: false });
  acceptFiles("open-stock", "stock-file", { asStock: true });

  document.addEventListener("paste", (event) => {
    const pasted = event.clipboardData?.getData("text/plain") ?? "";
    const grid = stock.cellOf(event.target) ? stock : items;
    const cell = grid.cellOf(event.target);
    const isForAnotherField =
      !cell && event.target instanceof Element && event.target.closest("input, dialog");
    if (isForAnotherField || !/[\t\n\r]/.test(pasted.trimEnd())) return;
    event.preventDefault();
    const lines = pasted
      .trimEnd()
      .split(/\r\n?|\n/)
      .map((line) => line.replace(/^ +| +$/g, ""));
    if (cell && isOneColumn(lines, cell.key)) return grid.fillDown(cell, lines);
    readText(pasted, { asStock: grid === stock });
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
    readFile(file, { asStock: false });
  });
}
