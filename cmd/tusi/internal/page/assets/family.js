// The tab with the slider. Its positions are the stops that the server gives, which are exact values.

import { asTyped, debounced, fieldsOf, showWriteUp } from "./dom.js";
import { Output } from "./output.js";
import { changed } from "./state.js";

// A pointer that comes within so many stops of a case that is one value lands on it.
const pull = 2;

export function familyTab(panel, { examples }) {
  const form = panel.querySelector("form"), stage = form.querySelector(".stage"), range = stage.querySelector("[type=range]");
  const { value, formula, marks } = form.elements, steppers = [...stage.querySelectorAll("[data-step]")];
  const output = new Output(panel);
  let stops = [], current = 0; // the index of the case
  let isDragging = false, movedSince = false;
  asTyped(form);

  const stopsOf = k => [...stops.keys()].filter(i => stops[i].case === k);

  async function refresh() {
    refreshSoon.cancel();
    movedSince = false;
    const reply = await output.ask(fieldsOf(form));
    if (!reply) return;
    show(reply.slider);
    if (movedSince) refresh();
  }
  const refreshSoon = debounced(refresh, 300);

  function show(slider) {
    stops = slider?.stops ?? [];
    range.disabled = !slider;
    showWriteUp(stage.querySelector(".figure"), slider?.figure);
    if (slider) {
      stage.querySelector(".parameter").textContent = range.ariaLabel = slider.parameter;
      range.max = stops.length - 1;
      range.ariaValueText = `${slider.value}, in the case ${slider.when}`;
      value.placeholder = slider.value;
      if (!movedSince) [range.value, current] = [slider.nearest, slider.case];
      for (const [k, row] of output.root.querySelectorAll("tbody tr").entries()) {
        row.ariaCurrent = k === slider.case;
        row.addEventListener("click", () => toCase(k));
      }
    }
    steppers.forEach(button => button.ariaDisabled = stopsOf(current + Number(button.dataset.step)).length === 0);
  }

  // While the slider moves, a question is left to finish, so that the picture keeps up.
  function toStop(i) {
    range.value = i;
    [value.value, current] = [stops[i].value, stops[i].case];
    changed();
    if (output.busy) movedSince = true;
    else refresh();
  }

  function toCase(k) {
    const own = stopsOf(k);
    if (own.length > 0) toStop(own[own.length >> 1]);
  }

  range.addEventListener("pointerdown", () => isDragging = true);
  range.addEventListener("keydown", () => isDragging = false);
  addEventListener("pointerup", () => isDragging = false);
  range.addEventListener("input", () => {
    const at = range.valueAsNumber, isSingle = i => stopsOf(stops[i].case).length === 1;
    const near = [...stops.keys()].filter(i => isDragging && Math.abs(i - at) <= pull && isSingle(i));
    toStop(near.sort((i, j) => Math.abs(i - at) - Math.abs(j - at))[0] ?? at);
  });
  steppers.forEach(button => button.addEventListener("click", () => toCase(current + Number(button.dataset.step))));

  // An example's marks suit its equation alone.
  formula.addEventListener("beforeinput", () => {
    if (examples.some(({ fields }) => fields.formula === formula.value && fields.marks === marks.value)) marks.value = "";
  });
  form.addEventListener("input", ({ target }) => {
    if (target === range) return;
    if (target !== value) { // another family has other stops
      [value.value, stops, range.disabled] = ["", [], true];
    }
    output.outdate("");
    refreshSoon();
  });
  return { form, refresh };
}
