/** What a key or click of the toolkit's robot does. In a browser the native elements see to this. */
import type { ControlAction, ControlState, KeyAction, MouseAction } from "../../host/controls.ts";
import type { Control } from "../controls/index.ts";
import { Container } from "./container.ts";
import { Dialog } from "./dialog.ts";

const STEPS: Readonly<Record<string, 1 | -1>> = {
  ArrowDown: 1,
  ArrowRight: 1,
  PageDown: 1,
  ArrowUp: -1,
  ArrowLeft: -1,
  PageUp: -1,
};
const isButton = (kind: string): boolean => /^(Button|CheckBox|RadioButton)$/.test(kind);

function editing(key: string, text: string, selection: readonly [number, number]): ControlAction | undefined {
  const [start, end] = [Math.min(...selection), Math.max(...selection)];
  const replace = (from: number, to: number, typed = ""): ControlAction | undefined => {
    const caret = from + typed.length;
    if (from === to && !typed) return undefined;
    return { type: "text", text: text.slice(0, from) + typed + text.slice(to), selection: [caret, caret] };
  };
  if (key.length === 1) return replace(start, end, key);
  if (key === "Backspace") return replace(start < end ? start : Math.max(start - 1, 0), end);
  if (key === "Delete") return replace(start, start < end ? end : Math.min(end + 1, text.length));
  const caret = { Home: 0, End: text.length, ArrowLeft: selection[1] - 1, ArrowRight: selection[1] + 1 }[key];
  return caret === undefined ? undefined : { type: "caret", selection: [caret, caret] };
}

function effectOf({ key, phase, control, alt }: KeyAction, state: ControlState): ControlAction | undefined {
  const { kind, items, selected, text, selection } = state;
  if (control || alt) return undefined;
  if (isButton(kind) && key === " ") return phase === "up" ? { type: "click" } : undefined;
  if (phase === "up") return undefined;
  if (kind === "Button" && key === "Enter") return { type: "click" };
  const step = STEPS[key];
  if (step && (kind === "ScrollBar" || kind === "SpinButton")) {
    return { type: "spin", direction: step, byPage: key.startsWith("Page") };
  }
  if (key === "ArrowUp" || key === "ArrowDown") {
    if (!items) return { type: "spin", direction: step === 1 ? -1 : 1 };
    const position = (selected?.[0] ?? items.indexOf(text ?? "")) + step!;
    return position in items ? { type: "select", positions: [position] } : undefined;
  }
  return text !== undefined && selection ? editing(key, text, selection) : undefined;
}

function dialogOf(control: Control): Dialog | undefined {
  const parent = control.getContext();
  return control instanceof Dialog ? control : parent instanceof Container ? dialogOf(parent) : undefined;
}

/** A key goes to the control that has the focus, whichever of its window's controls was named. */
export function pressKey(named: Control, action: KeyAction): void {
  const dialog = dialogOf(named);
  const target = dialog?.$descendants().find(({ control }) => control.hasFocus())?.control ?? named;
  target.$perform(action);
  if (dialog !== target) dialog?.$perform(action);
  const effect = effectOf(action, target.$state());
  if (effect) target.$perform(effect);
  else if (action.key === "Enter" && action.phase === "down") dialog?.$perform({ type: "click" });
}

export function useMouse(control: Control, action: MouseAction): void {
  control.$perform(action);
  if (action.phase === "up" && action.buttons === 1 && isButton(control.model.$kind))
    control.$perform({ type: "click" });
}
