// The dialog of saved machines and stock lists.

import { button, byId, element, fill, part, saveFile, tell } from "./dom.js";
import { changeOrder, readForm } from "./form.js";
import { asRows, parseJson } from "./json.js";
import { say } from "./language.js";
import { fitStock } from "./rack.js";
import { EMPTY_SHELF, SETTINGS, asShelf, joined, settingsOf, withUnits } from "./shelf.js";
import { SHELF, store } from "./storage.js";

/** @import { Machine, Shelf, StockList } from "./shelf.js" */
/** @import { Order, Unit } from "./types.js" */

const dialog = byId("saved-dialog", HTMLDialogElement);
const picker = byId("saved-file", HTMLInputElement);

/** Read afresh each time, as another tab may have changed it. */
function shelf() {
  return asShelf(JSON.parse(localStorage.getItem(SHELF) ?? "null")) ?? EMPTY_SHELF;
}

/**
 * @param {Partial<Shelf>} change
 * @param {string} note
 */
function keep(change, note) {
  const before = shelf();
  if (!store(localStorage, SHELF, { ...before, ...change }))
    return tell("saved-notes", "error", [say("page-no-room")]);
  const undo = button(say("page-undo"), () => {
    store(localStorage, SHELF, before);
    tell("saved-notes", "note", []);
    draw();
  });
  tell("saved-notes", "note", [note, undo]);
  draw();
}

/**
 * The form's order, without the part that is replaced. If no length is left in it, it takes the entry's unit.
 * @param {Unit} unit
 * @param {Partial<Record<keyof Order, unknown>>} removed
 */
function remainder(unit, removed) {
  const order = /** @type {Order} */ ({ ...readForm(), ...removed });
  const hasLengths =
    order.stock.length + order.items.length > 0 || order.machine || order.machine_by_material;
  return hasLengths ? order : { ...order, unit };
}

/** @param {Machine} entry */
function useMachine({ name, unit, settings }) {
  const order = remainder(unit, Object.fromEntries(SETTINGS.map((setting) => [setting, undefined])));
  const { machine = {}, machine_by_material: own = {} } = settings;
  const fit = (/** @type {typeof machine} */ rules) => (order.unit === unit ? rules : withUnits(rules, unit));
  const byMaterial = Object.fromEntries(
    Object.entries(own).map(([material, rules]) => [material, fit(rules)]),
  );
  const changed = {
    ...order,
    ...settingsOf(settings),
    machine: fit(machine),
    machine_by_material: byMaterial,
  };
  changeOrder(changed, [say("page-machine-used", { name })]);
}

/** @param {StockList} entry */
function useStock({ name, unit, rows }) {
  const order = remainder(unit, { stock: [], start_from: undefined });
  const fitted = (asRows(rows) ?? []).map((row) => (order.unit === unit ? row : withUnits(row, unit)));
  const rack = fitStock([], fitted, order.items);
  changeOrder({ ...order, stock: rack.rows }, [say("page-stock-used", { name }), ...rack.notes]);
}

/**
 * @template {"machines" | "stock"} Kind
 * @param {Kind} kind
 * @param {(entry: Shelf[Kind][number]) => void} use
 * @param {(entry: Shelf[Kind][number]) => string} about
 */
function drawEntries(kind, use, about) {
  const without = (/** @type {string} */ name) => shelf()[kind].filter((entry) => entry.name !== name);
  const lines = shelf()[kind].map((entry) => {
    const { name } = entry;
    const take = () => {
      dialog.close();
      use(entry);
    };
    const remove = () => keep({ [kind]: without(name) }, say("page-removed", { name }));
    return element("li", {}, [
      element("div", {}, [element("strong", {}, [name]), element("small", {}, [about(entry)])]),
      button(say("page-use"), take, { "aria-label": `${say("page-use")}: ${name}` }),
      button(say("page-remove"), remove, { class: "quiet", "aria-label": `${say("page-remove")}: ${name}` }),
    ]);
  });
  fill(part(`saved-${kind}`), lines);
}

function draw() {
  drawEntries(
    "machines",
    useMachine,
    ({ settings, unit }) => `${say("page-kerf")} ${settings.machine?.kerf ?? 0} ${unit}`,
  );
  drawEntries("stock", useStock, ({ rows, unit }) => `${say("page-rows", { count: rows.length })}, ${unit}`);
}

/**
 * @param {"machines" | "stock"} kind
 * @param {(order: Order) => object} take
 */
function acceptSaving(kind, take) {
  const field = byId(`saved-${kind}-name`, HTMLInputElement);
  field.form?.addEventListener("submit", (event) => {
    event.preventDefault();
    const [name, order, entries] = [field.value.trim(), readForm(), shelf()[kind]];
    const others = entries.filter((entry) => entry.name !== name);
    const note = say(others.length < entries.length ? "page-saved-over" : "page-saved-as", { name });
    const all = [...others, { name, unit: order.unit, ...take(order) }];
    keep({ [kind]: all.sort((one, other) => one.name.localeCompare(other.name)) }, note);
    field.value = "";
  });
}

/** @param {File} file */
async function load(file) {
  const added = asShelf(parseJson(await file.arrayBuffer()));
  if (!added) return tell("saved-notes", "error", [say("page-no-shelf", { name: file.name })]);
  const { machines, stock } = shelf();
  const all = { machines: joined(machines, added.machines), stock: joined(stock, added.stock) };
  const count = all.machines.length + all.stock.length - machines.length - stock.length;
  keep(all, say("page-loaded", { count }));
}

export function acceptSaved() {
  part("show-saved").addEventListener("click", () => {
    tell("saved-notes", "note", []);
    draw();
    dialog.showModal();
  });
  acceptSaving("machines", (order) => ({ settings: settingsOf(order) }));
  acceptSaving("stock", (order) => ({ rows: order.stock }));
  part("saved-export").addEventListener("click", () => {
    const text = JSON.stringify(shelf(), null, 1);
    saveFile(new Blob([text], { type: "application/json" }), "cutfront-machines-and-stock.json");
  });
  part("saved-load").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => {
    if (picker.files?.[0]) load(picker.files[0]);
    picker.value = "";
  });
}
