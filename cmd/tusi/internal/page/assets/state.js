// The page's state is the tab that is shown and its fields. The address holds it after "#",
// so a link restores it, and Back undoes an example or an opened file.

import { debounced, element, fieldsOf, fill } from "./dom.js";

const longestLink = 100_000;

function addressOf({ tab, fields }) {
  const isWorthKeeping = ([name, value]) => name === "steps" ? value === "" : value !== "";
  return "#" + new URLSearchParams([["tab", tab], ...Object.entries(fields).filter(isWorthKeeping)]);
}

// go replaces the state of the page, and keeps the one before in the history.
export function go(tab, fields) {
  dispatchEvent(new CustomEvent("go", { detail: { tab, fields } }));
}

// linkTo returns a link to a state, as the server describes one.
export function linkTo(link) {
  const made = element("a", { href: addressOf(link) }, link.title);
  made.addEventListener("click", event => {
    if (!event.ctrlKey && !event.metaKey && !event.shiftKey) {
      event.preventDefault();
      go(link.tab, link.fields);
    }
  });
  return made;
}

// changed tells the state that a script has changed a field.
export function changed() {
  dispatchEvent(new Event("changed"));
}

export class State {
  current;
  #tabs;
  #show;
  #answered = new Set();
  #saveSoon = debounced(() => this.save(), 300);

  // show is called with the name of the tab to show.
  constructor(tabs, show) {
    this.#tabs = tabs;
    this.#show = show;
  }

  // start fills each tab as it was before a reload, or else with its default.
  start(defaults) {
    for (const [name, tab] of Object.entries(this.#tabs)) {
      fill(tab.form, kept(name) ?? defaults[name] ?? {});
    }
    addEventListener("input", this.#saveSoon);
    addEventListener("changed", this.#saveSoon);
    addEventListener("pagehide", () => this.save());
    addEventListener("popstate", () => this.#restore());
    addEventListener("go", ({ detail }) => {
      if (detail.tab !== this.current) { // so that Back also brings back what that tab held
        this.save();
        history.pushState(null, "");
        this.#write(detail.tab);
      } else {
        this.save();
      }
      history.pushState(null, "");
      this.#enter(detail.tab, detail.fields);
    });
    this.#restore();
  }

  select(name) {
    this.save();
    this.#enter(name);
  }

  // save reports whether the address holds the whole state.
  save() {
    this.#saveSoon.cancel();
    return this.#write(this.current);
  }

  #write(tab) {
    const state = { tab, fields: fieldsOf(this.#tabs[tab].form) };
    const address = addressOf(state), fits = address.length <= longestLink;
    try {
      history.replaceState(state, "", fits ? address : addressOf({ tab, fields: {} }));
      sessionStorage.setItem(tab, JSON.stringify(state.fields));
    } catch {
      // A browser limits what it keeps. The fields themselves are unharmed.
    }
    return fits;
  }

  #restore() {
    const { tab, ...fields } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    const given = history.state?.fields ?? (Object.keys(fields).length > 0 ? fields : undefined);
    this.#enter(Object.hasOwn(this.#tabs, tab) ? tab : "formula", given);
  }

  // enter shows a tab, with new fields if they are given.
  #enter(name, fields) {
    this.#show(this.current = name);
    if (fields) {
      fill(this.#tabs[name].form, fields);
    }
    if (fields || !this.#answered.has(name)) {
      this.#answered.add(name);
      this.#tabs[name].refresh();
    }
    this.save();
  }
}

function kept(name) {
  try {
    return JSON.parse(sessionStorage.getItem(name));
  } catch {
    return null;
  }
}
