// Starts the page, and opens and saves files.

import { Asking, setBusy } from "./asking.js";
import { byId, counted, fillSelect, inputById, make } from "./dom.js";
import { showReading } from "./reading.js";
import { showProblem, showWords } from "./report.js";
import { forgetColours } from "./scene.js";
import { drop, Lane } from "./server.js";
import { Stage } from "./stage.js";
import { State } from "./state.js";
import { Subject } from "./subject.js";

const opening = new Lane("open");
const saving = new Lane("save");
const start = (await opening.send({ op: "start" }))?.members ?? {};

/** @type {string[]} */
const files = [...start.files];
const state = new State(start.options, start.commands, start.files);
const stage = new Stage((name) => asking.startAt(name));
const asking = new Asking(state, stage);

async function open() {
  fillSelect(
    byId("file"),
    files.map((file) => [file, file.replace(/.*[/\\]/, "")]),
    state.file,
  );
  document.title = `${state.file} · Bough`;
  showWords([`Reading ${state.file}`, ""]);
  setBusy(true);
  await asking.about(null, []);
  const opened = await opening.send({ op: "open", ...state.place() });
  if (!opened) {
    return;
  }
  const { error, notes = [], subjects = [], count = 0 } = opened.members;
  state.subject = state.subject < subjects.length ? state.subject : 0;
  showReading(state, opened, open);
  const outline = error ? opened : await opening.send({ op: "outline", ...state.place() });
  if (!outline) {
    return;
  }
  const subject = outline.members.error ? null : new Subject(opened, outline);
  const noun = subject?.tree ? "tree" : "sequence";
  byId("subject-row").hidden = count < 2;
  byId("subject-noun").textContent = `Of ${counted(count, noun)}`;
  fillSelect(
    byId("subject"),
    subjects.map((/** @type {string} */ name, /** @type {number} */ index) => [`${index}`, name]),
    `${state.subject}`,
  );
  stage.setPicture(subject?.picture ?? null);
  await asking.about(subject, notes);
  if (!subject) {
    showWords([
      byId("problem").querySelector("button")
        ? "Bough needs to know more about this file"
        : "This file cannot be read",
      "",
    ]);
    if (!error) {
      showProblem(outline.members.error);
    }
    setBusy(false);
  }
}

/**
 * @param {File[]} added
 * @param {boolean} asMetadata
 */
async function add(added, asMetadata) {
  for (const file of added) {
    setBusy(true);
    const tooLarge = `${file.name} is over ${start.mostDropped >> 20} MB; name it on the command line of bough view.`;
    const { name, error } =
      file.size > start.mostDropped ? { name: "", error: tooLarge } : (await drop(file)).members;
    if (error) {
      showProblem(error);
      return setBusy(false);
    }
    if (asMetadata) {
      state.set("--metadata", name);
      return asking.refresh();
    }
    files.push(...(files.includes(name) ? [] : [name]));
    state.file = name;
  }
  state.subject = 0;
  return added.length > 0 ? open() : undefined;
}

/**
 * @param {Blob | null} content
 * @param {string} extension
 */
function save(content, extension) {
  if (content) {
    const link = make("a", {
      href: URL.createObjectURL(content),
      download: `${state.question}.${extension}`,
    });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  }
}

function repaint() {
  forgetColours();
  stage.redraw();
}

byId("file").onchange = () => {
  state.file = inputById("file").value;
  state.subject = 0;
  open();
};
byId("subject").onchange = () => {
  state.subject = Number(inputById("subject").value);
  open();
};
for (const kind of ["file", "metadata"]) {
  byId(`add-${kind}`).onclick = () => {
    const chooser = inputById("chooser");
    chooser.value = "";
    chooser.onchange = () => add([...(chooser.files ?? [])], kind === "metadata");
    chooser.click();
  };
}
document.addEventListener("dragenter", (event) => {
  byId("drop").hidden = !event.dataTransfer?.types.includes("Files");
});
document.addEventListener("dragleave", (event) => {
  byId("drop").hidden ||= event.relatedTarget === null;
});
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  byId("drop").hidden = true;
  add(
    [...(event.dataTransfer?.files ?? [])],
    event.target instanceof HTMLElement &&
      event.target.dataset.drop === "metadata" &&
      state.file !== "",
  );
};

const commandLine = () => byId("command").textContent ?? "";
byId("copy").onclick = () => navigator.clipboard.writeText(commandLine());
byId("save-svg").onclick = () => save(stage.toSvg(commandLine()), "svg");
byId("save-png").onclick = async () => save(await stage.toPng(), "png");
byId("save-tsv").onclick = async () => {
  const reply = await saving.send({
    op: "save",
    ...state.place(),
    words: [state.question, ...state.words(state.offered())],
  });
  if (reply?.members.error) {
    showProblem(reply.members.error);
  } else if (reply) {
    save(new Blob([reply.bytes("rows")]), "tsv");
  }
};

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
prefersDark.onchange = repaint;
byId("theme").onclick = () => {
  const { dataset } = document.documentElement;
  dataset.theme = (dataset.theme ? dataset.theme === "dark" : prefersDark.matches)
    ? "light"
    : "dark";
  repaint();
};

if (files.length > 0) {
  state.file = files[0];
  await open();
} else {
  setBusy(false);
}
