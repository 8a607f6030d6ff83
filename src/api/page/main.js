// Joins the parts. The address says which job is on show: `#/jobs/<id>`, or `#/jobs/<id>/<setups>`.

import { get, post, refusal } from "./api.js";
import { byId, element, fill, tell } from "./dom.js";
import { EXAMPLES } from "./examples.js";
import {
  BLANK_ORDER,
  clearFaults,
  form,
  isEdited,
  items,
  markSubmitted,
  readOrder,
  replaceOrder,
  showFaults,
  writeOrder,
} from "./form.js";
import { JobView } from "./job.js";
import { acceptLists } from "./lists.js";
import { showRecentJobs } from "./recent.js";

const part = (/** @type {string} */ id) => byId(id, HTMLElement);
const solve = byId("solve", HTMLButtonElement);

/** @type {JobView | undefined} */
let view;
/** The job that was last made from the form, which so needs no filling. */
let submitted = "";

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
  for (const name of ["front", "plan", "stop", "progress", "edit"]) part(name).hidden = true;
  if (!id) return;
  part("job-title").textContent = "Job";
  part("job-status").textContent = "Loading…";
  tell("job-errors", "error", []);
  try {
    const order = await get(`jobs/${id}/order`);
    if (location.hash !== address || view) return;
    if (id !== submitted && !isEdited()) writeOrder(order);
    submitted = "";
    part("edit").hidden = false;
    view = new JobView(id, order, picked);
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

async function submit() {
  if (solve.disabled) return;
  solve.disabled = true;
  clearFaults();
  try {
    submitted = (await post("jobs", JSON.stringify(readOrder()))).id;
    markSubmitted();
    location.hash = `#/jobs/${submitted}`;
  } catch (error) {
    showFaults(refusal(error).problem);
  } finally {
    solve.disabled = false;
  }
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  submit();
});
form.addEventListener("keydown", (event) => {
  if (event.key !== "Enter" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  submit();
});

part("edit").addEventListener("click", () => {
  if (view) replaceOrder({ ...view.order, setup_cost: view.setupCost });
  items.focus(0, "length");
});
part("new-order").addEventListener("click", () => {
  replaceOrder(BLANK_ORDER);
  location.hash = "";
  form.querySelector("input")?.focus();
});
part("show-jobs").addEventListener("click", showRecentJobs);

const examples = EXAMPLES.map(({ name, about, order }) => {
  const card = element("button", { type: "button" }, [
    element("strong", {}, [name]),
    element("span", {}, [about]),
  ]);
  card.addEventListener("click", () => {
    replaceOrder(order);
    submit();
  });
  return card;
});
fill(part("examples"), examples);

acceptLists();
addEventListener("hashchange", showAddress);
showAddress();
