// Which jobs the form's order belongs to, and whether it has been edited since. A reload keeps both.

import { form } from "./faults.js";
import { BLANK_ORDER, hasDraft, idleRules, markEdited, readForm, readOrder, writeOrder } from "./form.js";
import { items } from "./grids.js";
import { DRAFT, store } from "./storage.js";

/** A longer order is compared only once the typing pauses. */
const MOST_ROWS_AT_ONCE = 500;
const PAUSE_MS = 150;

/** @type {string[]} a job, and those that differ from it only in the plan that they start from */
let jobs = [];
/** The form's order when it was the job's. */
let original = "";
let differs = false;
let timer = 0;

/** How long the search may run says nothing about a plan. A number equals its text. */
export function snapshot() {
  const asText = (/** @type {string} */ _, /** @type {unknown} */ value) =>
    typeof value === "number" ? String(value) : value;
  return JSON.stringify({ ...readOrder(), search: undefined }, asText);
}

function compare() {
  const before = differs;
  differs = jobs.length > 0 && snapshot() !== original;
  if (differs !== before) form.dispatchEvent(new Event("staleness"));
}

/**
 * @param {string} id of the job, or empty for none
 * @param {string} order the snapshot that the job was made from
 */
export function tieTo(id, order = snapshot()) {
  [jobs, original] = [id ? [id] : [], order];
  compare();
}

/**
 * @param {string} id
 * @param {string | undefined} twin a job with the same order
 */
export function tieTwin(id, twin) {
  if (twin && isTiedTo(id) && !isTiedTo(twin)) jobs.push(twin);
}

/** @param {string} id */
export function isTiedTo(id) {
  return jobs.includes(id);
}

/** @param {string} id */
export function isStale(id) {
  return isTiedTo(id) && differs;
}

export function keepDraft() {
  const { _state: state = {}, ...draft } = JSON.parse(sessionStorage.getItem(DRAFT) ?? "{}");
  writeOrder(draft.items ? draft : BLANK_ORDER);
  if (draft.items && state.isEdited !== false) markEdited();
  [jobs, original] = [state.jobs ?? [], state.differs ? "" : snapshot()];
  compare();
  form.addEventListener("rewritten", () => {
    clearTimeout(timer);
    if (items.rows.length > MOST_ROWS_AT_ONCE) timer = setTimeout(compare, PAUSE_MS);
    else compare();
  });
  addEventListener("pagehide", () => {
    compare();
    sessionStorage.removeItem(DRAFT);
    // The job's own order can be fetched again, but it lacks the idle rules.
    if (!hasDraft() && idleRules().length === 0) return;
    store(sessionStorage, DRAFT, { ...readForm(), _state: { jobs, differs, isEdited: hasDraft() } });
  });
}
