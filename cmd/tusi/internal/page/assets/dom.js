// element makes an element. Strings among its children are text, never markup.
export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

// showWriteUp is the only way in which markup gets into the page. The server has escaped the user's text in it.
export function showWriteUp(place, html = "") {
  place.innerHTML = html;
  for (const link of place.querySelectorAll("a[href]")) {
    const to = link.getAttribute("href");
    if (to.startsWith("#")) { // the address holds the page's state, and must stay
      link.addEventListener("click", event => {
        event.preventDefault();
        const target = [...place.querySelectorAll("[id]")].find(e => e.id === to.slice(1));
        target?.setAttribute("tabindex", -1);
        target?.focus();
      });
    } else {
      Object.assign(link, { target: "_blank", rel: "noopener noreferrer" });
    }
  }
}

export function saveFile(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

// debounced returns a function that calls f once it has not been called for a while.
export function debounced(f, milliseconds) {
  let timer;
  const later = () => {
    clearTimeout(timer);
    timer = setTimeout(f, milliseconds);
  };
  later.cancel = () => clearTimeout(timer);
  return later;
}

const controls = form => [...form.elements].filter(control => control.name);

// fieldsOf returns what is filled in, by name. A box that is ticked is "on".
export function fieldsOf(form) {
  return Object.fromEntries(controls(form).map(c => [c.name, c.type === "checkbox" ? (c.checked ? "on" : "") : c.value]));
}

// fill sets all fields of a form. One that is not given is empty, or for a box as it was at the start.
export function fill(form, fields) {
  for (const control of controls(form)) {
    const value = fields[control.name];
    if (control.type === "checkbox") {
      control.checked = value === undefined ? control.defaultChecked : value !== "";
    } else {
      control.value = value ?? "";
      if (control.selectedIndex < 0) control.selectedIndex = 0;
    }
  }
}

// asTyped keeps a phone from correcting formulas.
export function asTyped(form) {
  for (const control of form.querySelectorAll("input, textarea")) {
    control.spellcheck = false;
    for (const aid of ["autocapitalize", "autocomplete", "autocorrect"]) control.setAttribute(aid, "off");
  }
}
