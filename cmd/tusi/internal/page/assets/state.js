// The page's state is the tab that is shown and its fields. The address holds it after "#",
// so a link restores it.
//
// A tab works on one draft at a time. An example, a link or an opened file starts another. An
// entry of the history names its draft, so Back undoes those, and never undoes typing.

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
  #draftOf = {}; // by tab
  #setAside = new Map(); // the fields of the other drafts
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
      const { draft, fields } = kept(name) ?? { draft: newDraft(), fields: defaults[name] ?? {} };
      this.#draftOf[name] = draft;
      fill(tab.form, fields);
    }
    addEventListener("input", this.#saveSoon);
    addEventListener("changed", this.#saveSoon);
    addEventListener("pagehide", () => this.save());
    addEventListener("popstate", () => this.#restore());
    addEventListener("go", ({ detail }) => this.#push({ ...detail, draft: newDraft() }));
    this.#restore();
  }

  select(tab) {
    if (tab !== this.current) this.#push({ tab });
  }

  // save reports whether the address holds the whole state.
  save() {
    this.#saveSoon.cancel();
    const state = this.#keep(this.current), address = addressOf(state), fits = address.length <= longestLink;
    tolerant(() => history.replaceState(state, "", fits ? address : addressOf({ tab: state.tab, fields: {} })));
    return fits;
  }

  // keep stores a tab's state for a reload, and returns it.
  #keep(tab) {
    const state = { tab, draft: this.#draftOf[tab], fields: fieldsOf(this.#tabs[tab].form) };
    tolerant(() => {
      sessionStorage.removeItem(tab); // an old text must not stand in for one that is too long
      sessionStorage.setItem(tab, JSON.stringify(state));
    });
    return state;
  }

  #push(state) {
    this.save();
    tolerant(() => history.pushState(null, ""));
    this.#enter(state);
  }

  #restore() {
    const { tab, ...fields } = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    const linked = { tab: Object.hasOwn(this.#tabs, tab) ? tab : "formula", fields, draft: Object.keys(fields).length > 0 ? newDraft() : undefined };
    if (this.current) this.#keep(this.current);
    this.#enter(history.state ?? linked);
  }

  // enter shows a tab, with another draft if one is named.
  #enter({ tab, draft = this.#draftOf[tab], fields }) {
    const { form, refresh } = this.#tabs[tab], isOther = draft !== this.#draftOf[tab];
    this.#show(this.current = tab);
    if (isOther) {
      this.#setAside.set(this.#draftOf[tab], fieldsOf(form));
      this.#draftOf[tab] = draft;
      fill(form, this.#setAside.get(draft) ?? fields);
    }
    if (isOther || !this.#answered.has(tab)) {
      this.#answered.add(tab);
      refresh();
    }
    this.save();
  }
}

const newDraft = () => Math.random();
const kept = tab => tolerant(() => JSON.parse(sessionStorage.getItem(tab)));

// A browser limits what it keeps, and how often. The fields themselves are unharmed by that.
function tolerant(use) {
  try {
    return use();
  } catch {
    return undefined;
  }
}
