// The tab for one formula: how it is read, and what a command makes of it.

import { Asker } from "./ask.js";
import { asTyped, debounced, element, fieldsOf, showWriteUp } from "./dom.js";
import { Output, problemElements } from "./output.js";
import { changed } from "./state.js";

function optionField({ name, label, hint, choices, switch: isSwitch }) {
  if (isSwitch) {
    return element("label", { className: "switch" }, element("input", { type: "checkbox", name, defaultChecked: name === "steps" }), label);
  }
  const control = choices
    ? element("select", { name }, new Option("the usual", ""), ...choices.map(choice => new Option(choice)))
    : element("input", { name, placeholder: hint });
  return element("label", { className: "field" }, label, control);
}

export function formulaTab(panel, { commands, options }) {
  const form = panel.querySelector("form"), reading = panel.querySelector("#reading");
  const { formula, command } = form.elements;
  const output = new Output(panel), reader = new Asker("read");

  const buttons = commands.map(({ name, title, help }) => element("button", { type: "button", value: name, title: help }, title));
  const optionFields = options.map(optionField);
  form.querySelector(".commands").append(...buttons);
  form.querySelector(".options").append(...optionFields);
  asTyped(form);

  async function read() {
    formula.rows = Math.min(formula.value.split("\n").length, 8);
    const reply = await reader.ask({ fields: { formula: formula.value } });
    if (reply?.problem) {
      reading.replaceChildren(...problemElements("Not read:", reply.problem));
    } else if (reply) {
      showWriteUp(reading, reply.html);
    }
  }

  // choose marks a command, and shows its options.
  function choose(name) {
    const chosen = commands.find(c => c.name === name) ?? commands[0];
    command.value = chosen.name;
    buttons.forEach(button => button.ariaPressed = button.value === chosen.name);
    optionFields.forEach((field, i) => field.hidden = !chosen.options.includes(options[i].name));
  }

  function run() {
    changed();
    return output.ask(fieldsOf(form));
  }

  // On a phone, the answer may start below the screen.
  async function runAndReveal() {
    if (await run() && output.root.getBoundingClientRect().top > innerHeight - 160) {
      scrollBy({ top: output.root.getBoundingClientRect().top - innerHeight / 2 });
    }
  }

  for (const button of buttons) {
    button.addEventListener("click", () => {
      choose(button.value);
      runAndReveal();
    });
  }
  const readSoon = debounced(read, 80);
  formula.addEventListener("input", readSoon);
  form.addEventListener("input", ({ target }) => {
    if (target.matches("select, [type=checkbox]") && formula.value.trim()) {
      run();
    } else {
      output.outdate("Changed: press Enter");
    }
  });
  // A phone's keyboard does not name its keys, so in the formula Enter is known by what it inserts.
  let isShifted = false;
  form.addEventListener("keydown", event => {
    isShifted = event.shiftKey;
    if (event.key === "Enter" && !event.isComposing && event.target.matches("input")) runAndReveal();
  });
  formula.addEventListener("beforeinput", event => {
    if (event.inputType === "insertLineBreak" && !isShifted) {
      event.preventDefault();
      runAndReveal();
    }
  });

  function refresh() {
    choose(command.value);
    read();
    output.show({});
    if (formula.value.trim()) run();
  }
  return { form, refresh };
}
