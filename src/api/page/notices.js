// What a planner must know of a job before cutting: how it ended, what is short, and its warnings.

import { element, sentence } from "./dom.js";
import { label, materialName } from "./figures.js";
import { sum, surplusOf } from "./groups.js";
import { decimal, say } from "./language.js";
import { uncutTable } from "./tables.js";

/** @import { Scene } from "./plan.js" */
/** @import { Terms } from "./terms.js" */
/** @import { Baseline, Front, Order, Warning } from "./types.js" */

/** @type {Record<string, string>} */
const WARNINGS = {
  unused_stock: "term-warning-unused-stock",
  similar_materials: "term-warning-similar-materials",
  skipped_row: "term-warning-skipped-row",
  uneven_weights: "term-warning-uneven-weights",
};

/**
 * @param {Front} front
 * @param {boolean} isStale
 */
export function describe({ status, plans, complete, search }, isStale) {
  const count = plans.length;
  if (status === "queued") return say("page-waiting");
  if (status === "running") return count > 0 ? say("page-plans-so-far", { count }) : say("page-looking");
  if (count === 0) return say("page-no-plan");
  if (search?.algorithm === "none") return "";
  const found = say("page-plans-in", {
    count,
    seconds: decimal(Math.max(0.1, (search?.elapsed_ms ?? 0) / 1000), 1),
  });
  return complete && !isStale ? `${found} ${say("page-complete")}` : found;
}

/**
 * @param {Front} front
 * @param {Order} order
 * @param {Terms} terms
 */
export function drawShortage({ uncut = [], uncut_proved: isProved }, order, terms) {
  if (uncut.length === 0) return [];
  const pieces = say("term-uncut", { count: sum(uncut, (row) => row.pieces) });
  const proof = say(isProved ? "term-uncut-proved" : "term-uncut-open");
  return [element("p", {}, [element("strong", {}, [pieces]), ` ${proof}`]), uncutTable(uncut, order, terms)];
}

/**
 * The row or the material that a warning is about.
 * @param {Warning} warning
 * @param {Order} order
 */
function subject({ code, pointer }, order) {
  const [, list, place] = pointer.split("/");
  const row = (list === "items" ? order.items : order.stock)[Number(place)];
  return code === "skipped_row" || !row?.material
    ? label(row?.id, Number(place))
    : materialName(row.material);
}

/**
 * One sentence for each kind, over the service's own words. The shortage and the surplus stand elsewhere.
 * @param {Front} front
 * @param {Order} order
 */
export function drawWarnings({ warnings = [] }, order) {
  const codes = new Set(
    warnings.map(({ code }) => code).filter((code) => !["uncut", "surplus"].includes(code)),
  );
  return [...codes].flatMap((code) => {
    const alike = warnings.filter((warning) => warning.code === code);
    const names = [...new Set(alike.map((warning) => subject(warning, order)))].join(", ");
    const id = WARNINGS[code];
    const details = alike.map(({ detail }) => element("small", { lang: "en" }, [sentence(detail)]));
    return [id && element("strong", {}, [say(id, { names })]), ...details];
  });
}

/**
 * The front's own warning is about the recommended plan, which this need not be.
 * @param {Scene} scene
 */
export function surplusWarning({ plan, order }) {
  const isUnlimited = (/** @type {unknown} */ _, /** @type {number} */ row) =>
    (order.max_surplus_percent ?? order.items[row]?.max_quantity) === undefined;
  const count = sum((plan.items ?? []).filter(isUnlimited), surplusOf);
  return count > 0 && say("term-warning-surplus", { count });
}

/**
 * What the plan saves against another, and what it needs more of.
 * @param {Scene} scene
 */
export function savings({ plan, baseline, terms }) {
  if (!baseline) return undefined;
  /** @type {(id: string, more: Baseline, less: Baseline) => string | undefined} */
  const excess = (id, more, less) => {
    const parts = [
      more.setups > less.setups && say("term-setups", { count: more.setups - less.setups }),
      more.material_cost > less.material_cost && terms.material(more.material_cost - less.material_cost),
    ];
    const what = parts.filter(Boolean).join(", ");
    return what ? say(id, { what }) : undefined;
  };
  const saved = excess("term-saves", baseline, plan) ?? say("term-saves-nothing");
  return [saved, excess("term-needs-more", plan, baseline)].filter(Boolean).join(" ");
}
