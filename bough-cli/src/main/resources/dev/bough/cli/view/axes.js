// Scales, and the axes that show them.

/** @import { Scene } from "./scene.js" */

/** The room that a horizontal axis takes beneath a panel. */
export const FOOT = 42;

/** Maps a range of values onto a range of pixels. */
export class Scale {
  /**
   * @param {number} least
   * @param {number} most
   * @param {number} from
   * @param {number} to
   */
  constructor(least, most, from, to) {
    this.least = least;
    this.most = most > least ? most : least + 1;
    this.from = from;
    this.to = to;
    this.factor = (to - from) / (this.most - least);
  }

  /** @param {number} value */
  at(value) {
    return this.from + (value - this.least) * this.factor;
  }

  /** @param {number} pixel */
  valueAt(pixel) {
    return this.least + (pixel - this.from) / this.factor;
  }

  /**
   * Returns the scale of a part of the values, given as shares of them all.
   * @param {number[]} window
   */
  within([start, end]) {
    const span = this.most - this.least;
    return new Scale(this.least + start * span, this.least + end * span, this.from, this.to);
  }

  /**
   * Returns round values that lie at least so many pixels apart.
   * @param {number} spacing
   */
  ticks(spacing, leastStep = 0) {
    const rough = Math.max(leastStep, Math.abs(spacing / this.factor));
    const power = 10 ** Math.floor(Math.log10(rough));
    const step = power * ([1, 2, 5].find((digit) => digit * power >= rough) ?? 10);
    const first = Math.ceil(this.least / step);
    const count = Math.min(100, Math.floor(this.most / step) - first + 1);
    return Array.from({ length: Math.max(0, count || 0) }, (_, tick) =>
      Number(((first + tick) * step).toPrecision(12)),
    );
  }
}

/** @param {number} value */
const short = (value) =>
  Math.abs(value) >= 1e6
    ? value.toLocaleString("en", { notation: "compact", maximumSignificantDigits: 9 })
    : `${value}`;

/**
 * @param {string} text
 * @param {number} length
 */
export const shortened = (text, length) =>
  text.length > length ? [...text].slice(0, length - 1).join("") + "…" : text;

/**
 * @param {Scene} scene
 * @param {Scale} x
 * @param {string} title
 * @param {{leastStep?: number, label?: (value: number) => string}} style
 */
export function drawBottomAxis(scene, x, title, { leastStep = 0, label } = {}) {
  const level = scene.height - FOOT;
  scene.layer("paper")(0, level, scene.width, scene.height);
  const line = scene.layer("branch", 1);
  line(x.from, level + 0.5, x.to, level + 0.5);
  for (const tick of x
    .ticks(label ? 110 : 56, leastStep)
    .filter((tick) => x.at(tick) > 4 && x.at(tick) < scene.width - 14)) {
    line(x.at(tick), level, x.at(tick), level + 5);
    scene.label(shortened((label ?? short)(tick), 20), x.at(tick), level + 14, "muted", "center");
  }
  scene.label(title, (x.from + x.to) / 2, level + 31, "ink", "center");
}

/**
 * @param {Scene} scene
 * @param {Scale} x
 * @param {Scale} y
 * @param {string} title
 */
export function drawLeftAxis(scene, x, y, title, leastStep = 0) {
  const line = scene.layer("line", 0.6);
  for (const tick of y.ticks(45, leastStep)) {
    line(x.from, y.at(tick), x.to, y.at(tick));
    scene.label(short(tick), x.from - 6, y.at(tick), "muted", "end");
  }
  scene.label(title, 2, y.to - 16, "ink");
}
