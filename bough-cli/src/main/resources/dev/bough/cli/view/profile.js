// A sequence as a line. Where a pixel holds many values, a band shows their range, so that no extreme is hidden.

import { drawBottomAxis, drawLeftAxis, FOOT, Scale } from "./axes.js";
import { drawDot } from "./picture.js";

/** @import { Overlay } from "./picture.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Reply } from "./server.js" */
/** @import { Viewport } from "./viewport.js" */

export class Profile {
  #x = new Scale(0, 1, 0, 1);

  /**
   * @param {Reply} outline
   * @param {{value: string, place: string}} titles
   */
  constructor(outline, titles) {
    /** @type {Record<string, number>} */
    const { first, last, width } = outline.members;
    this.first = first;
    this.last = last;
    this.width = width;
    this.titles = {
      ...titles,
      value: titles.value + (width > 1 ? `, in bins of ${outline.members.step}` : ""),
    };
    this.names = outline.texts("names");
    /** For each bin, its least value, its mean and its greatest. Those of a gap are NaN. */
    this.values = outline.numbers("values");
    this.bins = this.values.length / 3;
    const known = this.values.filter(Number.isFinite).sort();
    this.least = known[0] ?? 0;
    this.median = known[known.length >> 1] ?? 0;
    this.most = known.at(-1) ?? 1;
    this.freedom = { zoomsX: true, zoomsY: false, finest: Math.min(1, 12 / this.bins) };
  }

  /**
   * @param {Scene} scene
   * @param {Viewport} view
   * @param {Overlay} overlay
   */
  draw(scene, view, { marks, levels, found }) {
    const x = (this.#x = new Scale(this.first, this.last, 60, scene.width - 40).within(view.x));
    const margin = (this.most - this.least) / 20;
    const y = new Scale(this.least - margin, this.most + margin, scene.height - FOOT, 34);
    const clamped = (/** @type {number} */ place) => Math.max(x.from, Math.min(x.to, x.at(place)));
    drawLeftAxis(scene, x, y, this.titles.value);
    const [wash, bar] = [scene.layer("wash"), scene.layer("answer")];
    for (let segment = 0; segment < marks.length; segment += 2) {
      if (marks[segment + 1] > x.least && marks[segment] < x.most) {
        const left = clamped(marks[segment]);
        const right = Math.max(left + 1.5, clamped(marks[segment + 1]));
        wash(left, y.to, right, y.from);
        bar(left, y.to - (segment === 0 ? 5 : 2), right, y.to);
      }
    }
    this.#drawValues(scene, y, clamped);
    const dashed = scene.layer("bound", 1.4, 5);
    for (const [, level] of levels.filter(([, level]) => level >= y.least && level <= y.most)) {
      dashed(x.from, y.at(level), x.to, y.at(level));
    }
    scene.label(levels.map(([words]) => words).join(", "), x.to, y.to - 16, "bound", "end");
    const label =
      this.names.length > 0
        ? (/** @type {number} */ place) => this.names[this.#binAt(place)] ?? ""
        : undefined;
    drawBottomAxis(scene, x, this.titles.place, { leastStep: this.width, label });
    if (found >= 0) {
      drawDot(
        scene,
        x.at(this.first + (found + 0.5) * this.width),
        y.at(this.values[3 * found + 1] || 0),
        "bound",
      );
    }
  }

  /**
   * @param {Scene} scene
   * @param {Scale} y
   * @param {(place: number) => number} pixelOf
   */
  #drawValues(scene, y, pixelOf) {
    const [band, line] = [scene.layer("branch"), scene.layer("ink", 1)];
    const stride = Math.ceil(1 / (this.#x.factor * this.width));
    const limit = Math.min(this.bins, this.#binAt(this.#x.most) + 1);
    let before = NaN;
    for (
      let from = stride * Math.floor(this.#binAt(this.#x.least) / stride);
      from < limit;
      from += stride
    ) {
      let [least, total, most, count] = [Infinity, 0, -Infinity, 0];
      for (let bin = from; bin < Math.min(limit, from + stride); bin++) {
        if (Number.isFinite(this.values[3 * bin + 1])) {
          least = Math.min(least, this.values[3 * bin]);
          total += this.values[3 * bin + 1];
          most = Math.max(most, this.values[3 * bin + 2]);
          count++;
        }
      }
      const [left, right] = [from, from + stride].map((bin) =>
        pixelOf(this.first + bin * this.width),
      );
      const level = y.at(total / count);
      if (count > 0) {
        band(left, y.at(most), right, y.at(least));
        line(left, Number.isFinite(before) ? before : level, left, level);
        line(left, level, right, level);
      }
      before = level;
    }
  }

  /** @param {number} place */
  #binAt(place) {
    return Math.floor((place - this.first) / this.width);
  }

  /** @param {number} x */
  pick(x) {
    return x < this.#x.from || x >= this.#x.to ? -1 : this.#binAt(this.#x.valueAt(x));
  }

  /** @param {number} bin */
  describe(bin) {
    const mean = this.values[3 * bin + 1];
    return `${this.names[bin] || this.first + bin * this.width}: ${Number.isFinite(mean) ? Number(mean.toPrecision(7)) : "a gap"}`;
  }

  /** @param {number} bin */
  locate(bin) {
    return { x: (bin + 0.5) / this.bins, y: 0.5, span: Math.min(1, 120 / this.bins) };
  }
}
