// A reply is a line of JSON, and then the buffers that its members refer to by number.

/** A request that has lasted this long gives way to a newer one. A quicker one is awaited, so that dragging shows answers. */
const PATIENCE_MS = 250;

const TAB = crypto.randomUUID();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

export class Reply {
  /** @param {ArrayBuffer} body */
  constructor(body) {
    let at = new Uint8Array(body).indexOf(10) + 1;
    /** @type {Record<string, any>} */
    this.members = JSON.parse(decoder.decode(body.slice(0, at)));
    /** @type {ArrayBuffer[]} */
    this.buffers = this.members.buffers.map((/** @type {number} */ size) =>
      body.slice(at, (at += size)),
    );
  }

  /** @param {string} key */
  bytes(key) {
    return this.buffers[this.members[key]];
  }

  /** @param {string} key */
  numbers(key) {
    return new Float64Array(this.bytes(key));
  }

  /** @param {string} key */
  texts(key) {
    return decoder.decode(this.bytes(key)).split("\0").slice(0, -1);
  }

  /**
   * Numbers stay text, with all their digits.
   * @returns {Record<string, any>[]}
   */
  rows() {
    /** @type {(key: string, value: unknown, context?: {source: string}) => unknown} */
    const asWritten = (_, value, context) =>
      typeof value === "number" ? (context?.source ?? String(value)) : value;
    return decoder
      .decode(this.bytes("rows"))
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line, asWritten));
  }
}

/**
 * @param {string} action
 * @param {BodyInit} body
 */
async function post(action, body) {
  try {
    return new Reply(await (await fetch(action, { method: "POST", body })).arrayBuffer());
  } catch {
    const error =
      "Bough does not answer. If it has ended, run bough view again, and open the new address.";
    return new Reply(
      new TextEncoder().encode(JSON.stringify({ error, buffers: [] }) + "\n").buffer,
    );
  }
}

/** @param {File} file */
export const drop = (file) => post("drop/" + encodeURIComponent(file.name), file);

/** Requests of which only the latest matters. */
export class Lane {
  #sent = 0;
  #wanted = 0;

  /** @type {Promise<unknown>} */
  #free = Promise.resolve();

  /** @param {string} name */
  constructor(name) {
    this.name = `${TAB} ${name}`;
  }

  /**
   * Returns null if a later request has taken this one's place.
   * @param {Record<string, unknown>} request
   */
  async send(request) {
    const number = ++this.#wanted;
    await this.#free;
    if (number !== this.#wanted) {
      return null;
    }
    this.#sent = number;
    const coming = post("call", JSON.stringify({ ...request, lane: this.name }));
    this.#free = Promise.race([coming, new Promise((resolve) => setTimeout(resolve, PATIENCE_MS))]);
    const reply = await coming;
    return number === this.#sent && !reply.members.cancelled ? reply : null;
  }

  /** Makes every reply that is still to come null. */
  forget() {
    this.#sent = ++this.#wanted;
  }
}
