// A table to type in. The rows live in an array, and only one page of them is in the document.

import { button, element, fill, sentence } from "./dom.js";
import { listed, namedFields } from "./figures.js";
import { say, withMark } from "./language.js";

/** @import { Cell, Row } from "./types.js" */
/**
 * @typedef {object} Column
 * @property {string} key a name in a row, or `fields/` and the name of a field
 * @property {string} heading
 * @property {"text" | "length" | "number" | "flag"} kind
 * @property {string} [placeholder]
 * @property {boolean} [isOptional] whether the person may show and hide it
 * @property {boolean} [hidden]
 * @property {string} [replaces] the key that cannot stand beside it
 */
/** @typedef {{ cell: string, add: string, remove: string }} Wording the ids of messages */

const PAGE_ROWS = 50;
const MOST_NAMED_FIELDS = 6;
const FIELD = "fields/";
/** The widths of columns, in the width of a digit. A text's follows its longest name. */
const WIDTHS = { number: 9.5, length: 11, flag: 11, leastText: 10, mostText: 64 };

/** @param {unknown} value */
export function isBlank(value) {
  return String(value ?? "").trim() === "";
}

/** @param {unknown} value in any of the spellings that the service takes for true */
export function isYes(value) {
  return /^(true|1)$/i.test(String(value).trim());
}

/**
 * @param {Row} row
 * @param {string} key
 * @returns {Cell}
 */
function valueOf(row, key) {
  const [holder = {}, name] = key.startsWith(FIELD) ? [row.fields, key.slice(FIELD.length)] : [row, key];
  return Object.getOwnPropertyDescriptor(holder, name)?.value;
}

export class Grid {
  /** @type {Row[]} */
  rows = [{}];
  /** Stands in the heading of each column of lengths. */
  unit = "";
  /** @type {Map<Row, Map<string, string>>} by row and column */
  #faults = new Map();
  #page = 0;
  /** @type {Row | undefined} the first that is on show; while it stays, so does the scrolling */
  #drawn;

  /**
   * @param {HTMLElement} host
   * @param {Wording} wording
   * @param {Column[]} columns
   */
  constructor(host, wording, columns) {
    this.host = host;
    this.wording = wording;
    this.columns = columns;
    host.addEventListener("input", (event) => this.#typed(event));
    host.addEventListener("keydown", (event) => this.#moved(event));
  }

  get #shown() {
    return this.columns.filter((column) => !column.hidden);
  }

  /** The rows that hold anything, in which a hidden column does not count. */
  filled() {
    const shown = this.#shown;
    return this.rows.filter((row) => shown.some((column) => !isBlank(valueOf(row, column.key))));
  }

  /** @returns {Row[]} the filled rows as the API takes them. Fields go along even when they are hidden. */
  values() {
    const keys = this.#shown.map((column) => column.key).filter((key) => !key.startsWith(FIELD));
    return this.filled().map((row) => {
      /** @type {Record<string, unknown>} */
      const cells = {};
      for (const key of keys) if (!isBlank(valueOf(row, key))) cells[key] = valueOf(row, key);
      return row.fields ? { ...cells, fields: row.fields } : cells;
    });
  }

  /**
   * Each optional column then shows if a row has something in it. The caller draws.
   * @param {Row[]} rows
   */
  setRows(rows) {
    this.rows = rows.length > 0 ? rows : [{}];
    this.#faults.clear();
    this.#page = 0;
    const shown = new Set(this.#shown.map(({ key }) => key));
    this.columns = this.columns.filter(({ key }) => !key.startsWith(FIELD));
    for (const column of this.columns.filter(({ isOptional }) => isOptional)) {
      column.hidden = rows.every((row) => isBlank(valueOf(row, column.key)));
    }
    for (const name of this.#fieldNames()) this.addField(name).hidden = !shown.has(FIELD + name);
  }

  #fieldNames() {
    return [...new Set(this.rows.flatMap((row) => (row.fields ? Object.keys(row.fields) : [])))];
  }

  /** @param {string} name */
  addField(name) {
    /** @type {Column} */
    const column = { key: FIELD + name, heading: name, kind: "text", isOptional: true };
    const known = this.columns.find(({ key }) => key === column.key);
    if (!known) this.columns.push(column);
    return known ?? column;
  }

  /**
   * @param {string} key
   * @param {Partial<Column>} change
   */
  setColumn(key, change) {
    Object.assign(this.columns.find((column) => column.key === key) ?? {}, change);
  }

  /**
   * Shows each fault at its cell, or at the row's first figure if it names no cell.
   * @param {{ row: Row | undefined, key: string, detail: string }[]} faults
   */
  showFaults(faults) {
    if (faults.length + this.#faults.size === 0) return;
    this.#faults.clear();
    const fallback = this.#shown.find(({ kind }) => kind === "length")?.key ?? "";
    for (const { row, key, detail } of faults) {
      this.setColumn(key, { hidden: false });
      const own = this.columns.some((column) => column.key === key) ? key : fallback;
      const details = (row && this.#faults.get(row)) ?? new Map();
      const earlier = details.get(own);
      if (row) this.#faults.set(row, details.set(own, earlier ? `${earlier}; ${detail}` : detail));
    }
    const first = this.rows.findIndex((row) => this.#faults.has(row));
    if (first >= 0) this.#page = Math.floor(first / PAGE_ROWS);
    this.draw();
  }

  /** @param {EventTarget | null} target */
  cellOf(target) {
    const isField = target instanceof HTMLInputElement || target instanceof HTMLSelectElement;
    if (!isField || !this.host.contains(target)) return undefined;
    return { input: target, place: Number(target.dataset.place), key: target.dataset.key ?? "" };
  }

  /**
   * Writes values down a column, as a spreadsheet does with a pasted one.
   * @param {{ place: number, key: string }} start
   * @param {string[]} values
   */
  fillDown({ place, key }, values) {
    values.forEach((value, step) => this.#write((this.rows[place + step] ??= {}), key, value));
    this.#announce();
    this.focus(place, key, true);
  }

  /** Tells the form of a change that was not typed. */
  #announce() {
    this.host.dispatchEvent(new Event("input", { bubbles: true }));
  }

  /**
   * @param {number} place
   * @param {string} key
   */
  #input(place, key) {
    const input = this.host.querySelector(`[data-place="${place}"][data-key="${CSS.escape(key)}"]`);
    return input instanceof HTMLInputElement ? input : undefined;
  }

  /**
   * @param {number} place
   * @param {string} key
   */
  focus(place, key, redraw = false) {
    const page = Math.floor(place / PAGE_ROWS);
    if (redraw || page !== this.#page) {
      this.#page = page;
      this.draw();
    }
    const input = this.#input(place, key) ?? this.#input(place, this.#shown[0]?.key ?? "");
    input?.focus();
    input?.select();
  }

  /** @param {Column} column */
  #heading({ heading, kind }) {
    return kind === "length" ? `${heading} (${this.unit})` : heading;
  }

  /**
   * @param {Column} column
   * @param {Row[]} rows
   */
  #width({ key, kind, heading }, rows) {
    // A heading breaks between its words, and a letter of Chinese is two digits wide.
    const span = (/** @type {Cell} */ text) => String(text ?? "").replace(/[\u2e80-\uffff]/g, "00").length;
    const word = Math.max(...heading.split(/[ \u2e80-\uffff]/).map(span)) * 0.8 + 1.5;
    if (kind !== "text") return Math.max(WIDTHS[kind], word);
    // A capital is wider than a digit, and a small letter narrower.
    const extent = (/** @type {string} */ text) => span(text) + 0.3 * (text.match(/\p{Lu}/gu)?.length ?? 0);
    const longest = Math.max(...rows.map((row) => extent(String(valueOf(row, key) ?? "")))) * 0.93 + 3;
    return Math.min(Math.max(longest, word, WIDTHS.leastText), WIDTHS.mostText);
  }

  draw() {
    const start = this.#page * PAGE_ROWS;
    const rows = this.rows.slice(start, start + PAGE_ROWS);
    const widths = this.#shown.map((column) => this.#width(column, rows));
    const headings = this.#shown.map((column, place) => {
      const kind = column.kind === "text" ? "text" : "number";
      const node = element("th", { scope: "col", class: kind }, [
        element("span", {}, [this.#heading(column)]),
      ]);
      // The first column takes what is left.
      if (place > 0) node.style.width = `${widths[place]}ch`;
      return node;
    });
    const table = element("table", {}, [
      element("thead", {}, [element("tr", {}, [...headings, element("td", { class: "remove" })])]),
      element(
        "tbody",
        {},
        rows.flatMap((row, step) => this.#drawRow(row, start + step)),
      ),
    ]);
    const width = widths.reduce((sum, own) => sum + own, 3);
    table.style.minWidth = `${width}ch`;
    this.host.dataset.width = width > 60 ? "widest" : width > 44 ? "wide" : "narrow";
    const fields = this.#fieldNames();
    const { scrollLeft = 0, scrollTop = 0 } =
      (this.#drawn === this.rows[start] && this.host.querySelector(".scroller")) || {};
    const scroller = element("div", { class: "scroller" }, [table]);
    fill(this.host, [
      fields.length > 0 &&
        element("p", { class: "carries" }, [
          say("page-carries", { names: listed(fields, MOST_NAMED_FIELDS) }),
        ]),
      scroller,
      element("div", { class: "grid-foot" }, [
        button(`+ ${say(this.wording.add)}`, () => this.#addRow(), { class: "quiet" }),
        this.rows.length > PAGE_ROWS && this.#drawPager(start),
      ]),
    ]);
    if (scrollLeft || scrollTop) scroller.scrollTo(scrollLeft, scrollTop);
    this.#drawn = this.rows[start];
  }

  /**
   * @param {Row} row
   * @param {number} place
   */
  #drawRow(row, place) {
    const faults = this.#faults.get(row) ?? new Map();
    const number = String(place + 1);
    const cells = this.#shown.map((column) => {
      const { key, kind, placeholder } = column;
      const value = valueOf(row, key);
      const fields = key === "id" && row.fields && namedFields(row).join("\n");
      const attributes = {
        "data-place": place,
        "data-key": key,
        "aria-label": say(this.wording.cell, { heading: this.#heading(column), number }),
        "aria-invalid": faults.has(key),
        "aria-describedby": faults.has(key) && this.#faultId(place, key),
      };
      if (kind === "flag") return element("td", {}, [element("select", attributes, flagOptions(value))]);
      const input = element("input", {
        ...attributes,
        class: kind === "text" ? undefined : "number",
        dir: kind === "text" ? "auto" : undefined,
        inputmode: kind === "number" ? "decimal" : undefined,
        value: typeof value === "number" && kind !== "text" ? withMark(value) : String(value ?? ""),
        placeholder: key === "id" ? say("term-row", { number }) : placeholder,
        title: fields,
      });
      return element("td", { class: fields ? "carries" : undefined }, [input]);
    });
    const remove = button("×", () => this.#removeRow(place), {
      class: "quiet",
      "aria-label": say(this.wording.remove, { number }),
      tabindex: -1,
    });
    const notes = this.#shown
      .filter(({ key }) => faults.has(key))
      .map((column) =>
        element("tr", { class: "fault", id: this.#faultId(place, column.key) }, [
          element("td", { colspan: cells.length + 1 }, [
            sentence(`${this.#heading(column)}: ${faults.get(column.key)}`),
          ]),
        ]),
      );
    return [element("tr", {}, [...cells, element("td", { class: "remove" }, [remove])]), ...notes];
  }

  /**
   * @param {number} place
   * @param {string} key
   */
  #faultId(place, key) {
    return `${this.host.id}-${place}-${this.columns.findIndex((column) => column.key === key)}`;
  }

  /** @param {number} start */
  #drawPager(start) {
    const end = Math.min(start + PAGE_ROWS, this.rows.length);
    const turn = (/** @type {number} */ place) => () => this.focus(place, "length");
    return element("span", {}, [
      button(say("page-earlier"), turn(start - PAGE_ROWS), { class: "quiet", disabled: start === 0 }),
      say("page-rows-of", { range: `${start + 1}–${end}`, count: String(this.rows.length) }),
      button(say("page-later"), turn(end), { class: "quiet", disabled: end === this.rows.length }),
    ]);
  }

  /** A row of pieces or stock is mostly of the material above it. */
  #addRow(key = "id") {
    const above = this.columns[0]?.key === "material" ? undefined : this.rows.at(-1);
    this.rows.push(above?.material ? { material: above.material } : {});
    if (above?.material) this.#announce();
    this.focus(this.rows.length - 1, key, true);
  }

  /** @param {number} place */
  #removeRow(place, key = "length") {
    this.rows.splice(place, 1);
    if (this.rows.length === 0) this.rows.push({});
    this.#announce();
    this.focus(Math.min(place, this.rows.length - 1), key, true);
  }

  /**
   * @param {Row} row
   * @param {string} key
   * @param {string} value
   */
  #write(row, key, value) {
    if (key.startsWith(FIELD)) {
      const fields = Object.entries({ ...row.fields, [key.slice(FIELD.length)]: value });
      const given = fields.filter(([, text]) => !isBlank(text));
      row.fields = given.length > 0 ? Object.fromEntries(given) : undefined;
      return undefined;
    }
    const replaced = isBlank(value) ? undefined : this.columns.find((column) => column.key === key)?.replaces;
    Object.assign(row, { [key]: value }, replaced && { [replaced]: "" });
    return replaced;
  }

  /** @param {Event} event */
  #typed(event) {
    const cell = this.cellOf(event.target);
    const row = cell && this.rows[cell.place];
    if (!cell || !row) return;
    const replaced = this.#write(row, cell.key, cell.input.value);
    const neighbour = replaced && this.#input(cell.place, replaced);
    if (neighbour) neighbour.value = "";
    this.#faults.get(row)?.delete(cell.key);
    cell.input.removeAttribute("aria-invalid");
    cell.input.removeAttribute("aria-describedby");
    document.getElementById(this.#faultId(cell.place, cell.key))?.remove();
  }

  /** @param {KeyboardEvent} event */
  #moved(event) {
    const cell = event.target instanceof HTMLInputElement && this.cellOf(event.target);
    if (!cell || event.ctrlKey || event.metaKey || event.isComposing) return;
    const { place, key } = cell;
    const isLast = place === this.rows.length - 1;
    const firstKey = isBlank(this.rows[place]?.id) ? "length" : "id";
    if (event.key === "Delete" && event.altKey) this.#removeRow(place, key);
    else if (event.key === "Enter" && isLast) this.#addRow(firstKey);
    else if (event.key === "Enter") this.focus(place + 1, firstKey);
    else if (event.key === "ArrowDown" && !isLast) this.focus(place + 1, key);
    else if (event.key === "ArrowUp" && place > 0) this.focus(place - 1, key);
    else return;
    event.preventDefault();
  }
}

/** @param {Cell} value */
function flagOptions(value) {
  const own = isBlank(value) ? "" : String(isYes(value));
  const names = { "": "", true: say("page-yes"), false: say("page-no") };
  return Object.entries(names).map(([text, name]) => new Option(name, text, false, text === own));
}
