// What follows from a plan: a job that starts from it, or the next order from what it leaves.

import { post, refusal } from "./api.js";

/** @import { Scene } from "./plan.js" */
/** @import { Order, Row, StartPattern } from "./types.js" */

const USUAL_TIME_MS = 5000;
const LEAST_LONGER_TIME_MS = 20_000;

/**
 * @param {Scene} scene
 * @returns {StartPattern[]}
 */
export function startPatterns({ plan }) {
  return (plan.patterns ?? []).map(({ stock_row, repeat, cuts }) => ({
    stock_row,
    repeat,
    cuts: cuts.map(({ length, count }) => ({ length, count })),
  }));
}

/**
 * The ERP that made the first job is not called back about this one.
 * @param {Scene} scene
 * @param {StartPattern[]} patterns
 * @param {Order["search"]} search
 * @returns {Promise<string>} the new job's id
 */
export async function startFrom({ job, order, plan }, patterns, search) {
  const sequel = {
    ...order,
    callback_url: undefined,
    idempotency_key: undefined,
    // It gave way to moga, so the plan may have surplus.
    avoid_surplus: order.search?.algorithm === "moga" ? undefined : order.avoid_surplus,
    start_from: patterns,
    search,
    metadata: {
      cutfront_start: {
        job,
        setups: plan.setups,
        material_cost: plan.material_cost,
        is_by_hand: search?.algorithm === "none",
      },
    },
  };
  return (await post("jobs", JSON.stringify(sequel))).id;
}

/**
 * Four times as long, or as long as the service allows.
 * @param {Scene} scene
 */
export async function searchLonger(scene) {
  const { time_limit_ms: before, seed = 0 } = scene.order.search ?? {};
  const search = (/** @type {number} */ time) =>
    startFrom(scene, startPatterns(scene), { time_limit_ms: time, seed: (seed + 1) % 2 ** 32 });
  try {
    return await search(Math.max(4 * Number(before ?? USUAL_TIME_MS), LEAST_LONGER_TIME_MS));
  } catch (error) {
    const fault = refusal(error).problem.errors?.find(({ pointer }) => pointer === "/search/time_limit_ms");
    const [, most] = /at most (\d+)/.exec(fault?.detail ?? "") ?? [];
    if (!most) throw error;
    return search(Number(most));
  }
}

/**
 * A job's order as the form takes it. Where the page itself gave the start, that is no part of it.
 * @param {Order} order
 */
export function forForm(order) {
  return order.metadata?.cutfront_start ? { ...order, start_from: undefined, search: undefined } : order;
}

/** @param {number} value rounded down to what an order may hold */
function sixDecimals(value) {
  return Math.floor(value * 1e6 + 1e-3) / 1e6;
}

/**
 * Each remnant as a row of stock. It costs what this plan was credited for it.
 * @param {Scene} scene
 * @returns {Row[]}
 */
function remnantRows({ order, plan, terms }) {
  return plan.remnants.map(({ id, stock_row: row, length, quantity }) => {
    const source = order.stock[row] ?? {};
    const share = length / Number(source.length);
    const rules = { ...order.machine, ...order.machine_by_material?.[String(source.material)] };
    return {
      id,
      material: source.material,
      length,
      quantity,
      cost: sixDecimals((Number(source.cost ?? 0) * share * Number(order.remnant_value_percent ?? 0)) / 100),
      weight: source.weight && Math.max(1e-6, sixDecimals(Number(source.weight) * share)),
      // The saw has left a clean start. The trim at the end stays, as a clamp may need it again.
      trim_start: terms.isSlitter ? source.trim_start : Number(rules.trim_start) > 0 ? 0 : undefined,
      trim_end: source.trim_end,
    };
  });
}

/**
 * Each row of the order's stock, less what the plan takes of it.
 * @param {Scene} scene
 */
export function stockLeft({ order, plan }) {
  const taken = new Map(plan.stock_used.map(({ row, objects }) => [row, objects]));
  return order.stock.map((row, place) =>
    typeof row.quantity === "number" ? { ...row, quantity: row.quantity - (taken.get(place) ?? 0) } : row,
  );
}

/**
 * The same machine, the stock less what the plan takes, its remnants, and the pieces that it leaves uncut.
 * @param {Scene} scene
 */
export function nextOrder(scene) {
  const { order, plan } = scene;
  const items = order.items.flatMap(({ id, material, length, priority, fields }, place) => {
    const { ordered = 0, produced = 0 } = plan.items?.[place] ?? {};
    return ordered > produced
      ? [{ id, material, length, quantity: ordered - produced, priority, fields }]
      : [];
  });
  const stock = [...stockLeft(scene).filter((row) => row.quantity !== 0), ...remnantRows(scene)];
  return { ...forForm(order), reference: null, start_from: undefined, stock, items };
}
