// A text area with numbered lines that can be marked. Behind it lies an invisible copy of
// its text, which wraps in the same way, with an element for each line.

import { element } from "./dom.js";

const gravity = ["neutral", "doubtful", "bad"];

export class Editor {
  #area;
  #copy = element("div", { className: "lines", ariaHidden: true });
  #lines = [];

  constructor(area) {
    this.#area = area;
    area.before(this.#copy);
    area.addEventListener("input", () => this.update());
  }

  // update replaces only the lines that have changed, so that the marks of the others move with them.
  update() {
    const old = this.#lines, lines = this.#lines = this.#area.value.split("\n");
    const most = Math.min(old.length, lines.length);
    let start = 0, end = 0;
    while (start < most && old[start] === lines[start]) start++;
    while (start + end < most && old.at(-1 - end) === lines.at(-1 - end)) end++;
    const gone = document.createRange(), added = document.createDocumentFragment();
    gone.setStart(this.#copy, start);
    gone.setEnd(this.#copy, old.length - end);
    gone.deleteContents();
    lines.slice(start, lines.length - end).forEach(line => added.append(element("div", {}, line)));
    gone.insertNode(added);
    this.#copy.parentNode.style.setProperty("--digits", Math.max(2, String(lines.length).length));
  }

  // mark gives each line the tone of its gravest note.
  mark(notes) {
    this.#copy.querySelectorAll("[class]").forEach(line => line.removeAttribute("class"));
    for (const note of notes) {
      const line = this.#copy.children[note.line - 1];
      if (line && gravity.indexOf(note.tone) > gravity.indexOf(line.className)) line.className = note.tone;
    }
    this.#area.ariaInvalid = notes.some(note => note.tone === "bad");
  }

  // goTo puts the cursor at a column, which counts characters from 1.
  goTo(line, column) {
    const before = this.#lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    const at = before + [...this.#lines[line - 1] ?? ""].slice(0, column - 1).join("").length;
    this.#area.focus({ preventScroll: true });
    this.#area.setSelectionRange(at, at);
    this.#copy.children[line - 1]?.scrollIntoView({ block: "center" });
  }
}
