// Prints rows of a table: how soon the page shows a move. The arguments are trees of 50,000 and 100,000 tips.

import { launch, serve, settled } from "./browser.js";

const MOVES = 40;

/** Runs in the page. Returns the milliseconds from each move until its answer is painted, and until all is. */
async function timeMoves([slider, moves]) {
  const main = document.querySelector("main");
  const control = document.getElementById(slider ?? "picture");
  const changed = (element, what) =>
    new Promise((resolve) => new MutationObserver(resolve).observe(element, what));
  const painted = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const times = { answer: [], all: [] };
  for (let move = 0; move < moves; move++) {
    const start = performance.now();
    if (slider) {
      control.value = 100 + 6 * move;
      control.dispatchEvent(new Event("input"));
      await changed(document.getElementById("command"), { childList: true });
    } else {
      control.dispatchEvent(new WheelEvent("wheel", { deltaY: -50, clientX: 700, clientY: 400 }));
    }
    await painted();
    times.answer.push(performance.now() - start);
    if (main.ariaBusy === "true") {
      await changed(main, { attributes: true });
      await painted();
    }
    times.all.push(performance.now() - start);
  }
  return times;
}

function printRow(title, times) {
  times.sort((one, other) => one - other);
  console.log(`| ${title} | ${times[MOVES / 2].toFixed(0)} | ${times[0.9 * MOVES].toFixed(0)} |`);
}

const browser = await launch();
const [, , tree, largerTree] = process.argv;
for (const [file, title, question, slider] of [
  [tree, "A bound of `longest`, 50,000 tips", "longest", "max-sum-slider"],
  [tree, "The threshold of `clusters`, 50,000 tips", "clusters", "max-sum-slider"],
  [tree, "A bound of `histogram`, 50,000 tips", "histogram", "max-sum-slider"],
  [largerTree, "A step of zoom, 100,000 tips", "longest", null],
]) {
  const { address, server } = await serve(file);
  const page = await browser.newPage();
  await page.goto(address);
  await settled(page);
  await page.selectOption("#question", question);
  await settled(page);
  const times = await page.evaluate(timeMoves, [slider, MOVES]);
  printRow(title, times.answer);
  if (question === "histogram") {
    printRow("The same, until its median is drawn too", times.all);
  }
  await page.close();
  server.kill();
}
await browser.close();
