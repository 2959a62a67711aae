import type { ControlAction, ControlState, Modifiers } from "./controls.ts";

/**
 * A dialog that a macro shows, as its host sees it. Each call does what a person would, runs the macro's handlers
 * before it returns, and fails where a person could not do it. Controls are named as in `getControl`.
 */
export interface OpenDialog {
  readonly name: string;
  readonly title: string;
  /** Whether the macro waits in `Execute`. */
  readonly isModal: boolean;
  readonly isOpen: boolean;
  /** What is on the screen now: the control of that name, or else the dialog with all its controls. */
  state(control?: string): ControlState;
  /** Replaces a field's text, ticks or clears a box, or moves a scroll bar. */
  fill(control: string, value: string | number | boolean | Date): void;
  click(control: string): void;
  /** Takes entries, nodes, rows or a tab, by their text or position. */
  select(control: string, ...entries: (string | number)[]): void;
  /** Opens or closes a node of a tree. */
  toggle(control: string, node: string): void;
  /** Tells the key listeners of a key such as `a` or `F2`. `Enter` and `Escape` also have their effect on the dialog. */
  press(control: string, key: string, modifiers?: Modifiers): void;
  /** As the button in the title bar does. */
  close(): void;
  /** Any single action, on the control with this `id`. One that is gone, hidden or disabled ignores it. */
  perform(id: number, action: ControlAction): void;
}
