// Shows each fault of an order at the field or the cell that it is about.

import { byId, element, sentence, tell } from "./dom.js";
import { GRIDS, items, materialRules, stock } from "./grids.js";
import { isObject } from "./json.js";
import { say } from "./language.js";
import { materialOf } from "./rack.js";

/** @import { Fault, Order, Problem } from "./types.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement} Field its name is its JSON pointer */

export const form = byId("order", HTMLFormElement);
export const fields = /** @type {Field[]} */ ([...form.querySelectorAll("[name]")]);

const GRID_OF = new Map(Object.entries({ stock, items, machine_by_material: materialRules }));

/** @param {Field} field */
export function clearFault(field) {
  field.removeAttribute("aria-invalid");
  field.parentElement?.querySelector(".fault")?.remove();
}

export function clearFaults() {
  fields.forEach(clearFault);
  for (const grid of GRIDS) grid.showFaults([]);
  tell("order-errors", "error", []);
}

/**
 * JSON would keep only one of two rules for a material, so the service cannot find these.
 * @returns {Fault[]}
 */
export function repeatedRules() {
  const names = materialRules.filled().map(materialOf);
  const faults = names.map((name, place) => ({
    pointer: `/machine_by_material/${name.replaceAll("~", "~0").replaceAll("/", "~1")}/material`,
    detail: say("page-rule-twice"),
    isRepeated: names.indexOf(name) < place,
  }));
  return faults.filter(({ isRepeated }) => isRepeated);
}

/** @param {string} pointer */
function partsOf(pointer) {
  return pointer.split("/").map((part) => part.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/**
 * The faulty values of a file that the form would drop, such as a misspelt kerf.
 * @param {Problem} problem
 * @param {unknown} file
 */
export function strayValues({ errors = [] }, file) {
  return errors.flatMap(({ pointer }) => {
    const parts = partsOf(pointer).slice(1);
    const [list = "", , key, name] = parts;
    const value = parts.reduce((/** @type {any} */ part, step) => part?.[step], file);
    const grid = GRID_OF.get(list);
    const isKept = grid
      ? key === undefined || name !== undefined || grid.columns.some((column) => column.key === key)
      : ["", "start_from"].includes(list) ||
        fields.some((field) => `/${field.name}` === pointer) ||
        (pointer === "/machine" && isObject(value));
    return isKept || value === undefined ? [] : [`${pointer} = ${JSON.stringify(value).slice(0, 40)}`];
  });
}

/**
 * @param {Problem} problem
 * @param {Order} [file] the order that it is about, if that came from a file, whose blank rows count
 */
export function showFaults(problem, file) {
  const counted = new Map(GRIDS.map((grid) => [grid, file ? grid.rows : grid.filled()]));
  const faults = (problem.errors ?? []).map(({ pointer, detail }) => {
    const parts = partsOf(pointer);
    const [, list = "", place, ...rest] = parts;
    const grid = GRID_OF.get(list);
    const rows = (grid && counted.get(grid)) ?? [];
    const row =
      grid === materialRules ? rows.findLast((own) => materialOf(own) === place) : rows[Number(place)];
    const key = rest.join("/") || (grid === materialRules ? "material" : "");
    const field = fields.find(({ name }) => `/${name}` === pointer);
    const isAtCell = grid?.columns.some((column) => column.key === key);
    return { grid, row, key, field, detail: row && key && !isAtCell ? `${key}: ${detail}` : detail, parts };
  });
  for (const grid of GRIDS) grid.showFaults(faults.filter((fault) => fault.grid === grid && fault.row));
  for (const { field, detail } of faults) {
    field?.setAttribute("aria-invalid", "true");
    field?.after(element("span", { class: "fault" }, [sentence(detail)]));
  }
  const unplaced = faults.filter((fault) => !fault.field && !fault.row);
  const placed = faults.length - unplaced.length;
  tell("order-errors", "error", [
    faults.length === 0 && problem.detail,
    placed > 0 && say("page-correct-cells", { count: placed }),
    ...unplaced.map(({ parts, detail }) => sentence([placeName(parts), detail].filter(Boolean).join(": "))),
  ]);
  const marked = [...form.querySelectorAll("[aria-invalid]")];
  for (const part of form.querySelectorAll("details")) {
    if (marked.some((node) => part.contains(node))) part.open = true;
  }
  if (marked[0] instanceof HTMLElement) marked[0].focus();
}

/** @param {string[]} parts of a pointer */
function placeName([, list, place, ...rest]) {
  if (list === "stock") return say("term-column-stock");
  if (list === "items") return say("term-column-pieces");
  if (list !== "start_from") return [list, place, ...rest].filter(Boolean).join(".");
  const pattern = place && say("term-pattern", { number: Number(place) + 1 });
  return [say("page-starting-plan"), pattern].filter(Boolean).join(", ");
}
