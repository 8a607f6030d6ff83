// Draws how the service read a list, with the controls that change it.

import { FACTOR, placeOf } from "./answers.js";
import { HOLDS, encodings, roleName, rolesFor, wordChoice } from "./choices.js";
import { button, element, longList, menu, sentence } from "./dom.js";
import { withUnit } from "./figures.js";
import { say, withMark } from "./language.js";

/** @import { Answers } from "./answers.js" */
/** @import { Child } from "./dom.js" */
/** @import { Imported, ImportedColumn, ImportedTable, Mistake, Row } from "./types.js" */
/** @typedef {(answers: Answers, list?: Imported) => Answers} Change */
/**
 * @typedef {object} View
 * @property {Imported} list
 * @property {Answers} answers
 * @property {boolean} isStale whether the service has refused these answers, so that `list` is an older one
 * @property {Map<string, number>} shown how far each long list was opened
 * @property {(change: Change, control?: string) => void} change
 */

const FIRST_ROWS = 6;
const FIRST_COLUMNS = 30;
/** These notes repeat `skipped`. */
const OF_SKIPPED = /^(Line|Sheet) .*"\) was skipped: |^\d+ more lines were skipped/s;
/** The end of a note that names a parameter. */
const OFFER = /, say so with (\w+)=(\w+)\.$/;
const OF_ENCODING = /read as ([\w-]+)\. If letters look wrong.*/;

const rowCount = (/** @type {unknown[]} */ rows) => say("page-rows", { count: rows.length });
const pieceCount = (/** @type {number} */ count) => say("term-pieces", { count });

/** @param {Imported} list */
export function summary({ order: { items, stock }, materials, skipped }) {
  const pieces = items.reduce((sum, row) => sum + Number(row.quantity), 0);
  const parts = [
    items.length > 0 && say("page-rows-with-pieces", { rows: rowCount(items), pieces: pieceCount(pieces) }),
    materials.length > 1 && say("page-materials", { count: materials.length }),
    stock.length > 0 && say("page-stock-rows", { count: stock.length }),
    skipped.length > 0 && say("page-lines-skipped", { count: skipped.length }),
  ];
  return parts.filter(Boolean).join(", ");
}

/** @param {View} view */
export function drawPreview(view) {
  const { tables, materials, order, skipped } = view.list;
  const notes = view.list.notes.filter((note) => !OF_SKIPPED.test(note)).map((note) => drawNote(note, view));
  const encoding = view.answers.hints.get("encoding");
  if (encoding) notes.unshift(drawEncodings(encoding, view));
  /** @type {<T>(title: string, rows: T[], draw: (row: T) => Child[]) => Child} */
  const section = (title, rows, draw) =>
    rows.length > 0 &&
    element("section", { "aria-label": title }, [
      element("h3", {}, [title]),
      longList(rows, (row) => element("li", {}, draw(row)), { first: FIRST_ROWS, name: title, ...view }),
    ]);
  return [
    longList(tables, (table) => drawTable(table, view), { first: FIRST_ROWS, name: "tables", ...view }),
    element("div", { class: "findings" }, [
      section(say("term-materials"), materials, ({ name, rows, pieces }) =>
        pair(
          name ?? say(materials.length > 1 ? "term-no-material" : "page-one-material"),
          `${rowCount(rows)}, ${pieceCount(pieces)}`,
        ),
      ),
      section(say("term-column-stock"), order.stock, (row) => drawStock(row, view.list)),
      section(say("page-notes"), notes, (note) => [note]),
      section(say("page-skipped"), skipped, ({ sheet, line, text, reason }) => [
        element("div", {}, [
          `${sheet ? say("page-sheet-line", { sheet, line }) : say("page-line", { line })}: ${text}`,
          element("small", {}, [sentence(reason)]),
        ]),
      ]),
    ]),
  ];
}

/**
 * @param {string} what
 * @param {string} amount
 */
function pair(what, amount) {
  return [element("span", {}, [what]), element("span", { class: "amount" }, [amount])];
}

/**
 * @param {Row} row
 * @param {Imported} list
 */
function drawStock({ material, length, quantity, cost }, { order }) {
  const onHand =
    typeof quantity === "number" ? say("page-count-on-hand", { count: quantity }) : say("page-plenty");
  return pair(
    [withUnit(Number(length), order.unit), material].filter(Boolean).join(", "),
    cost === undefined ? onHand : say("page-at-each", { stock: onHand, cost: withMark(String(cost)) }),
  );
}

/**
 * @param {ImportedTable} table
 * @param {View} view
 */
function drawTable({ number, sheet, line, holds }, view) {
  const { list, answers } = view;
  const name = list.tables.length > 1 ? say("page-table", { number }) : say("page-the-table");
  const id = `holds-${number}`;
  // Pieces are left out of a list that is read as stock alone.
  const offered = Object.entries(HOLDS).filter(
    ([value]) =>
      value === holds ||
      (value === "pieces"
        ? answers.hints.get("contents") !== "stock"
        : value === "stock" || list.tables.length > 1),
  );
  const select = menu(
    Object.fromEntries(offered.map(([value, name]) => [value, say(name)])),
    (view.isStale && answers.roles.get(String(number))) || holds,
    (value) => view.change((answers) => answers.withTable(number, value), id),
    { id, "aria-label": say("page-table-holds", { table: name }) },
  );
  const columns = list.columns.filter((column) => column.table === number);
  return element("li", { class: "table" }, [
    element("div", { class: "table-head" }, [
      element("h3", {}, [
        name,
        element("small", {}, [
          sheet ? say("page-from-sheet-line", { sheet, line }) : say("page-from-line", { line }),
        ]),
      ]),
      select,
    ]),
    longList(columns, (column) => drawColumn(column, columns, holds, view), {
      first: FIRST_COLUMNS,
      name: `columns-${number}`,
      ...view,
    }),
  ]);
}

/**
 * @param {ImportedColumn} column
 * @param {ImportedColumn[]} columns of its table
 * @param {string} holds
 * @param {View} view
 */
function drawColumn(column, columns, holds, view) {
  const { table, letter, heading, examples } = column;
  const place = placeOf(column);
  const pinned = view.answers.roles.get(place);
  const quantities = columns.filter((other) => other.role === "quantity");
  const read = quantities.indexOf(column) > 0 ? FACTOR : column.role;
  // A menu that jumped back from a role without effect could not be passed with the arrow keys.
  const role = pinned === "quantity" && read === FACTOR ? read : (pinned ?? read);
  const isIgnored = !view.isStale && role !== read && !(role === FACTOR && read === "quantity");
  const id = `role-${place}`;
  const pin = (/** @type {string} */ value) =>
    view.change((answers, list) => answers.withColumn(column, value, list?.columns ?? []), id);
  const name = say(view.list.tables.length > 1 ? "page-column-of-table" : "page-column", { letter, table });
  const roles = rolesFor(holds);
  const select = menu({ ...roles, [role]: roles[role] ?? roleName(role) }, role, pin, {
    id,
    "aria-label": heading ? `${name}, ${heading}` : name,
  });
  return element("li", { class: role === "unused" ? "column unused" : "column" }, [
    element("span", { class: "badge" }, [letter]),
    element("div", {}, [
      heading && element("strong", {}, [heading]),
      element("small", {}, [examples.join("  ·  ") || say("page-empty")]),
      isIgnored && element("div", { class: "fault" }, [say("page-no-effect", { role: roleName(read) })]),
    ]),
    holds !== "unused" && select,
  ]);
}

/**
 * Where a note tells a program which parameter to send, a person gets a control.
 * @param {string} note
 * @param {View} view
 */
function drawNote(note, view) {
  const [, parameter, value] = OFFER.exec(note) ?? [];
  if (parameter && value) {
    const choice = { parameter, value };
    return element("div", {}, [
      note.replace(OFFER, ": "),
      button(wordChoice(choice), () => view.change((answers) => answers.with(choice))),
    ]);
  }
  const [, encoding] = OF_ENCODING.exec(note) ?? [];
  return encoding ? drawEncodings(encoding, view) : note;
}

/**
 * @param {string} encoding
 * @param {View} view
 */
function drawEncodings(encoding, view) {
  const pick = (/** @type {string} */ value) =>
    view.change((answers) => answers.with({ parameter: "encoding", value }), "encoding");
  return element("label", {}, [
    say("page-choose-alphabet"),
    menu({ [encoding]: encoding, ...encodings() }, encoding, pick, { id: "encoding" }),
  ]);
}

/**
 * One answer settles every line with the same question, so that is asked once.
 * @param {Mistake[]} mistakes
 * @param {View["change"]} change
 */
export function drawMistakes(mistakes, change) {
  const question = (/** @type {Mistake} */ { choices }) => JSON.stringify(choices);
  return mistakes.map((mistake) => {
    const { detail, choices } = mistake;
    const alike = mistakes.filter((other) => question(other) === question(mistake));
    if (choices.length === 0) return sentence(detail);
    if (alike[0] !== mistake) return undefined;
    const buttons = choices.map((choice) =>
      button(wordChoice(choice), () => change((answers) => answers.with(choice))),
    );
    return element("div", {}, [
      sentence(detail),
      alike.length > 1 && ` ${say("page-holds-for-others")}`,
      element("div", { class: "actions" }, buttons),
    ]);
  });
}
