// A tree at its own x and y, such as a neuron.

import { drawBottomAxis, FOOT, Scale } from "./axes.js";
import { drawDot, drawLegend, PICKING_REACH, shadeLayers } from "./picture.js";
import { NO_SHADE, walkPaths } from "./tree.js";

/** @import { Overlay } from "./picture.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Tree } from "./tree.js" */
/** @import { Viewport } from "./viewport.js" */

export class Projection {
  freedom = { zoomsX: true, zoomsY: true, finest: 1e-4 };
  #x = new Scale(0, 1, 0, 1);
  #y = new Scale(0, 1, 0, 1);
  #whole = [this.#x, this.#y];

  /** @param {Tree} tree */
  constructor(tree) {
    this.tree = tree;
    this.names = tree.names;
    this.xs = tree.points.filter((_, index) => index % 2 === 0);
    // On the page, y runs down.
    this.ys = tree.points.filter((_, index) => index % 2 === 1).map((y) => -y);
    this.extents = [this.xs, this.ys].map((values) => [
      values.reduce((one, other) => Math.min(one, other)),
      values.reduce((one, other) => Math.max(one, other)),
    ]);
  }

  /**
   * @param {Scene} scene
   * @param {Viewport} view
   * @param {Overlay} overlay
   */
  draw(scene, view, { marks, clusters, found }) {
    const room = [scene.width, scene.height - FOOT];
    const perPixel =
      1.1 * Math.max(...this.extents.map(([least, most], axis) => (most - least) / room[axis])) ||
      1;
    this.#whole = this.extents.map(
      ([least, most], axis) =>
        new Scale(
          (least + most - perPixel * room[axis]) / 2,
          (least + most + perPixel * room[axis]) / 2,
          0,
          room[axis],
        ),
    );
    const [x, y] = [
      (this.#x = this.#whole[0].within(view.x)),
      (this.#y = this.#whole[1].within(view.y)),
    ];
    const edge = (
      /** @type {(...corners: [number, number, number, number]) => void} */ line,
      /** @type {number} */ node,
    ) => {
      const parent = this.tree.parents[node];
      const [x1, y1, x2, y2] = [
        x.at(this.xs[parent]),
        y.at(this.ys[parent]),
        x.at(this.xs[node]),
        y.at(this.ys[node]),
      ].map(Math.round);
      const inView =
        Math.max(x1, x2) >= 0 &&
        Math.min(x1, x2) <= room[0] &&
        Math.max(y1, y2) >= 0 &&
        Math.min(y1, y2) <= room[1];
      if (inView && (x1 !== x2 || y1 !== y2)) {
        line(x1, y1, x2, y2);
      }
    };
    const lines = shadeLayers(scene, clusters);
    for (let node = 1; node < this.tree.size; node++) {
      edge(lines[clusters?.branches[node] ?? NO_SHADE], node);
    }
    const [otherPaths, bestPath] = [scene.layer("bound", 2), scene.layer("answer", 3)];
    const ends = walkPaths(marks, (node, isBest) => edge(isBest ? bestPath : otherPaths, node));
    for (const node of [...ends, ...(found < 0 ? [] : [found])]) {
      drawDot(scene, x.at(this.xs[node]), y.at(this.ys[node]), node === found ? "bound" : "answer");
    }
    drawBottomAxis(scene, x, "x, with y to the same scale");
    if (clusters) {
      drawLegend(scene, clusters);
    }
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  pick(x, y) {
    let nearest = { node: -1, distance: PICKING_REACH };
    for (let node = 0; node < this.tree.size; node++) {
      const distance =
        Math.abs(x - this.#x.at(this.xs[node])) + Math.abs(y - this.#y.at(this.ys[node]));
      nearest = distance < nearest.distance ? { node, distance } : nearest;
    }
    return nearest.node;
  }

  /** @param {number} node */
  describe(node) {
    return this.names[node];
  }

  /** @param {number} node */
  locate(node) {
    const [x, y] = this.#whole;
    return { x: x.at(this.xs[node]) / x.to, y: y.at(this.ys[node]) / y.to, span: 0.2 };
  }
}
