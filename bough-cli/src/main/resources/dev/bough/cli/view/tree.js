// A tree whose nodes are numbered in preorder, and what an answer marks on it.

/** @import { Reply } from "./server.js" */

/** So many of the largest clusters have a colour of their own. The next shade is that of all others. */
export const COLOURED = 6;

export const NO_SHADE = COLOURED + 1;

export class Tree {
  /** @param {Reply} outline */
  constructor(outline) {
    this.parents = Int32Array.from(outline.numbers("parents"));
    this.weights = outline.numbers("weights");
    this.points = outline.numbers("points");
    this.names = outline.texts("names");
    this.size = this.parents.length;
    /** The first node past each subtree. */
    this.ends = new Int32Array(this.size);
    this.leastWeight = Infinity;
    this.mostWeight = -Infinity;
    for (let node = this.size - 1; node >= 0; node--) {
      this.ends[node] ||= node + 1;
      if (node > 0) {
        this.ends[this.parents[node]] ||= this.ends[node];
        this.leastWeight = Math.min(this.leastWeight, this.weights[node]);
        this.mostWeight = Math.max(this.mostWeight, this.weights[node]);
      }
    }
  }

  /** @param {number} node */
  isTip(node) {
    return this.ends[node] === node + 1;
  }
}

/** The shades of clusters, by node. */
export class Clusters {
  /**
   * @param {Tree} tree
   * @param {Float64Array} numbers Each node's cluster from 1, or 0.
   */
  constructor(tree, numbers) {
    this.numbers = numbers;
    this.sizes = new Int32Array(tree.size + 1);
    // Plain loops, since this runs over all nodes at each move of a slider.
    for (let node = 0; node < tree.size; node++) {
      this.sizes[numbers[node]]++;
    }
    this.sizes[0] = 0;
    this.shared = 0;
    this.lone = 0;
    /** @type {number[]} */
    this.largest = [];
    this.shades = new Uint8Array(tree.size + 1).fill(NO_SHADE);
    for (let cluster = 1; this.sizes[cluster] > 0; cluster++) {
      if (this.sizes[cluster] === 1) {
        this.lone++;
        continue;
      }
      this.shared++;
      this.shades[cluster] = COLOURED;
      if (
        this.largest.length < COLOURED ||
        this.sizes[cluster] > this.sizes[this.largest[COLOURED - 1]]
      ) {
        this.largest = [...this.largest, cluster]
          .sort((one, other) => this.sizes[other] - this.sizes[one])
          .slice(0, COLOURED);
      }
    }
    this.largest.forEach((cluster, shade) => (this.shades[cluster] = shade));

    /** A branch belongs to a cluster if some of its members lie below it, but not all. */
    this.branches = new Uint8Array(tree.size).fill(NO_SHADE);
    const open = new Int32Array(numbers);
    const below = new Int32Array(tree.size);
    for (let node = tree.size - 1; node > 0; node--) {
      const parent = tree.parents[node];
      below[node] += numbers[node] > 0 ? 1 : 0;
      if (below[node] < this.sizes[open[node]]) {
        this.branches[node] = this.shades[open[node]];
        open[parent] ||= open[node];
        below[parent] += open[parent] === open[node] ? below[node] : 0;
      }
    }
  }
}

/**
 * Calls back with each edge of some paths, as its lower node.
 * @param {Float64Array} marks For each path, its size and then its nodes.
 * @param {(node: number, isBest: boolean) => void} onEdge
 * @returns {number[]} The ends of the best path.
 */
export function walkPaths(marks, onEdge) {
  for (let path = 0; path < marks.length; path += marks[path] + 1) {
    for (let step = path + 2; step <= path + marks[path]; step++) {
      onEdge(Math.max(marks[step - 1], marks[step]), path === 0);
    }
  }
  return marks.length === 0 ? [] : [marks[1], marks[marks[0]]];
}
