// The list of recent jobs: those of this page and those of the ERP alike.

import { get, refusal } from "./api.js";
import { byId, element, tell } from "./dom.js";

/** @import { Job, Status } from "./types.js" */

const STATUS_NAMES = {
  queued: "Queued",
  running: "Searching",
  succeeded: "Done",
  failed: "Failed",
  cancelled: "Stopped",
};

const dialog = byId("jobs-dialog", HTMLDialogElement);
const list = byId("jobs", HTMLElement);
const older = byId("older-jobs", HTMLButtonElement);

/** @param {Status} status */
export function statusBadge(status) {
  return element("span", { class: `badge ${status}` }, [STATUS_NAMES[status]]);
}

/** @param {Job} job */
export function jobName(job) {
  return job.reference || `Job ${job.id.slice(-6)}`;
}

/** @param {Job} job */
function entry(job) {
  const time = new Date(job.created_at).toLocaleString(undefined, {
    dateStyle: "medium",
    timeStyle: "short",
  });
  const link = element("a", { href: `#/jobs/${job.id}` }, [
    element("strong", {}, [jobName(job)]),
    statusBadge(job.status),
    element("time", { datetime: job.created_at }, [time]),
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
    tell("jobs-errors", "note", [list.childElementCount === 0 && "There are no jobs yet."]);
  } catch (error) {
    tell("jobs-errors", "error", [refusal(error).message]);
  }
  older.disabled = false;
}

export function showRecentJobs() {
  dialog.showModal();
  load();
}
