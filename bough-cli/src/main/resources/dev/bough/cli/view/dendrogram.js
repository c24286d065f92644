// A tree from left to right, with a row for each tip. A subtree that is thinner than a pixel is one line, so a drawing
// costs about as much for a million tips as for a thousand.

import { drawBottomAxis, FOOT, Scale, shortened } from "./axes.js";
import { drawDot, drawLegend, PICKING_REACH, shadeLayers } from "./picture.js";
import { NO_SHADE, walkPaths } from "./tree.js";

/** @import { Overlay } from "./picture.js" */
/** @import { Scene } from "./scene.js" */
/** @import { Clusters, Tree } from "./tree.js" */
/** @import { Viewport } from "./viewport.js" */

const NAME_PIXELS = 190;
const NAME_LENGTH = 26;
const LONGEST_CHAIN = 20_000;
const NAMED_ROW_PIXELS = 12;

export class Dendrogram {
  #x = new Scale(0, 1, 0, 1);
  #y = new Scale(0, 1, 0, 1);

  /** @type {number[]} The nodes that were last drawn. */
  #drawn = [];

  /** @type {{of: Clusters, shades: Uint8Array, from: Float64Array, to: Float64Array} | null} */
  #strongest = null;

  /**
   * @param {Tree} tree
   * @param {string | null} measure What the weights add up to, or null to draw each edge equally long.
   */
  constructor(tree, measure) {
    const { size, parents } = tree;
    this.tree = tree;
    this.names = tree.names;
    this.measure = measure;
    this.depths = new Float64Array(size);
    /** The rows of a subtree start at its node's entry, and end at that of the node past it. */
    this.rowsBefore = new Int32Array(size + 1);
    this.shallowest = 0;
    for (let node = 0; node < size; node++) {
      this.depths[node] =
        node === 0 ? 0 : this.depths[parents[node]] + (measure ? tree.weights[node] : 1);
      this.shallowest = Math.min(this.shallowest, this.depths[node]);
      this.rowsBefore[node + 1] = this.rowsBefore[node] + (tree.isTip(node) ? 1 : 0);
    }
    this.deepest = this.depths.slice();
    this.rows = new Float64Array(size);
    /** A node lies midway between the rows of its first and its last child. */
    this.lastChildRows = new Float64Array(size);
    for (let node = size - 1; node >= 0; node--) {
      this.rows[node] = tree.isTip(node)
        ? this.rowsBefore[node] + 0.5
        : (this.rows[node + 1] + this.lastChildRows[node]) / 2;
      if (node > 0) {
        this.lastChildRows[parents[node]] ||= this.rows[node];
        this.deepest[parents[node]] = Math.max(this.deepest[parents[node]], this.deepest[node]);
      }
    }
    this.tips = this.rowsBefore[size];
    this.freedom = { zoomsX: false, zoomsY: true, finest: Math.min(0.05, 8 / this.tips) };
  }

  /**
   * @param {Scene} scene
   * @param {Viewport} view
   * @param {Overlay} overlay
   */
  draw(scene, view, { marks, clusters, found }) {
    const y = (this.#y = new Scale(
      0,
      this.tips,
      clusters ? 46 : 10,
      scene.height - FOOT - 8,
    ).within(view.y));
    const named = y.factor >= NAMED_ROW_PIXELS;
    const right =
      scene.width -
      (named || marks.length > 0 || found >= 0 ? NAME_PIXELS : 0) -
      (clusters ? 30 : 14);
    const x = (this.#x = new Scale(this.shallowest, this.deepest[0], 10, right).within(view.x));
    const shades = this.#drawBranches(scene, clusters);
    const [otherPaths, bestPath] = [scene.layer("bound", 2), scene.layer("answer", 3)];
    const ends = walkPaths(marks, (node, isBest) => {
      const parent = this.tree.parents[node];
      const line = isBest ? bestPath : otherPaths;
      line(
        x.at(this.depths[parent]),
        y.at(this.rows[parent]),
        x.at(this.depths[parent]),
        y.at(this.rows[node]),
      );
      line(
        x.at(this.depths[parent]),
        y.at(this.rows[node]),
        x.at(this.depths[node]),
        y.at(this.rows[node]),
      );
    });
    scene.layer("paper")(right + 6, 0, scene.width, scene.height);
    for (let shade = NO_SHADE - 1; shade >= 0; shade--) {
      const box = scene.layer(`cluster${shade}`);
      shades.forEach(
        (own, pixel) => own === shade && box(right + 10, pixel, right + 22, pixel + 1),
      );
    }
    this.#drawNames(scene, right + (clusters ? 28 : 12), named, ends, found);
    drawBottomAxis(scene, x, `${this.measure ?? "edges"} from the root`, {
      leastStep: this.measure ? 0 : 1,
    });
    if (clusters) {
      drawLegend(scene, clusters);
    }
  }

  /**
   * Returns the strongest shade of the tips in each row of pixels.
   * @param {Scene} scene
   * @param {Clusters | null} clusters
   */
  #drawBranches(scene, clusters) {
    const { parents, ends, size } = this.tree;
    const [x, y] = [this.#x, this.#y];
    const strongest = clusters && this.#strongestBelow(clusters);
    const lines = shadeLayers(scene, clusters);
    const rowShades = new Uint8Array(scene.height).fill(NO_SHADE);
    // A node with very many children would draw the same pixels again and again.
    let last = { pixel: -1, parent: -1, reach: 0, shade: NO_SHADE };
    this.#drawn = [];
    for (let node = 0; node < size;) {
      const [top, bottom] = [y.at(this.rowsBefore[node]), y.at(this.rowsBefore[ends[node]])];
      const level = y.at(this.rows[node]);
      const own = x.at(this.depths[node]);
      const start = node === 0 ? own : x.at(this.depths[parents[node]]);
      const shade = clusters?.branches[node] ?? NO_SHADE;
      if (node > 0 && shade < NO_SHADE && (bottom - top >= 1 || Math.floor(level) !== last.pixel)) {
        lines[shade](start, y.at(this.rows[parents[node]]), start, level);
      }
      if (bottom < 0 || top > scene.height) {
        node = ends[node];
      } else if (bottom - top >= 1 && !this.#isOneLine(node)) {
        if (Math.abs(own - start) > 0.2 || this.rows[node + 1] !== this.rows[node]) {
          this.#drawn.push(node);
        }
        lines[shade](start, level, own, level);
        lines[NO_SHADE](own, y.at(this.rows[node + 1]), own, y.at(this.lastChildRows[node]));
        node++;
      } else {
        const reach = x.at(this.deepest[node]);
        const below = strongest?.shades[node] ?? NO_SHADE;
        if (
          Math.floor(level) !== last.pixel ||
          parents[node] !== last.parent ||
          reach > last.reach ||
          below < last.shade
        ) {
          last = { pixel: Math.floor(level), parent: parents[node], reach, shade: below };
          this.#drawn.push(node);
          lines[NO_SHADE](start, level, reach, level);
          if (strongest && below < NO_SHADE) {
            lines[below](x.at(strongest.from[node]), level, x.at(strongest.to[node]), level);
            for (
              let pixel = Math.max(0, Math.floor(top));
              pixel < Math.min(bottom, scene.height);
              pixel++
            ) {
              rowShades[pixel] = Math.min(rowShades[pixel], below);
            }
          }
        }
        node = ends[node];
      }
    }
    return rowShades;
  }

  /**
   * Tells whether a subtree is a tip, or a chain too long to draw node by node.
   * @param {number} node
   */
  #isOneLine(node) {
    const end = this.tree.ends[node];
    return (
      end === node + 1 ||
      (end - node > LONGEST_CHAIN && this.rowsBefore[end] === this.rowsBefore[node] + 1)
    );
  }

  /**
   * Finds, for each subtree, its largest cluster and the depths between which that lies.
   * @param {Clusters} clusters
   */
  #strongestBelow(clusters) {
    if (this.#strongest?.of !== clusters) {
      const { parents, size } = this.tree;
      const shades = clusters.branches.slice();
      const from = new Float64Array(size).fill(Infinity);
      const to = new Float64Array(size).fill(-Infinity);
      for (let node = size - 1; node > 0; node--) {
        const parent = parents[node];
        if (shades[node] === clusters.branches[node]) {
          from[node] = Math.min(from[node], this.depths[parent]);
          to[node] = Math.max(to[node], this.depths[node]);
        }
        if (shades[node] <= shades[parent]) {
          const joins = shades[node] === shades[parent];
          from[parent] = joins ? Math.min(from[parent], from[node]) : from[node];
          to[parent] = joins ? Math.max(to[parent], to[node]) : to[node];
          shades[parent] = shades[node];
        }
      }
      this.#strongest = { of: clusters, shades, from, to };
    }
    return this.#strongest;
  }

  /**
   * @param {Scene} scene
   * @param {number} left
   * @param {boolean} named Whether there is room for the name of each tip.
   * @param {number[]} ends
   * @param {number} found
   */
  #drawNames(scene, left, named, ends, found) {
    const marked = [...ends, ...(found < 0 ? [] : [found])];
    const tips = named ? this.#drawn.filter((node) => this.tree.isTip(node)) : [];
    const leader = scene.layer("line", 1, 2);
    let free = 0;
    for (const node of [...new Set([...tips, ...marked])].sort(
      (one, other) => this.rows[one] - this.rows[other],
    )) {
      const [x, y] = [this.#x.at(this.depths[node]), this.#y.at(this.rows[node])];
      const colour = node === found ? "bound" : marked.includes(node) ? "answer" : "ink";
      if (y < this.#y.from - 4 || y > scene.height - FOOT - 4) {
        continue;
      }
      if (this.tree.isTip(node) || !named) {
        leader(Math.min(x, left), y, left - 4, y);
        scene.label(shortened(this.names[node], NAME_LENGTH), left, Math.max(y, free), colour);
        free = Math.max(y, free) + NAMED_ROW_PIXELS;
      }
      if (colour !== "ink" && x < left) {
        drawDot(scene, x, y, colour);
      }
    }
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  pick(x, y) {
    let nearest = { node: -1, distance: PICKING_REACH };
    for (const node of this.#drawn) {
      // A tip can be picked anywhere to its right, where its name is.
      const across = x - this.#x.at(this.depths[node]);
      const distance = Math.hypot(
        this.tree.isTip(node) ? Math.min(across, PICKING_REACH / 2) : across,
        y - this.#y.at(this.rows[node]),
      );
      nearest = distance < nearest.distance ? { node, distance } : nearest;
    }
    return nearest.node;
  }

  /** @param {number} node */
  describe(node) {
    const tips = this.rowsBefore[this.tree.ends[node]] - this.rowsBefore[node];
    return this.names[node] + (tips > 1 ? `, above ${tips.toLocaleString("en")} tips` : "");
  }

  /** @param {number} node */
  locate(node) {
    return { x: 0.5, y: this.rows[node] / this.tips, span: Math.min(1, 30 / this.tips) };
  }
}
