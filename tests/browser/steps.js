// What a person does on the page, and reads from it.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { onPage, serve } from "./harness.js";

// From bars of 1000, the order takes one bar more with one setup than with two.
export const ORDER = {
  stock: [{ length: 1000 }],
  items: [
    { id: "Rail", length: 600, quantity: 1 },
    { id: "Post", length: 400, quantity: 3 },
  ],
};

export const WEEK = {
  stock: [
    { id: "mill", material: "IPE 140", length: 6000, cost: 80, weight: 77 },
    { id: "R-17", material: "IPE 140", length: 1300, quantity: 1, cost: 0, weight: 17 },
    { id: "mill", material: "HEA 100", length: 12000, cost: 210, weight: 200 },
  ],
  items: [
    { id: "Beam", material: "IPE 140", length: 2990.5, quantity: 4, fields: { Site: "North" } },
    { id: "Column", material: "HEA 100", length: 3500, quantity: 3 },
    { id: "Stub", material: "IPE 140", length: 1250, quantity: 1 },
  ],
  machine: { kerf: 3, min_remnant_length: 1000 },
  max_surplus_percent: 0,
};

export const cell = (page, name) => page.getByLabel(new RegExp(`^${name}$`));
export const press = (page, name) => page.getByRole("button", { name }).click();
export const sees = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();
export const ends = (page, status = "Done") => page.locator("#job-status").getByText(status).waitFor();
export const flat = (texts) => texts.map((text) => text.replace(/\s+/g, " ").trim());

const values = (page, grid) =>
  page.locator(`${grid} input`).evaluateAll((all) => all.map((one) => one.value));
export const pieces = (page) => values(page, "#items");
export const rack = (page) => values(page, "#stock");

export function open(page, text, { name = "list.csv", picker = "#file" } = {}) {
  return page.locator(picker).setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
}

/** Presses a button that makes a job, and gives the order that the page sends. */
export async function start(page, name) {
  const before = page.url();
  const accepted = page.waitForResponse((answer) => answer.url().endsWith("/jobs") && answer.ok());
  await press(page, name);
  const request = (await accepted).request();
  await page.waitForURL((url) => url.href !== before);
  return request.postDataJSON();
}

export async function solve(page, name = "Find cutting plans") {
  const order = await start(page, name);
  await ends(page);
  return order;
}

/** The button is looked for in a page, or in a part of one. */
export async function downloaded(place, name) {
  const page = place.page?.() ?? place;
  const [download] = await Promise.all([page.waitForEvent("download"), press(place, name)]);
  return { name: download.suggestedFilename(), path: await download.path() };
}

/** The text of the PDF that a button gives, on one line. */
export async function printed(page, name) {
  const { path } = await downloaded(page, name);
  return flat([String(execFileSync("pdftotext", ["-raw", path, "-"]))])[0];
}

export async function submit(service, order, headers = {}) {
  const answer = await fetch(`${service}/jobs`, { method: "POST", body: JSON.stringify(order), headers });
  assert.equal(answer.status, 202);
  return (await answer.json()).id;
}

/** Runs `use` on the page of an order's finished job. */
export async function onJob(test, order, options, use) {
  const service = await serve(test);
  await onPage(`${service}/#/jobs/${await submit(service, order)}`, options, async (page) => {
    await ends(page);
    await use(page);
  });
}
