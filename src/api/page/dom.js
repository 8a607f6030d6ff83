// Builds elements. Text only ever enters the page as a text node, so a label cannot become markup.

import { say } from "./language.js";

/** @typedef {Record<string, string | number | boolean | undefined>} Attributes */
/** @typedef {Node | string | false | null | undefined} Child */

/**
 * @template {Element} T
 * @param {T} node
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
function furnish(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined && value !== false) node.setAttribute(name, String(value));
  }
  fill(node, children);
  return node;
}

/**
 * @param {Element} node
 * @param {Child[]} children
 */
export function fill(node, children) {
  const fragment = new DocumentFragment();
  for (const child of children) if (child) fragment.append(child);
  node.replaceChildren(fragment);
}

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function element(tag, attributes = {}, children = []) {
  return furnish(document.createElement(tag), attributes, children);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Attributes} attributes
 * @param {Child[]} children
 */
export function shape(tag, attributes = {}, children = []) {
  return furnish(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/**
 * @param {string} text
 * @param {() => void} action
 * @param {Attributes} attributes
 */
export function button(text, action, attributes = {}) {
  const node = element("button", { type: "button", ...attributes }, [text]);
  node.addEventListener("click", action);
  return node;
}

/**
 * @param {Record<string, string>} names by value
 * @param {string} value
 * @param {(value: string) => void} action
 * @param {Attributes} attributes
 */
export function menu(names, value, action, attributes) {
  const options = Object.entries(names).map(([own, name]) => new Option(name, own, false, own === value));
  const node = element("select", attributes, options);
  node.addEventListener("change", () => action(node.value));
  return node;
}

const ROWS_AT_A_TIME = 100;

/** @typedef {{ first: number, step?: number, name?: string, shown?: Map<string, number> }} Extent */

/**
 * Draws the first rows into `host`, and gives the button that draws more.
 * @template T
 * @param {Element} host
 * @param {T[]} rows
 * @param {(row: T) => Element} draw
 * @param {Extent} extent `shown` remembers under `name` how far it was opened, for when it is drawn again.
 *   With `step`, only so many of the first rows are drawn at once, and more as they are scrolled to
 */
export function drawSome(host, rows, draw, { first, step = Infinity, name = "", shown = new Map() }) {
  const showUpTo = (/** @type {number} */ end) => {
    host.append(...rows.slice(host.childElementCount, end).map(draw));
    shown.set(name, end);
    more.textContent = say("page-show-more", { count: rows.length - host.childElementCount });
    more.hidden = end >= rows.length;
  };
  const more = button("", () => showUpTo(host.childElementCount + ROWS_AT_A_TIME), { class: "quiet" });
  const goal = Math.min(shown.get(name) ?? first, rows.length);
  const proceed = () => {
    showUpTo(Math.min(goal, host.childElementCount + step));
    if (host.childElementCount >= goal) return;
    const watcher = new IntersectionObserver(
      (changes) => {
        if (!changes.some((change) => change.isIntersecting)) return;
        watcher.disconnect();
        if (host.childElementCount < goal) proceed();
      },
      { rootMargin: "400px" },
    );
    watcher.observe(more);
  };
  proceed();
  return more;
}

/**
 * @template T
 * @param {T[]} rows
 * @param {(row: T) => HTMLLIElement} draw
 * @param {Extent} extent
 */
export function longList(rows, draw, extent) {
  const list = element("ul");
  return element("div", {}, [list, drawSome(list, rows, draw, extent)]);
}

/**
 * A part that folds, and is drawn when it is first open.
 * @param {Child[]} summary
 * @param {() => Child[]} draw
 * @param {Attributes} attributes
 */
export function fold(summary, draw, attributes = {}) {
  const details = element("details", attributes, [element("summary", {}, summary)]);
  const complete = () => {
    if (details.open && details.childElementCount === 1) details.append(element("div", {}, draw()));
  };
  details.addEventListener("toggle", complete);
  complete();
  return details;
}

/**
 * @param {Blob} contents
 * @param {string} name
 */
export function saveFile(contents, name) {
  const link = element("a", { download: name, href: URL.createObjectURL(contents) });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * @template {HTMLElement} T
 * @param {string} id
 * @param {new () => T} kind
 */
export function byId(id, kind) {
  const node = document.getElementById(id);
  if (!(node instanceof kind)) throw new Error(`The page has no ${kind.name} #${id}.`);
  return node;
}

/** @param {string} id */
export function part(id) {
  return byId(id, HTMLElement);
}

/**
 * Puts a message in its place, or clears the place if there are no lines.
 * @param {string} id
 * @param {"error" | "warning" | "note"} kind
 * @param {Child[]} lines
 */
export function tell(id, kind, lines) {
  const rows = lines.filter(Boolean).map((line) => element("div", {}, [line]));
  const box = element("div", { class: `message ${kind}` }, rows);
  fill(byId(id, HTMLElement), [rows.length > 0 && box]);
  // A long message scrolls, and the keyboard must be able to reach it.
  if (rows.length > 3) box.tabIndex = 0;
}

/** @param {string} text */
export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?。]$/.test(text) ? "" : ".");
}
