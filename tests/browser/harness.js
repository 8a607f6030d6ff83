// The real binary on loopback, and a page in headless Chromium that is watched for faults.

import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { createInterface } from "node:readline";
import { after, before } from "node:test";
import { chromium } from "playwright-core";

const BINARY = path.resolve(process.env.CUTFRONT ?? "target/debug/cutfront");

let browser;

before(async () => {
  const places = process.env.PATH.split(path.delimiter).map((folder) => path.join(folder, "chromium"));
  const executablePath = process.env.CHROMIUM ?? places.find(existsSync);
  assert.ok(executablePath, "install chromium, or name it in CHROMIUM");
  browser = await chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
});
after(() => browser?.close());

/** Gives the address of a service that lasts as long as the test. */
export async function serve(test, flags = []) {
  const cwd = mkdtempSync(path.join(tmpdir(), "cutfront-"));
  const options = { cwd, env: {}, stdio: ["ignore", "pipe", "ignore"] };
  const service = spawn(BINARY, ["serve", "--listen", "127.0.0.1:0", ...flags], options);
  const exit = once(service, "exit");
  test.after(async () => {
    service.kill("SIGKILL");
    await exit;
    rmSync(cwd, { recursive: true });
  });
  const ended = exit.then(() => ["the service ended"]);
  const [line] = await Promise.race([once(createInterface(service.stdout), "line"), ended]);
  assert.match(line, /^cutfront listens on /);
  return line.split(" ").at(-1);
}

/**
 * Runs `use` on the page, and fails on any console error, exception, pop-up or request to another
 * host. Chromium logs each refused request as an error, so `refusals` lists the statuses of those
 * that the test brings about.
 */
export async function onPage(address, { refusals = [], ...options }, use) {
  const origin = new URL(address).origin;
  const permissions = ["clipboard-read", "clipboard-write"];
  const viewport = { width: 1440, height: 900 };
  const context = await browser.newContext({ permissions, viewport, locale: "en-GB", ...options });
  const faults = [];
  const isForeign = (url) => url.origin !== origin;
  await context.route(isForeign, (route) => route.abort());
  context.on("request", (request) => isForeign(new URL(request.url())) && faults.push(request.url()));
  context.on("weberror", (error) => faults.push(error.error().stack));
  context.on("dialog", (dialog) => faults.push(`pop-up: ${dialog.message()}`) && dialog.dismiss());
  context.on("console", (message) => {
    if (!["error", "warning"].includes(message.type())) return;
    const status = /^Failed to load resource: .* status of (\d+)/.exec(message.text())?.[1];
    faults.push(status ? Number(status) : message.text());
  });
  try {
    const page = await context.newPage();
    await page.goto(address);
    await use(page);
    assert.deepEqual(faults, refusals);
  } finally {
    await context.close();
  }
}
