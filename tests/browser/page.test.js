import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { onPage, serve } from "./harness.js";
import { proxy } from "./nginx.js";
import {
  ORDER,
  cell,
  downloaded,
  ends,
  flat,
  open,
  pieces,
  press,
  rack,
  sees,
  solve,
  submit,
} from "./steps.js";

// From bars of 1000, the list takes one bar more with one setup than with two.
const LIST = "Part\tLength\tQty\nRail\t600\t2\nPost\t400\t4\nTotal\t\t6\n";
const LISTS = "tests/planner/cut-lists";

async function paste(page, name, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await cell(page, name).press("ControlOrMeta+v");
}

const found = (page, text) => page.locator("#list-status").getByText(text).waitFor();
const findings = (page, name) =>
  page.locator("#preview").getByRole("region", { name }).getByRole("listitem").allInnerTexts();
const column = (page, name) => page.getByRole("combobox", { name: `Column ${name}` });

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...Buffer.from(bytes)]],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

async function confirm(page) {
  await press(page, /^Use this/);
  await page.locator("#list-dialog").waitFor({ state: "hidden" });
}

test("a pasted list is solved, another point is picked, and its sheet is downloaded", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await page.getByLabel("Reference").fill("PO 17");
    await cell(page, "Length .* of stock 1").fill("1000");
    await paste(page, "Label of piece 1", LIST);
    await sees(page, "it is a totals row");
    await confirm(page);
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
    await page.locator("#rules > summary").press("Enter");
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
    await press(page, "Read the list");
    await found(page, "2 rows with 6 pieces");
    await confirm(page);

    await page.locator("#file").setInputFiles(`${LISTS}/two-readings.csv`);
    await press(page, "The point is the decimal mark");
    await confirm(page);
    assert.deepEqual(await pieces(page), ["A", "1200", "4", "B", "2400", "2"]);
    await press(page, "Undo");
    assert.deepEqual(await pieces(page), ["A", "1200", "4", "B", "800", "2"]);
  });
});

test("a dropped workbook fills the table, and a reload keeps it", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await drop(page, "list.xlsx", readFileSync(`${LISTS}/second-sheet.xlsx`));
    await confirm(page);
    await sees(page, "3 rows with 126 pieces");
    await page.reload();
    assert.deepEqual((await pieces(page)).slice(0, 3), ["Top rail", "1250.5", "40"]);
  });
});

test("a preview shows how a list was read, and the form changes only on Enter", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await cell(page, "Length .* of piece 1").fill("77");
    await page.locator("#file").setInputFiles(`${LISTS}/report-sums.xsr`);
    await found(page, "2 materials");
    assert.equal(await column(page, "A, Profile").inputValue(), "material");
    assert.match(flat(await findings(page, "Materials"))[0], /^IPE180 S355 \d rows, \d+ pieces$/);
    assert.match(flat(await findings(page, "Skipped"))[1], /^Line 8: .* It is a totals row\.$/);
    assert.doesNotMatch(String(await findings(page, "Notes")), /skipped/);
    await page.keyboard.press("Escape");
    assert.deepEqual((await pieces(page)).filter(Boolean), ["77"]);

    await page.locator("#file").setInputFiles(`${LISTS}/report-sums.xsr`);
    await found(page, "2 materials");
    await page.keyboard.press("Enter");
    assert.equal((await pieces(page))[1], "IPE180 S355");
  });
});

test("a changed role reads the list again, and a refused change is undone", async (t) => {
  await onPage(await serve(t), { refusals: [422] }, async (page) => {
    await open(page, "Part,Length,Qty,Xa,Xb\nA,600,2,3,north\nB,400,4,5,south\n");
    await found(page, "2 rows with 6 pieces");
    await column(page, "D").selectOption("Multiplies the quantity");
    await found(page, "26 pieces");
    await column(page, "E").selectOption("Length");
    await sees(page, '"north" is not a number');
    assert.equal(await column(page, "E").inputValue(), "length");
    await column(page, "E").press("Enter");
    assert.ok(await page.getByRole("button", { name: "Use this list" }).isDisabled());
    await press(page, "Undo change");
    await found(page, "26 pieces");
    assert.equal(await column(page, "E").inputValue(), "field");

    await column(page, "D").selectOption("Cost of the stock");
    await sees(page, "That has no effect here. Read as: Not used");
    await column(page, "D").selectOption("Quantity");
    await found(page, "with 8 pieces");
    await column(page, "E").focus();
    for (const key of ["ArrowUp", "ArrowUp"]) await page.keyboard.press(key);
    await found(page, "2 materials");
    assert.equal(await page.locator("select:focus").inputValue(), "material");
    await page.keyboard.press("Enter");
    assert.deepEqual(await pieces(page), ["A", "north", "600", "3", "B", "south", "400", "5"]);
  });
});

test("answers add up, and a role in the preview wins over an earlier answer", async (t) => {
  await onPage(await serve(t), { refusals: [422, 422] }, async (page) => {
    await paste(page, "Length .* of stock 1", "R1\t6000\t3\t40\nR2\t950\t1\t5\n");
    await press(page, "Column B holds the lengths");
    await press(page, "Column D holds the quantities");
    await found(page, "2 rows of stock");
    await column(page, "C").selectOption("On hand");
    await sees(page, "3 on hand");
    await column(page, "D").selectOption("Cost");
    await sees(page, "3 on hand, at 40 each");
  });
});

test("questions and notes offer their choices in words", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await open(page, "Part,Length,Qty\nZorba,,\nA,600,2\nQuilo,,\nB,400,4\n");
    await press(page, "The titles name materials");
    await found(page, "2 materials");

    await page.locator("#file").setInputFiles(`${LISTS}/russian.csv`);
    await page.getByLabel("If letters look wrong").selectOption("Cyrillic");
    await found(page, "Found");

    const words = await page.evaluate(async () => {
      const { wordChoice } = await import("./assets/choices.js");
      const choices = [
        "quantity_column=C,D",
        "role=2.C:quantity,2.D:quantity",
        "role=2:stock",
        "role=E:disabled",
      ];
      return choices
        .map((choice) => choice.split("="))
        .map(([parameter, value]) => wordChoice({ parameter, value }));
    });
    assert.deepEqual(words, [
      "The quantity is column C times column D",
      "The quantity is column C times column D",
      "That table holds stock to cut from",
      "Column E says yes for the rows to skip",
    ]);
  });
});

test("a file's stock fills the rack, and a table can be left out", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await cell(page, "Length .* of stock 1").fill("5000");
    await page.locator("#file").setInputFiles(`${LISTS}/stock-sheet.xlsx`);
    await found(page, "2 rows of stock");
    assert.deepEqual(flat(await findings(page, "Stock")), ["7000 mm 9 on hand", "2600 mm 2 on hand"]);
    await confirm(page);
    assert.deepEqual(await rack(page), ["Bar", "7000", "9", "", "Leftover", "2600", "2", ""]);
    await press(page, "Undo");

    await page.locator("#file").setInputFiles(`${LISTS}/stock-sheet.xlsx`);
    await page.getByLabel("Table 2 holds").selectOption("Not used");
    await found(page, "skipped");
    await confirm(page);
    assert.deepEqual(await rack(page), ["", "5000", "", ""]);
  });
});

test("stock is pasted or opened, and leaves the pieces alone", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await cell(page, "Length .* of piece 1").fill("77");
    await paste(page, "Length .* of stock 1", "950\r\n800\r\n");
    await paste(page, "On hand of stock 1", "\r\n2\r\n");
    assert.deepEqual(await rack(page), ["", "950", "", "", "", "800", "2", ""]);
    await paste(page, "Length .* of stock 1", "6000\t3\n4000\t1\n");
    await confirm(page);
    assert.deepEqual((await rack(page)).filter(Boolean), ["950", "800", "2", "6000", "3", "4000", "1"]);

    const file = "Length,Qty\n7000,5\n";
    await open(page, file, { picker: "#stock-file" });
    await confirm(page);
    assert.deepEqual(await rack(page), ["", "7000", "5", ""]);
    await open(page, file, { picker: "#stock-file" });
    await page.locator("#stock-how").selectOption("Add to the 1 row in the form");
    await confirm(page);
    assert.equal((await rack(page)).length, 8);
    assert.deepEqual((await pieces(page)).filter(Boolean), ["77"]);
  });
});

test("unlimited stock is copied for each material, and counted stock never", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await paste(page, "Length .* of stock 1", "6000\n950\n");
    await cell(page, "On hand of stock 2").fill("1");
    await open(page, "Profile,Length,Qty\nIPE 140,600,2\nHEA 100,400,4\n");
    await confirm(page);
    assert.deepEqual((await rack(page)).filter(Boolean), ["IPE 140", "6000", "HEA 100", "6000", "950", "1"]);
    await sees(page, "1 row of counted stock has no material");

    await press(page, "Undo");
    await open(page, "Profile,Length,Qty\nIPE 140,600,2\n");
    await confirm(page);
    assert.deepEqual((await rack(page)).filter(Boolean), ["IPE 140", "6000", "IPE 140", "950", "1"]);
  });
});

test("a rack that is opened after its list meets the list's materials", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    await open(page, "Profile,Grade,Length,Qty\nIPE 140,S355,600,2\nHEA 100,S355,400,4\n");
    await confirm(page);
    await sees(page, "There is no stock yet for IPE 140 S355, HEA 100 S355.");
    await paste(page, "Length .* of stock 1", "Profile\tGrade\tLength\tQty\nIPE 140\tS355\t6000\t2\n");
    await confirm(page);
    assert.deepEqual((await rack(page)).filter(Boolean), ["IPE 140 S355", "6000", "2", "HEA 100 S355"]);
  });
});

test("fields stay text, and last through editing, undo, a reload and a second run", async (t) => {
  const markup = "<b>Site A</b>";
  await onPage(await serve(t), {}, async (page) => {
    await cell(page, "Length .* of stock 1").fill("1000");
    await open(page, `Part,Length,Qty,Customer\nRail,600,1,${markup}\nPost,400,3,\n`);
    await found(page, "2 rows");
    await sees(page, markup);
    await confirm(page);
    await sees(page, "Marked rows carry into the plan: Customer");
    assert.equal(await cell(page, "Label of piece 1").getAttribute("title"), `Customer: ${markup}`);
    await cell(page, "Quantity of piece 1").fill("2");
    await page.locator("#file").setInputFiles(`${LISTS}/clean.csv`);
    await confirm(page);
    await press(page, "Undo");
    await page.reload();
    const fields = (order) => order.items.map((item) => item.fields);
    assert.deepEqual(fields(await solve(page)), [{ Customer: markup }, undefined]);
    await page.getByText("Details of the pieces").first().click();
    await sees(page, `Rail · Customer: ${markup}`);
    assert.equal(await page.locator("b").count(), 0);
    await press(page, "Edit and run again");
    assert.deepEqual(fields(await solve(page)), [{ Customer: markup }, undefined]);
  });
});

test("an imported list is cut exactly, until the person allows surplus", async (t) => {
  const service = await serve(t);
  await onPage(`${service}/#/jobs/${await submit(service, ORDER)}`, {}, async (page) => {
    await ends(page);
    await open(page, "Part,Length,Qty\nPost,700,20\nRail,300,1\n");
    await confirm(page);
    assert.equal((await solve(page)).avoid_surplus, true);
    await sees(page, "2 setups, 20 bars");

    await page.reload();
    await ends(page);
    await press(page, "Edit and run again");
    assert.equal(await page.locator("#rules-set").textContent(), "exact quantities");
    assert.equal((await solve(page)).avoid_surplus, true);
    await page.getByText("Machine rules").click();
    await page.getByLabel("Exact quantities").uncheck();
    assert.equal((await solve(page)).avoid_surplus, undefined);
    await sees(page, "1 setup, 20 bars");

    await page.getByLabel("Surplus allowed").fill("10");
    await open(page, LIST);
    await confirm(page);
    await sees(page, "The machine rules allow surplus");
  });
});

test("the picker takes every format, and a slip in a JSON order is named", async (t) => {
  await onPage(await serve(t), { refusals: [400] }, async (page) => {
    const accepted = (await page.locator("#file").getAttribute("accept")).split(",");
    for (const ending of [".xls", ".ods", ".abs", ".kss", ".xsr", ".md"])
      assert.ok(accepted.includes(ending));
    await drop(page, "order.json", '{"stock": [{"length": 6000},], "items": []}');
    await sees(page, "line 1 has a trailing comma");
    await drop(page, "order.json", JSON.stringify(ORDER));
    await page.locator("#list-dialog").waitFor({ state: "hidden" });
    assert.deepEqual(await pieces(page), ["Rail", "600", "1", "Post", "400", "3"]);
  });
});

test("the preview of 50,000 rows stays small, and fits a dark phone", async (t) => {
  const phone = {
    viewport: { width: 360, height: 720 },
    hasTouch: true,
    isMobile: true,
    colorScheme: "dark",
  };
  const row = (_, place) =>
    `P${place},RHS ${40 + (place % 400)}x40x3,${300 + (place % 997)},2,Site ${place % 9}`;
  const list = ["Part,Profile,Length,Qty,Customer", ...Array.from({ length: 50_000 }, row)].join("\n");
  await onPage(await serve(t), phone, async (page) => {
    // A debug build reads slowly.
    page.setDefaultTimeout(120_000);
    await open(page, list);
    await found(page, "400 materials");
    assert.ok((await page.locator("#preview *").count()) < 500);
    await press(page, "Show more (394 left)");
    assert.equal((await findings(page, "Materials")).length, 106);
    assert.equal(await page.locator("#preview").evaluate((node) => node.scrollWidth), 360);
    const { y, height } = await page.getByRole("button", { name: "Use this list" }).boundingBox();
    assert.ok(y + height <= 720);
    await confirm(page);
    await sees(page, "1–50 of 50000");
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
  await onPage(service, { refusals: [401, 401], locale: "nl-NL" }, async (page) => {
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

// With a path in `proxy_pass`, nginx puts it in the place of the location.
for (const [manner, end] of [
  ["strips the prefix", "/"],
  ["passes the prefix on", ""],
]) {
  test(`the page, the links and /docs work behind an nginx that ${manner}`, async (t) => {
    const service = await serve(t, ["--path-prefix", "/tools/cut"]);
    const site = await proxy(t, { "/tools/cut/": service + end });
    const base = `${site}/tools/cut`;

    const accepted = await fetch(`${base}/jobs`, { method: "POST", body: JSON.stringify(ORDER) });
    const { id, links } = await accepted.json();
    for (const link of [accepted.headers.get("Location"), `${links.front}?wait=60`, links.events]) {
      const answer = await fetch(new URL(link, base));
      assert.ok((await answer.text()).includes(id), link);
    }

    await onPage(base, {}, async (page) => {
      assert.equal(page.url(), `${base}/`);
      await cell(page, "Length .* of stock 1").fill("1000");
      await open(page, LIST);
      await confirm(page);
      await solve(page);
      await page.reload();
      await ends(page);
      const sheet = await downloaded(page, /Cutting sheet/);
      assert.equal(readFileSync(sheet.path, "latin1").slice(0, 4), "%PDF");
      assert.equal(await page.getByRole("link", { name: "API" }).evaluate((a) => a.href), `${base}/docs/`);

      await page.goto(`${base}/docs`);
      assert.equal(page.url(), `${base}/docs/`);
      await page.getByText("List jobs").click();
      const [answer] = await Promise.all([page.waitForResponse(/\/jobs\?/), press(page, "Execute")]);
      assert.equal(answer.url(), `${base}/jobs?limit=50`);
      await sees(page, id);
    });
  });
}

test("services under one host name keep their keys and drafts apart, and leave others' alone", async (t) => {
  const key = "0123456789abcdef";
  const site = await proxy(t, {
    "/saw/": await serve(t, ["--path-prefix", "/saw", "--api-keys", `erp:${key}`]),
    "/slitter/": await serve(t, ["--path-prefix", "/slitter"]),
  });
  await onPage(`${site}/saw/`, { refusals: [401] }, async (page) => {
    await page.getByLabel("Reference").fill("For the saw");
    await press(page, "Recent jobs");
    await page.getByLabel("API key").fill(key);
    await Promise.all([page.waitForResponse((answer) => answer.ok()), page.keyboard.press("Enter")]);

    await page.goto(`${site}/slitter/`);
    assert.equal(await page.getByLabel("Reference").inputValue(), "");
    const [request] = await Promise.all([page.waitForRequest(/slitter\/jobs/), press(page, "Recent jobs")]);
    assert.equal(request.headers().authorization, undefined);

    await page.goto(`${site}/saw/`);
    assert.equal(await page.getByLabel("Reference").inputValue(), "For the saw");
    await page.evaluate(() => sessionStorage.setItem("erp.basket", "7"));
    await Promise.all([page.waitForEvent("load"), page.locator("#forget-key").click()]);
    assert.equal(await page.evaluate(() => sessionStorage.getItem("erp.basket")), "7");
  });
});

test("every field of an order lasts through the form", async (t) => {
  const service = await serve(t);
  const order = {
    stock: [{ length: 1000, quantity: 2, weight: 10, trim_start: 0, material: "oak" }],
    items: [
      { id: "Rail", length: 600, weight: 18, priority: 1, material: "oak" },
      { id: "Peg", length: 100, quantity: 0, optional_quantity: 2, material: "oak" },
    ],
    machine: { min_remnant_length: 900 },
    machine_by_material: { oak: { kerf: 4 } },
    remnant_value_percent: 50,
    when_short: "cut_what_fits",
    start_from: [{ stock_row: 0, repeat: 1, cuts: [{ length: 600, count: 1 }] }],
  };
  await onPage(`${service}/#/jobs/${await submit(service, order)}`, {}, async (page) => {
    await ends(page);
    await sees(page, "1 ordered piece is NOT CUT.");
    await page.getByLabel("Reference").fill("PO 18");
    const { reference, unit, ...sent } = await solve(page);
    assert.deepEqual([reference, unit, sent], ["PO 18", "mm", order]);

    await press(page, "Remove a plan to start from");
    await cell(page, "Quantity of piece 1").fill("2");
    const { start_from, items } = await solve(page);
    assert.deepEqual([start_from, items[0].weight, items[0].priority], [undefined, undefined, 1]);
  });
});
