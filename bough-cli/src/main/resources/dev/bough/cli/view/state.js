// What the user has chosen, and the words of the command that says the same.

/**
 * @typedef {object} Declared An option, as the command declares it.
 * @property {string} flag
 * @property {string} section
 * @property {string} value The name of its value, or nothing for a flag alone.
 * @property {string[]} choices
 * @property {string} summary
 * @property {boolean} treesOnly
 * @property {string[]} given Its values on the command line of the page.
 */

/** @typedef {{name: string, summary: string, sequences: boolean, options: string[]}} Command */

/** Their answers have no picture here. */
const NOT_OFFERED = [
  "--each",
  "--ties",
  "--overall",
  "--sweep",
  "--pairs",
  "--engine",
  "--quantiles",
];

/** @param {Declared} option */
export const isForReading = (option) => option.section.startsWith("READING");

export class State {
  file = "";
  subject = 0;
  question = "longest";
  ofSequence = false;

  /** @type {Map<string, string[]>} */
  #values = new Map();

  /** @type {Map<string, string[]>} What stands until the user chooses, for one file and question. */
  #suggestions = new Map();

  /**
   * @param {Declared[]} options
   * @param {Command[]} commands
   * @param {string[]} startFiles The files for which the options on the command line are meant.
   */
  constructor(options, commands, startFiles) {
    this.options = options;
    this.commands = commands;
    this.startFiles = startFiles;
  }

  /**
   * Each file has its own options. A threshold for clusters and the limits of a histogram are kept apart from other bounds.
   * @param {string} flag
   */
  #key(flag) {
    const apart =
      this.declared(flag).section === "BOUNDS" && ["clusters", "histogram"].includes(this.question);
    return JSON.stringify([this.file, apart ? this.question : "", flag]);
  }

  /** @param {string} flag */
  declared(flag) {
    return /** @type {Declared} */ (this.options.find((option) => option.flag === flag));
  }

  /** @param {string} flag */
  get(flag) {
    const inherits = this.startFiles.length === 0 || this.startFiles.includes(this.file);
    const given = inherits ? this.declared(flag).given : [];
    return (
      this.#values.get(this.#key(flag)) ??
      this.#suggestions.get(this.#key(flag) + this.question) ??
      given
    );
  }

  /** @param {string} flag */
  has(flag) {
    return this.get(flag).length > 0;
  }

  /**
   * @param {string} flag
   * @param {string[]} values
   */
  set(flag, ...values) {
    this.#values.set(this.#key(flag), values);
  }

  /**
   * Gives an option a value for this question alone, unless the user gives or clears it.
   * @param {string} flag
   * @param {string} value
   */
  suggest(flag, value) {
    this.#suggestions.set(this.#key(flag) + this.question, [value]);
  }

  /** @param {string} section */
  hasAnyOf(section) {
    return this.offered().some(
      (option) =>
        option.section === section && option.flag !== "--metadata" && this.has(option.flag),
    );
  }

  /** Returns the options of a command that are not about reading. */
  offered(name = this.question) {
    const takes = this.commands.find((command) => command.name === name)?.options ?? [];
    return this.options.filter(
      (option) =>
        takes.includes(option.flag) &&
        !isForReading(option) &&
        !NOT_OFFERED.includes(option.flag) &&
        !(option.treesOnly && this.ofSequence),
    );
  }

  /** @param {Declared[]} options */
  words(options) {
    return options.flatMap(({ flag, value }) =>
      this.get(flag).flatMap((text) =>
        value === "" ? [flag] : text.startsWith("--") ? [`${flag}=${text}`] : [flag, text],
      ),
    );
  }

  /** Returns what every request about the present tree or sequence holds. */
  place() {
    return {
      file: this.file,
      subject: this.subject,
      reading: this.words(this.options.filter(isForReading)),
    };
  }
}
