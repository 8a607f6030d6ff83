// Calls to the service's public API. Paths are relative, so the page works behind a proxy's prefix.

import { saveFile } from "./dom.js";
import { askForKey, currentKey } from "./key.js";
import { say } from "./language.js";

/** @import { Problem } from "./types.js" */

class Refused extends Error {
  /**
   * @param {number} status 0 if the service did not answer
   * @param {Problem} problem
   */
  constructor(status, problem) {
    super(problem.detail);
    this.status = status;
    this.problem = problem;
  }

  get mayPass() {
    return this.status === 0 || this.status === 429 || this.status >= 500;
  }
}

/**
 * Anything but a refusal is a fault of the page, and is thrown on.
 * @param {unknown} error
 */
export function refusal(error) {
  if (error instanceof Refused) return error;
  throw error;
}

/** @returns {never} */
function noAnswer() {
  throw new Refused(0, { detail: say("page-no-answer") });
}

/**
 * @param {string} path
 * @param {RequestInit} [options]
 * @returns {Promise<Response>}
 */
async function send(path, options) {
  const key = currentKey();
  const headers = new Headers(options?.headers);
  if (key !== null) headers.set("Authorization", `Bearer ${key}`);
  const response = await fetch(path, { cache: "no-cache", ...options, headers }).catch(noAnswer);
  if (response.ok) return response;
  if (response.status === 401) {
    const hasNewKey = currentKey() !== null && currentKey() !== key;
    if (hasNewKey || (await askForKey())) return send(path, options);
    throw new Refused(401, { detail: say("page-needs-key") });
  }
  const fromProxy = () => ({ detail: say("page-bad-status", { status: response.status }) });
  throw new Refused(response.status, await response.json().catch(fromProxy));
}

/** @param {string} path */
export async function get(path) {
  return (await send(path)).json().catch(noAnswer);
}

/**
 * @param {string} path
 * @param {BodyInit} [body]
 */
export async function post(path, body) {
  const headers = {
    "Content-Type": typeof body === "string" ? "application/json" : "application/octet-stream",
  };
  return (await send(path, { method: "POST", body, headers })).json().catch(noAnswer);
}

/**
 * A plain link could not carry the key.
 * @param {string} path
 * @returns {Promise<string | null>} the letters that print as boxes
 */
export async function download(path) {
  const response = await send(path);
  const disposition = response.headers.get("Content-Disposition") ?? "";
  const name = /filename\*=UTF-8''(.+)/.exec(disposition) ?? /filename="([^"]+)"/.exec(disposition);
  saveFile(await response.blob().catch(noAnswer), decodeURIComponent(name?.[1] ?? "plan"));
  return response.headers.get("Cutfront-Missing-Letters");
}
