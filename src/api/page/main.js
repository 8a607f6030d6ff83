// Joins the parts. The address says which job is on show: `#/jobs/<id>`, or `#/jobs/<id>/<setups>`.

import { get, post, refusal } from "./api.js";
import { byId, element, fill, part, tell } from "./dom.js";
import { isTiedTo, keepDraft, snapshot, tieTo, tieTwin } from "./draft.js";
import { EXAMPLES } from "./examples.js";
import { clearFaults, form, repeatedRules, showFaults } from "./faults.js";
import {
  BLANK_ORDER,
  changeOrder,
  isEdited,
  markCarried,
  markSubmitted,
  readOrder,
  replaceOrder,
  strayNote,
  withIdleRules,
  writeOrder,
} from "./form.js";
import { items } from "./grids.js";
import { remnantCount } from "./groups.js";
import { JobView } from "./job.js";
import { say, translatePage } from "./language.js";
import { acceptLists } from "./lists.js";
import { showRecentJobs } from "./recent.js";
import { acceptSaved } from "./saved.js";
import { forForm, nextOrder } from "./sequel.js";

const solve = byId("solve", HTMLButtonElement);

/** @type {JobView | undefined} */
let view;

async function showAddress() {
  const address = location.hash;
  const [, id, setups] = /^#\/jobs\/([\w-]+)(?:\/(\d+))?$/.exec(address) ?? [];
  const picked = setups ? Number(setups) : undefined;
  if (view && view.id === id) return view.pick(picked);
  view?.close();
  view = undefined;
  document.title = "cutfront";
  part("welcome").hidden = id !== undefined;
  part("job").hidden = id === undefined;
  const parts = ["front", "plan", "stop", "progress", "edit", "longer", "stale", "earlier-plan"];
  for (const name of parts) part(name).hidden = true;
  if (!id) return;
  part("job-title").textContent = say("page-job", { id: id.slice(-6) });
  part("job-status").textContent = say("page-loading");
  for (const name of ["job-errors", "job-shortage", "job-warnings"]) tell(name, "error", []);
  try {
    const order = await get(`jobs/${id}/order`);
    if (location.hash !== address || view) return;
    if (!isTiedTo(id) && !isEdited()) {
      writeOrder(forForm(order));
      tieTo(id);
    }
    tieTwin(id, order.metadata?.cutfront_start?.job);
    part("edit").hidden = false;
    view = new JobView(id, order, picked, (sequel, setups) => showSequel(id, sequel, setups));
    // On a narrow screen the answer is below the form.
    part("job-title").focus({ preventScroll: true });
    scrollTo(0, Math.max(0, part("job").offsetTop - 80));
    await view.follow();
  } catch (error) {
    const { message } = refusal(error);
    if (location.hash !== address) return;
    part("job-status").textContent = "";
    tell("job-errors", "error", [message]);
  }
}

/**
 * A job that starts from the plan on show has the same order, so the form stays as it is.
 * @param {string} job
 * @param {string} sequel
 * @param {number} [setups]
 */
function showSequel(job, sequel, setups) {
  tieTwin(job, sequel);
  if (view?.id === job) location.hash = `#/jobs/${sequel}${setups ? `/${setups}` : ""}`;
}

async function submit() {
  if (solve.disabled) return;
  clearFaults();
  const [errors, strays] = [repeatedRules(), strayNote()];
  if (errors.length > 0 || strays) return showFaults({ detail: strays || "", errors });
  solve.disabled = true;
  try {
    const sent = snapshot();
    const { id } = await post("jobs", JSON.stringify(readOrder()));
    if (sent === snapshot()) markSubmitted();
    tieTo(id, sent);
    location.hash = `#/jobs/${id}`;
  } catch (error) {
    showFaults(refusal(error).problem);
  } finally {
    solve.disabled = false;
  }
}

/** @param {JobView} job */
function orderOf({ id, order }) {
  return isTiedTo(id) ? withIdleRules(order) : order;
}

function takeJobOrder() {
  if (!view) return;
  replaceOrder({ ...forForm(orderOf(view)), setup_cost: view.setupCost });
  tieTo(view.id);
}

function leaveJob() {
  tieTo("");
  location.hash = "";
  form.querySelector("input")?.focus();
}

translatePage();
keepDraft();
acceptLists();
acceptSaved();

form.addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  submit();
});
form.addEventListener("staleness", () => view?.showStaleness());

part("edit").addEventListener("click", () => {
  takeJobOrder();
  items.focus(0, "length");
});
part("solve-again").addEventListener("click", submit);
part("drop-edits").addEventListener("click", () => {
  takeJobOrder();
  part("job-title").focus();
});
part("new-order").addEventListener("click", () => {
  replaceOrder(BLANK_ORDER);
  leaveJob();
});
part("next-order").addEventListener("click", () => {
  if (!view?.scene) return;
  const order = nextOrder({ ...view.scene, order: orderOf(view) });
  const count = remnantCount(view.scene.plan);
  const carried = order.items.length > 0 ? [say("page-uncut-carried")] : [];
  changeOrder(order, [say("page-stock-left", { count }), ...carried]);
  markCarried();
  leaveJob();
});
part("show-jobs").addEventListener("click", showRecentJobs);

const examples = EXAMPLES.map(({ name, about, order }) => {
  const card = element("button", { type: "button" }, [
    element("strong", {}, [say(name)]),
    element("span", {}, [say(about)]),
  ]);
  card.addEventListener("click", () => {
    replaceOrder(order);
    submit();
  });
  return card;
});
fill(part("examples"), examples);

addEventListener("hashchange", showAddress);
showAddress();
