// The order's form. Cells go to the service as typed: it alone reads numbers and finds faults.

import { button, byId, element, tell } from "./dom.js";
import { clearFault, clearFaults, fields, form } from "./faults.js";
import { figure, listed } from "./figures.js";
import { isBlank, isYes } from "./grid.js";
import { GRIDS, drawColumnChoice, items, materialRules, stock } from "./grids.js";
import { say, withMark } from "./language.js";
import { fitStock, materialOf } from "./rack.js";
import { isSlitter } from "./terms.js";

/** @import { Field } from "./faults.js" */
/** @import { Order, Row, Unit } from "./types.js" */

/** The value that an empty field stands for, where that is not 0. NaN is none. */
const DEFAULTS = new Map(
  Object.entries({
    "machine/min_run": 1,
    "search/time_limit_ms": 5000,
    max_surplus_percent: NaN,
    "machine/min_remnant_length": NaN,
    when_short: "fail",
    machine_kind: "auto",
  }),
);
const MOST_NAMED = 5;

/** @type {Order} A shop rarely wants more pieces than it ordered, so a new order allows none. */
export const BLANK_ORDER = { unit: "mm", stock: [], items: [], max_surplus_percent: 0 };

const materials = byId("materials", HTMLInputElement);
const unitField = byId("unit", HTMLSelectElement);
const timeField = byId("time-limit", HTMLSelectElement);
const surplus = byId("surplus", HTMLInputElement);
const avoidSurplus = byId("avoid-surplus", HTMLInputElement);
const rules = byId("rules", HTMLDetailsElement);

/** Whether the form holds typing that no job has. */
let edited = false;
/** Whether the pieces are those that the last plan left uncut, which the next list must not replace. */
let carries = false;
/** @type {Order["start_from"]} It has no input, and stays in sight until it is removed. */
let startFrom;
/** @type {string[]} values of a file that have no input. No order is sent until they have been seen to */
let strays = [];
/** @type {Map<Field, number>} numbers as the service gave them, since `1.125` as text has two readings */
const given = new Map();

/** Whoever follows the form's order listens for this event. */
function announce() {
  form.dispatchEvent(new Event("rewritten"));
}

export function markEdited() {
  edited = true;
  announce();
}

export function markSubmitted() {
  edited = carries = false;
}

export function markCarried() {
  carries = true;
}

export function carriesPieces() {
  return carries;
}

export function hasDraft() {
  return edited;
}

export function isEdited() {
  return edited && items.filled().length + stock.filled().length > 0;
}

export function currentUnit() {
  return /** @type {Unit} */ (unitField.value);
}

/**
 * The service refuses the text `14.125`, which may be 14125. Nobody means that of inches.
 * @param {Row} row
 */
function withPlainInches(row) {
  const isPlain = /^\d+\.\d{3}$/.test(String(row.length).trim()) && ["in", "ft"].includes(currentUnit());
  return isPlain ? { ...row, length: Number(row.length) } : row;
}

/** @param {Field} field */
function isSet(field) {
  return field instanceof HTMLInputElement && field.type === "checkbox"
    ? field.checked
    : !isBlank(field.value);
}

/** All but the rows of stock and pieces. */
function readSettings() {
  /** @type {Record<string, any>} */
  const order = {};
  for (const field of fields.filter(isSet)) {
    const [name = "", inner] = field.name.split("/");
    const value = field.type === "checkbox" || (given.get(field) ?? field.value);
    order[name] = inner ? { ...order[name], [inner]: value } : value;
  }
  const own = materialRules.values().map(({ material, ...rest }) => [materialOf({ material }), rest]);
  if (own.length > 0) order.machine_by_material = Object.fromEntries(own);
  return /** @type {Order} */ (order);
}

/** @returns {Order} all that the form holds */
export function readForm() {
  const rows = { stock: stock.values().map(withPlainInches), items: items.values().map(withPlainInches) };
  const aside = {
    ...(startFrom && { start_from: startFrom }),
    ...(strays.length > 0 && { _strays: strays }),
  };
  return { ...readSettings(), ...rows, ...aside };
}

/** A saved machine knows all of a shop's materials, but the service refuses rules for one that is absent. */
export function idleRules() {
  const names = materialRules.values().map(materialOf);
  const rows = names.length > 0 && materials.checked ? [...stock.rows, ...items.rows] : [];
  const present = new Set(rows.map(materialOf));
  return names.filter((name) => name !== "" && !present.has(name));
}

/**
 * @param {Order} order that was sent from this form
 * @returns {Order} with the form's rules for the materials that it does not have
 */
export function withIdleRules(order) {
  const present = new Set([...order.stock, ...order.items].map(({ material }) => material ?? ""));
  const idle = Object.entries(readSettings().machine_by_material ?? {}).filter(
    ([name]) => !present.has(name),
  );
  return { ...order, machine_by_material: { ...order.machine_by_material, ...Object.fromEntries(idle) } };
}

/** @returns {Order} what is sent */
export function readOrder() {
  const { machine_by_material: all = {}, ...order } = readForm();
  const idle = idleRules();
  const own = Object.entries(all).filter(([name]) => !idle.includes(name));
  return own.length > 0 ? { ...order, machine_by_material: Object.fromEntries(own) } : order;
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

/** @param {number} milliseconds */
function timeName(milliseconds) {
  const isMinutes = milliseconds % 60_000 === 0;
  return say(isMinutes ? "page-minutes" : "page-seconds", {
    count: milliseconds / (isMinutes ? 60_000 : 1000),
  });
}

/**
 * @param {Field} field
 * @param {unknown} value
 */
function writeField(field, value) {
  const text = value === (DEFAULTS.get(field.name) ?? 0) ? "" : String(value ?? "");
  if (field instanceof HTMLSelectElement) {
    const name = field === timeField && Number(text) > 0 ? timeName(Number(text)) : text;
    if (![...field.options].some((option) => option.value === text)) field.add(new Option(name, text));
    field.value = text;
  } else if (field.type === "checkbox") field.checked = isYes(value);
  else field.value = typeof value === "number" && field.classList.contains("number") ? withMark(text) : text;
  if (typeof value === "number") given.set(field, value);
}

/** @param {Order} order */
export function writeOrder(order) {
  given.clear();
  [startFrom, strays] = [order.start_from, order._strays ?? []];
  for (const field of fields) {
    writeField(
      field,
      field.name.split("/").reduce((/** @type {any} */ part, name) => part?.[name], order),
    );
  }
  const byMaterial = Object.entries(order.machine_by_material ?? {});
  materialRules.setRows(byMaterial.map(([material, own]) => ({ ...own, material })));
  byId("by-material", HTMLDetailsElement).open = byMaterial.length > 0;
  setRows(forTyping(order.stock, order.unit), forTyping(order.items, order.unit));
  tell("notes", "note", []);
  tell("stock-notes", "note", []);
  edited = carries = false;
  announce();
}

/**
 * @param {Row[]} rack
 * @param {Row[]} pieces
 */
function setRows(rack, pieces) {
  materials.checked = [...pieces, ...rack].some((row) => !isBlank(row.material));
  stock.setRows(rack);
  items.setRows(pieces.length > 0 ? pieces : [{}, {}, {}, {}]);
  clearFaults();
  GRIDS.forEach(drawColumnChoice);
  showColumns();
  showRules();
}

/** @param {Order} before */
function undoButton(before) {
  return button(say("page-undo"), () => {
    writeOrder(before);
    markEdited();
  });
}

/** @param {Order} order */
export function replaceOrder(order) {
  const before = isEdited() && readForm();
  writeOrder(order);
  if (before) tell("notes", "note", [say("page-replaced"), undoButton(before)]);
}

/**
 * Changes the order in a way that can be undone, and says so above the stock.
 * @param {Order} order
 * @param {string[]} notes
 */
export function changeOrder(order, notes) {
  const [before, carried] = [readForm(), carries];
  writeOrder(order);
  carries = carried;
  markEdited();
  tell("stock-notes", "note", [...notes, undoButton(before)]);
}

/**
 * Takes the pieces and the stock of an imported list. Where it has none, the form's stay.
 * @param {Order} list
 * @param {string} summary
 * @param {{ replaceItems: boolean, replaceStock: boolean }} how
 */
export function takeList(list, summary, { replaceItems, replaceStock }) {
  const before = readForm();
  const hasPieces = list.items.length > 0;
  const pieces = [...(hasPieces && replaceItems ? [] : items.values()), ...forTyping(list.items, list.unit)];
  const keptStock = list.stock.length > 0 && replaceStock ? [] : stock.values();
  const rack = fitStock(keptStock, forTyping(list.stock, list.unit), pieces);
  if (hasPieces) carries = false;
  if (hasPieces && list.avoid_surplus) avoidSurplus.checked = true;
  setRows(rack.rows, pieces);
  markEdited();
  const undo = before.items.length + before.stock.length > 0 && undoButton(before);
  const ofSurplus = !isExact() && say("page-allows-surplus");
  tell("notes", "note", hasPieces ? [summary, ofSurplus, undo] : []);
  tell("stock-notes", "note", hasPieces ? rack.notes : [summary, ...rack.notes, undo]);
}

function lengthHeading() {
  return say("term-column-length", {}, isSlitter(readSettings()));
}

function showColumns() {
  for (const mark of form.querySelectorAll(".unit")) mark.textContent = `(${currentUnit()})`;
  for (const grid of [stock, items]) {
    grid.setColumn("length", { heading: lengthHeading() });
    grid.setColumn("material", { hidden: !materials.checked });
  }
  for (const grid of GRIDS) {
    grid.unit = currentUnit();
    grid.draw();
  }
}

/** `avoid_surplus` gives way to a percentage, and to the rules that may need surplus. */
function isExact() {
  const amount = (/** @type {unknown} */ value) => Number(String(value ?? 0).replace(",", "."));
  if (isSet(surplus)) return amount(surplus.value) === 0;
  const { machine, machine_by_material: byMaterial = {} } = readSettings();
  const machines = [machine, ...Object.values(byMaterial)];
  return (
    avoidSurplus.checked &&
    machines.every((own) => amount(own?.min_used_length) === 0 && amount(own?.min_run) <= 1)
  );
}

/** Rules that are folded away still bind, so their number shows. */
function showRules() {
  const exact = isExact();
  surplus.placeholder = exact ? "0" : say("page-no-limit");
  byId("avoid-surplus-label", HTMLElement).hidden = isSet(surplus);
  const isCounted = (/** @type {Field} */ field) => field !== avoidSurplus && !(exact && field === surplus);
  const set = fields.filter((field) => rules.contains(field) && isSet(field) && isCounted(field));
  const count = set.length + materialRules.filled().length;
  const badge = byId("rules-set", HTMLElement);
  const parts = [
    exact && say("page-exact"),
    count > 0 && say(exact ? "page-more-set" : "page-set", { count }),
  ];
  badge.textContent = parts.filter(Boolean).join(", ");
  badge.hidden = !exact && count === 0;
  showAside();
}

export function strayNote() {
  return strays.length > 0 && say("page-strays", { names: listed(strays, MOST_NAMED) });
}

/**
 * @param {string} text
 * @param {string} action the id of the button's name
 * @param {() => void} remove
 */
function removable(text, action, remove) {
  const act = () => {
    remove();
    markEdited();
    showAside();
  };
  const attributes = { class: "quiet", "aria-label": say(action) };
  return element("span", {}, [text, " ", button(say("page-remove"), act, attributes)]);
}

/** What the order has, or lacks, that no input shows. */
function showAside() {
  const note = strayNote();
  const dropStrays = () => {
    strays = [];
    tell("order-errors", "error", []);
  };
  const idle = idleRules();
  const lines = [
    note && removable(note, "page-remove", dropStrays),
    startFrom && removable(say("page-has-start"), "page-remove-start", () => (startFrom = undefined)),
    idle.length > 0 && say("page-idle-rules", { names: listed(idle, MOST_NAMED) }),
  ];
  tell("kept", "note", lines);
}

form.addEventListener("input", ({ target }) => {
  const field = fields.find((field) => field === target);
  if (field) {
    given.delete(field);
    clearFault(field);
    // Whoever empties the percentage means no limit.
    if (field === surplus) avoidSurplus.checked = false;
  }
  const isRule = target instanceof Node && rules.contains(target);
  const isRenamed = lengthHeading() !== items.columns.find(({ key }) => key === "length")?.heading;
  // To draw a table again would take the focus from its cell.
  if (target === materials || field === unitField || (field && isRenamed)) showColumns();
  if (field || isRule) showRules();
  else if (target === materials || (target instanceof HTMLElement && target.dataset.key === "material"))
    showAside();
  markEdited();
});

for (const option of timeField.options) option.text = timeName(Number(option.value || 5000));
