/** The definitions of pivot tables. What they show is ordinary cells. */
import { NO_FILTER } from "./database-range.ts";
import type { Foreign } from "./foreign.ts";
import type { SheetArea } from "./sheet.ts";

/** `com.sun.star.sheet.DataPilotFieldOrientation`. */
export const Orientation = { Hidden: 0, Column: 1, Row: 2, Page: 3, Data: 4 } as const;
/** Some of `com.sun.star.sheet.GeneralFunction2`. */
export const Summary = { None: 0, Auto: 1, Sum: 2, Count: 3, CountNumbers: 8 } as const;
/** The `source` of the field whose items are the data fields. */
export const DATA_LAYOUT = "";

export interface PivotSort {
  readonly isAscending: boolean;
  /** The data field by whose totals the items are sorted. Without one, their names count. */
  readonly dataField?: string | undefined;
}

export class PivotField {
  /** The heading of its column. */
  readonly source: string;
  displayName: string | undefined;
  orientation: number = Orientation.Hidden;
  /** Of a data field. */
  summary: number = Summary.Sum;
  subtotals: readonly number[] = [];
  /** Items by their names. */
  hiddenItems: readonly string[] = [];
  collapsedItems: readonly string[] = [];
  /** Those that come first, in this order. */
  itemOrder: readonly string[] = [];
  selectedPage: string | undefined;
  sort: PivotSort | undefined;
  showsEmpty = false;
  repeatsLabels = false;

  constructor(source: string) {
    this.source = source;
  }
}

export class PivotTable {
  name = "";
  tag = "";
  /** Undefined for a database, and before it is set. */
  source: SheetArea | undefined;
  /** The named range that gives `source` anew at each refresh. */
  sourceName: string | undefined;
  /** Undefined for a descriptor. */
  output: SheetArea | undefined;
  /** In the order in which they nest. A column that was never touched has none. */
  fields: PivotField[] = [];
  filter = NO_FILTER;
  hasTotalColumn = true;
  hasTotalRow = true;
  totalName: string | undefined;
  hasFilterButton = true;
  drillsDown = true;
  ignoresEmptyRows = false;
  /** Whether an empty cell counts as the item above it. */
  repeatsIfEmpty = false;
  /** What it uses that starbasic cannot lay out. */
  lacking: string | undefined;
  /** As a file had it, until it is laid out anew. */
  foreign: Foreign | undefined;

  copy(): PivotTable {
    const fields = this.fields.map((field) => Object.assign(new PivotField(field.source), field));
    return Object.assign(new PivotTable(), this, { fields });
  }

  fieldsAt(orientation: number): PivotField[] {
    return this.fields.filter((field) => field.orientation === orientation);
  }
}
