// The API key: asked for when the service wants one, and kept for the tab or the device.

import { byId, tell } from "./dom.js";
import { say } from "./language.js";
import { DRAFT, KEY } from "./storage.js";

const dialog = byId("key-dialog", HTMLDialogElement);
const input = byId("key", HTMLInputElement);
const forget = byId("forget-key", HTMLButtonElement);

/** @type {Promise<boolean> | undefined} */
let asking;

export function currentKey() {
  return sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
}

function forgetKey() {
  sessionStorage.removeItem(KEY);
  localStorage.removeItem(KEY);
  forget.hidden = true;
}

/**
 * Requests that are refused together share one question.
 * @returns {Promise<boolean>} whether a key was given
 */
export function askForKey() {
  asking ??= new Promise((resolve) => {
    tell("key-errors", "error", [currentKey() !== null && say("page-wrong-key")]);
    forgetKey();
    dialog.returnValue = "";
    dialog.onclose = () => {
      const given = dialog.returnValue === "given";
      const storage = byId("remember-key", HTMLInputElement).checked ? localStorage : sessionStorage;
      if (given) storage.setItem(KEY, input.value.trim());
      forget.hidden = !given;
      input.value = "";
      asking = undefined;
      resolve(given);
    };
    dialog.showModal();
  });
  return asking;
}

forget.hidden = currentKey() === null;
forget.addEventListener("click", () => {
  forgetKey();
  sessionStorage.removeItem(DRAFT);
  location.replace(location.pathname);
});
