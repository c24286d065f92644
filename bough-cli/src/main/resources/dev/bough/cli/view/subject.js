// One tree or sequence: its picture, the words for it, and how far its sliders go.

import { Dendrogram } from "./dendrogram.js";
import { Profile } from "./profile.js";
import { Projection } from "./projection.js";
import { decided } from "./reading.js";
import { Tree } from "./tree.js";

/** @import { Reach } from "./controls.js" */
/** @import { Picture } from "./picture.js" */
/** @import { Reply } from "./server.js" */

export class Subject {
  /** @type {Record<string, string>} The lengths and sums that there are, as `info` gives them. */
  ranges = {};

  /**
   * @param {Reply} opened
   * @param {Reply} outline
   */
  constructor(opened, outline) {
    /** @type {Record<string, boolean>} */
    const { phylogeny, weighted, measured, letters } = outline.members;
    const weight = decided(opened, "weight column");
    this.isPhylogeny = phylogeny;
    this.hasLengths = measured;
    this.isLetters = letters;
    this.tree = outline.members.kind === "tree" ? new Tree(outline) : null;
    this.noun = this.tree ? "path" : "segment";
    this.measure = !weighted
      ? "number of edges"
      : phylogeny
        ? "patristic distance"
        : `sum of ${weight ?? "weights"}`;
    if (this.tree) {
      const toScale = weighted && (phylogeny || this.tree.leastWeight >= 0);
      /** @type {Picture} */
      this.picture =
        this.tree.points.length > 0
          ? new Projection(this.tree)
          : new Dendrogram(this.tree, !toScale ? null : phylogeny ? "branch length" : this.measure);
      this.values = { least: this.tree.leastWeight, most: this.tree.mostWeight, median: 0 };
    } else {
      const value = letters
        ? `share of the letters ${decided(opened, "letters")}`
        : (decided(opened, "series column") ?? weight ?? "value");
      const profile = new Profile(outline, {
        value: measured ? `${value} per ${decided(opened, "length column") ?? "length"}` : value,
        place: decided(opened, "label column") ?? "position, from 0",
      });
      this.picture = profile;
      this.values = { least: profile.least, most: profile.most, median: profile.median };
    }
  }

  /**
   * @param {string} flag A bound.
   * @returns {Reach}
   */
  reachOf(flag) {
    const measure = flag.slice("--min-".length);
    if (measure !== "sum" && measure !== "length") {
      return this.values;
    }
    const least = Math.min(0, Number(this.ranges[`min_${measure}`] ?? 0));
    return {
      least,
      most: Number(this.ranges[`max_${measure}`] ?? 1),
      whole: measure === "length" && !this.hasLengths,
      fine: least === 0,
    };
  }
}
