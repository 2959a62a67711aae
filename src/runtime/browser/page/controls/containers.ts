import { create } from "../dom.ts";
import { groupBox } from "./simple.ts";
import type { WidgetMaker } from "./widget.ts";

export const board: WidgetMaker = () => {
  const element = create("div");
  return {
    element,
    surface: element,
    update: ({ image }) => (element.style.backgroundImage = image ? `url("${image}")` : ""),
  };
};

export const frame: WidgetMaker = (act, state) => {
  const box = groupBox(act, state);
  const surface = create("div", { className: "surface" });
  return { ...box, element: create("div", {}, box.element, surface), surface };
};
