/** Buttons, labels and bars. */
import { create } from "../dom.ts";
import { cssColor, onKeys, showCaption, spinButtons, type WidgetMaker } from "./widget.ts";

export const button: WidgetMaker = (act) => {
  const element = create("button", { type: "button", onclick: () => act({ type: "click" }) });
  return {
    element,
    input: element,
    update(state) {
      showCaption(element, state);
      element.ariaLabel = state.label ? null : state.help || state.name;
      element.ariaPressed = state.checked === undefined ? null : String(state.checked === 1);
      element.classList.toggle("default", state.isDefault === true);
    },
  };
};

export const choice: WidgetMaker = (act, { kind }) => {
  const input = create("input", {
    type: kind === "CheckBox" ? "checkbox" : "radio",
    onclick: () => act({ type: "click" }),
  });
  const caption = create("span", { className: "caption" });
  return {
    element: create("label", {}, input, caption),
    input,
    update(state, isCurrent) {
      showCaption(caption, state);
      input.name = state.group ?? "";
      if (isCurrent) Object.assign(input, { checked: state.checked === 1, indeterminate: state.checked === 2 });
    },
  };
};

export const label: WidgetMaker = () => {
  const element = create("div");
  return { element, update: (state) => showCaption(element, state) };
};

export const link: WidgetMaker = (act) => {
  const input = create("a", { target: "_blank", rel: "noopener noreferrer" });
  let opens = false;
  input.addEventListener("click", (event) => {
    if (!opens) event.preventDefault();
    act({ type: "click" });
  });
  return {
    element: create("div", {}, input),
    input,
    update(state) {
      showCaption(input, state);
      // Any other scheme, above all `javascript:`, would give a macro the run of the page.
      opens = state.enabled && /^(https?:\/\/|mailto:)/i.test(state.url ?? "");
      input.href = opens ? state.url! : "#";
    },
  };
};

export const groupBox: WidgetMaker = () => {
  const legend = create("legend");
  return {
    element: create("fieldset", {}, legend),
    update(state) {
      showCaption(legend, state);
      legend.hidden = !state.label;
    },
  };
};

export const line: WidgetMaker = () => {
  const [caption, rule] = [create("span"), create("hr")];
  return {
    element: create("div", {}, caption, rule),
    update(state) {
      showCaption(caption, state);
      caption.hidden = !state.label;
      rule.ariaOrientation = state.vertical ? "vertical" : "horizontal";
    },
  };
};

export const image: WidgetMaker = () => {
  const picture = create("img");
  return {
    element: create("div", {}, picture),
    update({ image: source, imageFit = "contain", help }) {
      if (source && picture.src !== source) picture.src = source;
      Object.assign(picture, { hidden: !source, alt: help }).style.objectFit = imageFit;
    },
  };
};

export const progress: WidgetMaker = () => {
  const element = create("progress");
  return {
    element,
    named: element,
    update({ value = 0, min = 0, max = 0, fillColor }) {
      Object.assign(element, { max: Math.max(max - min, 1), value: value - min });
      element.style.setProperty("--fill", cssColor(fillColor));
    },
  };
};

export const scrollBar: WidgetMaker = (act) => {
  const input = create("input", { type: "range", oninput: () => act({ type: "value", value: input.valueAsNumber }) });
  const move = (direction: 1 | -1, byPage?: boolean) => () => act({ type: "spin", direction, byPage });
  const [back, forward] = [move(-1), move(1)];
  onKeys(input, { ArrowUp: back, ArrowLeft: back, ArrowDown: forward, ArrowRight: forward });
  onKeys(input, { PageUp: move(-1, true), PageDown: move(1, true) });
  return {
    element: input,
    input,
    named: input,
    update: ({ min, max, value }, isCurrent) => Object.assign(input, { min, max }, isCurrent && { value }),
  };
};

export const spinButton: WidgetMaker = (act) => {
  const element = create("div", { role: "spinbutton" }, spinButtons(act));
  const move = (direction: 1 | -1) => () => act({ type: "spin", direction });
  onKeys(element, { ArrowUp: move(1), ArrowRight: move(1), ArrowDown: move(-1), ArrowLeft: move(-1) });
  return {
    element,
    input: element,
    named: element,
    update: ({ value, min, max }) =>
      Object.assign(element, { ariaValueNow: value, ariaValueMin: min, ariaValueMax: max }),
  };
};
