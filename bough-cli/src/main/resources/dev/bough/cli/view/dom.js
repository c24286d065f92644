// Elements are made here and nowhere from markup, so that names from files stay text.

/**
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Tag} tag
 * @param {Partial<HTMLElementTagNameMap[Tag]>} properties
 * @param {(Node | string)[]} children
 */
export function make(tag, properties = {}, ...children) {
  const element = document.createElement(tag);
  Object.assign(element, properties);
  element.append(...children);
  return element;
}

/** @param {string} id */
export const byId = (id) => /** @type {HTMLElement} */ (document.getElementById(id));

/** @param {string} id */
export const inputById = (id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {string} id */
export const canvasById = (id) => /** @type {HTMLCanvasElement} */ (byId(id));

/**
 * @param {HTMLElement} select
 * @param {string[][]} choices Each is a value, and perhaps other words for it.
 * @param {string} chosen
 */
export function fillSelect(select, choices, chosen) {
  select.replaceChildren(
    ...choices.map(([value, text = value]) =>
      make("option", { value, selected: value === chosen }, text),
    ),
  );
}

/**
 * @param {number | string} count
 * @param {string} noun
 */
export const counted = (count, noun) =>
  `${BigInt(count).toLocaleString("en")} ${noun}${String(count) === "1" ? "" : "s"}`;
