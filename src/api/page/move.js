// The dialog that moves a piece to another bar by hand. The service checks the plan that comes of it.

import { refusal } from "./api.js";
import { byId, fill, sentence, tell } from "./dom.js";
import { figure, label, withUnit } from "./figures.js";
import { say } from "./language.js";
import { nameCut } from "./patterns.js";
import { startFrom, startPatterns, stockLeft } from "./sequel.js";

/** @import { Scene } from "./plan.js" */
/** @import { StartPattern } from "./types.js" */

const dialog = byId("move-dialog", HTMLDialogElement);
const form = byId("move-form", HTMLFormElement);
const piece = byId("move-piece", HTMLSelectElement);
const target = byId("move-target", HTMLSelectElement);
const exchange = byId("move-exchange", HTMLSelectElement);
const count = byId("move-count", HTMLInputElement);
const confirm = byId("move-confirm", HTMLButtonElement);

/**
 * @param {StartPattern} pattern
 * @param {number} repeat
 * @param {number} gained a length, or 0 for none
 * @param {number} lost
 * @returns {StartPattern}
 */
function changed({ stock_row, cuts }, repeat, gained, lost) {
  const counts = new Map(cuts.map((cut) => [cut.length, cut.count]));
  counts.set(gained, (counts.get(gained) ?? 0) + 1);
  counts.set(lost, (counts.get(lost) ?? 0) - 1);
  const left = [...counts].filter(([length, pieces]) => length > 0 && pieces > 0);
  return { stock_row, repeat, cuts: left.map(([length, pieces]) => ({ length, count: pieces })) };
}

/**
 * The plan after the move that the dialog holds. The bars that change leave their patterns.
 * @param {Scene} scene
 * @param {number} place of the pattern that gives the piece
 */
function moved(scene, place) {
  const patterns = startPatterns(scene);
  const [kind, index] = target.value.split(":");
  const [repeat, length, back] = [Number(count.value), Number(piece.value), Number(exchange.value)];
  const giver = patterns[place];
  const taker = kind === "new" ? { stock_row: Number(index), repeat, cuts: [] } : patterns[Number(index)];
  if (!giver || !taker) return patterns;
  giver.repeat -= repeat;
  taker.repeat -= repeat;
  patterns.push(changed(giver, repeat, back, length), changed(taker, repeat, length, back));
  return patterns.filter((pattern) => pattern.repeat > 0 && pattern.cuts.length > 0);
}

/**
 * The bars of the same material, those with most room first, and then stock that is not yet cut.
 * @param {Scene} scene
 * @param {number} place
 */
function targets(scene, place) {
  const { plan, order, terms } = scene;
  const patterns = plan.patterns ?? [];
  const material = patterns[place]?.material ?? undefined;
  const others = [...patterns.entries()]
    .filter(([index, own]) => (own.material ?? undefined) === material && (index !== place || own.repeat > 1))
    .sort(([, one], [, other]) => other.offcut - one.offcut)
    .map(([index, { offcut }]) => {
      const values = { number: index + 1, length: figure(offcut, order.unit) };
      return new Option(say("page-move-to-pattern", values), `pattern:${index}`);
    });
  const fresh = [...stockLeft(scene).entries()]
    .filter(([, own]) => own.material === material && own.quantity !== 0)
    .map(([row, { id, length }]) => {
      const values = { stock: label(id, row), length: withUnit(Number(length), order.unit) };
      return new Option(terms.say("page-move-to-new", values), `new:${row}`);
    });
  return [...others, ...fresh];
}

/**
 * @param {Scene} scene
 * @param {number} number of the pattern
 * @param {number | undefined} length of the piece that was clicked
 * @param {(job: string) => void} show
 */
export function askForMove(scene, number, length, show) {
  const { plan, order, terms } = scene;
  const place = number - 1;
  const giver = plan.patterns?.[place];
  if (!giver) return;
  const options = (/** @type {typeof giver | undefined} */ pattern) =>
    (pattern?.cuts ?? []).map((cut) => new Option(nameCut(cut, order), String(cut.length)));
  byId("move-title", HTMLElement).textContent = say("page-move-of", { number });
  byId("move-count-name", HTMLElement).textContent = terms.say("page-move-count");
  fill(piece, options(giver));
  if (length) piece.value = String(length);
  fill(target, targets(scene, place));
  const fitToTarget = () => {
    const [kind, index] = target.value.split(":");
    const taker = kind === "pattern" ? plan.patterns?.[Number(index)] : undefined;
    fill(exchange, [new Option(say("page-move-nothing"), "0"), ...options(taker)]);
    const most =
      taker === giver ? Math.floor(giver.repeat / 2) : Math.min(giver.repeat, taker?.repeat ?? Infinity);
    [count.max, count.value] = [String(most), "1"];
    byId("move-count-label", HTMLElement).hidden = most < 2;
  };
  target.onchange = fitToTarget;
  fitToTarget();
  confirm.disabled = target.length === 0;
  tell("move-errors", "error", [target.length === 0 && terms.say("page-move-nowhere")]);
  form.onsubmit = async (event) => {
    event.preventDefault();
    confirm.disabled = true;
    try {
      const job = await startFrom(scene, moved(scene, place), { algorithm: "none" });
      dialog.close();
      show(job);
    } catch (error) {
      const { detail, errors = [] } = refusal(error).problem;
      const causes = errors.length > 0 ? errors.map((fault) => sentence(fault.detail)) : [detail];
      tell("move-errors", "error", [errors.length > 0 && say("page-move-refused"), ...causes]);
    }
    confirm.disabled = false;
    if (dialog.open) confirm.focus();
  };
  dialog.showModal();
}

byId("move-cancel", HTMLElement).addEventListener("click", () => dialog.close());
