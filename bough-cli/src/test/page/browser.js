// Starts `bough view` of this checkout, and drives its page in the system's Chromium.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";

export const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));

export async function serve(...words) {
  const server = spawn("./bough", ["view", "--no-open", ...words], {
    cwd: ROOT,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [address] = await once(createInterface(server.stdout), "line");
  return { address, server };
}

export const launch = () =>
  chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });

/** Waits until the answer to the latest question is drawn. */
export async function settled(page) {
  await page.waitForSelector('main[aria-busy="false"]');
  await page.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => setTimeout(drawn))));
}

export const shell = (line) =>
  execFileSync("sh", ["-c", `./${line}`], { cwd: ROOT, encoding: "utf8" });
