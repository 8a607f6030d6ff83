// JSON files that people bring: their text, and an order in them that may have faults.

/** @import { Order, Row } from "./types.js" */

/**
 * @param {unknown} value
 * @returns {value is Record<string, any>}
 */
export function isObject(value) {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/**
 * From UTF-8, or from the UTF-16 that some Windows tools save. Undefined if it is no JSON.
 * @param {ArrayBuffer} bytes
 * @returns {unknown}
 */
export function parseJson(bytes) {
  const [first, second] = new Uint8Array(bytes);
  const encoding = first === 0xff || second === 0 ? "utf-16le" : first === 0xfe ? "utf-16be" : "utf-8";
  try {
    return JSON.parse(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch (error) {
    if (error instanceof SyntaxError || error instanceof TypeError) return undefined;
    throw error;
  }
}

/**
 * What a cell cannot hold is shown as its JSON, which the service then refuses.
 * @param {Record<string, unknown>} values
 */
function asCells(values) {
  const cell = (/** @type {unknown} */ value) =>
    typeof value === "object" && value !== null ? JSON.stringify(value) : value;
  return Object.fromEntries(Object.entries(values).map(([key, value]) => [key, cell(value)]));
}

/**
 * @param {unknown} rows
 * @returns {Row[] | undefined}
 */
export function asRows(rows) {
  if (!Array.isArray(rows) || !rows.every(isObject)) return undefined;
  return rows.map(({ fields, ...cells }) => ({
    ...asCells(cells),
    ...(isObject(fields) && { fields: asCells(fields) }),
  }));
}

/**
 * @param {unknown} json
 * @returns {Order | undefined} unless it is so unlike an order that the form could show nothing of it
 */
export function asOrder(json) {
  if (!isObject(json)) return undefined;
  const [stock, items] = [asRows(json.stock ?? []), asRows(json.items ?? [])];
  const rules = json.machine_by_material ?? {};
  const hasRules = isObject(rules) && Object.values(rules).every((own) => own === null || isObject(own));
  if (!stock || !items || !hasRules || stock.length + items.length === 0) return undefined;
  return { ...json, unit: json.unit ?? "mm", stock, items };
}
