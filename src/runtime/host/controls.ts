/** What passes between a control and whoever draws or drives it. It is all plain data, so it can cross to a page. */

export type ControlKind =
  | "Button"
  | "RadioButton"
  | "CheckBox"
  | "Edit"
  | "ListBox"
  | "ComboBox"
  | "FixedText"
  | "FixedHyperlink"
  | "GroupBox"
  | "FixedLine"
  | "NumericField"
  | "CurrencyField"
  | "DateField"
  | "TimeField"
  | "PatternField"
  | "FormattedField"
  | "FileControl"
  | "ProgressBar"
  | "ScrollBar"
  | "SpinButton"
  | "ImageControl";

/** What only dialogs have, and forms do not. */
export type DialogPartKind = "Dialog" | "Frame" | "MultiPage" | "Page" | "Tree" | "Grid" | "Roadmap";

/** In pixels. */
export interface Bounds {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** What is left out is the platform's choice. Colours are `0xRRGGBB`. */
export interface ControlLook {
  readonly color?: number;
  readonly background?: number;
  readonly border?: "none" | "sunken" | "flat";
  readonly borderColor?: number;
  readonly fontName?: string;
  /** In points. */
  readonly fontSize?: number;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikeout?: boolean;
  readonly align?: "left" | "center" | "right";
  readonly verticalAlign?: "top" | "middle" | "bottom";
}

/** The pixels of each row of a tree or grid. */
export const ROW_HEIGHT = 18;

export interface GridColumnState {
  readonly title: string;
  readonly width: number;
  readonly align: "left" | "center" | "right";
}

/** A grid's row has cells. A tree's has a level, from 1, and `expanded` unless it is a leaf. */
export interface RowState {
  readonly cells?: readonly string[];
  readonly level?: number;
  readonly expanded?: boolean;
}

export type InputKind = "key" | "mouse" | "motion";

/** A control has the optional parts that suit its kind. */
export interface ControlState {
  /** Unique among all controls, which a name need not be. */
  readonly id: number;
  readonly kind: ControlKind | DialogPartKind;
  readonly name: string;
  readonly bounds: Bounds;
  readonly visible: boolean;
  readonly enabled: boolean;
  readonly tabStop: boolean;
  readonly focused: boolean;
  readonly help: string;
  readonly look: ControlLook;
  /** The raw input that a listener waits for. The rest need not be reported. */
  readonly hears: readonly InputKind[];
  /** Without the `~` that marks its access key. */
  readonly label?: string;
  /** The position of the access key in the label. */
  readonly mnemonic?: number;
  readonly multiLine?: boolean;
  readonly readOnly?: boolean;
  readonly text?: string;
  /** Anchor, then caret. */
  readonly selection?: readonly [number, number];
  /** 0 is no limit. */
  readonly maxLength?: number;
  readonly isPassword?: boolean;
  readonly placeholder?: string;
  readonly hasSpin?: boolean;
  /** 0, 1, or 2 for undecided. */
  readonly checked?: number;
  /** Option buttons of one group exclude each other. */
  readonly group?: string;
  readonly isDefault?: boolean;
  /** A list's entries, a tree's visible nodes, a grid's first column, or the titles of tabs. */
  readonly items?: readonly string[];
  readonly selected?: readonly number[];
  readonly multiple?: boolean;
  readonly dropDown?: boolean;
  readonly rows?: readonly RowState[];
  readonly columns?: readonly GridColumnState[];
  /** Whether the titles of columns or tabs are shown. */
  readonly hasHeader?: boolean;
  /** A date field's, as `YYYY-MM-DD` or "". */
  readonly date?: string;
  readonly value?: number;
  readonly min?: number;
  readonly max?: number;
  readonly vertical?: boolean;
  readonly fillColor?: number;
  /** A `data:` URL. */
  readonly image?: string;
  readonly imageFit?: "none" | "contain" | "fill";
  /** Where the picture stands beside the label. */
  readonly imageSide?: "left" | "right" | "top" | "bottom";
  readonly url?: string;
  /** A dialog's. */
  readonly closeable?: boolean;
  /** Those of a container, in tab order. */
  readonly controls?: readonly ControlState[];
}

export interface Modifiers {
  readonly shift?: boolean;
  readonly control?: boolean;
  readonly alt?: boolean;
}

export interface KeyAction extends Modifiers {
  readonly type: "key";
  readonly phase: "down" | "up";
  /** As in the DOM's `KeyboardEvent.key`: `a`, `Enter`, `ArrowDown`, `F1`. */
  readonly key: string;
  /** Its `awt.Key`, where that does not follow from the name. */
  readonly code?: number;
}

export interface MouseAction extends Modifiers {
  readonly type: "mouse";
  readonly phase: "down" | "up" | "enter" | "leave" | "move";
  readonly x: number;
  readonly y: number;
  /** 1 is left, 2 right and 4 middle. */
  readonly buttons: number;
  readonly clicks: number;
}

/** What a person does. `key` and `mouse` only tell the listeners: their effect comes as an action of its own. */
export type ControlAction =
  | { readonly type: "click" | "focus" | "blur" | "close" }
  /** A double click on a list's entry. */
  | { readonly type: "activate" }
  /** The whole text after an edit. */
  | { readonly type: "text"; readonly text: string; readonly selection?: readonly [number, number] }
  | { readonly type: "caret"; readonly selection: readonly [number, number] }
  | { readonly type: "select"; readonly positions: readonly number[] }
  /** Opens or closes a tree's node. */
  | { readonly type: "toggle"; readonly position: number }
  | { readonly type: "date"; readonly date: string }
  | { readonly type: "value"; readonly value: number }
  | { readonly type: "spin"; readonly direction: 1 | -1; readonly byPage?: boolean }
  | KeyAction
  | MouseAction;
