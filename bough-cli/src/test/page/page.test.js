import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { launch, serve, settled, shell } from "./browser.js";

const browser = await launch();
const folder = mkdtempSync(join(tmpdir(), "bough-page"));
after(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

/** Opens a page. At the end of the test, it must have raised no error and asked no other host. */
async function open(context, ...words) {
  const { address, server } = await serve(...words);
  const page = await browser.newPage();
  const faults = [];
  page.on("pageerror", (error) => faults.push(error));
  page.on("console", (message) => faults.push(message.text()));
  page.on(
    "request",
    (sent) => sent.url().includes(new URL(address).origin) || faults.push(sent.url()),
  );
  context.after(async () => {
    await page.close();
    server.kill();
    assert.deepEqual(faults, []);
  });
  await page.goto(address);
  await settled(page);
  return page;
}

async function type(page, id, text) {
  await page.fill(id, text);
  await page.press(id, "Enter");
  await settled(page);
}

async function choose(page, id, value) {
  await page.selectOption(id, value);
  await settled(page);
}

async function saved(page, kind) {
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.click(`#save-${kind}`),
  ]);
  return readFileSync(await download.path());
}

async function dropFile(page, zone, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("body", "dragenter", { dataTransfer });
  assert.ok(await page.isVisible("#drop"));
  await page.dispatchEvent(`[data-drop=${zone}]`, "drop", { dataTransfer });
  await settled(page);
}

/** Holds the rows on the page, and those that it saves, to the command that it shows. */
async function assertAsTheCommand(page) {
  const line = await page.textContent("#command");
  const tsv = shell(line.replace(/^bough \w+/, "$& --quiet --format tsv"));
  assert.equal(`${await saved(page, "tsv")}`, tsv);
  const [header, ...expected] = tsv
    .slice(0, -1)
    .split("\n")
    .map((row) => row.split("\t"));
  const [fields, ...rows] = await page.$$eval("#table tr", (rows) =>
    rows.map((row) => [...row.cells].map((cell) => cell.textContent)),
  );
  assert.deepEqual(
    rows,
    expected.map((cells) => fields.map((field) => cells[header.indexOf(field)])),
  );
}

const pixels = (page, id = "#picture") => page.$eval(id, (canvas) => canvas.toDataURL());

test("every question answers as the command that is shown", async (context) => {
  const page = await open(context, "examples/oaks.nwk");
  const questions = await page.$$eval("#question option", (options) =>
    options.map((each) => each.value),
  );
  assert.equal(questions.length, 9);
  for (const question of questions) {
    await choose(page, "#question", question);
    await assertAsTheCommand(page);
  }
});

test("a slider moves the answer, by keyboard too", async (context) => {
  const page = await open(context, "--min-sum", "0.08", "--max-sum", "0.12", "examples/oaks.nwk");
  assert.match(await page.textContent("#headline"), /7 edges, sum 0.12,/);
  const before = await pixels(page);
  for (const key of ["PageDown", "ArrowLeft", "ArrowLeft"]) {
    await page.press("#max-sum-slider", key);
  }
  await settled(page);
  assert.ok(Number(await page.inputValue("#max-sum")) < 0.1);
  assert.notEqual(await pixels(page), before);
  await assertAsTheCommand(page);
  await type(page, "#max-sum", "0.01");
  assert.match(await page.textContent("#problem"), /--min-sum 0.08 is above/);
});

test("the histogram has its median, and clusters their sweep", async (context) => {
  const page = await open(context, "examples/oaks.nwk");
  await choose(page, "#question", "histogram");
  assert.equal(await page.textContent("#headline"), "55 paths, with median 0.141");
  assert.match(`${await saved(page, "svg")}`, /median 0.141/);
  await choose(page, "#question", "clusters");
  await type(page, "#max-sum", "0.045");
  assert.equal(await page.textContent("#headline"), "2 clusters and 7 lone nodes");
  assert.match(`${await saved(page, "svg")}`, /nodes in the largest cluster/);
  assert.equal((await saved(page, "png")).toString("latin1", 1, 4), "PNG");
});

test("a click or a search makes a node the start", async (context) => {
  const page = await open(context, "examples/oaks.nwk");
  const { width } = await page.locator("#picture").boundingBox();
  const [, level] = `${await saved(page, "svg")}`.match(/y="([\d.]+)"[^>]*>Quercus_alba/);
  await page.click("#picture", { position: { x: width - 150, y: level - 4 } });
  await settled(page);
  assert.match(await page.textContent("#detail"), /^From Quercus_alba /);
  await assertAsTheCommand(page);
  await page.fill("#search", "SUBER");
  await page.press("#start-here", "Enter");
  await settled(page);
  assert.equal(await page.inputValue("#start"), "Quercus_suber");
});

test("keys zoom and pan, and the theme changes the picture", async (context) => {
  const page = await open(context, "examples/neuron.swc");
  const seen = [await pixels(page)];
  for (const key of ["+", "ArrowRight", "0"]) {
    await page.press("#picture", key);
    await settled(page);
    seen.push(await pixels(page));
  }
  await page.click("#theme");
  await settled(page);
  assert.equal(seen[3], seen[0]);
  assert.equal(new Set([...seen, await pixels(page)]).size, 4);
});

test("a series shows its bound", async (context) => {
  const page = await open(
    context,
    "--series",
    "rain_mm",
    "--time",
    "date",
    "--below",
    "1",
    "examples/weather.csv",
  );
  assert.match(await page.textContent("#headline"), /^Longest segment: \d+ days/);
  assert.match(`${await saved(page, "svg")}`, /rain_mm.*--below 1/);
  await page.check("#all");
  await settled(page);
  await assertAsTheCommand(page);
});

test("a column in doubt is a choice", async (context) => {
  const page = await open(context);
  await dropFile(page, "file", "lines.csv", "from,to,r,x\na,b,1,5\nb,c,2,7\n");
  assert.deepEqual(await page.locator("#problem button").allTextContents(), ["r", "x"]);
  await page.click("#problem button:text-is('x')");
  await settled(page);
  await choose(page, "#question", "heaviest");
  assert.match(await page.textContent("#headline"), /sum 12,/);
  assert.match(await page.textContent("#decisions"), /weight columnx/);
  assert.equal(await page.textContent("#command"), "bough heaviest --weight x lines.csv");
});

test("more trees and metadata can be dropped", async (context) => {
  const page = await open(context, "examples/oaks.nwk");
  await dropFile(page, "file", "two.nwk", "(a:1,b:2,c:4);(a:1,b:1,c:1);");
  await dropFile(page, "metadata", "hosts.csv", "name,host\na,bat\nb,bat\nc,rat\n");
  await choose(page, "#question", "heaviest");
  await type(page, "#within", "host");
  assert.match(await page.textContent("#headline"), /sum 3,/);
  await choose(page, "#subject", { label: "2" });
  assert.match(await page.textContent("#headline"), /sum 2,/);
});

test("a label with markup stays text", async (context) => {
  const label = "<img src=x onerror=alert(1)>";
  const file = join(folder, "<b>it's.nwk");
  writeFileSync(file, `('${label}':1,b:2,c:0.5);`);
  const page = await open(context, file);
  await choose(page, "#question", "heaviest");
  await type(page, "#start", label);
  assert.equal(await page.textContent("#detail"), `From ${label} to b`);
  assert.equal(await page.locator("main img, b").count(), 0);
  assert.match(`${await saved(page, "svg")}`, /&lt;img src/);
  await assertAsTheCommand(page);
});

test("the guards", async (context) => {
  const { address, server } = await serve("examples/oaks.nwk");
  context.after(() => server.kill());
  const { origin, pathname } = new URL(address);
  const status = (path, headers) =>
    new Promise((resolve) =>
      request(origin, { path, headers }, (reply) => resolve(reply.resume().statusCode)).end(),
    );
  const post = async (action, body) =>
    (await fetch(address + action, { method: "POST", body })).text();
  const ask = (file, ...words) =>
    post("call", JSON.stringify({ op: "ask", lane: "test", file, subject: 0, words }));

  await context.test("only the page's own address is served", async () => {
    assert.match(address, /^http:\/\/127\.0\.0\.1:\d+\/[0-9a-f]{32}\/$/);
    assert.equal(await status(pathname), 200);
    assert.equal(await status("/"), 403);
    assert.equal(await status(`/${"0".repeat(32)}/`), 403);
    assert.equal(await status(pathname, { Host: "elsewhere.invalid" }), 403);
    assert.equal(await status(pathname, { Origin: "http://elsewhere.invalid" }), 403);
    assert.equal(await status(pathname + "../Main.class"), 404);
  });

  await context.test("no other file is read, and none is written", async () => {
    assert.match(await ask("examples/oaks.nwk", "count"), /"count":190/);
    assert.match(await ask("examples/moths.nwk", "count"), /no file that this page was given/);
    assert.match(
      await ask("examples/oaks.nwk", "count", "--metadata=examples/oaks.csv"),
      /no file that this page was given/,
    );
    assert.match(
      await ask("examples/oaks.nwk", "count", "--among=examples/references.txt"),
      /dropped on the page/,
    );
    assert.match(
      await ask("examples/oaks.nwk", "list", "--pairs=examples/references.txt"),
      /dropped on the page/,
    );
    await ask(
      "examples/oaks.nwk",
      "longest",
      `--output=${folder}/written`,
      `--plot=${folder}/written.svg`,
    );
    assert.throws(() => readFileSync(`${folder}/written`));
    assert.throws(() => readFileSync(`${folder}/written.svg`));
  });

  await context.test("a new request cancels the last", async () => {
    const tips = Array.from({ length: 100_000 }, (_, tip) => `t${tip}:1`);
    await post("drop/star.nwk", `(${tips});`);
    const endless = ask("star.nwk", "matrix");
    let first = null;
    endless.then((reply) => (first = reply));
    while (first === null) {
      await ask("examples/oaks.nwk", "count");
    }
    assert.match(first, /"cancelled":true/);
  });

  await context.test("uploads have a limit", async () => {
    assert.match(await post("drop/large.nwk", new Uint8Array(256 << 20)), /may hold 256 MB in all/);
  });
});
