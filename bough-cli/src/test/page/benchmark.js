// Prints rows of a table: how soon the page shows a move. The arguments are trees of 50,000 and 100,000 tips.

import { launch, serve, settled } from "./browser.js";

const MOVES = 40;

/** Runs in the page. Returns the milliseconds from each move until it is painted. */
async function timeMoves([slider, moves]) {
  const main = document.querySelector("main");
  const control = document.getElementById(slider ?? "picture");
  const times = [];
  for (let move = 0; move < moves; move++) {
    const start = performance.now();
    if (slider) {
      control.value = 100 + 6 * move;
      control.dispatchEvent(new Event("input"));
    } else {
      control.dispatchEvent(new WheelEvent("wheel", { deltaY: -50, clientX: 700, clientY: 400 }));
    }
    while (main.ariaBusy === "true") {
      await new Promise((changed) =>
        new MutationObserver(changed).observe(main, { attributes: true }),
      );
    }
    await new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
    times.push(performance.now() - start);
  }
  return times.sort((one, other) => one - other);
}

const browser = await launch();
for (const [file, title, question, slider] of [
  [process.argv[2], "a bound of `longest`, 50,000 tips", "longest", "max-sum-slider"],
  [process.argv[2], "the threshold of `clusters`, 50,000 tips", "clusters", "max-sum-slider"],
  [
    process.argv[2],
    "a bound of `histogram` with its median, 50,000 tips",
    "histogram",
    "max-sum-slider",
  ],
  [process.argv[3], "a step of zoom, 100,000 tips", "longest", null],
]) {
  const { address, server } = await serve(file);
  const page = await browser.newPage();
  await page.goto(address);
  await settled(page);
  await page.selectOption("#question", question);
  await settled(page);
  const times = await page.evaluate(timeMoves, [slider, MOVES]);
  console.log(`| ${title} | ${times[MOVES / 2].toFixed(0)} | ${times[0.9 * MOVES].toFixed(0)} |`);
  await page.close();
  server.kill();
}
await browser.close();
