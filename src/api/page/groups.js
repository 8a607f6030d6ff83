// A plan, material by material, as the files have it.

/** @import { Pattern, Plan, StockUse, Tally } from "./types.js" */
/**
 * @typedef {object} Group
 * @property {string} material empty for none
 * @property {{ number: number, pattern: Pattern }[]} patterns with their numbers in the whole plan
 * @property {{ row: number, item: Tally }[]} items
 * @property {StockUse[]} stock
 */

/**
 * @template T
 * @param {T[]} rows
 * @param {(row: T) => number} amount
 */
export function sum(rows, amount) {
  return rows.reduce((total, row) => total + amount(row), 0);
}

/** @param {Plan} plan */
export function remnantCount({ remnants }) {
  return sum(remnants, (left) => left.quantity);
}

/** @param {Tally} item */
export function surplusOf({ produced, ordered, optional = 0 }) {
  return Math.max(0, produced - ordered - optional);
}

/**
 * Those of which anything is cut, in cutting order.
 * @param {Plan} plan
 */
export function groupsOf({ patterns = [], items = [], stock_used: stock }) {
  /** @type {Map<string, Group>} */
  const groups = new Map();
  patterns.forEach((pattern, place) => {
    const material = pattern.material ?? "";
    const group = groups.get(material) ?? { material, patterns: [], items: [], stock: [] };
    group.patterns.push({ number: place + 1, pattern });
    groups.set(material, group);
  });
  items.forEach((item, row) => groups.get(item.material ?? "")?.items.push({ row, item }));
  for (const used of stock) groups.get(used.material ?? "")?.stock.push(used);
  return [...groups.values()];
}

/** @param {Group} group */
export function remnantsOf({ patterns }) {
  return patterns.filter(({ pattern }) => pattern.offcut_is_remnant);
}

/** @param {Group} group */
export function totalsOf(group) {
  const stockLength = sum(group.stock, (used) => used.length * used.objects);
  const inPieces = sum(group.items, ({ item }) => item.length * (item.produced - surplusOf(item)));
  const inRemnants = sum(remnantsOf(group), ({ pattern }) => pattern.offcut * pattern.repeat);
  return {
    setups: new Set(group.patterns.map(({ number, pattern }) => pattern.setup ?? number)).size,
    objects: sum(group.stock, (used) => used.objects),
    pieces: sum(group.items, ({ item }) => item.produced),
    remnants: sum(remnantsOf(group), ({ pattern }) => pattern.repeat),
    stockLength,
    waste: stockLength - inPieces - inRemnants,
  };
}
