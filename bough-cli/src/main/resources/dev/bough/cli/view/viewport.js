// Zooming and panning a canvas, by pointer and by keyboard.

const CLICK_PIXELS = 4;
const KEY_ZOOM = 1.6;
const KEY_PAN = 0.15;

/** @typedef {{zoomsX: boolean, zoomsY: boolean, finest: number}} Freedom What a plain zoom changes, and the least share to show. */

export class Viewport {
  /** The shares of the whole that are in view. */
  x = [0, 1];
  y = [0, 1];

  /** @type {Freedom} */
  freedom = { zoomsX: true, zoomsY: true, finest: 1 };

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} onMove
   * @param {(x: number, y: number) => void} onClick
   */
  constructor(canvas, onMove, onClick) {
    this.onMove = onMove;
    canvas.addEventListener(
      "wheel",
      (event) => {
        event.preventDefault();
        const pixels = (event.deltaY || event.deltaX) * (event.deltaMode === 0 ? 1 : 20);
        this.zoom(
          Math.exp(-pixels / 300),
          event.offsetX / canvas.clientWidth,
          event.offsetY / canvas.clientHeight,
          event.shiftKey,
        );
      },
      { passive: false },
    );
    canvas.onpointerdown = (down) => {
      let last = down;
      let moved = 0;
      canvas.setPointerCapture(down.pointerId);
      canvas.onpointermove = (move) => {
        const [right, below] = [move.clientX - last.clientX, move.clientY - last.clientY];
        moved += Math.hypot(right, below);
        last = move;
        this.#pan(-right / canvas.clientWidth, -below / canvas.clientHeight);
      };
      canvas.onlostpointercapture = () => {
        canvas.onpointermove = null;
        if (moved < CLICK_PIXELS) {
          onClick(down.offsetX, down.offsetY);
        }
      };
    };
    canvas.onkeydown = (event) => this.#press(event);
  }

  /** @param {KeyboardEvent} event */
  #press(event) {
    /** @type {Record<string, (() => void) | undefined>} */
    const actions = {
      ArrowLeft: () => this.#pan(-KEY_PAN, 0),
      ArrowRight: () => this.#pan(KEY_PAN, 0),
      ArrowUp: () => this.#pan(0, -KEY_PAN),
      ArrowDown: () => this.#pan(0, KEY_PAN),
      "+": () => this.zoom(KEY_ZOOM),
      "=": () => this.zoom(KEY_ZOOM),
      "-": () => this.zoom(1 / KEY_ZOOM),
      ">": () => this.zoom(KEY_ZOOM, 0.5, 0.5, true),
      "<": () => this.zoom(1 / KEY_ZOOM, 0.5, 0.5, true),
      0: () => this.showAll(),
    };
    const action = actions[event.key];
    if (action && !event.ctrlKey && !event.metaKey && !event.altKey) {
      event.preventDefault();
      action();
    }
  }

  /**
   * Zooms about a point, given as shares of the canvas.
   * @param {number} factor
   */
  zoom(factor, x = 0.5, y = 0.5, sideways = false) {
    const { zoomsX, zoomsY, finest } = this.freedom;
    const about = (/** @type {number[]} */ [start, end], /** @type {number} */ share) => {
      const span = Math.min(1, Math.max(finest, (end - start) / factor));
      return place(start + share * (end - start - span), span);
    };
    this.x = zoomsX || sideways ? about(this.x, x) : this.x;
    this.y = zoomsY && (zoomsX || !sideways) ? about(this.y, y) : this.y;
    this.onMove();
  }

  /**
   * @param {number} right
   * @param {number} down
   */
  #pan(right, down) {
    const shift = (/** @type {number[]} */ [start, end], /** @type {number} */ share) =>
      place(start + share * (end - start), end - start);
    this.x = shift(this.x, right);
    this.y = shift(this.y, down);
    this.onMove();
  }

  /** @param {{x: number, y: number, span: number}} target */
  centre({ x, y, span }) {
    this.x = this.freedom.zoomsX ? place(x - span / 2, span) : [0, 1];
    this.y = this.freedom.zoomsY ? place(y - span / 2, span) : [0, 1];
    this.onMove();
  }

  showAll() {
    this.centre({ x: 0.5, y: 0.5, span: 1 });
  }
}

/**
 * @param {number} start
 * @param {number} span
 */
function place(start, span) {
  const inside = Math.max(0, Math.min(1 - span, start));
  return [inside, inside + span];
}
