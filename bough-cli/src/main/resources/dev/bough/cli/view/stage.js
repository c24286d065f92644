// The picture and the chart on the page, with their search, their tip and their saving.

import { byId, canvasById, inputById, make } from "./dom.js";
import { render, svgElement } from "./scene.js";
import { Viewport } from "./viewport.js";

/** @import { Overlay, Picture } from "./picture.js" */
/** @import { Scene } from "./scene.js" */

const BUTTON_ZOOM = 2;
const PNG_SCALE = 2;

export class Stage {
  /** @type {Picture | null} */
  #picture = null;

  /** @type {((scene: Scene) => void) | null} */
  #chart = null;

  /** @type {Overlay} */
  #overlay = { marks: new Float64Array(), clusters: null, levels: [], found: -1 };

  /** @type {Scene[]} */
  #scenes = [];

  #frame = 0;
  #canvas = canvasById("picture");

  /** @param {(name: string) => void} onChoice Takes the node that the user has picked. */
  constructor(onChoice) {
    const choose = (/** @type {number} */ index) =>
      this.#picture && index >= 0 && onChoice(this.#picture.names[index]);
    this.view = new Viewport(
      this.#canvas,
      () => this.redraw(),
      (x, y) => choose(this.#picture?.pick(x, y) ?? -1),
    );
    new ResizeObserver(() => this.redraw()).observe(this.#canvas);
    this.#canvas.onmousemove = (event) => this.#showTip(event);
    this.#canvas.onmouseleave = () => (byId("tip").hidden = true);
    byId("zoom-in").onclick = () => this.view.zoom(BUTTON_ZOOM);
    byId("zoom-out").onclick = () => this.view.zoom(1 / BUTTON_ZOOM);
    byId("zoom-all").onclick = () => this.view.showAll();
    byId("start-here").onclick = () => choose(this.#overlay.found);
    byId("search").oninput = () => this.#search(0);
    byId("search").onkeydown = (event) => {
      if (event.key === "Enter") {
        this.#search(this.#overlay.found + 1);
      }
    };
  }

  /** @param {Picture | null} picture */
  setPicture(picture) {
    this.#picture = picture;
    this.view.freedom = picture?.freedom ?? this.view.freedom;
    byId("tools").hidden = !picture;
    byId("search").hidden = !picture?.names.length;
    inputById("search").value = "";
    this.#search(0);
    this.show({}, null);
    this.view.showAll();
  }

  /**
   * @param {Partial<Overlay>} overlay
   * @param {((scene: Scene) => void) | null} chart
   */
  show(overlay, chart) {
    this.#overlay = {
      marks: new Float64Array(),
      clusters: null,
      levels: [],
      found: this.#overlay.found,
      ...overlay,
    };
    this.#chart = chart;
    byId("chart-panel").hidden = !chart;
    this.redraw();
  }

  redraw() {
    cancelAnimationFrame(this.#frame);
    this.#frame = requestAnimationFrame(() => {
      this.#scenes = [
        render(this.#canvas, (scene) => this.#picture?.draw(scene, this.view, this.#overlay)),
      ];
      if (this.#chart) {
        this.#scenes.push(render(canvasById("chart"), this.#chart));
      }
    });
  }

  /** @param {MouseEvent} event */
  #showTip({ offsetX, offsetY, buttons }) {
    const index = buttons ? -1 : (this.#picture?.pick(offsetX, offsetY) ?? -1);
    const tip = byId("tip");
    tip.hidden = index < 0;
    this.#canvas.style.cursor = index < 0 ? "" : "pointer";
    if (this.#picture && index >= 0) {
      const cluster = this.#overlay.clusters?.numbers[index];
      tip.textContent = this.#picture.describe(index) + (cluster ? `, cluster ${cluster}` : "");
      tip.style.left = `${Math.max(0, Math.min(offsetX + 14, this.#canvas.clientWidth - tip.offsetWidth))}px`;
      tip.style.top = `${offsetY + 14}px`;
    }
  }

  /**
   * Goes to the next name that holds the text. A new search prefers a name that equals it.
   * @param {number} from
   */
  #search(from) {
    const text = inputById("search").value;
    const names = text === "" ? [] : (this.#picture?.names ?? []);
    const pattern = new RegExp(
      text.replace(/[^\p{L}\p{N}]/gu, (sign) => `\\u{${sign.codePointAt(0)?.toString(16)}}`),
      "iu",
    );
    /** @type {number[]} */
    const matches = [];
    names.forEach((name, index) => pattern.test(name) && matches.push(index));
    const exact = from === 0 ? matches.find((index) => names[index] === text) : undefined;
    const found = (this.#overlay.found =
      exact ?? matches.find((index) => index >= from) ?? matches[0] ?? -1);
    byId("found").textContent =
      text === ""
        ? ""
        : found < 0
          ? "No name holds that"
          : `${matches.indexOf(found) + 1} of ${matches.length}: ${names[found]}`;
    byId("start-here").hidden = found < 0 || !document.getElementById("start");
    if (this.#picture && found >= 0) {
      this.view.centre(this.#picture.locate(found));
    }
    this.redraw();
  }

  #size() {
    return {
      width: this.#scenes.reduce((total, scene) => total + scene.width, 0),
      height: this.#scenes[0].height,
    };
  }

  /** @param {string} title */
  toSvg(title) {
    const svg = svgElement("svg", this.#size());
    svg.appendChild(svgElement("title", {})).textContent = title;
    svg.append(...this.#scenes.map((scene, index) => scene.toSvg(index * this.#scenes[0].width)));
    return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
  }

  /** @returns {Promise<Blob | null>} */
  toPng() {
    const { width, height } = this.#size();
    const canvas = make("canvas", { width: PNG_SCALE * width, height: PNG_SCALE * height });
    const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
    context.scale(PNG_SCALE, PNG_SCALE);
    for (const scene of this.#scenes) {
      scene.paint(context);
      context.translate(scene.width, 0);
    }
    return new Promise((resolve) => canvas.toBlob(resolve));
  }
}
