/** Validation and conditional formats. They are values in a cell's format, so they go wherever it goes. */
import type { AnchoredFormula } from "../../formula/index.ts";
import type { Foreign } from "./foreign.ts";

/** The key in a cell's format of its `Validation`. */
export const VALIDATION = "Validation";
/** The key in a cell's format of its array of `ConditionalFormat`s. */
export const CONDITIONAL_FORMATS = "ConditionalFormats";

export interface Condition {
  /** A `com.sun.star.sheet.ConditionOperator2`. */
  readonly operator: number;
  /** From `engine.anchor`. Relative references count from their position. */
  readonly first?: AnchoredFormula | undefined;
  readonly second?: AnchoredFormula | undefined;
}

/** By the names and in the values of `com.sun.star.sheet.TableValidation`. */
export const VALIDATION_DEFAULTS = {
  Type: 0,
  IgnoreBlankCells: true,
  ShowList: 1,
  ShowInputMessage: false,
  InputTitle: "",
  InputMessage: "",
  ShowErrorMessage: false,
  ErrorAlertStyle: 0,
  ErrorTitle: "",
  ErrorMessage: "",
};

export type ValidationSettings = typeof VALIDATION_DEFAULTS;

export class Validation {
  readonly condition: Condition;
  readonly settings: Readonly<ValidationSettings>;
  readonly foreign: Foreign | undefined;

  constructor(condition: Condition, settings: Partial<ValidationSettings>, foreign?: Foreign) {
    this.condition = condition;
    this.settings = { ...VALIDATION_DEFAULTS, ...settings };
    this.foreign = foreign;
  }
}

export interface ConditionalEntry extends Condition {
  /** It follows when the style is renamed. */
  styleName: string;
}

export class ConditionalFormat {
  /** The first that holds applies. */
  readonly entries: readonly ConditionalEntry[];
  /** Colour scales, data bars, icon sets and the like. */
  readonly foreign: Foreign | undefined;

  constructor(entries: readonly ConditionalEntry[], foreign?: Foreign) {
    this.entries = entries;
    this.foreign = foreign;
  }
}
