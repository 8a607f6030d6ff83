// The form's three tables, and the choice of their columns.

import { button, byId, element, fill } from "./dom.js";
import { Grid } from "./grid.js";
import { say } from "./language.js";

/** @import { Column } from "./grid.js" */

/** @type {(key: string, heading: string, kind: Column["kind"], rest?: Partial<Column>) => Column} */
const column = (key, heading, kind, rest) => ({ key, heading: say(heading), kind, ...rest });
const OPTIONAL = { isOptional: true };

export const stock = new Grid(
  byId("stock", HTMLElement),
  { cell: "page-cell-of-stock", add: "page-add-stock", remove: "page-remove-stock" },
  [
    column("id", "page-name", "text"),
    column("material", "term-column-material", "text"),
    column("length", "term-column-length", "length"),
    column("quantity", "page-on-hand", "number", { placeholder: say("page-plenty") }),
    column("cost", "term-column-cost", "number"),
    column("weight", "term-column-weight", "number", OPTIONAL),
    column("trim_start", "page-trim-start", "length", OPTIONAL),
    column("trim_end", "page-trim-end", "length", OPTIONAL),
  ],
);

export const items = new Grid(
  byId("items", HTMLElement),
  { cell: "page-cell-of-piece", add: "page-add-piece", remove: "page-remove-piece" },
  [
    column("id", "term-column-label", "text"),
    column("material", "term-column-material", "text"),
    column("length", "term-column-length", "length"),
    column("quantity", "page-role-quantity", "number", { replaces: "weight" }),
    column("weight", "term-column-weight", "number", { ...OPTIONAL, replaces: "quantity" }),
    column("optional_quantity", "term-column-optional", "number", OPTIONAL),
    column("max_quantity", "page-at-most", "number", OPTIONAL),
    column("priority", "term-column-priority", "number", OPTIONAL),
  ],
);

export const materialRules = new Grid(
  byId("material-rules", HTMLElement),
  { cell: "page-cell-of-rule", add: "page-add-rule", remove: "page-remove-rule" },
  [
    column("material", "term-column-material", "text"),
    column("kerf", "page-kerf", "length"),
    column("trim_start", "page-trim-start", "length"),
    column("trim_end", "page-trim-end", "length", OPTIONAL),
    column("min_remnant_length", "page-keep-from", "length", OPTIONAL),
    column("max_pieces", "page-max-pieces", "number", OPTIONAL),
    column("max_distinct_lengths", "page-max-lengths", "number", OPTIONAL),
    column("min_used_length", "page-deckle", "length", OPTIONAL),
    column("min_run", "page-min-run", "number", OPTIONAL),
    column("kerf_after_last_piece", "page-last-kerf", "flag", OPTIONAL),
  ],
);

export const GRIDS = [stock, items, materialRules];

/**
 * Fills the fold below a table.
 * @param {Grid} grid
 */
export function drawColumnChoice(grid) {
  const boxes = grid.columns
    .filter(({ isOptional }) => isOptional)
    .map((own) => {
      const box = element("input", { type: "checkbox", checked: !own.hidden });
      box.addEventListener("input", () => {
        own.hidden = !box.checked;
        grid.draw();
      });
      return element("label", { class: "check" }, [box, own.heading]);
    });
  fill(byId(`${grid.host.id}-columns`, HTMLElement), [...boxes, grid === items && drawFieldAdder()]);
}

function drawFieldAdder() {
  const name = element("input", {
    "aria-label": say("page-field-name"),
    placeholder: say("page-field-name"),
  });
  const add = () => {
    if (name.value.trim() === "") return name.focus();
    const added = Object.assign(items.addField(name.value.trim()), { hidden: false });
    drawColumnChoice(items);
    items.focus(0, added.key, true);
  };
  name.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    add();
  });
  return element("div", { class: "entry" }, [name, button(say("page-add-field"), add)]);
}
