// The order's form. Cells go to the service as typed: it alone reads numbers and finds faults.

import { button, byId, element, sentence, tell } from "./dom.js";
import { counted, figure } from "./figures.js";
import { Grid, isBlank } from "./grid.js";

/** @import { Order, Problem, Row, Unit } from "./types.js" */
/** @typedef {HTMLInputElement | HTMLSelectElement} Field its name is its JSON pointer */

const DRAFT = "cutfront.draft";
/** The value that an empty field stands for, where that is not 0. NaN is none. */
const DEFAULTS = new Map([
  ["machine/min_run", 1],
  ["search/time_limit_ms", 5000],
  ["max_surplus_percent", NaN],
  ["machine/min_remnant_length", NaN],
]);

export const form = byId("order", HTMLFormElement);
const materials = byId("materials", HTMLInputElement);
const mostQuantities = byId("most-quantities", HTMLInputElement);
const unitField = byId("unit", HTMLSelectElement);
const rules = byId("rules", HTMLDetailsElement);
const fields = /** @type {Field[]} */ ([...form.querySelectorAll("[name]")]);

/** Whether the form holds typing that no job has. */
let edited = false;
/** @type {Map<Field, number>} numbers as the service gave them, since `1.125` as text has two readings */
const given = new Map();

const stock = new Grid(
  byId("stock", HTMLElement),
  "stock",
  [
    { key: "id", heading: "Name", kind: "text" },
    { key: "material", heading: "Material", kind: "text" },
    { key: "length", heading: "Length", kind: "length" },
    { key: "quantity", heading: "On hand", kind: "number", placeholder: "plenty" },
    { key: "cost", heading: "Cost", kind: "number" },
  ],
  changed,
);

export const items = new Grid(
  byId("items", HTMLElement),
  "piece",
  [
    { key: "id", heading: "Label", kind: "text" },
    { key: "material", heading: "Material", kind: "text" },
    { key: "length", heading: "Length", kind: "length" },
    { key: "quantity", heading: "Quantity", kind: "number" },
    { key: "max_quantity", heading: "At most", kind: "number" },
  ],
  changed,
);

function changed() {
  edited = true;
}

export function isEdited() {
  return edited && items.filled().length > 0;
}

export function markSubmitted() {
  edited = false;
}

export function currentUnit() {
  return /** @type {Unit} */ (unitField.value);
}

/**
 * The service refuses the text `14.125`, which may be 14125. Nobody means that of inches.
 * @param {Row} row
 */
function withPlainInches(row) {
  const isPlain = ["in", "ft"].includes(currentUnit()) && /^\d+\.\d{3}$/.test(String(row.length).trim());
  return isPlain ? { ...row, length: Number(row.length) } : row;
}

/** @param {Field} field */
function isSet(field) {
  return field instanceof HTMLInputElement && field.type === "checkbox"
    ? field.checked
    : !isBlank(field.value);
}

/** @returns {Order} */
export function readOrder() {
  /** @type {Record<string, any>} */
  const order = { stock: stock.values().map(withPlainInches), items: items.values().map(withPlainInches) };
  for (const field of fields.filter(isSet)) {
    const [name = "", inner] = field.name.split("/");
    const value = field.type === "checkbox" || (given.get(field) ?? field.value);
    order[name] = inner ? { ...order[name], [inner]: value } : value;
  }
  return /** @type {Order} */ (order);
}

/**
 * @param {Row[]} rows
 * @param {Unit} unit
 * @returns {Row[]} without the ids that are only the rows' numbers, and with inches as fractions
 */
function forTyping(rows, unit) {
  return rows.map(({ id, length, ...rest }, place) => ({
    ...rest,
    id: id === String(place + 1) ? "" : id,
    length:
      unit === "in" && typeof length === "number" && figure(length, unit).includes("/")
        ? figure(length, unit)
        : length,
  }));
}

/** @param {Order} order */
export function writeOrder(order) {
  given.clear();
  for (const field of fields) {
    const value = field.name.split("/").reduce((/** @type {any} */ part, name) => part?.[name], order);
    const text = value === (DEFAULTS.get(field.name) ?? 0) ? "" : String(value ?? "");
    if (field instanceof HTMLSelectElement && ![...field.options].some((option) => option.value === text)) {
      field.add(new Option(counted(Number(text) / 1000, "second"), text));
    }
    if (field instanceof HTMLInputElement && field.type === "checkbox") field.checked = value === true;
    else field.value = text;
    if (typeof value === "number") given.set(field, value);
  }
  clearFaults();
  stock.setRows(forTyping(order.stock, order.unit));
  setItems(forTyping(order.items, order.unit));
  tell("notes", "note", []);
  edited = false;
}

/** @param {Row[]} rows */
function setItems(rows) {
  materials.checked = [...rows, ...stock.rows].some((row) => !isBlank(row.material));
  mostQuantities.checked = rows.some((row) => !isBlank(row.max_quantity));
  items.setRows(rows.length > 0 ? rows : [{}, {}, {}, {}]);
  showColumns();
}

/**
 * Makes a change, says what it did, and offers the way back if it replaces somebody's work.
 * @param {() => void} change
 * @param {string[]} notes
 */
function undoable(change, notes) {
  const isWorthKeeping = notes.length > 0 ? items.filled().length > 0 : isEdited();
  const before = isWorthKeeping ? readOrder() : undefined;
  change();
  const undo = () => {
    if (before) writeOrder(before);
    changed();
  };
  const lines = notes.length > 0 || !before ? notes : ["The order that you were typing was replaced."];
  tell("notes", "note", [...lines, before && button("Undo", undo)]);
}

/** @param {Order} order */
export function replaceOrder(order) {
  undoable(() => writeOrder(order), []);
}

/**
 * @param {Row[]} rows
 * @param {string[]} notes
 * @param {{ replace: boolean }} how
 */
export function addItems(rows, notes, { replace }) {
  const kept = replace ? [] : items.values();
  const pieces = rows.reduce((sum, row) => sum + Number(row.quantity), 0);
  const summary = `${counted(rows.length, "row")} with ${counted(pieces, "piece")} read${kept.length > 0 ? " and added at the end" : ""}.`;
  const add = () => {
    stockForEachMaterial(rows);
    setItems([...kept, ...forTyping(rows, currentUnit())]);
    changed();
  };
  undoable(add, [summary, ...notes]);
}

/** @param {Row[]} rows */
function stockForEachMaterial(rows) {
  const names = [...new Set(rows.map((row) => row.material).filter(Boolean))];
  const present = stock.values();
  const plain = present.filter((row) => !row.material);
  const missing = names.filter((name) => !present.some((row) => row.material === name));
  if (missing.length === 0) return;
  const added = missing.flatMap((material) =>
    (plain.length > 0 ? plain : [{}]).map((row) => ({ ...row, material })),
  );
  stock.setRows([...present.filter((row) => row.material), ...added]);
}

function showColumns() {
  const unit = `(${currentUnit()})`;
  for (const mark of form.querySelectorAll(".unit")) mark.textContent = unit;
  items.setColumn("max_quantity", { hidden: !mostQuantities.checked });
  for (const grid of [stock, items]) {
    grid.setColumn("length", { heading: `Length ${unit}` });
    grid.setColumn("material", { hidden: !materials.checked });
    grid.draw();
  }
  countRules();
}

/** Rules that are folded away still bind, so their number shows. */
function countRules() {
  const set = fields.filter((field) => rules.contains(field) && isSet(field));
  const isExact = set.some((field) => field.name === "max_surplus_percent" && Number(field.value) === 0);
  const count = set.length - Number(isExact);
  const badge = byId("rules-set", HTMLElement);
  badge.textContent = [isExact && "exact quantities", count > 0 && `${count} ${isExact ? "more" : "set"}`]
    .filter(Boolean)
    .join(", ");
  badge.hidden = set.length === 0;
}

/** @param {Field} field */
function clearFault(field) {
  field.removeAttribute("aria-invalid");
  field.parentElement?.querySelector(".fault")?.remove();
}

export function clearFaults() {
  fields.forEach(clearFault);
  for (const grid of [stock, items]) grid.showFaults([]);
  tell("order-errors", "error", []);
}

/** @param {Problem} problem */
export function showFaults(problem) {
  const faults = (problem.errors ?? []).map(({ pointer, detail }) => {
    const [, list, row, key = ""] = pointer.split("/");
    return { list, row: Number(row), key, detail, field: fields.find(({ name }) => `/${name}` === pointer) };
  });
  const inRows = faults.filter((fault) => Number.isInteger(fault.row));
  stock.showFaults(inRows.filter((fault) => fault.list === "stock"));
  items.showFaults(inRows.filter((fault) => fault.list === "items"));
  for (const { field, detail } of faults) {
    field?.setAttribute("aria-invalid", "true");
    field?.after(element("span", { class: "fault" }, [sentence(detail)]));
    if (field && rules.contains(field)) rules.open = true;
  }
  const unplaced = faults.filter((fault) => !fault.field && !Number.isInteger(fault.row));
  const placed = faults.length - unplaced.length;
  tell("order-errors", "error", [
    faults.length === 0 && problem.detail,
    placed > 0 && `Correct the ${placed === 1 ? "marked cell" : `${placed} marked cells`}.`,
    ...unplaced.map(({ list, detail }) =>
      sentence(list === "stock" ? `stock: ${detail}` : list === "items" ? `pieces: ${detail}` : detail),
    ),
  ]);
  const first = form.querySelector("[aria-invalid]");
  if (first instanceof HTMLElement) first.focus();
}

/** @type {Order} A shop rarely wants more pieces than it ordered, so a new order allows none. */
export const BLANK_ORDER = { unit: "mm", stock: [], items: [], max_surplus_percent: 0 };

form.addEventListener("input", ({ target }) => {
  changed();
  const field = fields.find((field) => field === target);
  if (field) {
    given.delete(field);
    clearFault(field);
    countRules();
  }
  if (target === materials || target === mostQuantities || field?.name === "unit") showColumns();
});

// A reload keeps what was typed.
addEventListener("pagehide", () => {
  try {
    sessionStorage.removeItem(DRAFT);
    if (edited) sessionStorage.setItem(DRAFT, JSON.stringify(readOrder()));
  } catch (error) {
    if (!(error instanceof DOMException && error.name === "QuotaExceededError")) throw error;
  }
});
const draft = sessionStorage.getItem(DRAFT);
writeOrder(draft ? JSON.parse(draft) : BLANK_ORDER);
edited = draft !== null;
