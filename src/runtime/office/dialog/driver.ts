import type { ControlAction, ControlState, Modifiers } from "../../host/controls.ts";
import type { OpenDialog } from "../../host/dialogs.ts";
import { padded } from "../../locale/date-text.ts";
import { numberToText } from "../../locale/number-text.ts";
import { Control, deliverEvents } from "../controls/index.ts";
import type { Dialog } from "./dialog.ts";

/** Whether it and the containers round it are shown and enabled. */
export function isReachable(control: Control): boolean {
  const parent = control.getContext();
  const isUsable = control.getModel() !== null && control.isVisible() && control.isEnabled();
  return isUsable && (!(parent instanceof Control) || isReachable(parent));
}

function dateAction(kind: string, date: Date): ControlAction {
  if (kind === "TimeField") {
    return { type: "text", text: `${date.getHours()}:${date.getMinutes()}:${date.getSeconds()}` };
  }
  return { type: "date", date: `${padded(date.getFullYear(), 4)}-${date.getMonth() + 1}-${date.getDate()}` };
}

export class DialogDriver implements OpenDialog {
  readonly #dialog: Dialog;

  constructor(dialog: Dialog) {
    this.#dialog = dialog;
  }

  get name(): string {
    return this.#dialog.model.$string("Name");
  }

  get title(): string {
    return this.#dialog.$localized(this.#dialog.getTitle());
  }

  get isModal(): boolean {
    return this.#dialog.$isModal;
  }

  get isOpen(): boolean {
    return this.#dialog.$isOpen;
  }

  #refuse(name: string, problem: string): never {
    throw new Error(`In the dialog "${this.name || this.title}", the control "${name}" ${problem}.`);
  }

  #find(name: string): Control {
    const all = this.#dialog.$descendants();
    const found = all.find((child) => child.name === name);
    return (
      found?.control ?? this.#refuse(name, `does not exist; there are ${all.map((child) => child.name).join(", ")}`)
    );
  }

  /** Gives it the focus, as reaching for it does. */
  #reach(name: string): Control {
    if (!this.isOpen) this.#refuse(name, "cannot be used, because the dialog is closed");
    const control = this.#find(name);
    if (!isReachable(control)) this.#refuse(name, control.isEnabled() ? "is out of reach" : "is disabled");
    if (control.model.$optional("FocusOnClick") !== false) this.#act(control, { type: "focus" });
    return control;
  }

  #act(control: Control, action: ControlAction): void {
    control.$perform(action);
    // LibreOffice hands keys on to the dialog's own listeners too.
    if (action.type === "key" && control !== this.#dialog) this.#dialog.$perform(action);
    deliverEvents();
  }

  state(control?: string): ControlState {
    return control === undefined ? this.#dialog.$state() : this.#find(control).$state();
  }

  perform(id: number, action: ControlAction): void {
    const all = [this.#dialog, ...this.#dialog.$descendants().map(({ control }) => control)];
    const control = all.find(({ $id }) => $id === id);
    if (control && this.isOpen && isReachable(control)) this.#act(control, action);
    this.#dialog.$redraw();
  }

  fill(name: string, value: string | number | boolean | Date): void {
    const control = this.#reach(name);
    const { kind, readOnly, text, checked, min } = control.$state();
    if (readOnly) this.#refuse(name, "is read-only");
    if (typeof value === "boolean" && checked !== undefined && (value || kind !== "RadioButton")) {
      // A box with three states may need two clicks.
      for (let clicks = 0; clicks < 2 && control.$state().checked !== Number(value); clicks++) this.click(name);
    } else if (typeof value === "number" && min !== undefined) {
      this.#act(control, { type: "value", value });
    } else if (value instanceof Date && /^(Date|Time)Field$/.test(kind)) {
      this.#act(control, dateAction(kind, value));
    } else if (text !== undefined && (typeof value === "string" || typeof value === "number")) {
      this.#act(control, { type: "text", text: typeof value === "number" ? numberToText(value) : value });
    } else {
      this.#refuse(name, `is a ${kind}, which cannot be filled with ${JSON.stringify(value)}`);
    }
  }

  click(name: string): void {
    const control = this.#reach(name);
    const { width, height } = control.$state().bounds;
    const mouse = { type: "mouse", x: width / 2, y: height / 2, buttons: 1, clicks: 1 } as const;
    this.#act(control, { ...mouse, phase: "down" });
    this.#act(control, { ...mouse, phase: "up" });
    this.#act(control, { type: "click" });
  }

  select(name: string, ...entries: (string | number)[]): void {
    const control = this.#reach(name);
    const { items = this.#refuse(name, "is not a list"), multiple } = control.$state();
    if (entries.length > 1 && !multiple) this.#refuse(name, "takes only one entry");
    const positions = entries.map((entry) => {
      const position = typeof entry === "number" ? entry : items.indexOf(entry);
      return position in items ? position : this.#refuse(name, `has no entry ${JSON.stringify(entry)}`);
    });
    this.#act(control, { type: "select", positions });
  }

  toggle(name: string, node: string): void {
    const control = this.#reach(name);
    const { kind, items = [] } = control.$state();
    if (kind !== "Tree" || !items.includes(node)) this.#refuse(name, `shows no node "${node}"`);
    this.#act(control, { type: "toggle", position: items.indexOf(node) });
  }

  press(name: string, key: string, modifiers: Modifiers = {}): void {
    const control = this.#reach(name);
    const { kind, multiLine } = control.$state();
    this.#act(control, { type: "key", phase: "down", key, ...modifiers });
    if (key === "Escape") this.close();
    else if (key === "Enter" && kind === "Button") this.#act(control, { type: "click" });
    else if (key === "Enter" && !(kind === "Edit" && multiLine)) this.#act(this.#dialog, { type: "click" });
    if (this.isOpen) this.#act(control, { type: "key", phase: "up", key, ...modifiers });
  }

  close(): void {
    this.#act(this.#dialog, { type: "close" });
  }
}
