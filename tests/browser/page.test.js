import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { onPage, serve } from "./harness.js";

// From bars of 1000, the list and the order each take one bar more with one setup than with two.
const LIST = "Part\tLength\tQty\nRail\t600\t2\nPost\t400\t4\nTotal\t\t6\n";
const ORDER = {
  stock: [{ length: 1000 }],
  items: [
    { id: "Rail", length: 600, quantity: 1 },
    { id: "Post", length: 400, quantity: 3 },
  ],
};
const LISTS = "tests/planner/cut-lists";

const cell = (page, name) => page.getByLabel(new RegExp(`^${name}$`));
const press = (page, name) => page.getByRole("button", { name }).click();
const sees = (page, text) => page.getByText(text).filter({ visible: true }).first().waitFor();
const ends = (page, status = "Done") => page.locator("#job-status").getByText(status).waitFor();
const pieces = (page) => page.locator("#items input").evaluateAll((all) => all.map((one) => one.value));

async function paste(page, name, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await cell(page, name).press("ControlOrMeta+v");
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return { name: download.suggestedFilename(), path: await download.path() };
}

async function submit(service, order, headers = {}) {
  const answer = await fetch(`${service}/jobs`, { method: "POST", body: JSON.stringify(order), headers });
  assert.equal(answer.status, 202);
  return (await answer.json()).id;
}

test("a pasted list is solved, another point is picked, and its sheet is downloaded", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await page.getByLabel("Reference").fill("PO 17");
    await cell(page, "Length .* of stock 1").fill("1000");
    await paste(page, "Label of piece 1", LIST);
    await sees(page, "it is a totals row");
    assert.deepEqual(await pieces(page), ["Rail", "600", "2", "Post", "400", "4"]);
    await page.getByText("Machine rules").click();
    await page.getByLabel("Surplus allowed").clear();
    await press(page, "Find cutting plans");
    await ends(page);
    await sees(page, "2 setups, 3 bars");

    await page.getByRole("radio", { name: "1 setup, 4 bars, proved best" }).click();
    await sees(page, "1 fewer setup for 1 more bar");
    assert.equal(await page.locator(".pattern").count(), 1);
    const sheet = await downloaded(page, "Cutting sheet");
    assert.equal(sheet.name, "PO-17-1-setup.pdf");
    assert.match(String(execFileSync("pdftotext", [sheet.path, "-"])), /Pattern 1: cut 4 bars of 1000 mm/);

    await page.reload();
    await sees(page, "1 setup, 4 bars");
  });
});

test("the cost of a setup moves the recommendation with no new search", async (t) => {
  const service = await serve(t);
  await onPage(`${service}/#/jobs/${await submit(service, ORDER)}`, {}, async (page) => {
    await ends(page);
    const requests = [];
    page.on("request", (request) => requests.push(request.url()));
    const cost = page.getByRole("spinbutton", { name: "What one setup costs" });
    await cost.fill("1001");
    await page.getByRole("radio", { name: /^1 setup.*recommended/, checked: true }).waitFor();
    await cost.fill("999");
    await page.getByRole("radio", { name: /^2 setups.*recommended/, checked: true }).waitFor();
    await cost.fill("1000");
    await page.getByRole("radio", { name: /^1 setup.*recommended/, checked: true }).waitFor();
    assert.deepEqual(requests, []);
  });
});

test("a pasted column with decimal commas or fractions fills down", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await paste(page, "Length .* of piece 1", "1250,5\r\n830,5\r\n");
    await paste(page, "Length .* of piece 3", "92 5/8\r\n14\r\n");
    assert.deepEqual((await pieces(page)).filter(Boolean), ["1250,5", "830,5", "92 5/8", "14"]);
  });
});

test("a job that keeps every offcut still does when it is run again", async (t) => {
  const service = await serve(t);
  const id = await submit(service, { ...ORDER, machine: { min_remnant_length: 0 } });
  await onPage(`${service}/#/jobs/${id}`, {}, async (page) => {
    await ends(page);
    const [request] = await Promise.all([page.waitForRequest("**/jobs"), press(page, "Find cutting plans")]);
    assert.deepEqual(request.postDataJSON().machine, { min_remnant_length: 0 });
  });
});

test("an order is typed, mended at its bad cell and chosen from by keyboard alone", async (t) => {
  await onPage(await serve(t), { refusals: [422] }, async (page) => {
    await cell(page, "Length .* of stock 1").fill("1 m");
    await cell(page, "Length .* of piece 1").focus();
    for (const key of [..."600", "Tab", "1", "Enter", "Enter", ..."4OO", "Tab", "3", "Control+Enter"]) {
      await page.keyboard.press(key);
    }
    await page.locator("#items .fault").getByText('"4OO" is not a number').waitFor();
    const bad = page.locator("[aria-invalid]:focus");
    assert.equal(await bad.getAttribute("aria-label"), "Length (mm) of piece 3");
    await bad.fill("400");
    assert.equal(await page.locator(".fault").count(), 0);
    await page.getByText("Machine rules").press("Enter");
    await page.getByLabel("Surplus allowed").clear();
    await page.keyboard.press("Control+Enter");
    await ends(page);
    for (const key of ["Tab", "Tab", "ArrowLeft"]) await page.keyboard.press(key);
    assert.match(await page.locator("[aria-checked=true]:focus").textContent(), /^1 setup, 3 bars/);
  });
});

test("a bad list names its line, and an ambiguous file is settled with a click", async (t) => {
  await onPage(await serve(t), { refusals: [422, 422] }, async (page) => {
    await paste(page, "Label of piece 1", readFileSync(`${LISTS}/bad-cell.csv`, "utf8"));
    await sees(page, 'Line 3, column B ("length"): the length "see drawing" is not a number');
    await page.keyboard.type("B,800,2");
    await press(page, "Add these pieces");
    await sees(page, "2 rows with 6 pieces");

    await page.locator("#file").setInputFiles(`${LISTS}/two-readings.csv`);
    await press(page, "The point is the decimal mark");
    await page.locator("#list-dialog").waitFor({ state: "hidden" });
    assert.deepEqual(await pieces(page), ["A", "1200", "4", "B", "2400", "2"]);
    await press(page, "Undo");
    assert.deepEqual(await pieces(page), ["A", "1200", "4", "B", "800", "2"]);
  });
});

test("a dropped workbook fills the table, and a reload keeps it", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    const dataTransfer = await page.evaluateHandle(
      (bytes) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], "list.xlsx"));
        return transfer;
      },
      [...readFileSync(`${LISTS}/second-sheet.xlsx`)],
    );
    await page.dispatchEvent("main", "drop", { dataTransfer });
    await sees(page, "3 rows with 126 pieces");
    await page.reload();
    assert.deepEqual((await pieces(page)).slice(0, 3), ["Top rail", "1250.5", "40"]);
  });
});

test("markup in a label, a material or a reference stays text", async (t) => {
  const markup = '<b>x</b><img src=x onerror="alert(1)">';
  const row = { id: markup, material: markup, length: 500, quantity: 2 };
  const service = await serve(t);
  const id = await submit(service, { reference: markup, stock: [row], items: [row] });
  await onPage(`${service}/#/jobs/${id}`, {}, async (page) => {
    await ends(page);
    assert.equal(await page.locator("#job-title").textContent(), markup);
    assert.ok((await page.locator(".pattern .contents").textContent()).includes(markup));
    assert.deepEqual(await pieces(page), [markup, markup, "500", "2"]);
    await press(page, "Recent jobs");
    await page.getByRole("link", { name: markup }).waitFor();
    assert.equal(await page.locator("b, img[src=x]").count(), 0);
  });
});

test("a service with keys asks for one, and shows the ERP's job to edit and run again", async (t) => {
  const key = "0123456789abcdef";
  const headers = { "X-API-Key": key };
  const service = await serve(t, ["--api-keys", `erp:${key}`]);
  const first = await submit(service, { ...ORDER, reference: "From the ERP", idempotency_key: "1" }, headers);
  await onPage(service, { refusals: [401, 401], locale: "de-DE" }, async (page) => {
    await press(page, "Recent jobs");
    await page.getByLabel("API key").fill("wrong");
    await press(page, "Continue");
    await sees(page, "did not accept that key");
    await page.getByLabel("API key").fill(key);
    await page.keyboard.press("Enter");
    await page.getByRole("link", { name: "From the ERP" }).click();
    await ends(page);
    assert.match(readFileSync((await downloaded(page, "CSV")).path, "utf8"), /^\ufeffpattern;repeat;/);

    await press(page, "Edit and run again");
    await cell(page, "Quantity of piece 1").fill("3");
    await press(page, "Find cutting plans");
    await sees(page, "1 setup, 3 bars");
    assert.ok(!page.url().includes(first) && !page.url().includes(key));
  });
});

test("a long search shows its front while it runs, and can be stopped", async (t) => {
  const service = await serve(t);
  const item = (_, row) => ({ length: 500 + 37 * row, quantity: 20 + ((row * 29) % 70) });
  const items = Array.from({ length: 60 }, item);
  const search = { time_limit_ms: 120_000, threads: 1 };
  const id = await submit(service, { stock: [{ length: 9000 }], items, search });
  await onPage(`${service}/#/jobs/${id}`, {}, async (page) => {
    await sees(page, "so far");
    assert.ok((await page.getByRole("radio").count()) > 0);
    assert.ok(await page.getByRole("progressbar").isVisible());
    assert.ok(await page.getByRole("button", { name: "Cutting sheet" }).isDisabled());
    await press(page, "Stop");
    await ends(page, "Stopped");
    assert.match((await downloaded(page, "Excel")).name, /^plan-\d+-setups\.xlsx$/);
  });
});

test("each example gives plans with one tap on a tablet", async (t) => {
  const tablet = { viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true };
  await onPage(await serve(t), tablet, async (page) => {
    for (const name of ["Saw shop", "Slitter", "Workshop in inches"]) {
      await press(page, "New order");
      await page.getByRole("button", { name }).tap();
      await page.locator(".pattern").first().waitFor();
      assert.ok((await page.locator("#job").boundingBox()).y < 100, "the answer is scrolled into view");
      assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 768);
    }
    await page.locator(".pattern").getByText("34 5/8 (Leg)").first().waitFor();
  });
});
