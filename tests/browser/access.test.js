// The page in each of its states, as axe judges it.

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { WEEK, cell, onJob, open, press, sees } from "./steps.js";

async function judge(page, state) {
  // The page's policy allows no script to be added, but it does not bind the browser's own tools.
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run({ preload: false }));
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  const faults = serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}`));
  assert.deepEqual(faults, [], state);
}

for (const [colorScheme, width] of [
  ["light", 1440],
  ["dark", 820],
]) {
  test(`axe finds nothing serious on a ${colorScheme} page that is ${width} pixels wide`, async (t) => {
    const items = [...WEEK.items, { id: "Mast", material: "HEA 100", length: 13000, quantity: 1 }];
    const stock = [...WEEK.stock, { material: "IPE140", length: 6000, cost: 80 }];
    const order = { ...WEEK, stock, items, when_short: "cut_what_fits" };
    const options = { colorScheme, viewport: { width, height: 900 }, refusals: [422] };
    await onJob(t, order, options, async (page) => {
      await page.locator("details").evaluateAll((all) => all.forEach((fold) => (fold.open = true)));
      await judge(page, "a partial plan with a warning");
      for (const name of [
        "Print options",
        "Move a piece of pattern 1",
        "Machines and stock",
        "Recent jobs",
      ]) {
        await press(page, name);
        await judge(page, name);
        await page.keyboard.press("Escape");
      }
      await open(page, "Part,Profile,Length,Qty\nRail,IPE 140,600,2\nTotal,,,2\n");
      await sees(page, "It is a totals row");
      await judge(page, "a preview");
      await page.keyboard.press("Escape");

      await cell(page, "Length .* of piece 1").fill("long");
      await press(page, "Find cutting plans");
      await sees(page, "Correct the marked cell");
      await judge(page, "a fault beside a stale plan");
      await press(page, "New order");
      await sees(page, "Try an example");
      await judge(page, "a new order");
    });
  });
}
