// Downloads a plan's files, and keeps on this device how the shop prints them.

import { download, refusal } from "./api.js";
import { byId, element, fill, tell } from "./dom.js";
import { materialName } from "./figures.js";
import { language, say } from "./language.js";
import { PRINTING, store } from "./storage.js";

/** @import { Order } from "./types.js" */

/** Excel wants semicolons wherever the computer's decimal mark is the comma. */
const SEPARATOR = (0.5).toLocaleString().includes(",") ? "-semicolon" : "";

const dialog = byId("options-dialog", HTMLDialogElement);
const form = byId("options-form", HTMLFormElement);
const materialMenu = byId("file-material", HTMLSelectElement);
const fieldBoxes = byId("label-fields", HTMLElement);
const codedField = byId("coded-field", HTMLSelectElement);

/** @type {{ query: Record<string, string>, leftOut: string[] }} the fields are remembered by name */
const choices = { query: {}, leftOut: [], ...JSON.parse(localStorage.getItem(PRINTING) ?? "{}") };
/** @type {string[]} of the order on show */
let fieldNames = [];
/** @type {string[]} */
let materials = [];

/** @param {Order} order */
export function offerFiles(order) {
  const rows = order.items.filter((row) => row.quantity !== 0 || row.optional_quantity);
  materials = [...new Set(rows.map((row) => String(row.material ?? "")))];
  const options = materials.map((name) => new Option(materialName(name)));
  fill(materialMenu, [new Option(say("page-all-materials")), ...options]);
  materialMenu.hidden = materials.length < 2;
  fieldNames = [...new Set(order.items.flatMap((row) => Object.keys(row.fields ?? {})))];
}

/** @param {string} format */
function queryFor(format) {
  const { paper, labels, label_size: size, barcode, barcode_field: coded } = choices.query;
  // Programs find a CSV's columns by their English names.
  if (["csv", "cuts"].includes(format)) return { format: format + SEPARATOR };
  if (format !== "labels") return { format, lang: language, paper: format === "pdf" && paper };
  const chosen = fieldNames.filter((name) => !choices.leftOut.includes(name));
  return {
    format,
    lang: language,
    labels,
    label_size: size,
    paper: !size && paper,
    barcode,
    barcode_field: barcode && fieldNames.includes(coded ?? "") && coded,
    // An empty value would not be sent, so a space stands for none.
    fields: chosen.length < fieldNames.length && (chosen.join(",") || " "),
  };
}

/**
 * @param {string} path of the plan
 * @param {string} format
 * @param {string | undefined} material that of the menu, unless given
 * @returns {Promise<string | undefined>} why there is no file
 */
export async function downloadFile(path, format, material = materials[materialMenu.selectedIndex - 1]) {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(queryFor(format))) if (value) query.set(name, value);
  if (material !== undefined) query.set("material", material);
  try {
    const letters = await download(`${path}?${query}`);
    tell("plan-errors", "warning", [letters && say("term-missing-font", { letters })]);
    return undefined;
  } catch (error) {
    return refusal(error).message;
  }
}

/** @param {() => Promise<string | undefined>} downloadLabels */
export function askHowToPrint(downloadLabels) {
  const boxes = fieldNames.map((name) => {
    const box = element("input", { type: "checkbox", checked: !choices.leftOut.includes(name) });
    box.addEventListener("input", () => {
      choices.leftOut = [...choices.leftOut.filter((own) => own !== name), ...(box.checked ? [] : [name])];
    });
    return element("label", { class: "check" }, [box, name]);
  });
  fill(fieldBoxes, [element("legend", {}, [say("page-label-fields")]), ...boxes]);
  fill(codedField, [
    new Option(say("term-column-label"), ""),
    ...fieldNames.map((name) => new Option(name, name)),
  ]);
  fieldBoxes.hidden = byId("coded-field-label", HTMLElement).hidden = fieldNames.length === 0;
  for (const field of form.elements) {
    if (!(field instanceof HTMLSelectElement || field instanceof HTMLInputElement) || !field.name) continue;
    field.value = choices.query[field.name] ?? "";
    if (field instanceof HTMLSelectElement && field.selectedIndex < 0) field.selectedIndex = 0;
  }
  tell("options-errors", "error", []);
  form.onsubmit = async (event) => {
    event.preventDefault();
    const cause = await downloadLabels();
    tell("options-errors", "error", [cause]);
    if (!cause) dialog.close();
  };
  dialog.showModal();
}

form.addEventListener("input", () => {
  choices.query = Object.fromEntries(
    [...new FormData(form)].map(([name, value]) => [name, String(value).trim()]),
  );
  store(localStorage, PRINTING, choices);
});
byId("options-close", HTMLElement).addEventListener("click", () => dialog.close());
