// The import's roles and choices in a planner's words. The tables hold the ids of messages.

import { FACTOR, splitRoles } from "./answers.js";
import { locale, say } from "./language.js";

/** @import { Choice } from "./types.js" */

/** @type {Record<string, [name: string, sentence: string]>} for a menu, and for a button */
const ROLES = {
  length: ["page-role-length", "page-is-length"],
  quantity: ["page-role-quantity", "page-is-quantity"],
  [FACTOR]: ["page-role-factor", "page-is-factor"],
  id: ["page-role-id", "page-is-id"],
  material: ["page-role-material", "page-is-material"],
  id_and_material: ["page-role-id-and-material", "page-is-id-and-material"],
  field: ["page-role-field", "page-is-field"],
  unused: ["page-role-unused", "page-is-unused"],
  max_quantity: ["page-role-max-quantity", "page-is-max-quantity"],
  unit: ["page-role-unit", "page-is-unit"],
  enabled: ["page-role-enabled", "page-is-enabled"],
  disabled: ["page-role-disabled", "page-is-disabled"],
  piece_or_stock: ["page-role-piece-or-stock", "page-is-piece-or-stock"],
  stock_length: ["page-role-stock-length", "page-is-stock-length"],
  stock_quantity: ["page-role-stock-quantity", "page-is-stock-quantity"],
  cost: ["page-role-cost", "page-is-cost"],
};

/** Named as in the form's table of stock. */
const STOCK_ROLES = {
  length: "term-column-length",
  quantity: "page-on-hand",
  cost: "term-column-cost",
  id: "page-name",
  material: "term-column-material",
  id_and_material: "page-role-name-and-material",
  unused: "page-role-unused",
};

/** @type {Record<string, string>} */
export const HOLDS = { pieces: "page-holds-pieces", stock: "page-holds-stock", unused: "page-role-unused" };

const ENCODINGS = {
  "windows-1252": "page-alphabet-western",
  "windows-1250": "page-alphabet-central",
  "windows-1251": "page-alphabet-cyrillic",
  "windows-1253": "page-alphabet-greek",
  "windows-1254": "page-alphabet-turkish",
  "windows-1255": "page-alphabet-hebrew",
  "windows-1256": "page-alphabet-arabic",
  "windows-1257": "page-alphabet-baltic",
  gb18030: "page-alphabet-simplified",
  Big5: "page-alphabet-traditional",
  Shift_JIS: "page-alphabet-japanese",
  "EUC-KR": "page-alphabet-korean",
};

/** @type {Record<string, string>} as `Intl` names them */
const UNITS = { mm: "millimeter", cm: "centimeter", m: "meter", in: "inch", ft: "foot" };

/** @type {Record<string, string>} */
const FIXED = {
  "decimal=point": "page-choice-point",
  "decimal=comma": "page-choice-comma",
  "sheet=all": "page-choice-all-sheets",
  "quantity_column=none": "page-choice-no-quantity",
  "material_column=none": "page-choice-no-material",
  "id_column=none": "page-choice-no-label",
  "titles=materials": "page-choice-material-titles",
  "titles=labels": "page-choice-label-titles",
  "empty_material=above": "page-choice-material-above",
  "empty_material=own": "page-choice-own-material",
  "without_length=skip": "page-choice-skip",
  "contents=pieces": "page-choice-pieces",
  "contents=stock": "page-choice-stock",
  "part_quantities=total": "page-choice-totals",
  "part_quantities=each": "page-choice-each",
};

/** @type {Record<string, string>} */
const TABLES = {
  pieces: "page-table-is-pieces",
  stock: "page-table-is-stock",
  unused: "page-table-is-unused",
};

/** @param {Record<string, string>} ids */
function sayEach(ids) {
  return Object.fromEntries(Object.entries(ids).map(([value, id]) => [value, say(id)]));
}

export function encodings() {
  return sayEach(ENCODINGS);
}

/**
 * @param {string} holds what the table holds
 * @returns {Record<string, string>} the roles that its columns can have, with their names
 */
export function rolesFor(holds) {
  if (holds === "stock") return sayEach(STOCK_ROLES);
  return Object.fromEntries(Object.keys(ROLES).map((role) => [role, roleName(role)]));
}

/** @param {string} role */
export function roleName(role) {
  const [id] = ROLES[role] ?? [];
  return id ? say(id) : role.replaceAll("_", " ");
}

/** @param {string} symbol */
function unitName(symbol) {
  const unit = UNITS[symbol];
  const format = unit
    ? new Intl.NumberFormat(locale, { style: "unit", unit, unitDisplay: "long" })
    : undefined;
  return format?.formatToParts(2).find(({ type }) => type === "unit")?.value ?? symbol;
}

/** @param {Choice} choice */
export function wordChoice({ parameter, value }) {
  const fixed = FIXED[`${parameter}=${value}`];
  if (fixed) return say(fixed);
  if (parameter === "length_unit") return say("page-choice-unit", { unit: unitName(value) });
  if (parameter === "sheet") return say("page-choice-sheet", { sheet: value });
  if (parameter === "encoding") return say("page-choice-alphabet", { alphabet: encodings()[value] ?? value });
  if (parameter === "role") return wordRoles(splitRoles(value));
  if (!parameter.endsWith("_column")) return `${parameter.replaceAll("_", " ")}: ${value}`;
  return wordRoles(value.split(",").map((letter) => [letter, parameter.replace("_column", "")]));
}

/** @param {string[][]} pins places and their roles */
function wordRoles(pins) {
  // The table's number means nothing to a person who has seen no preview yet.
  const letter = (place = "") => place.replace(/^\d+\./, "");
  if (pins.length > 1 && pins.every(([, role]) => role === "quantity")) {
    const letters = pins.map(([place]) => letter(place));
    const columns = letters.reduce((left, right) => say("page-times-column", { left, right }));
    return say("page-choice-product", { columns });
  }
  const phrases = pins.map(([place = "", role = ""]) => {
    const id = /^\d+$/.test(place) ? TABLES[role] : ROLES[role]?.[1];
    return id ? say(id, { letter: letter(place) }) : `${letter(place)}: ${roleName(role)}`;
  });
  return phrases.join(". ");
}
