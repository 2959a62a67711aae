export interface Button {
  readonly label: string;
  /** What `MsgBox` returns for it. */
  readonly result: number;
}

const LABELS = ["OK", "Cancel", "Abort", "Retry", "Ignore", "Yes", "No"];
/** By the low four bits of the options. */
const BUTTON_SETS = [[1], [1, 2], [3, 4, 5], [6, 7, 2], [6, 7], [4, 2]];
const SECOND_IS_DEFAULT = 256;
const THIRD_IS_DEFAULT = 512;

/** The buttons that `MsgBox`'s options ask for. */
export function buttonsOf(options: number): Button[] {
  const results = BUTTON_SETS[options & 15] ?? BUTTON_SETS[0]!;
  return results.map((result) => ({ label: LABELS[result - 1]!, result }));
}

export function defaultButton(options: number): Button {
  const buttons = buttonsOf(options);
  const position = options & SECOND_IS_DEFAULT ? 1 : options & THIRD_IS_DEFAULT ? 2 : 0;
  return buttons[Math.min(position, buttons.length - 1)]!;
}
