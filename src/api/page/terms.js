// The terms that suit an order: bars or rolls, and money or length.

import { percent, total, withUnit } from "./figures.js";
import { decimal, say } from "./language.js";

/** @import { Values } from "./language.js" */
/** @import { Order } from "./types.js" */

/**
 * As the service has it: by `machine_kind`, or else by a deckle, or by knives that take no width.
 * @param {Order} order
 */
export function isSlitter({ machine_kind: kind, machine, machine_by_material: byMaterial, stock }) {
  if (kind) return kind === "slitter";
  const isGiven = (/** @type {unknown} */ value) => /[1-9]/.test(String(value ?? ""));
  const names = stock ? new Set(stock.map((row) => String(row.material))) : [""];
  return [...names].some((name) => {
    const rules = { ...machine, ...byMaterial?.[name] };
    return isGiven(rules.min_used_length) || (isGiven(rules.max_pieces) && !isGiven(rules.kerf));
  });
}

/** Material is counted in objects of one stock, or else in money, or else in length. */
export class Terms {
  /** @param {Order} order */
  constructor(order) {
    this.unit = order.unit;
    this.isSlitter = isSlitter(order);
    this.hasCosts = order.stock.some((row) => Number(row.cost) > 0);
    const costs = new Set(order.stock.map((row) => Number(row.cost ?? row.length)));
    /** What each object costs, if all cost the same and earn no credit; or else 0. */
    this.objectCost = costs.size === 1 && !order.remnant_value_percent ? ([...costs][0] ?? 0) : 0;
  }

  /**
   * @param {string} id
   * @param {Values} [values]
   */
  say(id, values) {
    return say(id, values, this.isSlitter);
  }

  get axis() {
    if (this.objectCost) return this.say("term-column-objects");
    return this.hasCosts
      ? say("term-column-material-cost")
      : this.say("page-stock-length", { unit: this.unit });
  }

  /** @param {number} cost */
  amount(cost) {
    return this.objectCost ? Number((cost / this.objectCost).toFixed(6)) : cost;
  }

  /**
   * `3 bars`, or `3 more bars`.
   * @param {number} cost
   */
  material(cost, isMore = false) {
    if (this.objectCost)
      return this.say(isMore ? "page-more-objects" : "term-objects", { count: this.amount(cost) });
    if (this.hasCosts) return say(isMore ? "page-more-cost" : "page-in-cost", { amount: decimal(cost, 2) });
    return say(isMore ? "page-more-stock" : "page-of-stock", {
      length: withUnit(Number(cost.toFixed(6)), this.unit),
    });
  }

  /**
   * Widths of different rolls do not add up to anything that a shop knows.
   * @param {number} length
   * @param {number} stockLength
   */
  waste(length, stockLength) {
    const share = percent(Math.max(0, Math.ceil((1000 * length) / (stockLength || 1) - 1e-7)));
    return this.isSlitter ? share : `${total(Math.max(0, length), this.unit)} (${share})`;
  }
}
