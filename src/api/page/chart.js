// The front as a chart of setups against material. Its points are a group of radio buttons.

import { fill, shape } from "./dom.js";
import { decimal, say } from "./language.js";
import { hasLeastMaterial, proof } from "./trade.js";

/** @import { Plan } from "./types.js" */
/** @import { Choice as View } from "./trade.js" */

const TOP = 34;
const BOTTOM = 42;
const RIGHT = 8;
const LETTER_WIDTH = 7;

/**
 * The least of 1, 2, 5, 10, 20 and so on that is no less than `rough`.
 * @param {number} rough
 */
export function roundStep(rough) {
  const power = 10 ** Math.floor(Math.log10(rough));
  return power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
}

/**
 * @param {number} low
 * @param {number} high
 * @param {number} step
 */
function ticks(low, high, step) {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, place) => (first + place) * step);
}

/**
 * @param {View} view
 * @param {number} width
 * @param {number} height
 */
function axes({ plans, terms }, width, height) {
  const most = terms.amount(Math.max(...plans.map((plan) => plan.material_cost)));
  const leanest = terms.amount(plans.at(-1)?.material_cost ?? 0);
  const bound = terms.amount(Math.min(...plans.map((plan) => plan.material_cost_bound)));
  // A weak bound runs off the chart rather than flatten it.
  const least = Math.max(bound, leanest - Math.max(most - leanest, leanest / 20, terms.objectCost ? 2 : 0));
  const span = Math.max(most - least, terms.objectCost ? 2 : most / 50 || 1);
  const middle = (least + most) / 2;
  const [low, high] = [Math.max(0, middle - span * 0.64), middle + span * 0.62];
  const levels = ticks(low, high, roundStep(Math.max((high - low) / 6, terms.objectCost ? 1 : 0)));
  const left = 14 + LETTER_WIDTH * Math.max(...levels.map((level) => decimal(level).length));
  const [fewest, mostSetups] = [plans[0]?.setups ?? 1, plans.at(-1)?.setups ?? 1];
  const margin = plans.length === 1 ? 1.5 : Math.max(0.6, (mostSetups - fewest) * 0.06);
  const [start, end] = [fewest - margin, mostSetups + margin];
  const x = (/** @type {number} */ setups) =>
    left + ((setups - start) / (end - start)) * (width - left - RIGHT);
  const level = (/** @type {number} */ amount) =>
    TOP + ((high - amount) / (high - low)) * (height - TOP - BOTTOM);
  const floor = height - BOTTOM;
  const marks = [
    ...levels.flatMap((amount) => [
      shape("line", { class: "rule", x1: left, x2: width - RIGHT, y1: level(amount), y2: level(amount) }),
      shape("text", { x: left - 8, y: level(amount) + 4, "text-anchor": "end" }, [decimal(amount)]),
    ]),
    ...ticks(Math.max(1, start), end, roundStep(Math.max(1, ((end - start) * 36) / width))).map((setups) =>
      shape("text", { x: x(setups), y: floor + 17, "text-anchor": "middle" }, [String(setups)]),
    ),
    shape("line", { class: "axis", x1: left, x2: width - RIGHT, y1: floor, y2: floor }),
    shape("text", { x: 0, y: 14 }, [terms.axis]),
    shape("text", { x: (left + width) / 2, y: height - 8, "text-anchor": "middle" }, [
      say("page-machine-setups"),
    ]),
  ];
  return { x, y: (/** @type {number} */ cost) => level(terms.amount(cost)), marks, width, floor };
}

/**
 * @param {View} view
 * @param {Plan} plan
 * @param {ReturnType<typeof axes>} scale
 */
function point({ plans, picked, recommended, terms, pick, isStale }, plan, { x, y, width, floor }) {
  const [cx, cy] = [x(plan.setups), y(plan.material_cost)];
  const room = Math.min(
    ...plans.filter((other) => other !== plan).map((other) => Math.abs(x(other.setups) - cx)),
    200,
  );
  const value = decimal(terms.amount(plan.material_cost), 2);
  const span = LETTER_WIDTH * value.length + 6;
  const star = `★ ${say("page-recommended")}`;
  const starSpan = LETTER_WIDTH * star.length + 10;
  const starAt = Math.min(x(recommended.setups) - 5, width - starSpan);
  const isUnderStar =
    plan !== recommended &&
    Math.abs(starAt + starSpan / 2 - cx) < (starSpan + span) / 2 &&
    Math.abs(y(recommended.material_cost) - cy) < 30;
  const isNamed = plan === picked || (room > span && !isUnderStar);
  const proved = hasLeastMaterial(plan)
    ? proof(plan)?.toLowerCase()
    : say("page-no-less-than", { material: terms.material(plan.material_cost_bound) });
  const name = [
    say("term-setups", { count: plan.setups }),
    terms.material(plan.material_cost),
    !isStale && proved,
    plan === recommended && !isStale && say("page-recommended").toLowerCase(),
  ];
  const bound = y(plan.material_cost_bound);
  const reach = Math.min(room, 72);
  const advice = { class: "advice", x: starAt, y: cy - (isNamed ? 32 : 18) };
  const node = shape(
    "g",
    {
      class: hasLeastMaterial(plan) && !isStale ? "point proved" : "point",
      role: "radio",
      tabindex: plan === picked ? 0 : -1,
      "aria-checked": String(plan === picked),
    },
    [
      shape("title", {}, [name.filter(Boolean).join(", ")]),
      shape("rect", { class: "target", x: cx - reach / 2, y: cy - 40, width: reach, height: 80 }),
      !hasLeastMaterial(plan) &&
        shape("path", { class: "bound", d: `M${cx} ${cy}V${bound < floor ? `${bound}m-5 0h10` : floor}` }),
      shape("circle", { class: "halo", cx, cy, r: 12 }),
      shape("circle", { class: "dot", cx, cy, r: room < 16 ? 3.5 : 5.5 }),
      isNamed && shape("text", { class: "value", x: cx + 4, y: cy - 17, "text-anchor": "middle" }, [value]),
      plan === recommended && !isStale && shape("text", advice, [star]),
    ],
  );
  node.addEventListener("click", () => pick(plan));
  return node;
}

/**
 * @param {HTMLElement} host
 * @param {View} view
 */
export function drawChart(host, view) {
  const { plans, picked, pick } = view;
  const { clientWidth: width, clientHeight: height } = host;
  if (width === 0) return;
  const scale = axes(view, width, height);
  const curve = plans.map((plan) => `${scale.x(plan.setups)},${scale.y(plan.material_cost)}`).join(" ");
  const points = plans.map((plan) => point(view, plan, scale));
  const chart = shape("svg", { width, height, role: "radiogroup", "aria-label": say("page-chart") }, [
    shape("g", { "aria-hidden": true }, [
      ...scale.marks,
      shape("polyline", { class: "curve", points: curve }),
    ]),
    ...points,
  ]);
  const place = plans.indexOf(picked);
  chart.addEventListener("keydown", (event) => {
    const [before, after] = [place - 1, place + 1];
    const places = {
      ArrowLeft: before,
      ArrowUp: before,
      ArrowRight: after,
      ArrowDown: after,
      Home: 0,
      End: plans.length - 1,
    };
    const next = new Map(Object.entries(places)).get(event.key);
    if (next === undefined) return;
    event.preventDefault();
    pick(plans[next] ?? picked);
  });
  const hadFocus = host.contains(document.activeElement);
  fill(host, [chart]);
  if (hadFocus) points[place]?.focus({ preventScroll: true });
}
