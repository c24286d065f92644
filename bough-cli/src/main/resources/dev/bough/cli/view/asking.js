// The question: its controls, and its answer whenever they change.

import { drawHistogram, drawSweep } from "./charts.js";
import { showControls, valueAt } from "./controls.js";
import { byId, fillSelect, inputById } from "./dom.js";
import * as report from "./report.js";
import { Lane } from "./server.js";
import { Clusters } from "./tree.js";

/** @import { Reply } from "./server.js" */
/** @import { Stage } from "./stage.js" */
/** @import { State } from "./state.js" */
/** @import { Subject } from "./subject.js" */

const NOT_DRAWN = ["list", "summary", "matrix", "info"];
const USUAL_FOR_TREES = [
  "--min-length",
  "--max-length",
  "--min-sum",
  "--max-sum",
  "--among",
  "--start",
  "--top",
  "--method",
  "--bin-width",
];
const USUAL_FOR_SEQUENCES = [
  "--min-length",
  "--max-length",
  "--min-mean",
  "--min-weight",
  "--max-weight",
  "--top",
  "--all",
];
const LEVELS = ["--min-mean", "--max-mean", "--min-weight", "--max-weight", "--above", "--below"];

export class Asking {
  #lanes = { answer: new Lane("answer"), beside: new Lane("beside"), ranges: new Lane("ranges") };

  /** @type {Subject | null} */
  #subject = null;

  /** @type {string[]} */
  #readingNotes = [];

  /** @type {{key: string, reply: Reply | null}} What was last asked for a chart, which often stays the same. */
  #beside = { key: "", reply: null };

  /** @type {Reply | null} */
  #answer = null;

  /** @type {Clusters | null} */
  #clusters = null;

  /**
   * @param {State} state
   * @param {Stage} stage
   */
  constructor(state, stage) {
    this.state = state;
    this.stage = stage;
    byId("question").onchange = () => {
      state.question = inputById("question").value;
      this.refresh();
    };
  }

  /**
   * @param {Subject | null} subject
   * @param {string[]} notes
   */
  async about(subject, notes) {
    this.#subject = subject;
    this.#readingNotes = notes;
    this.#answer = null;
    this.#beside = { key: "", reply: null };
    Object.values(this.#lanes).forEach((lane) => lane.forget());
    byId("asking").hidden = byId("output").hidden = !subject;
    report.showNotes(notes);
    report.showRows([]);
    if (subject) {
      const { state } = this;
      state.ofSequence = !subject.tree;
      const names = state.commands
        .filter(
          (command) => !NOT_DRAWN.includes(command.name) && (command.sequences || subject.tree),
        )
        .map((command) => command.name);
      state.question = names.includes(state.question) ? state.question : names[0];
      fillSelect(
        byId("question"),
        names.map((name) => [name]),
        state.question,
      );

      await this.refresh();
    }
  }

  /** @param {string} name */
  startAt(name) {
    const { state } = this;
    if (state.offered().some(({ flag }) => flag === "--start")) {
      // The start need not be in the set that both ends were in.
      state.set("--ends", ...state.get("--ends"), ...state.get("--among"));
      state.set("--among");
      state.set("--start", name);
      this.refresh();
    }
  }

  /**
   * @param {Lane} lane
   * @param {string[]} words
   */
  #send(lane, words) {
    return lane.send({ op: "ask", ...this.state.place(), words });
  }

  /** Makes the controls anew, since their ranges depend on which paths count, and asks. */
  async refresh() {
    const { state } = this;
    const subject = this.#subject;
    this.#answer = null;
    this.#lanes.answer.forget();
    setBusy(subject !== null);
    if (subject?.isPhylogeny && !state.hasAnyOf("PATHS")) {
      state.suggest("--among", "tips");
    }
    const sets = state
      .offered()
      .filter((option) => option.section === "PATHS" && state.offered("info").includes(option));
    const info = subject && (await this.#send(this.#lanes.ranges, ["info", ...state.words(sets)]));
    if (!subject || !info) {
      return;
    }
    subject.ranges = info.members.error ? subject.ranges : (info.rows()[0] ?? {});
    this.#suggestBound(subject);
    byId("question-help").textContent =
      state.commands.find(({ name }) => name === state.question)?.summary ?? "";
    const usual = [
      ...(subject.tree ? USUAL_FOR_TREES : USUAL_FOR_SEQUENCES),
      ...(state.has("--metadata") ? ["--within", "--between"] : []),
    ];
    showControls(
      byId("controls"),
      state,
      { options: state.offered(), usual, reachOf: (flag) => subject.reachOf(flag) },
      ({ section }) => (section === "PATHS" ? this.refresh() : this.#ask()),
    );
    await this.#ask();
  }

  /**
   * With no bound at all, the first answer would say little, and clusters need one.
   * @param {Subject} subject
   */
  #suggestBound(subject) {
    const { state } = this;
    if (state.question === "clusters" && !state.has("--max-sum")) {
      state.set("--max-sum", valueAt(subject.reachOf("--max-sum"), 0.25));
    } else if (state.question === "longest" && !state.hasAnyOf("BOUNDS")) {
      const flag = subject.tree
        ? "--max-sum"
        : subject.isLetters || subject.hasLengths
          ? "--min-mean"
          : "--max-weight";
      const value =
        flag === "--max-weight"
          ? `${Number(subject.values.median.toPrecision(6))}`
          : valueAt(subject.reachOf(flag), subject.tree ? 0.8 : 0.65);
      state.suggest(flag, value);
    }
  }

  async #ask() {
    const { state } = this;
    const present = () => [state.question, ...state.words(state.offered())];
    const words = present();
    setBusy(true);
    const reply = await this.#send(this.#lanes.answer, words);
    if (!reply) {
      return;
    }
    const tree = this.#subject?.tree;
    const numbers = reply.members.error ? new Float64Array() : reply.numbers("clusters");
    this.#answer = reply;
    this.#clusters = tree && numbers.length > 0 ? new Clusters(tree, numbers) : null;
    const isLatest = () => this.#answer === reply && words.join() === present().join();
    const beside = this.#besideWords();
    if (this.#beside.key !== beside.join()) {
      this.#beside = { key: "", reply: null };
    }
    this.#show();
    // While a slider still moves, the cores go to the next answer.
    if (isLatest() && this.#beside.key !== beside.join()) {
      await this.#askBeside(beside);
    }
    if (isLatest()) {
      setBusy(false);
    }
  }

  /** Returns the question for the median of a histogram, or for the sweep of clusters, or none. */
  #besideWords() {
    const { state } = this;
    const without = (/** @type {string} */ flag) =>
      state.words(state.offered().filter((option) => option.flag !== flag));
    if (state.question === "clusters") {
      return ["clusters", "--sweep", ...without("--max-sum")];
    }
    return state.question === "histogram" && !state.has("--within") && !state.has("--between")
      ? ["summary", "--quantiles=0.5", ...without("--bin-width")]
      : [];
  }

  /** @param {string[]} words */
  async #askBeside(words) {
    const beside = (this.#beside = {
      key: words.join(),
      reply: /** @type {Reply | null} */ (null),
    });
    const reply = await this.#send(this.#lanes.beside, words);
    if (reply && !reply.members.error && beside === this.#beside) {
      beside.reply = reply;
      this.#show();
    }
  }

  #show() {
    const [answer, subject, clusters] = [this.#answer, this.#subject, this.#clusters];
    if (!answer || !subject) {
      return;
    }
    const { state, stage } = this;
    const { error = "", notes = [], command = "", count, whole } = answer.members;
    byId("command").textContent = command;
    const rows = error ? [] : answer.rows();
    report.showProblem(error);
    report.showNotes([...this.#readingNotes, ...notes]);
    report.showRows(rows, count, whole);
    const beside = this.#beside.reply;
    if (error) {
      report.showWords(["No answer", ""]);
      stage.show({}, null);
    } else if (state.question === "histogram") {
      const summary = beside?.rows()[0];
      report.showWords(report.ofHistogram(rows, summary));
      stage.show(
        {},
        (scene) =>
          rows.length > 0 &&
          drawHistogram(scene, rows, summary?.quantiles?.["0.5"], subject.measure),
      );
    } else if (clusters) {
      const steps = beside?.numbers("sweep");
      report.showWords(report.ofClusters(clusters));
      stage.show(
        { clusters },
        steps?.length
          ? (scene) => drawSweep(scene, steps, state.get("--max-sum")[0], subject.measure)
          : null,
      );
    } else {
      report.showWords(
        state.question === "count"
          ? report.ofCount(rows, subject.noun)
          : report.ofBest(state.question, answer.members.totals, rows, subject.noun),
      );
      const bounds = LEVELS.filter(
        (flag) => state.has(flag) && (flag.endsWith("mean") || !subject.hasLengths),
      );
      stage.show(
        {
          marks: answer.numbers("marks"),
          levels: bounds.map((flag) => [`${flag} ${state.get(flag)}`, Number(state.get(flag))]),
        },
        null,
      );
    }
  }
}

/** @param {boolean} busy */
export function setBusy(busy) {
  document.querySelector("main")?.setAttribute("aria-busy", `${busy}`);
}
