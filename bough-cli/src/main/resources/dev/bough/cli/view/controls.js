// The controls for options, which are made from the command's own declarations.

import { fillSelect, make } from "./dom.js";

/** @import { Declared, State } from "./state.js" */
/** @typedef {{least: number, most: number, whole?: boolean, fine?: boolean}} Reach A slider's range. A fine one is slow near its start. */

const STEPS = 500;

/** @type {Record<string, string | undefined>} */
const HINTS = { SET: "tips, or host=bat", NODE: "click a node", TEST: "km<9" };

/** @param {string} flag */
const title = (flag) => flag[2].toUpperCase() + flag.slice(3).replaceAll("-", " ");

/**
 * Returns the value at a share of a slider's way, with no more digits than its step needs.
 * @param {Reach} reach
 * @param {number} share
 */
export function valueAt({ least, most, whole, fine }, share) {
  const value = least + (most - least) * (fine ? share * share : share);
  const step = ((most - least) / STEPS) * (fine ? 2 * share + 1 / STEPS : 1);
  const decimals = whole || !(step > 0) ? 0 : Math.ceil(-Math.log10(step));
  return String(Number(value.toFixed(Math.max(0, Math.min(20, decimals)))));
}

/**
 * @param {Declared} option
 * @param {State} state
 * @param {Reach} reach
 * @param {() => void} onChange
 */
function slider({ flag, summary }, state, reach, onChange) {
  const id = flag.slice(2);
  const text = make("input", {
    id,
    type: "text",
    inputMode: "decimal",
    placeholder: "any",
    autocomplete: "off",
  });
  const range = make("input", {
    id: `${id}-slider`,
    type: "range",
    min: "0",
    max: `${STEPS}`,
    ariaLabel: `${title(flag)} slider`,
  });
  const clear = make("button", { type: "button", ariaLabel: `Clear ${title(flag)}` }, "×");
  const control = make(
    "div",
    { className: "bound", title: summary },
    make("label", { htmlFor: id }, title(flag)),
    text,
    clear,
    range,
  );
  const show = (/** @type {string} */ value, moveSlider = true) => {
    const share = Math.max(0, (Number(value) - reach.least) / (reach.most - reach.least)) || 0;
    const open = /max|below/.test(flag) ? 1 : 0;
    text.value = value;
    range.ariaValueText = value || "any";
    control.classList.toggle("off", value === "");
    if (moveSlider) {
      range.value = `${STEPS * (value === "" ? open : reach.fine ? Math.sqrt(share) : share)}`;
    }
  };
  const choose = (/** @type {string} */ value, moveSlider = true) => {
    show(value, moveSlider);
    state.set(flag, ...(value === "" ? [] : [value]));
    onChange();
  };
  range.oninput = () => choose(valueAt(reach, range.valueAsNumber / STEPS), false);
  text.onchange = () => choose(text.value.trim());
  clear.onclick = () => {
    choose("");
    text.focus();
  };
  show(state.get(flag)[0] ?? "");
  return control;
}

/**
 * @param {Declared} option
 * @param {State} state
 * @param {string[]} columns
 * @param {() => void} onChange
 * @param {number} index Which of the option's values it shows.
 */
function field({ flag, value, choices, summary }, state, columns, onChange, index) {
  const chosen = state.get(flag)[index];
  const listed =
    value === "COLUMN" && columns.length > 0
      ? [...columns, ...(flag === "--weight" ? ["none"] : [])]
      : choices;
  const input =
    listed.length > 0
      ? make("select")
      : make("input", { type: value === "" ? "checkbox" : "text", autocomplete: "off" });
  if (input instanceof HTMLSelectElement) {
    const others = chosen === undefined || listed.includes(chosen) ? [] : [chosen];
    fillSelect(
      input,
      [["", "default"], ...[...listed, ...others].map((choice) => [choice])],
      chosen ?? "",
    );
  } else {
    Object.assign(input, { value: chosen ?? "", checked: chosen !== undefined });
    input.placeholder = HINTS[value] ?? "";
  }
  input.id = flag.slice(2) + (index === 0 ? "" : `-${index}`);
  input.onchange = () => {
    const isOn =
      value === "" ? /** @type {HTMLInputElement} */ (input).checked : input.value !== "";
    state.set(flag, ...state.get(flag).toSpliced(index, 1, ...(isOn ? [input.value] : [])));
    onChange();
  };
  return make("label", { className: "row", title: summary }, title(flag), input);
}

/**
 * Shows the usual options and those that have a value, and folds the others away.
 * @param {HTMLElement} parent
 * @param {State} state
 * @param {{options: Declared[], usual: string[], columns?: string[], reachOf?: (flag: string) => Reach}} offer
 * @param {(option: Declared) => void} onChange
 */
export function showControls(parent, state, { options, usual, columns = [], reachOf }, onChange) {
  /** @type {(option: Declared) => HTMLElement[]} */
  const control = (option) =>
    option.section === "BOUNDS" && reachOf
      ? [slider(option, state, reachOf(option.flag), () => onChange(option))]
      : Array.from({ length: Math.max(1, state.get(option.flag).length) }, (_, index) =>
          field(option, state, columns, () => onChange(option), index),
        );
  const isShown = (/** @type {Declared} */ { flag }) => usual.includes(flag) || state.has(flag);
  const folded = options.filter((option) => !isShown(option)).flatMap(control);
  const open = parent.querySelector("details")?.open;
  const focused = parent.contains(document.activeElement) ? document.activeElement?.id : "";
  parent.replaceChildren(
    ...options.filter(isShown).flatMap(control),
    make(
      "details",
      { open, hidden: folded.length === 0 },
      make("summary", {}, "More options"),
      ...folded,
    ),
  );
  document.getElementById(focused ?? "")?.focus();
}
