/** The queue of events that wait for the macro to be idle, and input as UNO describes it. */
import type { KeyAction, Modifiers, MouseAction } from "../../host/controls.ts";
import { onIdle } from "../../library/system/waiting.ts";
import type { Fields } from "../../uno/kit.ts";

const queue: (() => void)[] = [];
let stopListening: (() => void) | undefined;

export function deliverEvents(): void {
  while (queue.length > 0) queue.shift()!();
  stopListening?.();
  stopListening = undefined;
}

/** Runs `deliver` at the next `Wait`, `DoEvents` or `Execute`. */
export function postEvent(deliver: () => void): void {
  queue.push(deliver);
  stopListening ??= onIdle(deliverEvents);
}

/** `awt.Key` numbers its groups from these. */
const [DIGITS, LETTERS, FUNCTION_KEYS, CURSOR_KEYS, OTHER_KEYS] = [256, 512, 768, 1024, 1280];
const CURSOR_NAMES = ["ArrowDown", "ArrowUp", "ArrowLeft", "ArrowRight", "Home", "End", "PageUp", "PageDown"];
const OTHER_NAMES = ["Enter", "Escape", "Tab", "Backspace", " ", "Insert", "Delete", ..."+-*/.,<>="];
const CONTROL_CHARACTERS: Readonly<Record<string, string>> = {
  Enter: "\r",
  Escape: "\x1b",
  Tab: "\t",
  Backspace: "\b",
};

function keyCode(key: string): number {
  if (/^\d$/.test(key)) return DIGITS + Number(key);
  if (/^[a-z]$/i.test(key)) return LETTERS + parseInt(key, 36) - 10;
  if (/^F\d+$/.test(key)) return FUNCTION_KEYS + Number(key.slice(1)) - 1;
  if (CURSOR_NAMES.includes(key)) return CURSOR_KEYS + CURSOR_NAMES.indexOf(key);
  return OTHER_NAMES.includes(key) ? OTHER_KEYS + OTHER_NAMES.indexOf(key) : 0;
}

/** The DOM's name for a key that types no character, or "". */
export function keyName(code: number): string {
  return CURSOR_NAMES[code - CURSOR_KEYS] ?? OTHER_NAMES[code - OTHER_KEYS] ?? "";
}

const modifierBits = ({ shift, control, alt }: Modifiers): number =>
  (shift ? 1 : 0) | (control ? 2 : 0) | (alt ? 4 : 0);

export function keyFields(action: KeyAction): Fields {
  const { key } = action;
  const KeyChar = key.length === 1 ? key : (CONTROL_CHARACTERS[key] ?? "\0");
  return { KeyCode: action.code ?? keyCode(key), KeyChar, Modifiers: modifierBits(action) };
}

export function mouseFields(action: MouseAction): Fields {
  const { x, y, buttons, clicks } = action;
  return { X: Math.round(x), Y: Math.round(y), Buttons: buttons, ClickCount: clicks, Modifiers: modifierBits(action) };
}
