/** Ranges that remember how they are sorted, filtered and totalled. Fields count from the range's first column. */
import type { Position } from "../../formula/index.ts";
import type { Foreign } from "./foreign.ts";
import type { SheetArea } from "./sheet.ts";

export interface SortKey {
  readonly field: number;
  readonly isAscending: boolean;
}

export interface SortSettings {
  readonly keys: readonly SortKey[];
  /** Whether columns change places, not rows. */
  readonly byColumns: boolean;
  readonly isCaseSensitive: boolean;
  readonly movesFormats: boolean;
  /** The index of a list such as the days of the week. */
  readonly userList?: number | undefined;
  /** Whether figures within texts count as numbers, so that `a2` comes before `a10`. */
  readonly isNatural?: boolean;
  readonly localeTag?: string | undefined;
  readonly output?: Position | undefined;
}

export interface FilterCondition {
  /** How it joins the conditions before it. And binds more tightly. */
  readonly isOr: boolean;
  readonly field: number;
  /** A `com.sun.star.sheet.FilterOperator2`. */
  readonly operator: number;
  /** It holds if it does for any of them. */
  readonly values: readonly (number | string)[];
}

export interface FilterSettings {
  readonly conditions: readonly FilterCondition[];
  readonly isCaseSensitive: boolean;
  readonly skipsDuplicates: boolean;
  readonly usesRegularExpressions: boolean;
  readonly output?: Position | undefined;
  /** Where the conditions were read from. */
  readonly criteria?: SheetArea | undefined;
}

export interface SubtotalGroup {
  readonly field: number;
  /** `function` is a `com.sun.star.sheet.GeneralFunction`. */
  readonly totals: readonly { readonly field: number; readonly function: number }[];
}

export interface SubtotalSettings {
  readonly groups: readonly SubtotalGroup[];
  readonly isCaseSensitive: boolean;
  readonly sortsFirst: boolean;
  readonly isAscending: boolean;
  readonly insertsPageBreaks: boolean;
  readonly movesFormats?: boolean;
}

export const NO_SORT: SortSettings = { keys: [], byColumns: false, isCaseSensitive: false, movesFormats: true };

export const NO_FILTER: FilterSettings = {
  conditions: [],
  isCaseSensitive: false,
  skipsDuplicates: false,
  usesRegularExpressions: false,
};

export const NO_SUBTOTALS: SubtotalSettings = {
  groups: [],
  isCaseSensitive: false,
  sortsFirst: true,
  isAscending: true,
  insertsPageBreaks: false,
};

export class DatabaseRange {
  /** Empty for a sheet's unnamed range. */
  name: string;
  area: SheetArea;
  hasHeader = true;
  hasTotalsRow = false;
  hasAutoFilter = false;
  keepsFormats = false;
  movesCells = false;
  stripsData = false;
  sort = NO_SORT;
  filter = NO_FILTER;
  subtotals = NO_SUBTOTALS;
  foreign: Foreign | undefined;

  constructor(name: string, area: SheetArea) {
    this.name = name;
    this.area = area;
  }
}
