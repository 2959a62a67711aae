import { currentHost } from "../../host/current.ts";

export function MsgBox(text: string, options = 0, title = "", _helpFile?: string, _context?: number): number {
  return currentHost().messageBox(text, options, title);
}

export function InputBox(prompt: string, title = "", defaultText = "", _x?: number, _y?: number): string {
  return currentHost().inputBox(prompt, title, defaultText);
}

export function Beep(): void {
  currentHost().beep();
}
