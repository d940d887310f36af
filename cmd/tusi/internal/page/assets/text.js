// The tabs for a derivation and for a document: a text that is checked as it is typed.

import { Asker } from "./ask.js";
import { asTyped, debounced, element, fieldsOf, saveFile } from "./dom.js";
import { Editor } from "./editor.js";
import { Output } from "./output.js";
import { go } from "./state.js";

export function textTab(panel) {
  const form = panel.querySelector("form"), { text, kind } = form.elements;
  const editor = new Editor(text), output = new Output(panel, (line, column) => editor.goTo(line, column));
  const decoder = new Asker("text"), picker = element("input", { type: "file", hidden: true });
  form.append(picker);
  asTyped(form);

  async function check() {
    checkSoon.cancel();
    if (!text.value.trim()) {
      editor.mark([]);
      output.show({});
      return;
    }
    const reply = await output.ask(fieldsOf(form));
    if (reply) editor.mark(reply.notes ?? []);
  }
  const checkSoon = debounced(check, 250);

  // open has the server decode a file, as the command line would.
  async function open(files) {
    if (files.length !== 1) {
      output.complain({ message: "give one file at a time" });
      return;
    }
    const [file] = files, extension = file.name.toLowerCase().replace(/^.*(?=\.)/, "");
    const reply = await decoder.ask(file);
    if (reply?.file) {
      const known = [...kind?.options ?? []].find(o => [o.value, ...(o.dataset.also ?? "").split(" ")].includes(extension));
      go(panel.id, { text: reply.file.text, kind: known?.value });
    } else if (reply) {
      output.complain({ message: `${file.name} was not opened: ${reply.problem?.message ?? reply.status.words}` });
    }
  }

  form.addEventListener("input", ({ target }) => {
    if (target === picker) return;
    output.outdate("Checking…");
    checkSoon();
  });
  form.querySelector(".open").addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => open([...picker.files]).finally(() => picker.value = ""));
  form.querySelector(".save").addEventListener("click", () => saveFile(`${panel.id}-source${kind ? kind.value || ".txt" : ".md"}`, text.value));

  function refresh() {
    editor.update();
    editor.mark([]);
    output.outdate("Checking…");
    check();
  }
  return { form, refresh, open };
}
