import type { Feature } from "../../../office/form/features.ts";
import type { NavigationState } from "../../../office/form/live-state.ts";
import type { FormAction } from "../../document-state.ts";
import { create, focusedIn } from "../dom.ts";

/** Each with its name, and the outline of its icon in a square of 16. */
const BUTTONS: readonly (readonly [Feature, string, string])[] = [
  ["MoveToFirst", "First record", "M4 3v10M12 3 7 8l5 5"],
  ["MoveToPrevious", "Previous record", "M10 3 5 8l5 5"],
  ["MoveToNext", "Next record", "m6 3 5 5-5 5"],
  ["MoveToLast", "Last record", "M12 3v10M4 3l5 5-5 5"],
  ["MoveToInsertRow", "New record", "M8 3v10M3 8h10"],
  ["SaveRecordChanges", "Save record", "m3 8 4 4 6-8"],
  ["UndoRecordChanges", "Undo input", "M6 3 3 6l3 3M3 6h7a3 3 0 0 1 0 7H7"],
  ["DeleteRecord", "Delete record", "M3 4h10M6 4V2h4v2M4 4l1 10h6l1-10"],
  ["ReloadForm", "Refresh", "M13 2v4H9M13 6a5 5 0 1 0 0 4"],
  ["SortAscending", "Sort ascending", "M3 4h3M3 8h6M3 12h10"],
  ["SortDescending", "Sort descending", "M3 4h10M3 8h6M3 12h3"],
  ["AutoFilter", "Filter by this value", "M2 3h12L9 9v5l-2-1V9z"],
  ["RemoveFilterAndSort", "Remove filter and sorting", "m4 4 8 8M12 4l-8 8"],
];

function icon(outline: string): SVGElement {
  const [svg, path] = ["svg", "path"].map((name) => document.createElementNS("http://www.w3.org/2000/svg", name));
  svg!.setAttribute("viewBox", "0 0 16 16");
  svg!.appendChild(path!).setAttribute("d", outline);
  return svg!;
}

export interface NavigationBar {
  readonly element: HTMLElement;
  update(state: NavigationState): void;
}

export function navigationBar(act: (action: FormAction) => void): NavigationBar {
  const position = create("input", { type: "number", min: "1", ariaLabel: "Record" });
  const count = create("span");
  const buttons = BUTTONS.map(([feature, title, outline]) => {
    const onclick = (): void => act({ type: "navigate", feature });
    // The focus stays in the field that is to be sorted by, or whose input is to be undone.
    const onmousedown = (event: Event): void => event.preventDefault();
    return create("button", { type: "button", title, ariaLabel: title, onclick, onmousedown }, icon(outline));
  });
  let shownRow = 0;
  position.addEventListener("change", () => {
    if (position.validity.valid && position.value !== "")
      act({ type: "navigate", feature: "MoveAbsolute", position: position.valueAsNumber });
  });
  return {
    element: create(
      "div",
      { className: "navigation", role: "group", ariaLabel: "Records" },
      position,
      count,
      ...buttons,
    ),
    update({ row, count: total, enabled }) {
      if (row !== shownRow || !focusedIn(position)) position.value = String(row);
      shownRow = row;
      position.disabled = !enabled.includes("MoveAbsolute");
      count.textContent = `of ${total}`;
      BUTTONS.forEach(([feature], at) => (buttons[at]!.disabled = !enabled.includes(feature)));
    },
  };
}
