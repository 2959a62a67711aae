/** Rows and columns, singly and as collections. */
import {
  IndexAccess,
  noSuchElement,
  type PropertyDefinition,
  type PropertyTable,
  runtimeException,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import { columnName, columnNumber } from "../../formula/index.ts";
import { obstacleTo, rearrange, wholeLines } from "../editing/rearrange.ts";
import { changeLines } from "../editing/sizes.ts";
import { type Axis, fromTwips, limitOf, spanOf, toTwips, withSpan } from "../model/geometry.ts";
import type { Line } from "../model/lines.ts";
import type { SheetArea } from "../model/sheet.ts";
import type { SpreadsheetDocument } from "./document.ts";
import { CellRange, RangeBase } from "./range-base.ts";

interface HasArea {
  readonly area: SheetArea;
}

/** Of several lines, the first answers for all. */
function lineProperties(axis: Axis): PropertyTable<HasArea> {
  const row = <Value>(
    type: string,
    read: (line: Line) => Value,
    write: (value: Value) => Partial<Line> | undefined,
  ): PropertyDefinition<HasArea> => ({
    type,
    get: ({ area }) => read(area.sheet[axis].get(spanOf(area, axis)[0])) as UnoValue,
    set({ area }, value) {
      const values = write(value as Value);
      if (values) changeLines(area, axis, values);
    },
  });
  const dimension = axis === "rows" ? "Height" : "Width";
  const pageBreak = row(
    "boolean",
    (line) => line.hasBreak,
    (hasBreak) => ({ hasBreak }),
  );
  return {
    [dimension]: row(
      "long",
      (line) => fromTwips(line.size),
      (length) => {
        const size = toTwips(length);
        return size > 0 ? { size, isOptimal: false, ...(axis === "columns" && { isHidden: false }) } : undefined;
      },
    ),
    // LibreOffice calls every column optimal, whatever its width.
    [`Optimal${dimension}`]: row(
      "boolean",
      (line) => line.isOptimal || axis === "columns",
      (isOptimal) => (isOptimal || axis === "rows" ? { isOptimal } : undefined),
    ),
    IsVisible: row(
      "boolean",
      (line) => !line.isHidden,
      (isVisible) => ({ isHidden: !isVisible }),
    ),
    IsStartOfNewPage: pageBreak,
    IsManualPageBreak: pageBreak,
    ...(axis === "rows" && {
      IsFiltered: row(
        "boolean",
        (line) => line.isFiltered,
        (isFiltered) => ({ isFiltered }),
      ),
    }),
  };
}

class Row extends RangeBase {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableRowObj",
    services: ["table.TableRow"],
    properties: lineProperties("rows"),
  };
}

class Column extends RangeBase {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableColumnObj",
    services: ["table.TableColumn"],
    interfaces: ["container.XNamed"],
    properties: lineProperties("columns"),
  };

  getName(): string {
    return columnName(this.area.left);
  }

  setName(): void {
    runtimeException("A column cannot be renamed.");
  }
}

abstract class LineCollection extends IndexAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XEnumerationAccess"] };
  readonly document: SpreadsheetDocument;
  readonly area: SheetArea;
  private readonly axis: Axis;

  constructor(document: SpreadsheetDocument, area: SheetArea, axis: Axis) {
    super();
    this.document = document;
    this.area = wholeLines(area, axis);
    this.axis = axis;
  }

  protected linesAt(index: number, count = 1): SheetArea {
    const first = spanOf(this.area, this.axis)[0] + index;
    return withSpan(this.area, this.axis, first, first + count - 1);
  }

  getCount(): number {
    const [from, to] = spanOf(this.area, this.axis);
    return to - from + 1;
  }

  insertByIndex(index: number, count: number): void {
    this.shift("insert", index, count, index < this.getCount());
  }

  removeByIndex(index: number, count: number): void {
    this.shift("remove", index, count, index + count <= this.getCount());
  }

  private shift(kind: "insert" | "remove", index: number, count: number, fits: boolean): void {
    const { axis } = this;
    const change = { kind, area: this.linesAt(index, count), axis };
    const isWithin = fits && index >= 0 && count > 0 && spanOf(change.area, axis)[1] <= limitOf(axis);
    const obstacle = isWithin ? obstacleTo(change) : `there are ${this.getCount()}`;
    if (obstacle) runtimeException(`Cannot ${kind} ${count} ${axis} at index ${index}: ${obstacle}.`);
    rearrange(change);
  }
}

function throughRange(type: string, name: string): PropertyDefinition<LineCollection> {
  return {
    type,
    get: ({ document, area }) => new CellRange(document, area).$getProperty(name),
    set: ({ document, area }, value) => new CellRange(document, area).$setProperty(name, value),
  };
}

export class Rows extends LineCollection {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableRowsObj",
    services: ["table.TableRows"],
    properties: {
      ...lineProperties("rows"),
      CellBackColor: throughRange("long", "CellBackColor"),
      IsCellBackgroundTransparent: throughRange("boolean", "IsCellBackgroundTransparent"),
    },
  };

  protected elementAt(index: number): UnoValue {
    return new Row(this.document, this.linesAt(index));
  }
}

export class Columns extends LineCollection {
  static override readonly uno: UnoDescription = {
    implementation: "ScTableColumnsObj",
    services: ["table.TableColumns"],
    interfaces: ["container.XNameAccess"],
    properties: lineProperties("columns"),
  };

  protected elementAt(index: number): UnoValue {
    return new Column(this.document, this.linesAt(index));
  }

  getElementNames(): string[] {
    return Array.from({ length: this.getCount() }, (_, index) => columnName(this.area.left + index));
  }

  hasByName(name: string): boolean {
    return /^[a-z]{1,3}$/i.test(name) && columnNumber(name) >= this.area.left && columnNumber(name) <= this.area.right;
  }

  getByName(name: string): UnoValue {
    return this.hasByName(name) ? this.elementAt(columnNumber(name) - this.area.left) : noSuchElement(name);
  }
}
