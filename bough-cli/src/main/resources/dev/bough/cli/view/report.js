// An answer, a problem and the notes, in words.

import { byId, counted, make } from "./dom.js";

/** @import { Clusters } from "./tree.js" */
/** @typedef {Record<string, any>} Row */
/** @typedef {[headline: string, detail: string]} Words */

const SHOWN_ROWS = 100;

/** @param {string} number */
const rounded = (number) => Number(Number(number).toPrecision(6));

/**
 * @param {string} question
 * @param {string} totals
 * @param {Row[]} rows
 * @param {string} noun "path" or "segment".
 * @returns {Words}
 */
export function ofBest(question, totals, rows, noun) {
  const best = rows[0];
  if (!best?.found) {
    return [`No ${noun} meets the bounds`, "Widen a bound, or clear it."];
  }
  const [from, to] = best.path
    ? [best.path[0], best.path.at(-1)]
    : [best.from ?? best.start, best.to ?? best.end];
  return [
    `${question[0].toUpperCase()}${question.slice(1)} ${noun}: ${totals}`,
    `From ${from} to ${to}${best.group ? `, in the group ${best.group}` : ""}`,
  ];
}

/**
 * @param {Row[]} rows
 * @param {string} noun
 * @returns {Words}
 */
export function ofCount(rows, noun) {
  return rows[0]?.group
    ? ["A count for each group", "The rows below give them."]
    : [counted(rows[0]?.count ?? 0, noun), "So many meet the bounds."];
}

/**
 * @param {Row[]} bins
 * @param {Row | undefined} summary
 * @returns {Words}
 */
export function ofHistogram(bins, summary) {
  const paths = counted(`${bins.reduce((total, bin) => total + BigInt(bin.count), 0n)}`, "path");
  return summary?.quantiles
    ? [
        `${paths}, with median ${summary.quantiles["0.5"]}`,
        `Sums run from ${summary.min} to ${summary.max}, with mean ${rounded(summary.mean)}.`,
      ]
    : [paths, ""];
}

/**
 * @param {Clusters} clusters
 * @returns {Words}
 */
export function ofClusters({ shared, lone, largest, sizes }) {
  return [
    `${counted(shared, "cluster")} and ${counted(lone, "lone node")}`,
    shared > 0 ? `The largest has ${counted(sizes[largest[0]], "node")}.` : "",
  ];
}

/** @param {Words} words */
export function showWords([headline, detail]) {
  byId("headline").textContent = headline;
  byId("detail").textContent = detail;
}

/** @param {string[]} notes */
export function showNotes(notes) {
  byId("notes").replaceChildren(...notes.map((note) => make("li", {}, note)));
}

/**
 * @param {string} message Nothing hides the problem.
 * @param {HTMLElement[]} choices
 */
export function showProblem(message, choices = []) {
  byId("problem").hidden = message === "";
  byId("problem").replaceChildren(make("p", {}, message), ...choices);
}

/**
 * @param {Row[]} rows
 * @param {number} count How many there are in all, or at least.
 * @param {boolean} whole
 */
export function showRows(rows, count = 0, whole = true) {
  const shown = rows.slice(0, SHOWN_ROWS);
  const fields = [...new Set(shown.flatMap(Object.keys))].filter(
    (field) => !["file", "tree"].includes(field),
  );
  const cell = (/** @type {unknown} */ value) =>
    make("td", {}, Array.isArray(value) ? value.slice(0, 40).join(" > ") : `${value ?? ""}`);
  const header = make("tr", {}, ...fields.map((field) => make("th", { scope: "col" }, field)));
  byId("rows").hidden = rows.length === 0;
  byId("rows-title").textContent =
    (whole ? "" : "More than ") +
    counted(count, "row") +
    (count > shown.length ? `, of which the first ${shown.length} are here` : "");
  byId("table").replaceChildren(
    make(
      "table",
      {},
      header,
      ...shown.map((row) => make("tr", {}, ...fields.map((field) => cell(row[field])))),
    ),
  );
}
