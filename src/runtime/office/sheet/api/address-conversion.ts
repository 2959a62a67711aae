/** The services that turn addresses into text and back. */
import {
  illegalArgument,
  type PropertyDefinition,
  type PropertyTable,
  type UnoDescription,
  UnoObject,
} from "../../../uno/kit.ts";
import { columnName, quoteSheetName } from "../../formula/index.ts";
import { cellRectangle, isOneCell } from "../model/geometry.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";
import {
  areaOf,
  type CellAddress,
  cellAddress,
  cellAt,
  cornerOf,
  positionOf,
  rangeAddress,
  type RangeAddress,
} from "./addresses.ts";

type Spelling = "interface" | "persistent" | "excel";

function representation(spelling: Spelling): PropertyDefinition<AddressConversion> {
  return {
    type: "string",
    get: (object) => object.spell(spelling),
    set: (object, text) => object.read(text as string),
  };
}

abstract class AddressConversion extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScAddressConversionObj",
    properties: {
      ReferenceSheet: { type: "long" },
      UserInterfaceRepresentation: representation("interface"),
      PersistentRepresentation: representation("persistent"),
      XLA1Representation: representation("excel"),
    },
  };
  readonly workbook: Workbook;
  area: SheetArea;
  protected abstract readonly isRange: boolean;

  constructor(workbook: Workbook) {
    super();
    this.workbook = workbook;
    this.area = workbook.sheets[0]!.area(cellRectangle(0, 0));
  }

  private get home(): Sheet {
    return this.workbook.sheets[this.$getProperty("ReferenceSheet") as number] ?? this.workbook.sheets[0]!;
  }

  spell(spelling: Spelling): string {
    const { sheet, left, top, right, bottom } = this.area;
    const isBare = spelling === "interface" && sheet === this.home;
    const prefix = isBare ? "" : quoteSheetName(sheet.name) + (spelling === "excel" ? "!" : ".");
    const [start, end] = [`${prefix}${columnName(left)}${top + 1}`, `${columnName(right)}${bottom + 1}`];
    if (spelling === "persistent" && this.isRange) return `${start}:${prefix}${end}`;
    return isOneCell(this.area) ? start : `${start}:${end}`;
  }

  read(text: string): void {
    const area = this.workbook.engine.areaAt(text.replace(/^\.|(?<=:)\./g, "").replace(/!(?=[^']*$)/, "."), this.home);
    if (!area || !(this.isRange || isOneCell(area))) illegalArgument(`"${text}" is not an address.`);
    this.area = area as SheetArea;
  }
}

export class CellAddressConversion extends AddressConversion {
  static override readonly uno: UnoDescription = {
    services: ["table.CellAddressConversion"],
    properties: {
      Address: {
        type: "table.CellAddress",
        get: ({ area }) => cellAddress(cornerOf(area)),
        set: (object, address) => (object.area = cellAt(positionOf(object.workbook, address as CellAddress))),
      },
    } satisfies PropertyTable<AddressConversion>,
  };
  protected readonly isRange = false;
}

export class RangeAddressConversion extends AddressConversion {
  static override readonly uno: UnoDescription = {
    services: ["table.CellRangeAddressConversion"],
    properties: {
      Address: {
        type: "table.CellRangeAddress",
        get: ({ area }) => rangeAddress(area),
        set: (object, address) => (object.area = areaOf(object.workbook, address as RangeAddress)),
      },
    } satisfies PropertyTable<AddressConversion>,
  };
  protected readonly isRange = true;
}
