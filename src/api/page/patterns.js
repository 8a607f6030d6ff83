// The patterns of one material, each to scale.

import { button, drawSome, element } from "./dom.js";
import { figure, isUnlabelled, label, withUnit } from "./figures.js";
import { isolated, say } from "./language.js";

/** @import { Attributes } from "./dom.js" */
/** @import { Group } from "./groups.js" */
/** @import { Scene } from "./plan.js" */
/** @import { Cut, Order, Pattern } from "./types.js" */

const TINTS = 10;
/** A piece under this share of its bar is too thin to draw, so its run is one block. */
const THINNEST = 1 / 150;

/**
 * @param {Cut} cut
 * @param {Order} order
 */
export function nameCut(cut, order) {
  const labelled = cut.items.filter(({ id, row }) => !isUnlabelled(id, row));
  const labels = [...new Set(labelled.map(({ id }) => isolated(id)))].join(", ");
  return figure(cut.length, order.unit) + (labels && `\u00a0(${labels})`);
}

/**
 * @param {Pattern} pattern
 * @param {Order} order
 * @param {Map<number, number>} tints by length
 */
function drawBar(pattern, order, tints) {
  /** @type {(start: number, length: number, text: string, attributes: Attributes) => HTMLElement} */
  const block = (start, length, text, attributes) => {
    // The style sheet hides a text whose block is too narrow for it.
    const size = text.length <= 3 ? "short" : text.length <= 6 ? "medium" : "long";
    const node = element("span", attributes, [element("span", { class: size }, [text])]);
    node.style.left = `${(100 * start) / pattern.stock_length}%`;
    node.style.width = `${(100 * length) / pattern.stock_length}%`;
    return node;
  };
  let shade = -1;
  const blocks = pattern.cuts.flatMap((cut) => {
    // There are more lengths than tints, and neighbours must differ.
    const own = tints.get(cut.length) ?? 0;
    shade = own === shade ? (own + 1) % TINTS : own;
    const text = figure(cut.length, order.unit);
    const attributes = { class: `tint-${shade}`, title: nameCut(cut, order), "data-length": cut.length };
    if (cut.length < pattern.stock_length * THINNEST) {
      return [
        block(cut.start, cut.pitch * (cut.count - 1) + cut.length, `${cut.count} × ${text}`, attributes),
      ];
    }
    return Array.from({ length: cut.count }, (_, place) =>
      block(cut.start + place * cut.pitch, cut.length, text, attributes),
    );
  });
  const last = pattern.cuts.at(-1);
  if (last && pattern.offcut > 0) {
    const kept =
      pattern.offcut_is_remnant && say("term-keep", { length: figure(pattern.offcut, order.unit) });
    const start = last.start + last.pitch * last.count;
    blocks.push(block(start, pattern.offcut, kept || "", { class: kept ? "remnant" : "scrap" }));
  }
  return element("div", { class: "bar", "aria-hidden": true }, blocks);
}

/**
 * The stock that a pattern is cut from, and what is left of it.
 * @param {Scene} scene
 * @param {Group} group
 * @param {Group["patterns"][number]} entry
 */
function origin({ order, plan }, group, { number, pattern }) {
  const keepsSetup = pattern.setup !== undefined && pattern.setup === plan.patterns?.[number - 2]?.setup;
  const length = figure(pattern.offcut, order.unit);
  const stock = [
    !isUnlabelled(pattern.stock, pattern.stock_row) && label(pattern.stock, pattern.stock_row),
    withUnit(pattern.stock_length, order.unit),
  ];
  // A front of format 1 has no ids for its remnants.
  const kept = pattern.remnant_id ? "term-offcut-kept" : "term-keep";
  const offcut = pattern.offcut_is_remnant ? kept : "term-offcut-scrap";
  const parts = [
    group.stock.length > 1 && stock.filter(Boolean).join(", "),
    say(pattern.offcut > 0 ? offcut : "term-no-offcut", { length, id: pattern.remnant_id ?? "" }),
    keepsSetup && say("term-same-setup", { number: number - 1 }),
  ];
  return parts.filter(Boolean).join(" · ");
}

/**
 * @param {Scene} scene
 * @param {Group} group
 * @param {number} first how many to draw before more are asked for
 */
export function drawPatterns(scene, group, first) {
  const { order } = scene;
  const lengths = [...new Set(group.items.map(({ item }) => item.length))];
  const tints = new Map(lengths.map((length, place) => [length, place % TINTS]));
  const longest = Math.max(...group.stock.map((used) => used.length));
  const draw = (/** @type {Group["patterns"][number]} */ entry) => {
    const { number, pattern } = entry;
    const bar = drawBar(pattern, order, tints);
    bar.style.width = `${(100 * pattern.stock_length) / longest}%`;
    bar.addEventListener("click", ({ target }) => {
      const length =
        target instanceof Element && target.closest("[data-length]")?.getAttribute("data-length");
      if (length) scene.move(number, Number(length));
    });
    const cuts = pattern.cuts.map((cut) => `${cut.count}\u00a0×\u00a0${nameCut(cut, order)}`);
    return element("li", { class: "pattern" }, [
      element("div", { class: "repeat" }, [
        element("strong", {}, [`${pattern.repeat} ×`]),
        say("term-pattern", { number }),
      ]),
      bar,
      button("⇄", () => scene.move(number), {
        class: "quiet of-plan move",
        title: say("page-move-piece"),
        "aria-label": say("page-move-of", { number }),
      }),
      element("div", { class: "contents" }, [
        element("span", {}, [cuts.join("  ·  ")]),
        element("span", {}, [origin(scene, group, entry)]),
      ]),
    ]);
  };
  const list = element("ol", { "aria-label": say("page-patterns") });
  return [list, drawSome(list, group.patterns, draw, { first, step: scene.isGradual ? 6 : undefined })];
}
