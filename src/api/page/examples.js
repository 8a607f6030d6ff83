// Orders to try the page with.

/** @import { Order } from "./types.js" */

/** @param {[string, number, number][]} rows */
function items(rows) {
  return rows.map(([id, length, quantity]) => ({ id, length, quantity }));
}

/** @type {{ name: string, about: string, order: Order }[]} with the ids of their messages */
export const EXAMPLES = [
  {
    name: "page-example-saw",
    about: "page-example-saw-about",
    order: {
      reference: "Windows, block C",
      unit: "mm",
      stock: [{ id: "Profile 65", length: 6000, cost: 42 }],
      items: items([
        ["Door jamb", 2150, 28],
        ["Frame head", 1840, 36],
        ["Frame side", 1465, 72],
        ["Mullion", 1380, 30],
        ["Sash side", 1250.5, 64],
        ["Door head", 985, 14],
        ["Sash rail", 830, 64],
        ["Transom", 715, 40],
        ["Vent rail", 560, 48],
        ["Spacer", 340, 52],
      ]),
      machine: { kerf: 4, trim_start: 15, min_remnant_length: 600 },
      setup_cost: 60,
    },
  },
  {
    name: "page-example-reels",
    about: "page-example-reels-about",
    order: {
      reference: "Kraftliner, run 51",
      unit: "mm",
      stock: [{ id: "Jumbo roll", length: 4200 }],
      items: items([
        ["SO-1041", 1450, 46],
        ["SO-1044", 1320, 58],
        ["SO-1047", 1180, 35],
        ["SO-1052", 1050, 64],
        ["SO-1053", 940, 41],
        ["SO-1058", 860, 72],
        ["SO-1060", 720, 38],
        ["SO-1066", 610, 55],
      ]),
      machine: { trim_start: 15, trim_end: 15, max_pieces: 6, min_used_length: 3900 },
      max_surplus_percent: 15,
      setup_cost: 6000,
    },
  },
  {
    name: "page-example-inches",
    about: "page-example-inches-about",
    order: {
      reference: "Workbench frames",
      unit: "in",
      stock: [
        { id: "20 ft", length: 240, cost: 58 },
        { id: "24 ft", length: 288, cost: 67 },
      ],
      items: items([
        ["Top rail", 71.5, 24],
        ["Shelf rail", 67.75, 12],
        ["Leg", 34.625, 48],
        ["Cross rail", 26.25, 60],
        ["Brace", 16.9375, 48],
      ]),
      machine: { kerf: 0.125, min_remnant_length: 24 },
      max_surplus_percent: 0,
      setup_cost: 15,
    },
  },
];
