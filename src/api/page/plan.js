// One plan: its totals, the stock to fetch, and each material with its patterns.

import { button, drawSome, element, fold } from "./dom.js";
import { fixed, materialName, percent, weight } from "./figures.js";
import { groupsOf, remnantCount, sum, totalsOf } from "./groups.js";
import { decimal, say } from "./language.js";
import { savings, surplusWarning } from "./notices.js";
import { drawPatterns } from "./patterns.js";
import { pieceTable, remnantTable, stockTables } from "./tables.js";

/** @import { Child } from "./dom.js" */
/** @import { Group } from "./groups.js" */
/** @import { Terms } from "./terms.js" */
/** @import { Baseline, Order, Plan } from "./types.js" */
/**
 * @typedef {object} Scene a plan, and all that it is shown with
 * @property {string} job
 * @property {Order} order
 * @property {Terms} terms
 * @property {Plan} plan with its patterns
 * @property {Baseline | null | undefined} baseline
 * @property {Map<string | null, boolean>} folds what the person has opened or closed: materials, and the stock
 * @property {boolean} isGradual whether what lies below the screen may wait until it is scrolled to
 * @property {(material: string) => void} print
 * @property {(number: number, length?: number) => void} move starts to move a piece of this pattern
 */

/** Materials are open until this many patterns show. More would make picking a plan slow. */
const FIRST_PATTERNS = 60;
const FIRST_MATERIALS = 100;

/** @param {Scene} scene */
function facts({ plan, terms }) {
  const { lengths, stock_length: stockLength, stock_used: stock, remnant_credit: credit = 0 } = plan;
  const remnants = remnantCount(plan);
  const optional = sum(plan.items ?? [], (item) => item.optional ?? 0);
  const isWeighed = stock.every((used) => used.weight !== undefined);
  /** @type {[string, string | false, (string | false)?][]} */
  const all = [
    ["page-yield", percent(Math.floor((1000 * lengths.pieces) / stockLength + 1e-7))],
    ["term-column-waste", terms.waste(stockLength - lengths.pieces - lengths.remnants, stockLength)],
    [
      "term-column-material-cost",
      terms.hasCosts && fixed(plan.material_cost, 2),
      credit > 0 && say("term-after-credit", { amount: fixed(credit, 2) }),
    ],
    ["term-column-weight", isWeighed && weight(sum(stock, (used) => used.weight ?? 0))],
    ["term-column-remnants", remnants > 0 && decimal(remnants)],
    ["term-column-optional", optional > 0 && decimal(optional)],
    ["term-column-surplus", decimal(plan.surplus_pieces)],
    ["page-knife-moves", terms.isSlitter && decimal(plan.knife_moves)],
    ["page-open-stacks", decimal(plan.max_open_stacks)],
  ];
  const fact = (/** @type {(typeof all)[number]} */ [id, value, note]) =>
    value &&
    element("div", {}, [
      element("dt", {}, [say(id)]),
      element("dd", {}, [value, note && element("small", {}, [note])]),
    ]);
  return element("dl", { class: "facts" }, all.map(fact));
}

/**
 * @param {Scene} scene
 * @param {Group} group
 */
function heading({ terms }, group) {
  const { setups, objects, pieces, remnants, waste, stockLength } = totalsOf(group);
  const figures = [
    terms.say("term-objects", { count: objects }),
    say("term-setups", { count: setups }),
    say("term-pieces", { count: pieces }),
    say("term-waste", { amount: terms.waste(waste, stockLength) }),
    remnants > 0 && say("term-remnants", { count: remnants }),
  ];
  return [
    element("h3", {}, [materialName(group.material)]),
    element("span", {}, [figures.filter(Boolean).join(" · ")]),
  ];
}

/**
 * @param {Scene} scene
 * @param {Group} group
 */
function contents(scene, group) {
  return [
    ...drawPatterns(scene, group, FIRST_PATTERNS),
    remnantTable(scene, group),
    fold([say("page-piece-details")], () => [pieceTable(scene, group)], { class: "pieces" }),
  ];
}

/**
 * It stays as the person left it when another plan is picked.
 * @param {Scene} scene
 * @param {string | null} name
 * @param {Child[]} summary
 * @param {() => Child[]} draw
 * @param {boolean} isOpenAtFirst
 */
function rememberedFold({ folds }, name, summary, draw, isOpenAtFirst) {
  const node = fold(summary, draw, { class: "part", open: folds.get(name) ?? isOpenAtFirst });
  node.firstElementChild?.addEventListener("click", () => folds.set(name, !node.open));
  return node;
}

/**
 * @param {Scene} scene
 * @param {Group[]} groups
 */
function drawMaterials(scene, groups) {
  const [only, second] = groups;
  if (only && !second) {
    const name = only.material ? materialName(only.material) : say("page-patterns");
    return [element("div", { class: "part" }, [element("h3", {}, [name]), ...contents(scene, only)])];
  }
  let shown = 0;
  const draw = (/** @type {Group} */ group) => {
    shown += group.patterns.length;
    const print = () =>
      button(say("page-print-material"), () => scene.print(group.material), { class: "quiet of-plan print" });
    const isOpen = group === only || shown <= FIRST_PATTERNS;
    return rememberedFold(
      scene,
      group.material,
      heading(scene, group),
      () => [print(), ...contents(scene, group)],
      isOpen,
    );
  };
  const host = element("div");
  return [
    host,
    drawSome(host, groups, draw, { first: FIRST_MATERIALS, step: scene.isGradual ? 2 : undefined }),
  ];
}

/** @param {Scene} scene */
export function drawPlan(scene) {
  const groups = groupsOf(scene.plan);
  const [surplus, saved] = [surplusWarning(scene), savings(scene)];
  const fetch = () => [element("div", { class: "fetch" }, stockTables(scene, groups))];
  return [
    surplus && element("p", { class: "message warning" }, [surplus]),
    saved && element("p", { class: "message saved" }, [saved]),
    facts(scene),
    rememberedFold(scene, null, [element("h3", {}, [say("term-to-fetch")])], fetch, true),
    ...drawMaterials(scene, groups),
  ];
}
