// Lengths and counts as the shop floor reads them. They agree with the printed sheet.

import { decimal, isolated, say, withMark } from "./language.js";

/** @import { Row, Unit } from "./types.js" */

const PARTS = 64;
/** How many of each unit make a metre, or a foot. */
const IN_TOTALS = { mm: 1000, cm: 100, m: 1, in: 12, ft: 1 };

/** @param {number} parts 64ths of an inch */
function inches(parts) {
  const whole = Math.floor(parts / PARTS);
  let [above, below] = [parts % PARTS, PARTS];
  if (above === 0) return String(whole);
  while (above % 2 === 0) [above, below] = [above / 2, below / 2];
  return `${whole || ""} ${above}/${below}`.trim();
}

/**
 * `1250.5`, `92 5/8` or `7' 8 5/8"`. A length that is no fraction of a rule stays a decimal.
 * @param {number} length
 * @param {Unit} unit
 */
export function figure(length, unit) {
  if (unit === "in" && Number.isInteger(length * PARTS)) return inches(length * PARTS);
  if (unit !== "ft") return decimal(length);
  const parts = Math.round(length * 12 * PARTS);
  if (Math.abs(parts / PARTS - length * 12) > 0.0005) return `${decimal(length)}'`;
  const [feet, rest] = [Math.floor(parts / (12 * PARTS)), parts % (12 * PARTS)];
  return rest === 0 ? `${feet}'` : `${feet ? `${feet}' ` : ""}${inches(rest)}"`;
}

/**
 * @param {number} length
 * @param {Unit} unit
 */
export function withUnit(length, unit) {
  return figure(length, unit) + (unit === "ft" ? "" : unit === "in" ? '"' : `\u00a0${unit}`);
}

/**
 * A sum of many lengths, in metres or feet.
 * @param {number} length
 * @param {Unit} unit
 */
export function total(length, unit) {
  const isImperial = unit === "in" || unit === "ft";
  return `${fixed(length / IN_TOTALS[unit], isImperial ? 1 : 2)}\u00a0${isImperial ? "ft" : "m"}`;
}

/**
 * With all its decimals, so that a column of them lines up.
 * @param {number} value
 * @param {number} decimals
 */
export function fixed(value, decimals) {
  const [whole, rest] = value.toFixed(decimals).split(".");
  return withMark(`${decimal(Number(whole))}.${rest}`);
}

/** @param {number} value */
export function weight(value) {
  return fixed(value, value < 1 ? 3 : value < 10 ? 2 : 1);
}

/** @param {number} thousandths */
export function percent(thousandths) {
  return say("term-percent", { number: fixed(thousandths / 10, 1) });
}

/**
 * @param {string[]} phrases
 * @param {number} most
 */
export function listed(phrases, most) {
  const names = phrases.slice(0, most).join(", ");
  return phrases.length > most ? say("page-and-more", { names, count: phrases.length - most }) : names;
}

/**
 * A row without a label of its own has its number for an id.
 * @param {unknown} id
 * @param {number} row from 0
 */
export function isUnlabelled(id, row) {
  return !id || id === String(row + 1);
}

/**
 * @param {unknown} id
 * @param {number} row from 0
 */
export function label(id, row) {
  return isUnlabelled(id, row) ? say("term-row", { number: row + 1 }) : isolated(String(id));
}

/** @param {unknown} material */
export function materialName(material) {
  return material ? isolated(String(material)) : say("term-no-material");
}

/** @param {Row} row */
export function namedFields({ fields = {} }) {
  return Object.entries(fields).map(([name, text]) => `${isolated(name)}: ${isolated(String(text))}`);
}
