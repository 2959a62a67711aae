/** What can be typed into, and lists. */
import type { ControlState } from "../../../host/controls.ts";
import { create, replaceIfChanged } from "../dom.ts";
import { type Act, onKeys, sideButton, spinButtons, type Widget, type WidgetMaker } from "./widget.ts";

/** An input in a box, which draws the border and has room for buttons. */
function textBox(act: Act, isMultiLine = false): Widget & { readonly input: HTMLInputElement | HTMLTextAreaElement } {
  const input = create(isMultiLine ? "textarea" : "input", { spellcheck: false, autocomplete: "off" });
  const selection = (): [number, number] => {
    const [start, end] = [input.selectionStart ?? 0, input.selectionEnd ?? 0];
    return input.selectionDirection === "backward" ? [end, start] : [start, end];
  };
  /** The selection that the macro knows of. */
  let known = "0,0";
  input.addEventListener("input", () => {
    known = String(selection());
    act({ type: "text", text: input.value, selection: selection() });
  });
  const reportCaret = (): void => {
    if (known === String(selection())) return;
    known = String(selection());
    act({ type: "caret", selection: selection() });
  };
  for (const type of ["select", "selectionchange", "keyup", "pointerup"]) input.addEventListener(type, reportCaret);
  return {
    element: create("div", { className: "box" }, input),
    input,
    named: input,
    update(
      { text = "", selection: wanted = [0, 0], readOnly = false, maxLength, isPassword, placeholder = "" },
      isCurrent,
    ) {
      Object.assign(input, { readOnly, placeholder });
      if (input instanceof HTMLInputElement) input.type = isPassword ? "password" : "text";
      if (maxLength) input.maxLength = maxLength;
      else input.removeAttribute("maxlength");
      const shown = text.replace(/\r\n?/g, "\n");
      if (!isCurrent || (input.value === shown && known === String(wanted))) return;
      if (input.value !== shown) input.value = shown;
      input.setSelectionRange(Math.min(...wanted), Math.max(...wanted), wanted[0] > wanted[1] ? "backward" : "forward");
      known = String(selection());
    },
  };
}

function extended(box: Widget, update: Widget["update"]): Widget {
  return {
    ...box,
    update(state, isCurrent) {
      box.update(state, isCurrent);
      update(state, isCurrent);
    },
  };
}

export const textField: WidgetMaker = (act, { multiLine }) => textBox(act, multiLine);

export const fileField: WidgetMaker = (act) => {
  const box = textBox(act);
  box.element.append(create("button", { type: "button", onclick: () => act({ type: "click" }) }, "Browse…"));
  return box;
};

export const spinField: WidgetMaker = (act) => {
  const box = textBox(act);
  const spin = spinButtons(act);
  const picker = create("input", { type: "date", tabIndex: -1, ariaHidden: "true" });
  const calendar = sideButton("down", "Choose a date", () => picker.showPicker());
  picker.addEventListener("change", () => act({ type: "date", date: picker.value }));
  onKeys(box.input, {
    ArrowUp: () => act({ type: "spin", direction: 1 }),
    ArrowDown: ({ altKey }) =>
      altKey && !calendar.hidden ? picker.showPicker() : act({ type: "spin", direction: -1 }),
  });
  box.element.append(spin, picker, calendar);
  return extended(box, ({ hasSpin, dropDown, date = "", readOnly }, isCurrent) => {
    spin.hidden = !hasSpin;
    picker.hidden = calendar.hidden = !dropDown || readOnly === true;
    if (isCurrent) picker.value = date;
  });
};

function entryList(act: Act): HTMLSelectElement {
  const list = create("select");
  list.addEventListener("change", () =>
    act({ type: "select", positions: [...list.selectedOptions].map(({ index }) => index) }),
  );
  list.addEventListener("dblclick", () => list.size > 1 && list.selectedIndex >= 0 && act({ type: "activate" }));
  return list;
}

function showEntries(list: HTMLSelectElement, state: ControlState, selected: readonly number[] | undefined): void {
  const { items = [], dropDown, multiple = false } = state;
  Object.assign(list, { multiple: multiple && !dropDown, size: dropDown ? 1 : 2 });
  replaceIfChanged(list, items, () => items.map((item) => create("option", {}, item)));
  if (!selected || String(selected) === String([...list.selectedOptions].map(({ index }) => index))) return;
  list.selectedIndex = selected[0] ?? -1;
  for (const position of selected) list.options[position]!.selected = true;
}

export const listBox: WidgetMaker = (act) => {
  const list = entryList(act);
  return {
    element: create("div", { className: "box" }, list),
    input: list,
    named: list,
    update(state, isCurrent) {
      showEntries(list, state, isCurrent ? state.selected : undefined);
      list.ariaReadOnly = String(state.readOnly === true);
    },
  };
};

/** A `<datalist>` would offer only the entries that match the text, so a list lies under the input or behind it. */
export const comboBox: WidgetMaker = (act) => {
  const box = textBox(act);
  const list = Object.assign(entryList(act), { tabIndex: -1, ariaLabel: "Entries" });
  const move = (by: number): void => {
    const position = list.selectedIndex + by;
    if (position >= 0 && position < list.length) act({ type: "select", positions: [(list.selectedIndex = position)] });
  };
  onKeys(box.input, {
    ArrowUp: () => move(-1),
    ArrowDown: ({ altKey }) => (altKey && list.size === 1 ? list.showPicker() : move(1)),
  });
  list.addEventListener("change", () => box.input.focus());
  box.element.append(list);
  return extended(box, (state, isCurrent) => {
    const position = state.items?.indexOf(state.text ?? "") ?? -1;
    showEntries(list, state, isCurrent ? [position].filter((found) => found >= 0) : undefined);
    box.element.classList.toggle("drops", state.dropDown);
  });
};
