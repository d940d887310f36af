// Starts the page: makes its four tabs, and shows the one that the address names.

import { element } from "./dom.js";
import { familyTab } from "./family.js";
import { formulaTab } from "./formula.js";
import { State, linkTo } from "./state.js";
import { textTab } from "./text.js";

const catalog = await (await fetch("catalog.json")).json();
const panel = name => document.getElementById(name);
const notice = document.getElementById("notice");

// A tab has a form, and a function that shows the answer to what is filled in.
const tabs = {
  formula: formulaTab(panel("formula"), catalog),
  family: familyTab(panel("family"), catalog),
  derivation: textTab(panel("derivation")),
  document: textTab(panel("document")),
};

const buttons = [...document.querySelectorAll("[role=tab]")];
const nameOf = button => button.getAttribute("aria-controls");

const state = new State(tabs, name => {
  for (const button of buttons) {
    const selected = nameOf(button) === name;
    button.setAttribute("aria-selected", selected);
    button.tabIndex = selected ? 0 : -1;
    panel(nameOf(button)).hidden = !selected;
  }
  notice.replaceChildren();
});

for (const [i, button] of buttons.entries()) {
  button.addEventListener("click", () => state.select(nameOf(button)));
  button.addEventListener("keydown", event => {
    const to = { ArrowLeft: i - 1, ArrowRight: (i + 1) % buttons.length, Home: 0, End: -1 }[event.key];
    if (to !== undefined) {
      event.preventDefault();
      buttons.at(to).focus();
      buttons.at(to).click();
    }
  });
}

for (const name of Object.keys(tabs)) {
  const own = catalog.examples.filter(example => example.tab === name);
  panel(name).querySelector(".examples").append(element("span", {}, "Examples:"), ...own.map(linkTo));
}

// The slider and the editor start as their first examples, and the other tabs empty.
state.start(Object.fromEntries(["family", "derivation"].map(name => [name, catalog.examples.find(example => example.tab === name).fields])));

document.getElementById("copy-link").addEventListener("click", async () => {
  if (!state.save()) {
    notice.replaceChildren("This text is too long for a link. Save the source instead.");
    return;
  }
  try {
    await navigator.clipboard.writeText(location.href);
    notice.replaceChildren("The link is copied. It opens this tab as it is now, wherever tusi serve runs at this address.");
  } catch {
    const link = element("input", { readOnly: true, value: location.href, ariaLabel: "The link" });
    notice.replaceChildren("Copy this link: ", link);
    link.select();
  }
});
document.addEventListener("input", () => notice.replaceChildren());

// A file that is dropped anywhere goes to an editor. The browser would leave the page for it.
const hasFiles = event => event.dataTransfer?.types.includes("Files");
document.addEventListener("dragover", event => hasFiles(event) && event.preventDefault());
document.addEventListener("drop", event => {
  if (hasFiles(event)) {
    event.preventDefault();
    state.select(tabs[state.current].open ? state.current : "document");
    tabs[state.current].open(event.dataTransfer.files);
  }
});
