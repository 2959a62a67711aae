/** A form's controls as plain data, and what a person can do with them. */
import type { ControlAction, ControlState } from "../../host/controls.ts";
import type { Feature } from "./features.ts";

export interface GridColumn {
  readonly label: string;
  /** In pixels. */
  readonly width: number | undefined;
  /** Its cell in the current row, as a control. */
  readonly editor: ControlState;
}

/** Rows and columns count from 0. */
export interface GridState {
  readonly columns: readonly GridColumn[];
  /** Those from `firstRow` on, a hundred at most. A check box's cell is its state. */
  readonly rows: readonly (readonly (string | number)[])[];
  readonly firstRow: number;
  readonly rowCount: number;
  /** Whether the row after the last can be entered. */
  readonly hasNewRow: boolean;
  /** -1 for none, and `rowCount` for the new row. */
  readonly row: number;
  readonly column: number;
}

export type GridAction =
  /** Goes to a cell, and then does something in it. */
  | { readonly type: "cell"; readonly row: number; readonly column: number; readonly action?: ControlAction }
  | { readonly type: "scroll"; readonly firstRow: number };

export interface NavigationState {
  /** From 1. A new row counts as one more. */
  readonly row: number;
  readonly count: number;
  readonly isNew: boolean;
  /** What can be done now. */
  readonly enabled: readonly Feature[];
}

/** `bounds` are the shape's, in pixels at 96 to the inch. */
export interface FormControlState extends Omit<ControlState, "kind"> {
  readonly kind: ControlState["kind"] | "ImageButton" | "Grid" | "NavigationBar";
  readonly hasFocus: boolean;
  /** Of a navigation bar, and of a table control that has one. */
  readonly navigation?: NavigationState;
  readonly grid?: GridState;
}

/** `navigate` works on the form of any control. `position` is the row for `MoveAbsolute`. */
export type FormAction =
  ControlAction | GridAction | { readonly type: "navigate"; readonly feature: Feature; readonly position?: number };
