/** Draws any control's state with native elements, inside a root that has had `adoptStyles`. */
import type { ControlAction, ControlState, Modifiers, MouseAction } from "../../../host/controls.ts";
import { board, frame } from "./containers.ts";
import { comboBox, fileField, listBox, spinField, textField } from "./fields.ts";
import { nameFor } from "./labelling.ts";
import { grid, tabs, tree } from "./rows.ts";
import { button, choice, groupBox, image, label, line, link, progress, scrollBar, spinButton } from "./simple.ts";
import { cssColor, type Widget, type WidgetMaker } from "./widget.ts";

/** Hands an action on, and gives its serial number. */
export type Send = (control: number, action: ControlAction) => number;

const WIDGETS: Readonly<Record<ControlState["kind"], WidgetMaker>> = {
  Button: button,
  CheckBox: choice,
  RadioButton: choice,
  Edit: textField,
  PatternField: textField,
  FileControl: fileField,
  NumericField: spinField,
  CurrencyField: spinField,
  FormattedField: spinField,
  DateField: spinField,
  TimeField: spinField,
  ListBox: listBox,
  ComboBox: comboBox,
  FixedText: label,
  FixedHyperlink: link,
  GroupBox: groupBox,
  FixedLine: line,
  ImageControl: image,
  ProgressBar: progress,
  ScrollBar: scrollBar,
  SpinButton: spinButton,
  Dialog: board,
  Page: board,
  Frame: frame,
  MultiPage: tabs,
  Tree: tree,
  Grid: grid,
  Roadmap: listBox,
};

const MOUSE_PHASES = { mousedown: "down", mouseup: "up", mouseenter: "enter", mouseleave: "leave", mousemove: "move" };
/** UNO's bits, by the DOM's `button`. */
const BUTTON_BITS = [1, 4, 2];

function modifiersOf({ shiftKey, ctrlKey, metaKey, altKey }: MouseEvent | KeyboardEvent): Modifiers {
  return { shift: shiftKey, control: ctrlKey || metaKey, alt: altKey };
}

function applyLook(element: HTMLElement, { look, bounds, kind, multiLine, vertical, enabled }: ControlState): void {
  const pixels = (count: number): string => `${count}px`;
  Object.assign(element.style, kind !== "Dialog" && { left: pixels(bounds.x), top: pixels(bounds.y) }, {
    width: pixels(bounds.width),
    height: pixels(bounds.height),
    color: cssColor(look.color),
    backgroundColor: cssColor(look.background),
    borderColor: cssColor(look.borderColor),
    fontFamily: look.fontName ? `"${CSS.escape(look.fontName)}", sans-serif` : "",
    fontSize: look.fontSize ? `${look.fontSize}pt` : "",
    fontWeight: look.bold ? "bold" : "",
    fontStyle: look.italic ? "italic" : "",
    textDecoration: `${look.underline ? "underline" : ""} ${look.strikeout ? "line-through" : ""}`.trim(),
  });
  const { border = "", align = "", verticalAlign = "" } = look;
  Object.assign(element.dataset, { border, align, verticalAlign });
  for (const [name, isSet] of Object.entries({ wraps: multiLine, vertical, disabled: !enabled })) {
    element.classList.toggle(name, isSet === true);
  }
}

/** It is placed by its state's `bounds` within the nearest positioned ancestor. */
export class ControlView {
  state: ControlState;
  private readonly widget: Widget;
  private readonly send: Send;
  private children = new Map<string, ControlView>();
  private lastSent = 0;

  /** Call `update` to draw it. */
  constructor(state: ControlState, send: Send) {
    this.state = state;
    this.send = send;
    this.widget = WIDGETS[state.kind]((action) => this.act(action), state);
    this.element.classList.add("control", state.kind);
    this.reportInput();
  }

  get element(): HTMLElement {
    return this.widget.element;
  }

  get input(): HTMLElement | undefined {
    return this.widget.input;
  }

  get isUsable(): boolean {
    return !this.element.closest("[hidden], .disabled");
  }

  descendants(): ControlView[] {
    return [...this.children.values()].flatMap((child) => [child, ...child.descendants()]);
  }

  private act(action: ControlAction): void {
    const serial = this.send(this.state.id, action);
    if (!/^(mouse|key|focus|blur)$/.test(action.type)) this.lastSent = Math.max(this.lastSent, serial);
  }

  private reportInput(): void {
    const { element } = this;
    const listen = <Type extends keyof HTMLElementEventMap>(
      type: Type,
      report: (event: HTMLElementEventMap[Type]) => void,
    ): void => {
      // In the capture phase, so that a key is reported before its effect.
      const ifOwn = (event: HTMLElementEventMap[Type]): void => {
        const isOwn = (event.target as Element).closest(".control") === element;
        if (isOwn && (event.bubbles || event.target === element)) report(event);
      };
      element.addEventListener(type, ifOwn, true);
    };
    listen("focusin", () => this.act({ type: "focus" }));
    listen("focusout", () => this.act({ type: "blur" }));
    for (const phase of ["down", "up"] as const) {
      listen(`key${phase}`, (event) => {
        if (/^(Shift|Control|Alt|AltGraph|Meta|Dead|Process)$/.test(event.key)) return;
        this.act({ type: "key", phase, key: event.key, ...modifiersOf(event) });
      });
    }
    for (const [type, phase] of Object.entries(MOUSE_PHASES) as ["mousedown", MouseAction["phase"]][]) {
      listen(type, (event) => {
        if (!this.state.hears.includes(phase === "move" ? "motion" : "mouse")) return;
        const { left, top, width } = element.getBoundingClientRect();
        const scale = this.state.bounds.width / width || 1;
        const [x, y] = [(event.clientX - left) * scale, (event.clientY - top) * scale];
        const buttons = phase === "down" || phase === "up" ? (BUTTON_BITS[event.button] ?? 0) : event.buttons & 7;
        this.act({ type: "mouse", phase, x, y, buttons, clicks: event.detail, ...modifiersOf(event) });
      });
    }
  }

  /** `seen` is the serial number of the last action that `state` takes into account. */
  update(state: ControlState, seen: number, name = state.help || state.name): void {
    const { element, input, named } = this.widget;
    this.state = state;
    applyLook(element, state);
    Object.assign(element, { hidden: !state.visible, title: state.help });
    if (named) named.ariaLabel = name;
    if (input) input.tabIndex = state.tabStop && state.enabled ? 0 : -1;
    if (state.controls) element.inert = !state.enabled;
    else {
      for (const part of [element, ...element.querySelectorAll("input, select, textarea, button")]) {
        if ("disabled" in part) part.disabled = !state.enabled;
      }
    }
    this.widget.update(state, seen >= this.lastSent);
    if (state.controls) this.updateChildren(state.controls, seen);
  }

  private updateChildren(controls: readonly ControlState[], seen: number): void {
    const previous = this.children;
    const surface = this.widget.surface!;
    // An option that was just clicked has cleared the others, which must not be put back meanwhile.
    const busy = [...previous.values()].filter(({ lastSent }) => lastSent > seen).map(({ state }) => state.group);
    this.children = new Map();
    for (const state of controls) {
      // A text field that gains lines needs another element.
      const key = `${state.id} ${state.kind === "Edit" && state.multiLine}`;
      const view = previous.get(key) ?? new ControlView(state, this.send);
      previous.delete(key);
      this.children.set(key, view);
      const name = view.widget.named && state.visible ? nameFor(state, controls) : undefined;
      view.update(state, state.group !== undefined && busy.includes(state.group) ? -1 : seen, name);
    }
    for (const { element } of previous.values()) element.remove();
    // Moving an element would take the focus from it, so those in the right place stay.
    [...this.children.values()].forEach(({ element }, position) => {
      if (surface.children[position] !== element) surface.insertBefore(element, surface.children[position] ?? null);
    });
  }
}
