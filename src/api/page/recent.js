// The list of recent jobs: those of this page and those of the ERP alike.

import { get, refusal } from "./api.js";
import { byId, element, tell } from "./dom.js";
import { locale, say } from "./language.js";

/** @import { Job, Status } from "./types.js" */

const STATUS_NAMES = {
  queued: "page-status-queued",
  running: "page-status-running",
  succeeded: "page-status-succeeded",
  failed: "page-status-failed",
  cancelled: "page-status-cancelled",
};

const dialog = byId("jobs-dialog", HTMLDialogElement);
const list = byId("jobs", HTMLElement);
const older = byId("older-jobs", HTMLButtonElement);

/** @param {Status} status */
export function statusBadge(status) {
  return element("span", { class: `badge ${status}` }, [say(STATUS_NAMES[status])]);
}

/** @param {Job} job */
export function jobName(job) {
  return job.reference || say("page-job", { id: job.id.slice(-6) });
}

/** @param {Job} job */
function entry(job) {
  const time = new Date(job.created_at).toLocaleString(locale, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const start = job.metadata?.cutfront_start;
  const origin = start && ` · ${say(start.is_by_hand ? "term-by-hand" : "page-search-longer")}`;
  const link = element("a", { href: `#/jobs/${job.id}` }, [
    element("strong", {}, [jobName(job)]),
    statusBadge(job.status),
    element("time", { datetime: job.created_at }, [time, origin]),
  ]);
  link.addEventListener("click", () => dialog.close());
  return element("li", {}, [link]);
}

/** @param {string} [cursor] */
async function load(cursor) {
  older.disabled = true;
  try {
    const { jobs, next } = await get(`jobs?limit=30${cursor ? `&cursor=${encodeURIComponent(cursor)}` : ""}`);
    if (!cursor) list.replaceChildren();
    list.append(...jobs.map(entry));
    older.hidden = !next;
    older.onclick = () => load(next);
    tell("jobs-errors", "note", [list.childElementCount === 0 && say("page-no-jobs")]);
  } catch (error) {
    tell("jobs-errors", "error", [refusal(error).message]);
  }
  older.disabled = false;
}

export function showRecentJobs() {
  dialog.showModal();
  load();
}
