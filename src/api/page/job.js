// One job: follows its search, and shows its front and the picked plan.

import { get, post, refusal } from "./api.js";
import { drawChart, roundStep } from "./chart.js";
import { byId, element, fill, part, sentence, tell } from "./dom.js";
import { isStale } from "./draft.js";
import { askHowToPrint, downloadFile, offerFiles } from "./files.js";
import { say } from "./language.js";
import { askForMove } from "./move.js";
import { describe, drawShortage, drawWarnings } from "./notices.js";
import { drawPlan } from "./plan.js";
import { jobName, statusBadge } from "./recent.js";
import { searchLonger } from "./sequel.js";
import { Terms } from "./terms.js";
import { drawTrade, highestBreakEven, recommend } from "./trade.js";

/** @import { Scene } from "./plan.js" */
/** @import { Front, Job, Order, Plan } from "./types.js" */

/** While the search runs, the front of a longer order is fetched without its patterns. */
const MOST_ROWS_IN_FULL = 300;
/** Rows times plans. A front up to this size is fetched whole in the end, so that picking needs no request. */
const MOST_ROWS_AT_THE_END = 200_000;

const progress = byId("progress", HTMLProgressElement);
const costField = byId("setup-cost", HTMLInputElement);
const costSlider = byId("setup-cost-slider", HTMLInputElement);

export class JobView {
  /** @type {Scene | undefined} the plan on show, once its patterns are here */
  scene;
  /** @type {Front | undefined} */
  #front;
  /** @type {Plan | undefined} the point whose plan is on show or on its way */
  #shown;
  /** @type {Map<string | null, boolean>} */
  #folds = new Map();
  #closed = false;
  #resizes = new ResizeObserver(() => this.#drawChoice());

  /**
   * @param {string} id
   * @param {Order} order
   * @param {number | undefined} picked setups; without them the view follows the recommendation
   * @param {(job: string, setups?: number) => void} showSequel
   */
  constructor(id, order, picked, showSequel) {
    this.id = id;
    this.order = order;
    this.picked = picked;
    this.showSequel = showSequel;
    this.terms = new Terms(order);
    this.isByHand = order.search?.algorithm === "none";
    this.setupCost = Number(order.setup_cost ?? 0);
    costField.value = String(this.setupCost);
    const costName = this.terms.hasCosts ? "page-setup-costs" : "page-setup-costs-stock";
    part("setup-cost-label").textContent = this.terms.say(costName, { unit: order.unit });
    costField.oninput = () => costField.validity.valid && this.#setSetupCost(Number(costField.value));
    costSlider.oninput = () => this.#setSetupCost(Number((costField.value = costSlider.value)));
    part("stop").onclick = () => post(`jobs/${id}/cancel`).catch(showRefusal);
    part("longer").onclick = () => this.#searchLonger();
    part("options").onclick = () => askHowToPrint(() => downloadFile(this.#planPath(), "labels"));
    part("downloads").onclick = ({ target }) =>
      target instanceof HTMLButtonElement && target.value && this.#download(target.value);
    const before = order.metadata?.cutfront_start;
    part("earlier-plan").hidden = !before;
    part("earlier-plan").setAttribute("href", `#/jobs/${before?.job}/${before?.setups}`);
    part("front").classList.toggle("by-hand", this.isByHand);
    offerFiles(order);
    this.#resizes.observe(part("chart"));
  }

  close() {
    this.#closed = true;
    this.#resizes.disconnect();
  }

  /** Polls until the job ends. A service that is away for a while is waited for. */
  async follow() {
    const rows = this.order.items.length;
    const detail = rows > MOST_ROWS_IN_FULL ? "summary" : "full";
    for (let pause = 60; !this.#closed && !this.#front?.final; pause = Math.min(pause * 1.5, 500)) {
      try {
        const [job, front] = await Promise.all([
          get(`jobs/${this.id}`),
          get(`jobs/${this.id}/front?detail=${detail}`),
        ]);
        const wantsAll =
          front.final && detail === "summary" && rows * front.plans.length <= MOST_ROWS_AT_THE_END;
        const shown = wantsAll ? await get(`jobs/${this.id}/front`) : front;
        if (this.#closed) return;
        this.#show(job, shown);
      } catch (error) {
        const { message, mayPass } = refusal(error);
        if (!this.#closed) tell("job-errors", "error", [message, mayPass && say("page-trying-again")]);
        if (!mayPass) return;
        pause = 2000;
      }
      await new Promise((resolve) => setTimeout(resolve, pause));
    }
  }

  /**
   * @param {Job} job
   * @param {Front} front
   */
  #show(job, front) {
    const before = this.#front;
    const isAsBefore = (/** @type {(front: Front) => unknown} */ pick) =>
      before !== undefined && JSON.stringify(pick(front)) === JSON.stringify(pick(before));
    const isSame = !front.final && isAsBefore((own) => own.plans);
    // The chart's points hold on to the plans that they were drawn from.
    this.#front = isSame && before ? { ...front, plans: before.plans } : front;
    part("job-title").textContent = jobName(job);
    document.title = `${jobName(job)} · cutfront`;
    part("stop").hidden = progress.hidden = front.final;
    if (typeof job.progress?.fraction === "number") progress.value = job.progress.fraction;
    else progress.removeAttribute("value");
    const faults = (front.error?.errors ?? [])
      .map((fault) => fault.detail)
      .filter((detail) => !front.error?.detail.includes(detail));
    tell("job-errors", "error", front.error ? [front.error.detail, ...faults].map(sentence) : []);
    // A screen reader says these again each time that they are drawn.
    if (!isAsBefore((own) => [own.uncut, own.uncut_proved, own.warnings])) {
      tell("job-shortage", "error", drawShortage(front, this.order, this.terms));
      tell("job-warnings", "warning", drawWarnings(front, this.order));
    }
    if (!isAsBefore((own) => [own.status, describe(own, false)])) this.#drawStatus();
    part("front").hidden = part("plan").hidden = front.plans.length === 0;
    part("setup-costs").hidden = front.plans.length < 2;
    if (isSame) return;
    const most = Math.max(highestBreakEven(front.plans) * 1.2, this.setupCost) || 1;
    costSlider.step = String(roundStep(most / 400));
    costSlider.max = String(most);
    costSlider.value = String(this.setupCost);
    this.#drawChoice();
  }

  #drawStatus() {
    const [front, stale] = [this.#front, isStale(this.id)];
    if (!front) return;
    fill(part("job-status"), [statusBadge(front.status), ` ${describe(front, stale)}`]);
    part("stale").hidden = !stale || front.status === "failed";
    part("result").classList.toggle("is-stale", stale);
  }

  /** For when the form's order starts or ceases to differ from the job's. */
  showStaleness() {
    this.#drawStatus();
    this.#drawChoice();
  }

  /** A file of a plan that may yet be replaced, or of another order, would not be what the screen shows. */
  get #obstacle() {
    if (isStale(this.id)) return say("page-stale-why");
    return this.#front?.final && this.scene ? "" : say("page-ready-later");
  }

  #drawActions() {
    const obstacle = this.#obstacle;
    part("longer").hidden = !this.#front?.final || this.#front.complete || this.#front.plans.length === 0;
    part("plan").classList.toggle("is-locked", obstacle !== "");
    for (const node of part("result").querySelectorAll("#downloads button, #longer, #next-order")) {
      node.toggleAttribute("disabled", obstacle !== "");
      node.setAttribute("title", obstacle);
    }
  }

  /** @param {number} cost */
  #setSetupCost(cost) {
    this.setupCost = cost;
    costSlider.value = String(cost);
    this.pick(undefined);
  }

  /** @param {number | undefined} setups */
  pick(setups) {
    this.picked = setups;
    history.replaceState(null, "", `#/jobs/${this.id}${setups ? `/${setups}` : ""}`);
    this.#drawChoice();
  }

  #drawChoice() {
    const plans = this.#front?.plans ?? [];
    if (plans.length === 0) return this.#drawActions();
    const recommended = recommend(plans, this.setupCost);
    // If the search has outdone the picked plan, the one that did has fewer setups.
    const picked = plans.findLast((plan) => plan.setups <= (this.picked ?? 0)) ?? recommended;
    const pick = (/** @type {Plan} */ plan) => this.pick(plan.setups);
    const { terms, isByHand } = this;
    const choice = { plans, picked, recommended, terms, isByHand, isStale: isStale(this.id), pick };
    // For someone who has scrolled into the plan, a page that shrinks would jump.
    const isGradual = part("plan").getBoundingClientRect().top >= 0;
    drawChart(part("chart"), choice);
    const step = part("trade").querySelector(":focus")?.getAttribute("data-step");
    fill(part("trade"), drawTrade(choice));
    const next =
      step && (part("trade").querySelector(`[data-step="${step}"]`) ?? part("trade").querySelector("button"));
    if (next instanceof HTMLElement) next.focus();
    this.#drawPlan(picked, isGradual);
    this.#drawActions();
  }

  /**
   * @param {Plan} point
   * @param {boolean} isGradual
   */
  async #drawPlan(point, isGradual) {
    if (point === this.#shown) return;
    [this.#shown, this.scene] = [point, undefined];
    const isWanted = () => !this.#closed && point === this.#shown;
    part("plan-title").textContent = say("page-plan-with", { count: point.setups });
    tell("plan-errors", "error", []);
    try {
      if (!point.patterns?.length) fill(part("plan-body"), [element("p", {}, [say("page-loading")])]);
      const plan = point.patterns?.length ? point : await get(this.#planPath());
      if (!isWanted()) return;
      this.scene = this.#sceneOf(plan, isGradual);
      fill(part("plan-body"), drawPlan(this.scene));
      this.#drawActions();
    } catch (error) {
      const { message } = refusal(error);
      if (isWanted() && this.#front?.final) tell("plan-errors", "error", [message]);
    }
  }

  /**
   * @param {Plan} plan
   * @param {boolean} isGradual
   * @returns {Scene}
   */
  #sceneOf(plan, isGradual) {
    return {
      job: this.id,
      order: this.order,
      terms: this.terms,
      plan,
      // A plan that was made by hand is its own start, so it is set against the one that was changed.
      baseline: this.isByHand ? this.order.metadata?.cutfront_start : this.#front?.baseline,
      folds: this.#folds,
      isGradual,
      print: (material) => this.#download("pdf", material),
      move: (number, length) => {
        if (this.scene && !this.#obstacle) askForMove(this.scene, number, length, this.showSequel);
      },
    };
  }

  #planPath() {
    return `jobs/${this.id}/plans/${this.#shown?.setups}`;
  }

  /**
   * @param {string} format
   * @param {string} [material]
   */
  async #download(format, material) {
    const cause = await downloadFile(this.#planPath(), format, material);
    if (cause) tell("plan-errors", "error", [cause]);
    if (part("plan-errors").hasChildNodes()) part("plan-errors").scrollIntoView({ block: "nearest" });
  }

  async #searchLonger() {
    const scene = this.scene;
    if (!scene) return;
    part("longer").toggleAttribute("disabled", true);
    const order = { ...this.order, setup_cost: this.setupCost };
    const show = (/** @type {string} */ job) => this.showSequel(job, scene.plan.setups);
    await searchLonger({ ...scene, order }).then(show, (error) => {
      showRefusal(error);
      this.#drawActions();
    });
  }
}

/** @param {unknown} error */
function showRefusal(error) {
  tell("job-errors", "error", [refusal(error).message]);
}
