// The charts that stand beside a tree.

import { drawBottomAxis, drawLeftAxis, FOOT, Scale } from "./axes.js";

/** @import { Scene } from "./scene.js" */

const LEFT = 58;
const TOP = 34;

/** The last few merges lie far out, so the axis of a sweep ends where this share of them has happened. */
const SHOWN_SHARE = 0.99;

/**
 * @param {Scene} scene
 * @param {Scale} x
 * @param {Scale} y
 * @param {number} value
 * @param {string} words
 */
function drawMarker(scene, x, y, value, words) {
  const leftOfMiddle = x.at(value) < (x.from + x.to) / 2;
  scene.layer("answer", 2)(x.at(value), y.to, x.at(value), y.from);
  scene.label(
    words,
    x.at(value) + (leftOfMiddle ? 6 : -6),
    y.to + 6,
    "answer",
    leftOfMiddle ? "start" : "end",
  );
}

/**
 * @param {Scene} scene
 * @param {Record<string, string>[]} bins At least one.
 * @param {string | undefined} median
 * @param {string} measure
 */
export function drawHistogram(scene, bins, median, measure) {
  const x = new Scale(
    Number(bins[0].low),
    Number(bins[bins.length - 1].high),
    LEFT,
    scene.width - 20,
  );
  const y = new Scale(
    0,
    1.12 * Math.max(...bins.map((bin) => Number(bin.count))),
    scene.height - FOOT,
    TOP,
  );
  drawLeftAxis(scene, x, y, "paths in each bin", 1);
  const bar = scene.layer("bound");
  for (const { low, high, count } of bins.filter((bin) => bin.count !== "0")) {
    const [left, right] = [x.at(Number(low)), x.at(Number(high))];
    // However few its paths, a bin that has any shows.
    bar(
      left,
      Math.min(y.from - 1, y.at(Number(count))),
      right - (right - left > 4 ? 1 : 0),
      y.from,
    );
  }
  drawBottomAxis(scene, x, measure);
  if (median !== undefined) {
    drawMarker(scene, x, y, Number(median), `median ${median}`);
  }
}

/**
 * @param {Scene} scene
 * @param {Float64Array} steps For each of at least one threshold: itself, its clusters and the size of the largest.
 * @param {string} threshold
 * @param {string} measure
 */
export function drawSweep(scene, steps, threshold, measure) {
  const merges = steps[1] - steps[steps.length - 2];
  const shown = steps.findIndex(
    (clusters, index) => index % 3 === 1 && steps[1] - clusters >= SHOWN_SHARE * merges,
  );
  const x = new Scale(
    Math.min(0, steps[0]),
    1.08 * Math.max(steps[shown - 1], Number(threshold) || 0),
    LEFT,
    scene.width - 20,
  );
  const middle = (scene.height - FOOT) / 2;
  const panels = [
    { column: 1, title: "clusters, lone nodes included", bottom: middle, top: TOP },
    {
      column: 2,
      title: "nodes in the largest cluster",
      bottom: scene.height - FOOT,
      top: middle + TOP + 8,
    },
  ];
  for (const { column, title, bottom, top } of panels) {
    const y = new Scale(
      0,
      1.12 * Math.max(steps[column], steps[steps.length - 3 + column]),
      bottom,
      top,
    );
    drawLeftAxis(scene, x, y, title, 1);
    const line = scene.layer("bound", 2);
    for (let step = 0; step < steps.length && steps[step] <= x.most; step += 3) {
      const [level, end] = [y.at(steps[step + column]), x.at(steps[step + 3] ?? Infinity)];
      line(x.at(steps[step]), level, Math.min(end, x.to), level);
      if (end <= x.to) {
        line(end, level, end, y.at(steps[step + 3 + column]));
      }
    }
    drawMarker(scene, x, y, Number(threshold), threshold);
  }
  drawBottomAxis(scene, x, `threshold, as ${measure}`);
}
