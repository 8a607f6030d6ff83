// The page's language: the one that was picked, or else the first of the browser's that it has.

import { CATALOGUES } from "./messages.js";
import { LANGUAGE } from "./storage.js";

/** @import { Part } from "./messages.js" */
/** @typedef {Record<string, string | number>} Values */

const codeOf = (/** @type {string} */ tag) => tag.toLowerCase().split("-")[0] ?? "";

export const language =
  [localStorage.getItem(LANGUAGE) ?? "", ...navigator.languages]
    .map(codeOf)
    .find((code) => Object.hasOwn(CATALOGUES, code)) ?? "en";
/** With the browser's region, for dates. */
export const locale = navigator.languages.find((tag) => codeOf(tag) === language) ?? language;

const plurals = new Intl.PluralRules(language);
const mark = (0.5).toLocaleString(language).charAt(1);
/** @type {Intl.NumberFormat[]} by their most decimals */
const formats = [];

/**
 * Thousands are parted by a narrow space, which no country takes for a decimal mark.
 * @param {number} value
 * @param {number} decimals at most
 */
export function decimal(value, decimals = 6) {
  const format = (formats[decimals] ??= new Intl.NumberFormat("en", { maximumFractionDigits: decimals }));
  return withMark(format.format(value).replaceAll(",", value >= 10_000 ? "\u202f" : ""));
}

/** @param {string | number} number written with a point */
export function withMark(number) {
  return String(number).replace(".", mark);
}

/**
 * @param {Part[]} parts
 * @param {Values} values
 * @returns {string}
 */
function spell(parts, values) {
  const texts = parts.map((part) => {
    if (typeof part === "string") return part;
    const value = values[part.name] ?? "";
    if (part.forms) return spell(part.forms[plurals.select(Number(value))] ?? part.forms.other ?? [], values);
    return typeof value === "number" ? decimal(value, 2) : value;
  });
  return texts.join("");
}

/**
 * @param {string} id
 * @param {Values} values
 */
export function say(id, values = {}, isSlitter = false) {
  const messages = CATALOGUES[language] ?? {};
  const parts = (isSlitter && messages[`${id}-slitter`]) || messages[id];
  if (!parts) throw new Error(`The catalogue has no message ${id}.`);
  return spell(parts, values);
}

/**
 * So that Arabic or Hebrew in a user's text cannot move the figures that stand beside it.
 * @param {string} text
 */
export function isolated(text) {
  const plain = text.replace(/[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, "");
  return /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(plain) ? `\u2068${plain}\u2069` : plain;
}

/** Fills in the texts of index.html, and offers the other languages. */
export function translatePage() {
  document.documentElement.lang = language;
  for (const node of document.querySelectorAll("[data-say]")) {
    node.textContent = say(node.getAttribute("data-say") ?? "");
  }
  for (const name of ["aria-label", "placeholder", "data-drop"]) {
    const source = `data-say-${name.split("-").at(-1)}`;
    for (const node of document.querySelectorAll(`[${source}]`)) {
      node.setAttribute(name, say(node.getAttribute(source) ?? ""));
    }
  }
  const menu = document.querySelector("select#language");
  if (!(menu instanceof HTMLSelectElement)) return;
  for (const [code, messages] of Object.entries(CATALOGUES)) {
    menu.add(new Option(spell(messages["page-own-name"] ?? [], {}), code, false, code === language));
  }
  menu.addEventListener("change", () => {
    localStorage.setItem(LANGUAGE, menu.value);
    location.reload();
  });
}
