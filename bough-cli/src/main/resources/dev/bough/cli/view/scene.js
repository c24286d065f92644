// A picture as a list of shapes, which is painted on a canvas or written as SVG.

import { make } from "./dom.js";

const FONT = "system-ui, Helvetica, Arial, sans-serif";

/** A level or upright line of up to this width is painted as a box, which is much quicker than a stroke. */
const WIDEST_BOX = 3;

/** @typedef {{text: string, x: number, y: number, colour: string, align: "start" | "center" | "end"}} Label */

/** @type {Map<string, string>} */
const colours = new Map();

/** Colours are named as in the style sheet, and differ between light and dark. */
export const forgetColours = () => colours.clear();

/** @param {string} name */
function resolve(name) {
  if (!colours.has(name)) {
    const probe = document.body.appendChild(make("span"));
    probe.style.color = `var(--${name})`;
    colours.set(name, getComputedStyle(probe).color);
    probe.remove();
  }
  return /** @type {string} */ (colours.get(name));
}

/** Shapes of one colour and width. With no width, they are filled boxes, and otherwise lines. */
class Layer {
  /** @type {number[]} */
  corners = [];

  /**
   * @param {string} colour
   * @param {number} width
   * @param {number} dash
   */
  constructor(colour, width, dash) {
    this.colour = colour;
    this.width = width;
    this.dash = dash;
  }

  /** @type {(x1: number, y1: number, x2: number, y2: number) => void} */
  add = (x1, y1, x2, y2) => {
    this.corners.push(x1, y1, x2, y2);
  };
}

export class Scene {
  /** @type {Layer[]} */
  #layers = [];

  /** @type {Label[]} */
  #labels = [];

  /**
   * @param {number} width
   * @param {number} height
   */
  constructor(width, height) {
    this.width = width;
    this.height = height;
  }

  /**
   * Starts a layer above those so far, and returns what adds to it.
   * @param {string} colour
   */
  layer(colour, width = 0, dash = 0) {
    const layer = new Layer(colour, width, dash);
    this.#layers.push(layer);
    return layer.add;
  }

  /** @type {(text: string, x: number, y: number, colour?: string, align?: Label["align"]) => void} */
  label = (text, x, y, colour = "muted", align = "start") => {
    this.#labels.push({ text, x, y, colour, align });
  };

  /** @param {CanvasRenderingContext2D} context */
  paint(context) {
    context.fillStyle = resolve("paper");
    context.fillRect(0, 0, this.width, this.height);
    for (const { colour, width, dash, corners } of this.#layers) {
      context.fillStyle = context.strokeStyle = resolve(colour);
      context.lineWidth = width;
      context.lineCap = width > 1.5 ? "round" : "butt";
      context.setLineDash(dash ? [dash] : []);
      context.beginPath();
      for (let at = 0; at < corners.length; at += 4) {
        const [x1, y1, x2, y2] = [corners[at], corners[at + 1], corners[at + 2], corners[at + 3]];
        if (width === 0) {
          context.fillRect(x1, y1, x2 - x1, y2 - y1);
        } else if ((x1 === x2 || y1 === y2) && dash === 0 && width <= WIDEST_BOX) {
          const [left, top] = [Math.min(x1, x2) - width / 2, Math.min(y1, y2) - width / 2];
          context.fillRect(left, top, Math.abs(x2 - x1) + width, Math.abs(y2 - y1) + width);
        } else {
          context.moveTo(x1, y1);
          context.lineTo(x2, y2);
        }
      }
      context.stroke();
    }
    context.font = `12px ${FONT}`;
    for (const { text, x, y, colour, align } of this.#labels) {
      context.fillStyle = resolve(colour);
      context.textAlign = align;
      context.fillText(text, x, y + 4);
    }
  }

  /** @param {number} left */
  toSvg(left) {
    const size = { width: this.width, height: this.height };
    const svg = svgElement("svg", { x: left, ...size, "font-family": FONT, "font-size": 12 });
    svg.append(svgElement("rect", { ...size, fill: resolve("paper") }));
    for (const { colour, width, dash, corners } of this.#layers.filter(
      (layer) => layer.corners.length > 0,
    )) {
      let d = "";
      for (let at = 0; at < corners.length; at += 4) {
        const [x1, y1, x2, y2] = corners.slice(at, at + 4).map((value) => Number(value.toFixed(1)));
        d += width === 0 ? `M${x1} ${y1}H${x2}V${y2}H${x1}` : `M${x1} ${y1}L${x2} ${y2}`;
      }
      const stroke = {
        stroke: resolve(colour),
        "stroke-width": width,
        "stroke-dasharray": dash,
        "stroke-linecap": width > 1.5 ? "round" : "butt",
      };
      svg.append(svgElement("path", width === 0 ? { d, fill: resolve(colour) } : { d, ...stroke }));
    }
    for (const { text, x, y, colour, align } of this.#labels) {
      const label = svgElement("text", {
        x,
        y: y + 4,
        fill: resolve(colour),
        "text-anchor": align === "center" ? "middle" : align,
      });
      // XML allows no control characters.
      svg.appendChild(label).textContent = text.replace(/\p{Cc}/gu, "\ufffd");
    }
    return svg;
  }
}

/**
 * @param {string} tag
 * @param {Record<string, string | number>} attributes
 */
export function svgElement(tag, attributes) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, `${value}`));
  return element;
}

/**
 * Fills a canvas, as sharply as the screen allows.
 * @param {HTMLCanvasElement} canvas
 * @param {(scene: Scene) => void} draw
 */
export function render(canvas, draw) {
  const scene = new Scene(canvas.clientWidth, canvas.clientHeight);
  draw(scene);
  canvas.width = scene.width * devicePixelRatio;
  canvas.height = scene.height * devicePixelRatio;
  const context = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  context.scale(devicePixelRatio, devicePixelRatio);
  scene.paint(context);
  return scene;
}
