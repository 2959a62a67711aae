/** A shown document as plain data, and what a person does in it. Lengths are pixels, at 96 to the inch. */
import type { Bounds } from "../host/controls.ts";
import type { FormAction, FormControlState } from "../office/form/live-state.ts";

export type { FormAction, FormControlState };

/** `source` is a `data:` URL. */
export interface Figure extends Bounds {
  readonly source: string;
  readonly description: string;
}

/** A row or a column that is not hidden. */
export interface Line {
  readonly index: number;
  readonly name: string;
  readonly start: number;
  readonly size: number;
}

export interface CellState {
  readonly column: number;
  /** Each text with its CSS. */
  readonly runs: readonly (readonly [text: string, css: string])[];
  readonly css: string;
  readonly isNumber: boolean;
  /** How far its text may run on over the empty cells to its right. */
  readonly room?: number;
  readonly note?: string | undefined;
  readonly span?: readonly [across: number, down: number];
}

/** Only the lines in and near the viewport are there. */
export interface SheetState {
  readonly kind: "sheet";
  readonly width: number;
  readonly height: number;
  readonly columns: readonly Line[];
  readonly rows: readonly Line[];
  /** For each of `rows`, without those that a merged cell covers. */
  readonly cells: readonly (readonly CellState[])[];
  readonly showsGrid: boolean;
  readonly cursor: Bounds & { readonly name: string; readonly input: string };
  readonly figures: readonly Figure[];
}

export interface TextState {
  readonly kind: "text";
  /** What the HTML filter writes, with a `<slot>` for each shape that holds controls. */
  readonly html: string;
  /** The paper's size and margins. */
  readonly css: string;
}

export interface DrawingState {
  readonly kind: "drawing";
  readonly figure: Figure;
}

export interface PlacedControl extends FormControlState {
  /** In a text: the name of the slot that its bounds count from. */
  readonly slot?: string;
}

/** The part of a document that is in view. */
export interface Scene {
  readonly content: SheetState | TextState | DrawingState;
  /** The names of its sheets or pages. */
  readonly tabs: readonly string[];
  readonly tab: number;
  readonly controls: readonly PlacedControl[];
}

export interface ShownDocument {
  readonly title: string;
  readonly kind: "text" | "spreadsheet" | "drawing" | "presentation";
}

export interface DocumentFrame extends Scene, ShownDocument {
  readonly id: number;
  /** The serial of the last action that it takes into account. */
  readonly seen: number;
}

export type DocumentAction =
  | { readonly type: "control"; readonly control: number; readonly action: FormAction }
  | { readonly type: "tab"; readonly position: number }
  | { readonly type: "viewport"; readonly bounds: Bounds }
  | { readonly type: "select"; readonly column: number; readonly row: number }
  | { readonly type: "move"; readonly direction: "Up" | "Down" | "Left" | "Right" }
  /** Types into the cell at the cursor. */
  | { readonly type: "enter"; readonly text: string };

export interface Slide extends Figure {
  /** The seconds after which it gives way by itself. */
  readonly duration: number | undefined;
}

export interface ShowState {
  readonly title: string;
  readonly slides: readonly Slide[];
  readonly isEndless: boolean;
}
