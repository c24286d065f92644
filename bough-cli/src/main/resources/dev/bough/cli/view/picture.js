// What the pictures of trees and sequences have in common.

import { COLOURED, NO_SHADE } from "./tree.js";

/** @import { Scene } from "./scene.js" */
/** @import { Clusters } from "./tree.js" */
/** @import { Freedom, Viewport } from "./viewport.js" */

/**
 * @typedef {object} Overlay What an answer and a search add to a picture.
 * @property {Float64Array} marks
 * @property {Clusters | null} clusters
 * @property {[string, number][]} levels The bounds on values, each with its words.
 * @property {number} found The node or bin that a search has found, or -1.
 */

/**
 * @typedef {object} Picture
 * @property {string[]} names
 * @property {Freedom} freedom
 * @property {(scene: Scene, view: Viewport, overlay: Overlay) => void} draw
 * @property {(x: number, y: number) => number} pick Returns the node or bin near a pixel of the last drawing, or -1.
 * @property {(index: number) => string} describe
 * @property {(index: number) => {x: number, y: number, span: number}} locate
 */

/** A pointer picks what lies within so many pixels. */
export const PICKING_REACH = 12;

/**
 * @param {Scene} scene
 * @param {number} x
 * @param {number} y
 * @param {string} colour
 */
export function drawDot(scene, x, y, colour) {
  scene.layer("paper", 13)(x, y, x + 0.1, y);
  scene.layer(colour, 9)(x, y, x + 0.1, y);
}

/**
 * @param {Scene} scene
 * @param {Clusters} clusters
 */
export function drawLegend(scene, clusters) {
  const entries = clusters.largest.map(
    (cluster) => `cluster ${cluster} (${clusters.sizes[cluster]})`,
  );
  const width = Math.min(170, scene.width / 4);
  scene.layer("paper")(0, 0, scene.width, 40);
  [...entries, ...(clusters.shared > entries.length ? ["other clusters"] : [])].forEach(
    (text, shade) => {
      const [x, y] = [10 + (shade % 4) * width, 11 + Math.floor(shade / 4) * 18];
      scene.layer(`cluster${shade}`)(x, y - 5, x + 10, y + 5);
      scene.label(text, x + 15, y, "ink");
    },
  );
}

/**
 * Returns what draws a branch in each shade. Larger clusters lie on top.
 * @param {Scene} scene
 * @param {Clusters | null} clusters
 */
export function shadeLayers(scene, clusters) {
  const layers = [scene.layer(clusters ? "band" : "branch", 1)];
  for (let shade = NO_SHADE - 1; shade >= 0; shade--) {
    layers.unshift(scene.layer(`cluster${shade}`, shade === COLOURED ? 1 : 2.5));
  }
  return layers;
}
