// A planner's day: saved machines and stock, changes to a plan, its files, and the next order.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { onPage, serve } from "./harness.js";
import {
  ORDER,
  WEEK,
  cell,
  downloaded,
  ends,
  flat,
  onJob,
  open,
  pieces,
  press,
  printed,
  rack,
  sees,
  solve,
  start,
  submit,
} from "./steps.js";

const rows = async (page, name) =>
  flat(await page.getByRole("table", { name }).locator("tbody tr, tfoot tr").allInnerTexts());
const cuts = async (page) => flat(await page.locator(".pattern .contents > :first-child").allInnerTexts());

async function save(page, kind, name) {
  await page.getByLabel(`A name for the form’s ${kind}`).fill(name);
  await page.keyboard.press("Enter");
  await sees(page, `“${name}” is saved.`);
}

test("a plan goes material by material, with tables of what to buy and to take", async (t) => {
  await onJob(t, WEEK, {}, async (page) => {
    assert.deepEqual(await rows(page, "To buy"), [
      "2 × 6000 mill IPE 140 12.00 m 154.0 160.00",
      "1 × 12 000 mill HEA 100 12.00 m 200.0 210.00",
      "3 × Total 24.00 m 354.0 370.00",
    ]);
    assert.deepEqual(await rows(page, "From the rack"), ["1 × 1300 R-17 IPE 140 1.30 m 17.0"]);
    const part = page.locator(".part", { has: page.getByRole("heading", { name: "HEA 100" }) });
    assert.match(await part.locator("> summary").innerText(), /1 bar.*waste.*1 remnant/);
    const sheet = await printed(part, "Print this material");
    assert.match(sheet, /Only this material: HEA 100.*Pattern 3: cut 1 bar of 12000 mm/);
    assert.doesNotMatch(sheet, /IPE/);
  });
});

test("a long plan is drawn as it is scrolled to", async (t) => {
  const items = Array.from({ length: 50 }, (_, row) => ({ length: 501 + row, quantity: 1 }));
  await onJob(t, { ...ORDER, items }, {}, async (page) => {
    const patterns = page.locator(".pattern");
    await patterns.first().waitFor();
    assert.ok((await patterns.count()) < 50);
    for (let place = 0; place < 50; place += 1) await patterns.nth(place).scrollIntoViewIfNeeded();
    assert.equal(await page.getByRole("button", { name: "Show more" }).count(), 0);
  });
});

test("a machine and a stock list are saved, exported, and loaded in another browser", async (t) => {
  const service = await serve(t);
  let file;
  await onPage(`${service}/#/jobs/${await submit(service, WEEK)}`, {}, async (page) => {
    await ends(page);
    await press(page, "Machines and stock");
    await save(page, "machine", "Band saw");
    await save(page, "stock", "Yard");
    await page.reload();
    await press(page, "Machines and stock");
    file = readFileSync((await downloaded(page, "Export to a file")).path);
    await press(page, "Remove: Yard");
    assert.equal(await page.getByRole("button", { name: "Use: Yard" }).count(), 0);
    await press(page, "Undo");
    await page.getByRole("button", { name: "Use: Yard" }).waitFor();
  });
  await onPage(service, {}, async (page) => {
    await press(page, "Machines and stock");
    await open(page, file.subarray(0, -9), { name: "cut off.json", picker: "#saved-file" });
    await sees(page, "Nothing was loaded.");
    await open(page, file, { name: "saved.json", picker: "#saved-file" });
    await sees(page, "Loaded 2 new entries.");
    await press(page, "Use: Band saw");
    await press(page, "Machines and stock");
    await press(page, "Use: Yard");
    await cell(page, "Material of piece 1").fill("IPE 140");
    await cell(page, "Length .* of piece 1").fill("1000");
    await cell(page, "Quantity of piece 1").fill("1");
    const { machine, stock } = await solve(page);
    assert.deepEqual({ machine, stock }, { machine: WEEK.machine, stock: WEEK.stock });
  });
});

test("a machine in inches serves an order in millimetres, and keeps its rules for other materials", async (t) => {
  const settings = {
    machine: { kerf: "⅛", trim_start: "1-1/2" },
    machine_by_material: { Alu: { kerf: 0.25 } },
  };
  const shelf = { cutfront_shelf: 1, machines: [{ name: "Saw", unit: "in", settings }], stock: [] };
  await onJob(t, ORDER, {}, async (page) => {
    await press(page, "Machines and stock");
    await open(page, JSON.stringify(shelf), { name: "saved.json", picker: "#saved-file" });
    await press(page, "Use: Saw");
    await solve(page);
    assert.match(await printed(page, "Cutting sheet"), /Kerf: 3.175 mm. Trim at the start: 38.1 mm./);
    await page.reload();
    await ends(page);
    await press(page, "Edit and run again");
    await press(page, "Next order from what is left");
    assert.equal(await cell(page, "Kerf .mm. of rule 1").inputValue(), "0.25 in");
  });
});

test("the next order has the stock that is left, and the remnants by their printed ids", async (t) => {
  const order = structuredClone(WEEK);
  order.stock[0].quantity = 5;
  await onJob(t, order, {}, async (page) => {
    const [id] = /R-\w{8}/.exec(await printed(page, "Cutting sheet"));
    await press(page, "Next order from what is left");
    await sees(page, "with 1 new remnant");
    assert.deepEqual((await pieces(page)).filter(Boolean), []);
    await cell(page, "Material of piece 1").fill("HEA 100");
    await cell(page, "Length .* of piece 1").fill("1491");
    await cell(page, "Quantity of piece 1").fill("1");
    const { stock } = await solve(page);
    assert.deepEqual(
      stock.map((row) => [row.id, row.length, row.quantity]),
      [
        ["mill", 6000, 3],
        ["mill", 12000, undefined],
        [id, 1491, 1],
      ],
    );
    assert.match((await rows(page, "From the rack"))[0], new RegExp(`^1 × 1491 ${id} `));
  });
});

test("a longer search starts from the picked plan, and says what it saves", async (t) => {
  const item = (_, row) => ({ length: 500 + 37 * row, quantity: 20 + ((row * 29) % 70) });
  const order = { stock: [{ length: 9000 }], items: Array.from({ length: 40 }, item) };
  const service = await serve(t, ["--max-search-seconds", "2"]);
  const id = await submit(service, { ...order, search: { iterations: 1, threads: 1 } });
  await onPage(`${service}/#/jobs/${id}`, { refusals: [422] }, async (page) => {
    await ends(page);
    await page.getByRole("radio", { checked: true }).press("Home");
    const [picked] = (await (await fetch(`${service}/jobs/${id}/front`)).json()).plans;
    const sent = await start(page, "Search longer");
    assert.equal(sent.search.time_limit_ms, 2000);
    const repeats = (patterns) => patterns.map((pattern) => pattern.repeat);
    assert.deepEqual(repeats(sent.start_from), repeats(picked.patterns));
    await ends(page);
    await sees(page, /saved against the starting plan/i);
    await page.getByRole("link", { name: "Back to the plan before" }).click();
    await page.waitForURL(`**/${id}/${picked.setups}`);
  });
});

test("a piece is moved by hand, checked by the service, and printed", async (t) => {
  const items = [700, 600, 300].map((length) => ({ length, quantity: 1 }));
  const patterns = [[700, 300], [600]].map((lengths) => ({
    stock_row: 0,
    repeat: 1,
    cuts: lengths.map((length) => ({ length, count: 1 })),
  }));
  const order = { stock: [{ length: 1000 }], items, start_from: patterns, search: { algorithm: "none" } };
  await onJob(t, order, { refusals: [422] }, async (page) => {
    const number = (await cuts(page)).findIndex((text) => text.includes("700")) + 1;
    await press(page, `Move a piece of pattern ${number}`);
    await page.getByLabel("The piece").selectOption("700");
    await press(page, "Check and move");
    await sees(page, "That would break a rule, so nothing was moved.");
    await page.getByLabel("The piece").selectOption("300");
    await solve(page, "Check and move");
    await sees(page, "Made by hand, and checked");
    assert.deepEqual((await cuts(page)).sort(), ["1 × 600 · 1 × 300", "1 × 700"]);
    const sheet = await printed(page, "Cutting sheet");
    assert.match(sheet, /Made by hand, and checked/);
    assert.match(sheet, /1 × 600 Row 2 \(1\) 600 1 × 300 Row 3 \(1\) 900/);
    assert.doesNotMatch(sheet, /proved/i);

    await cell(page, "Kerf .mm.").fill("3");
    const earlier = page.getByRole("link", { name: "Back to the plan before" });
    await earlier.click();
    await earlier.waitFor({ state: "hidden" });
    await sees(page, "The order has been edited since");
    await press(page, "Recent jobs");
    await page.getByRole("link", { name: "Made by hand" }).waitFor();
  });
});

test("a plan whose order was edited is stale, claims nothing and offers no file", async (t) => {
  await onJob(t, ORDER, {}, async (page) => {
    const sheet = page.getByRole("button", { name: "Cutting sheet" });
    const isStale = async () => {
      await sees(page, "The order has been edited since");
      assert.doesNotMatch(
        await page.locator("#job .choice, #job-status").allInnerTexts().then(String),
        /proved/i,
      );
      assert.ok(await sheet.isDisabled());
    };
    await sees(page, "Proved best");
    await cell(page, "Quantity of piece 1").fill("2");
    await isStale();
    await cell(page, "Quantity of piece 1").fill("1");
    await sees(page, "Proved best");
    await cell(page, "Kerf .mm.").fill("3");
    await page.reload();
    await isStale();
    await press(page, "Drop the edits");
    await sees(page, "Proved best");
    await cell(page, "Quantity of piece 1").fill("3");
    await solve(page, "Plan the edited order");
    assert.match(await printed(page, "Cutting sheet"), /cut 3 bars/);
  });
});

test("a JSON order with a fault opens in the form, and is mended there", async (t) => {
  const order = structuredClone(ORDER);
  order.items[1].length = "4OO";
  order.machine = { kerff: 3 };
  await onPage(await serve(t), { refusals: [422] }, async (page) => {
    await open(page, JSON.stringify(order), { name: "order.json" });
    await page.locator("#items .fault").getByText('"4OO" is not a number').waitFor();
    assert.deepEqual(await rack(page), ["", "1000", "", ""]);
    await page.locator("[aria-invalid]:focus").fill("400");
    await page.reload();
    await press(page, "Find cutting plans");
    await page.locator("#order-errors").getByText("/machine/kerff = 3").waitFor();
    await cell(page, "Kerf .mm.").fill("3");
    await press(page.locator("#kept"), "Remove");
    await solve(page);
    await sees(page, "2 setups, 3 bars");
  });
});

test("what a partial plan leaves uncut shows, is printed, and goes to the next order", async (t) => {
  const order = { ...ORDER, stock: [{ length: 1000, quantity: 1 }], when_short: "cut_what_fits" };
  await onJob(t, order, {}, async (page) => {
    await sees(page, "2 ordered pieces are NOT CUT.");
    assert.deepEqual(await rows(page, "Ordered, but NOT CUT"), ["2 × 400 Post"]);
    assert.match(await printed(page, "Cutting sheet"), /2 ordered pieces are NOT CUT.*2 × 400 Post/);
    await press(page, "Next order from what is left");
    assert.deepEqual(await pieces(page), ["Post", "400", "2"]);
    assert.deepEqual((await rack(page)).filter(Boolean), []);
    await open(page, "Part,Length,Qty\nSill,250,1\n");
    await sees(page, "Found 1 row");
    await press(page, "Use this list");
    assert.deepEqual(await pieces(page), ["Post", "400", "2", "Sill", "250", "1"]);
  });
});

test("a piece whose label is its row's number keeps it in the next order", async (t) => {
  const items = [600, 1200].map((length, row) => ({ id: String(row + 1), length, quantity: 1 }));
  await onJob(t, { ...ORDER, items, when_short: "cut_what_fits" }, {}, async (page) => {
    await press(page, "Next order from what is left");
    assert.deepEqual(await pieces(page), ["2", "1200", "1"]);
  });
});

test("a saving that is only the rounding of credits is worth no setup", async (t) => {
  await onPage(await serve(t), {}, async (page) => {
    const setups = await page.evaluate(async () => {
      const { recommend } = await import("./assets/trade.js");
      const plan = (cost, setups) => ({
        setups,
        material_cost: cost,
        remnant_credit: 9,
        remnants: [{ quantity: 3 }],
      });
      return [
        [20.000002, 20.000001, 20],
        [20.01, 20.000001, 20],
      ].map((costs) => recommend(costs.map(plan), 0).setups);
    });
    assert.deepEqual(setups, [0, 1]);
  });
});

test("labels are printed on a roll with a code, and the choice is kept", async (t) => {
  await onJob(t, WEEK, {}, async (page) => {
    await page.getByLabel("The material in the files").selectOption("HEA 100");
    await press(page, "Print options");
    await page.getByLabel("Size on a thermal roll").fill("100x50");
    await page.getByLabel("Code to scan").selectOption("QR");
    assert.equal((await printed(page, "Download the labels")).match(/Column/g).length, 3);
    await page.reload();
    const { path } = await downloaded(page, /^Labels/);
    assert.match(String(execFileSync("pdfinfo", [path])), /Pages: +8\n[^]*283\.46\d* x 141\.73/);
    const list = readFileSync((await downloaded(page, "Cuts for the machine")).path, "utf8");
    assert.equal(list.trim().split("\n").length, 9);
  });
});

test("the page follows the browser's language, with its numbers, until another is picked", async (t) => {
  const service = await serve(t);
  await onPage(`${service}/#/jobs/${await submit(service, WEEK)}`, { locale: "de-AT" }, async (page) => {
    await ends(page, "Fertig");
    assert.equal(await page.locator("html").getAttribute("lang"), "de");
    assert.equal((await rows(page, "Zu bestellen"))[0], "2 × 6000 mill IPE 140 12,00 m 154,0 160,00");
    assert.equal(await cell(page, "Länge .*, Teil 1").inputValue(), "2990,5");
    const sent = await start(page, "Schnittpläne suchen");
    assert.equal(sent.items[0].length, 2990.5);
    assert.match(await printed(page, "Schnittplan (PDF)"), /^Schnittplan .*2990,5.*\d\d\.\d\d\.20\d\d/);

    await Promise.all([page.waitForEvent("load"), page.getByLabel("Sprache").selectOption("en")]);
    await ends(page);
  });
});
