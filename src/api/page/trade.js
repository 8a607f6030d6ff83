// What one plan trades against another.

import { button, element } from "./dom.js";
import { remnantCount } from "./groups.js";
import { say } from "./language.js";

/** @import { Terms } from "./terms.js" */
/** @import { Plan } from "./types.js" */
/**
 * @typedef {object} Choice
 * @property {Plan[]} plans
 * @property {Plan} picked
 * @property {Plan} recommended
 * @property {Terms} terms
 * @property {boolean} isStale whether the order has been edited since, so that nothing is proved of it
 * @property {boolean} isByHand
 * @property {(plan: Plan) => void} pick
 */

/** @param {Plan} plan */
export function hasLeastMaterial(plan) {
  return plan.material_cost_bound >= plan.material_cost;
}

/**
 * Only a plan that meets both of its bounds is called best.
 * @param {Plan} plan
 */
export function proof(plan) {
  const hasFewestSetups = plan.setups_bound === plan.setups;
  if (hasLeastMaterial(plan)) return say(hasFewestSetups ? "term-proved-best" : "term-proved-material");
  return hasFewestSetups ? say("term-proved-setups") : undefined;
}

/**
 * The plan of least total cost; of equals, the one with the fewest setups. Each remnant's credit is
 * rounded to a millionth, and a saving that comes of that alone is worth no setup.
 * @param {Plan[]} plans
 * @param {number} setupCost
 */
export function recommend(plans, setupCost) {
  const total = (/** @type {Plan} */ plan) =>
    Math.round((plan.material_cost + plan.setups * setupCost) * 1e6);
  const rounding = (/** @type {Plan} */ plan) => (plan.remnant_credit ? remnantCount(plan) : 0);
  return plans.reduce((best, plan) => (total(plan) < total(best) - rounding(best) ? plan : best));
}

/**
 * The cost of a setup from which the plan with the fewest setups is the cheapest.
 * @param {Plan[]} plans
 */
export function highestBreakEven([first, ...others]) {
  const slopes = first
    ? others.map((plan) => (first.material_cost - plan.material_cost) / (plan.setups - first.setups))
    : [];
  return Math.max(0, ...slopes);
}

/**
 * @param {Plan} plan
 * @param {Plan} other
 * @param {Terms} terms
 */
function against(plan, other, terms) {
  const count = Math.abs(plan.setups - other.setups);
  const cost = Math.abs(plan.material_cost - other.material_cost);
  return plan.setups < other.setups
    ? say("page-fewer-setups", { count, material: terms.material(cost, true) })
    : say("page-more-setups", { count, material: terms.material(cost) });
}

/** @param {Choice} choice */
function drawBadges({ picked, recommended, isStale, isByHand }) {
  const badge = (/** @type {string} */ kind, /** @type {string} */ text) =>
    element("span", { class: `badge ${kind}` }, [text]);
  if (isStale) return [badge("stale", say("page-stale"))];
  if (isByHand) return [badge("", say("term-by-hand"))];
  const proved = proof(picked);
  return [
    picked === recommended && badge("recommended", `★ ${say("page-recommended")}`),
    proved ? badge("proved", proved) : badge("", say("page-best-found")),
  ];
}

/** @param {Choice} choice */
export function drawTrade(choice) {
  const { plans, picked, terms, pick, isStale, isByHand } = choice;
  const counts = [
    say("term-setups", { count: picked.setups }),
    terms.say("term-objects", { count: picked.objects }),
  ];
  const head = [
    element("div", { class: "actions" }, drawBadges(choice)),
    element("h3", {}, [counts.join(", ")]),
  ];
  if (isByHand) return head;
  const place = plans.indexOf(picked);
  const leanest = plans.at(-1) ?? picked;
  const step = (/** @type {Plan | undefined} */ plan, /** @type {string} */ arrow) =>
    plan && button(`${arrow} ${against(plan, picked, terms)}`, () => pick(plan), { "data-step": arrow });
  const spare = picked.setups - (picked.setups_bound ?? picked.setups);
  const gap = terms.material(picked.material_cost - picked.material_cost_bound);
  const doubt = (/** @type {string} */ text) => !isStale && element("p", { class: "doubt" }, [text]);
  return [
    ...head,
    element("p", {}, [
      picked === leanest
        ? say(plans.length === 1 ? "page-only-plan" : "page-leanest-plan")
        : say("page-against-leanest", { trade: against(picked, leanest, terms) }),
    ]),
    !hasLeastMaterial(picked) && doubt(say("page-material-gap", { material: gap })),
    spare > 0 && doubt(say("page-setups-gap", { count: spare })),
    step(plans[place - 1], "←"),
    step(plans[place + 1], "→"),
  ];
}
