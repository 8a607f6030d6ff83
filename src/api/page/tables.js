// The tables of a plan: what is not cut, the stock to fetch, remnants and pieces.

import { drawSome, element } from "./dom.js";
import { figure, fixed, label, namedFields, total, weight } from "./figures.js";
import { remnantsOf, sum, surplusOf } from "./groups.js";
import { decimal, isolated, say } from "./language.js";

/** @import { Group } from "./groups.js" */
/** @import { Scene } from "./plan.js" */
/** @import { Order, StockUse, Uncut } from "./types.js" */
/** @import { Terms } from "./terms.js" */
/**
 * @template T
 * @typedef {[heading: string, kind: "text" | "number" | "strong", cell: (row: T) => string | false | undefined]} Column
 */

const FIRST_ROWS = 100;

const times = (/** @type {number} */ count) => `${decimal(count)}\u00a0×`;
const unlessZero = (count = 0) => count > 0 && decimal(count);

/**
 * A column in which no row has anything is left out.
 * @template T
 * @param {string} title
 * @param {Column<T>[]} all
 * @param {T[]} rows
 * @param {Terms} terms
 * @param {{ last?: T, isGradual?: boolean }} how `last` is a row of sums
 */
function table(title, all, rows, terms, { last, isGradual } = {}) {
  if (rows.length === 0) return undefined;
  const columns = all.filter(([, , cell]) => rows.some(cell));
  const line = (/** @type {T} */ row) =>
    element(
      "tr",
      {},
      columns.map(([, kind, cell]) => element("td", { class: kind }, [cell(row)])),
    );
  const headings = columns.map(([id, kind]) => element("th", { scope: "col", class: kind }, [terms.say(id)]));
  const body = element("tbody");
  const node = element("table", {}, [
    element("caption", {}, [title]),
    element("thead", {}, [element("tr", {}, headings)]),
    body,
    last && element("tfoot", {}, [line(last)]),
  ]);
  return element("div", { class: "list" }, [
    node,
    drawSome(body, rows, line, { first: FIRST_ROWS, step: isGradual ? 20 : undefined }),
  ]);
}

/**
 * @param {number} row
 * @param {Order} order
 */
function labelWithFields(row, order) {
  const item = order.items[row] ?? {};
  return [label(item.id, row), ...namedFields(item)].join(" · ");
}

/**
 * @param {Uncut[]} uncut
 * @param {Order} order
 * @param {Terms} terms
 */
export function uncutTable(uncut, order, terms) {
  const hasPriorities = order.items.some((item) => item.priority);
  /** @type {Column<Uncut>[]} */
  const columns = [
    ["term-column-count", "strong", ({ pieces }) => times(pieces)],
    ["term-column-length", "strong", ({ length }) => figure(length, order.unit)],
    ["term-column-label", "text", ({ row }) => labelWithFields(row, order)],
    ["term-column-material", "text", ({ row }) => isolated(String(order.items[row]?.material ?? ""))],
    ["term-column-priority", "number", ({ row }) => hasPriorities && String(order.items[row]?.priority ?? 0)],
  ];
  return table(say("term-not-cut"), columns, uncut, terms);
}

/**
 * Stock that is counted or paid for is on hand. The rest is to be bought.
 * @param {Scene} scene
 * @param {Group[]} groups
 */
export function stockTables({ order, terms, isGradual }, groups) {
  const isOnRack = (/** @type {StockUse} */ { row }) =>
    typeof order.stock[row]?.quantity === "number" || order.stock[row]?.cost === 0;
  /** @type {(title: string, stock: StockUse[]) => HTMLElement | undefined} */
  const draw = (title, stock) => {
    const hasCosts = terms.hasCosts && stock.some((used) => used.cost > 0);
    /** @type {(cell: (used: StockUse) => string, ofSum?: string) => (rows: StockUse[]) => string} */
    const own =
      (cell, ofSum = "") =>
      ([first, second]) =>
        first && !second ? cell(first) : ofSum;
    const isWeighed = (/** @type {StockUse[]} */ rows) => rows.every((used) => used.weight !== undefined);
    const length = (/** @type {StockUse} */ used) => used.length * used.objects;
    /** @type {Column<StockUse[]>[]} */
    const columns = [
      ["term-column-count", "strong", (rows) => times(sum(rows, (used) => used.objects))],
      ["term-column-length", "strong", own((used) => figure(used.length, order.unit))],
      ["term-column-stock", "text", own((used) => label(used.id, used.row), say("term-total"))],
      ["term-column-material", "text", own((used) => isolated(used.material ?? ""))],
      [
        "term-column-total-length",
        "number",
        (rows) => !terms.isSlitter && total(sum(rows, length), order.unit),
      ],
      [
        "term-column-weight",
        "number",
        (rows) => isWeighed(rows) && weight(sum(rows, (used) => used.weight ?? 0)),
      ],
      [
        "term-column-cost",
        "number",
        (rows) =>
          hasCosts &&
          fixed(
            sum(rows, (used) => used.cost),
            2,
          ),
      ],
    ];
    return table(
      title,
      columns,
      stock.map((used) => [used]),
      terms,
      { last: stock.length > 1 ? stock : undefined, isGradual },
    );
  };
  const stock = groups.flatMap((group) => group.stock);
  return [
    draw(
      say("term-to-buy"),
      stock.filter((used) => !isOnRack(used)),
    ),
    draw(say("term-from-rack"), stock.filter(isOnRack)),
  ];
}

/**
 * @param {Scene} scene
 * @param {Group} group
 */
export function remnantTable({ order, terms, isGradual }, group) {
  /** @type {Column<Group["patterns"][number]>[]} */
  const columns = [
    ["term-column-count", "strong", ({ pattern }) => times(pattern.repeat)],
    ["term-column-length", "strong", ({ pattern }) => figure(pattern.offcut, order.unit)],
    ["term-column-new-id", "text", ({ pattern }) => pattern.remnant_id],
    ["term-column-from-stock", "text", ({ pattern }) => label(pattern.stock, pattern.stock_row)],
  ];
  return table(say("term-put-back"), columns, remnantsOf(group), terms, { isGradual });
}

/**
 * @param {Scene} scene
 * @param {Group} group
 */
export function pieceTable({ order, terms }, group) {
  /** @type {Column<Group["items"][number]>[]} */
  const columns = [
    ["term-column-made", "strong", ({ item }) => times(item.produced)],
    ["term-column-length", "strong", ({ item }) => figure(item.length, order.unit)],
    ["term-column-label", "text", ({ row }) => labelWithFields(row, order)],
    ["term-column-ordered", "number", ({ item }) => decimal(item.ordered)],
    ["term-column-optional", "number", ({ item }) => unlessZero(item.optional)],
    ["term-column-surplus", "number", ({ item }) => unlessZero(surplusOf(item))],
    ["term-column-uncut", "number", ({ item }) => unlessZero(item.ordered - item.produced)],
    ["term-column-weight", "number", ({ item }) => item.weight !== undefined && weight(item.weight)],
  ];
  return table(say("term-column-pieces"), columns, group.items, terms);
}
