// How a file was read, and the choices if it could not be.

import { showControls } from "./controls.js";
import { byId, make } from "./dom.js";
import { showProblem } from "./report.js";
import { isForReading } from "./state.js";

/** @import { Reply } from "./server.js" */
/** @import { State } from "./state.js" */
/** @typedef {{topic: string, value: string, guessed: boolean}} Decision */

const ROLES_IN_TREES = ["--source", "--target", "--weight", "--length", "--series"];
const ROLES_IN_SERIES = [
  "--length",
  "--series",
  "--time",
  "--group",
  "--period",
  "--cumulative",
  "--gaps",
];

/**
 * @param {State} state
 * @param {Reply} opened
 * @param {() => void} readAgain
 */
export function showReading(state, opened, readAgain) {
  /** @type {{decisions?: Decision[], columns?: string[], error?: string}} */
  const { decisions = [], columns = [], error = "" } = opened.members;
  byId("reading").hidden = false;
  byId("decisions").replaceChildren(
    ...decisions.flatMap(({ topic, value, guessed }) => [
      make("dt", {}, topic),
      make("dd", {}, value, guessed ? make("strong", {}, " (guessed)") : ""),
    ]),
  );
  const options = state.options.filter(isForReading);
  const advised = options.filter(({ flag }) => error.split(/[\s,;)]/).includes(flag));
  const usual = [
    ...(columns.length === 0 ? [] : state.has("--series") ? ROLES_IN_SERIES : ROLES_IN_TREES),
    ...advised.map(({ flag }) => flag),
  ];
  showControls(byId("reading-controls"), state, { options, usual, columns }, readAgain);
  if (error !== "" || decisions.some(({ guessed }) => guessed)) {
    byId("reading-details").setAttribute("open", "");
  }

  const doubt = advised
    .filter(({ value, choices }) => (value === "COLUMN" ? columns : choices).length > 0)
    .sort((one, other) => error.indexOf(one.flag) - error.indexOf(other.flag))[0];
  const named = columns.filter((column) => error.includes(`'${column}'`));
  const button = (/** @type {string} */ choice) =>
    make(
      "button",
      {
        type: "button",
        onclick: () => {
          state.set(doubt.flag, choice);
          readAgain();
        },
      },
      choice,
    );
  const choices = doubt
    ? [
        make(
          "div",
          { className: "buttons" },
          make("strong", {}, `Choose the ${doubt.flag.slice(2).replace("-", " ")}:`),
          ...(doubt.value !== "COLUMN" ? doubt.choices : named.length > 1 ? named : columns).map(
            button,
          ),
        ),
      ]
    : [];
  showProblem(error, choices);
}

/**
 * Returns what was decided on a topic, if that has a name.
 * @param {Reply} opened
 * @param {string} topic
 * @returns {string | undefined}
 */
export function decided(opened, topic) {
  const value = opened.members.decisions.find(
    (/** @type {Decision} */ decision) => decision.topic === topic,
  )?.value;
  return value === "none" || value?.startsWith("column ") ? undefined : value;
}
