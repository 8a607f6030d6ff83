// How fast the page answers with 2,000 item rows: `cargo build --release && npm run bench`.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "playwright-core";

/** @import { Page } from "playwright-core" */

const ROWS = 2000;
const PRESSES = 30;

/** @param {number} materials */
function orderOf(materials) {
  const material = (/** @type {number} */ row) => `RHS ${40 + 10 * (row % materials)}x40x3`;
  const stock = Array.from({ length: materials }, (_, row) => ({ material: material(row), length: 6000 }));
  const items = Array.from({ length: ROWS }, (_, row) => ({
    id: `P-${row}`,
    material: material(row),
    length: 300 + ((row * 7919) % 2700),
    quantity: 1 + ((row * 31) % 6),
    fields: { Site: `Hall ${row % 9}` },
  }));
  return { stock, items, machine: { kerf: 3, min_remnant_length: 800 }, search: { time_limit_ms: 3000 } };
}

/**
 * Milliseconds from each key's press to the end of the frame that shows its effect, in rising order.
 * @param {Page} page
 * @param {string[]} keys pressed in turn
 */
async function answers(page, keys) {
  const times = [];
  for (let press = 0; press < PRESSES; press += 1) {
    const listener = await page.evaluateHandle(() => ({
      time: new Promise((resolve) => {
        const afterFrame = (/** @type {Event} */ { timeStamp }) =>
          requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - timeStamp)));
        addEventListener("keydown", afterFrame, { once: true, capture: true });
      }),
    }));
    await page.keyboard.press(keys[press % keys.length]);
    times.push(await listener.evaluate(({ time }) => time));
    // Some keys come while the page still works on the last, and some after it has rested.
    await pause((press * 37) % 250);
  }
  return times.sort((one, other) => one - other);
}

/**
 * @param {Page} page
 * @param {string} service
 * @param {number} materials
 */
async function measure(page, service, materials) {
  const answer = await fetch(`${service}/jobs`, { method: "POST", body: JSON.stringify(orderOf(materials)) });
  const { id } = await answer.json();
  await (await fetch(`${service}/jobs/${id}/front?wait=60&detail=summary`)).text();
  await page.goto(`${service}/#/jobs/${id}`);
  await page.locator(".pattern").first().waitFor();
  const plans = await page.getByRole("radio").count();
  if (plans < 2) throw new Error("There is no other plan to pick.");
  await page.getByRole("radio", { checked: true }).focus();
  const picking = await answers(page, ["Home", "End"]);
  await page.getByLabel("Label of piece 1", { exact: true }).focus();
  const typing = await answers(page, ["x", "Backspace", "y", "z", "Backspace", "Backspace"]);
  const figures = [typing, picking].flatMap((times) => [times[PRESSES / 2], times.at(-1)]);
  console.log(`| ${[materials, plans, ...figures.map(Math.round)].join(" | ")} |`);
}

const cwd = mkdtempSync(path.join(tmpdir(), "cutfront-"));
const binary = path.resolve(process.env.CUTFRONT ?? "target/release/cutfront");
const server = spawn(binary, ["serve", "--listen", "127.0.0.1:0"], {
  cwd,
  stdio: ["ignore", "pipe", "ignore"],
});
try {
  const [line] = await once(createInterface(server.stdout), "line");
  const executablePath = process.env.CHROMIUM ?? "/usr/bin/chromium";
  const browser = await chromium.launch({ executablePath, args: ["--disable-gpu"] });
  console.log("| materials | plans | typing, median ms | at worst | picking, median ms | at worst |");
  console.log("|--:|--:|--:|--:|--:|--:|");
  for (const materials of [1, 20, 200]) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, locale: "en-GB" });
    await measure(page, line.split(" ").at(-1), materials);
    await page.close();
  }
  await browser.close();
} finally {
  server.kill("SIGKILL");
  await once(server, "exit");
  rmSync(cwd, { recursive: true });
}
