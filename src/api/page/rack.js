// Fits the form's stock to the materials of its pieces, when a list brings more of either.

import { listed } from "./figures.js";
import { isBlank } from "./grid.js";
import { say } from "./language.js";

/** @import { Row } from "./types.js" */

const MOST_NAMED = 5;

/** @param {Row} row */
export function materialOf(row) {
  return String(row.material ?? "").trim();
}

/**
 * Stock without a material serves every material if it is unlimited. A counted bar exists once, so
 * it is never copied.
 * @param {Row[]} kept the stock that was in the form
 * @param {Row[]} added
 * @param {Row[]} pieces
 * @returns {{ rows: Row[], notes: string[] }}
 */
export function fitStock(kept, added, pieces) {
  const materials = [...new Set(pieces.map(materialOf))];
  const hasNames = materials.some(Boolean);
  const own = new Set(kept.filter((row) => !isBlank(row.length)).map(materialOf));
  const unserved = materials.filter((material) => material === "" || !own.has(material));
  let [copied, unassigned] = [0, 0];
  /** @type {(row: Row, wanting: string[]) => Row[]} */
  const assign = (row, wanting) => {
    if (!hasNames || materialOf(row)) return [row];
    if (!isBlank(row.quantity) && (materials.length > 1 || wanting.length === 0)) {
      if (!materials.includes("")) unassigned += 1;
      return [row];
    }
    if (wanting.length === 0) return [row];
    if (wanting.length > 1) copied += 1;
    return wanting.map((material) => ({ ...row, material }));
  };
  // A row with nothing but a material only asks for a length, and is made anew below if it still must.
  const isPrompt = (/** @type {Row} */ row) => Object.keys(row).every((key) => key === "material");
  const rows = [
    ...kept.filter((row) => !isPrompt(row)).flatMap((row) => assign(row, unserved)),
    ...added.flatMap((row) => assign(row, materials)),
  ];
  const served = new Set(rows.map(materialOf));
  const lacking = hasNames || rows.length > 0 ? materials.filter((material) => !served.has(material)) : [];
  const names = lacking.map((material) => material || say("page-without-material"));
  const notes = [
    copied > 0 && say("page-stock-copied"),
    unassigned > 0 && say("page-stock-unassigned", { count: unassigned }),
    lacking.length > 0 && say("page-stock-lacking", { names: listed(names, MOST_NAMED) }),
  ];
  return {
    rows: [...rows, ...lacking.map((material) => ({ material }))],
    notes: notes.filter((note) => note !== false),
  };
}
