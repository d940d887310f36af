// The tab with the slider. Its positions are the stops that the server gives, which are exact values.

import { asTyped, debounced, fieldsOf, showWriteUp } from "./dom.js";
import { Output } from "./output.js";
import { changed } from "./state.js";

// A pointer that comes within so many stops of a case that is one value lands on it.
const pull = 2;

export function familyTab(panel, { examples }) {
  const form = panel.querySelector("form"), stage = form.querySelector(".stage"), range = stage.querySelector("[type=range]");
  const { value, formula, marks } = form.elements, steppers = [...stage.querySelectorAll("[data-step]")];
  const figure = stage.querySelector(".figure"), output = new Output(panel);
  let stops = [], current = 0; // the index of the case
  let isDragging = false, movedSince = false;
  asTyped(form);

  const stopsOf = k => [...stops.keys()].filter(i => stops[i].case === k);

  async function ask() {
    askSoon.cancel();
    movedSince = false;
    const reply = await output.ask(fieldsOf(form));
    if (!reply) return;
    if (reply.slider) show(reply.slider);
    else if (stops.length === 0) showWriteUp(figure); // with a faulty value, it stays, faded
    if (movedSince) ask();
  }
  const askSoon = debounced(ask, 300);

  function setStops(others) {
    stops = others;
    range.disabled = stops.length === 0;
    steppers.forEach(button => button.ariaDisabled = stopsOf(current + Number(button.dataset.step)).length === 0);
  }

  function show(slider) {
    showWriteUp(figure, slider.figure);
    stage.querySelector(".parameter").textContent = range.ariaLabel = slider.parameter;
    range.max = slider.stops.length - 1;
    range.ariaValueText = `${slider.value}, in the case ${slider.when}`;
    if (!movedSince) [range.value, current] = [slider.nearest, slider.case];
    if (value.value === "" && document.activeElement !== value) value.value = slider.value;
    setStops(slider.stops);
    for (const [k, row] of output.root.querySelectorAll("tbody tr").entries()) {
      row.ariaCurrent = k === slider.case;
      row.addEventListener("click", () => toCase(k));
    }
  }

  // While the slider moves, a question is left to finish, so that the picture keeps up.
  function toStop(i) {
    range.value = i;
    [value.value, current] = [stops[i].value, stops[i].case];
    changed();
    if (output.busy) movedSince = true;
    else ask();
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
  formula.addEventListener("beforeinput", ({ data }) => {
    const isExample = examples.some(({ fields }) => fields.formula === formula.value.trim() && fields.marks === marks.value);
    if (isExample && data !== " ") marks.value = "";
  });
  form.addEventListener("input", ({ target }) => {
    if (target === range) return;
    if (target !== value) { // another family has other stops
      value.value = "";
      setStops([]);
    }
    output.outdate("");
    askSoon();
  });
  form.addEventListener("keydown", ({ key, target }) => key === "Enter" && target.name && ask());

  function refresh() {
    setStops([]);
    output.outdate("");
    ask();
  }
  return { form, refresh };
}
