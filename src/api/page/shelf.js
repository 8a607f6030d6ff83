// Saved machines and stock lists, as the browser keeps them and as a file holds them.

import { asRows, isObject } from "./json.js";

/** @import { Order, Row, Unit } from "./types.js" */
/** @typedef {{ name: string, unit: Unit, settings: Partial<Order> }} Machine */
/** @typedef {{ name: string, unit: Unit, rows: Row[] }} StockList */
/** @typedef {{ cutfront_shelf: 1, machines: Machine[], stock: StockList[] }} Shelf */

/** What a machine holds of an order. */
export const SETTINGS = /** @type {const} */ ([
  "machine",
  "machine_kind",
  "machine_by_material",
  "max_surplus_percent",
  "avoid_surplus",
  "remnant_value_percent",
  "when_short",
  "setup_cost",
]);
const LENGTHS = ["length", "kerf", "trim_start", "trim_end", "min_used_length", "min_remnant_length"];
/** A number in any spelling, such as `1-1/2` or `92⅝`, that names no unit. */
const BARE = /^[^\p{L}'"′″‘’“”]+(e[+-]?\d+)?$/iu;

/** @type {Shelf} */
export const EMPTY_SHELF = { cutfront_shelf: 1, machines: [], stock: [] };

/** @param {Partial<Order>} order */
export function settingsOf(order) {
  const given = SETTINGS.filter((name) => order[name] !== undefined);
  return /** @type {Partial<Order>} */ (Object.fromEntries(given.map((name) => [name, order[name]])));
}

/**
 * @param {unknown} json
 * @returns {Shelf | undefined} unless all of it can be read
 */
export function asShelf(json) {
  if (!isObject(json) || json.cutfront_shelf !== 1) return undefined;
  const { machines, stock } = json;
  const isEntry = (/** @type {unknown} */ entry) =>
    isObject(entry) && typeof entry.name === "string" && ["mm", "cm", "m", "in", "ft"].includes(entry.unit);
  const isMachine = (/** @type {Machine} */ entry) => {
    const { machine = {}, machine_by_material: own = {} } = isObject(entry.settings)
      ? entry.settings
      : { machine: 0 };
    return isObject(machine) && isObject(own) && Object.values(own).every(isObject);
  };
  const isWhole =
    Array.isArray(machines) &&
    Array.isArray(stock) &&
    [...machines, ...stock].every(isEntry) &&
    machines.every(isMachine) &&
    stock.every((entry) => asRows(entry.rows));
  return isWhole ? { cutfront_shelf: 1, machines, stock } : undefined;
}

/**
 * An entry whose name is taken by a different one gets a number, so that neither is lost.
 * @template {{ name: string }} Entry
 * @param {Entry[]} own
 * @param {Entry[]} added
 */
export function joined(own, added) {
  const all = [...own];
  for (const entry of added) {
    for (let number = 1; ; number += 1) {
      const named = { ...entry, name: number > 1 ? `${entry.name} (${number})` : entry.name };
      const rival = all.find(({ name }) => name === named.name);
      if (!rival) all.push(named);
      if (!rival || JSON.stringify(rival) === JSON.stringify(named)) break;
    }
  }
  return all;
}

/**
 * With the unit after each bare length, so that the service converts it for an order in another.
 * @template {object} Cells
 * @param {Cells} cells
 * @param {Unit} unit
 * @returns {Cells}
 */
export function withUnits(cells, unit) {
  const marked = Object.entries(cells).map(([key, value]) => {
    if (!LENGTHS.includes(key) || !BARE.test(String(value ?? "").trim())) return [key, value];
    // A fourth decimal says that the point is no thousands mark.
    const text = typeof value === "number" ? String(value).replace(/\.\d{3}$/, "$&0") : value;
    return [key, `${text} ${unit}`];
  });
  return Object.fromEntries(marked);
}
