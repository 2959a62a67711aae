/** All the conditional formats of a sheet, to list and remove. A range's `ConditionalFormat` makes them. */
import { type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { changeFormats } from "../editing/formatting.ts";
import { joinInto } from "../model/area-list.ts";
import { CONDITIONAL_FORMATS, type ConditionalFormat } from "../model/rules.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import type { SpreadsheetDocument } from "./document.ts";

class ConditionalFormatObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["sheet.XConditionalFormat"],
    properties: {
      ID: { type: "long", get: ({ id }) => id },
      Range: { type: "sheet.XSheetCellRanges", get: ({ range }) => range },
    } satisfies PropertyTable<ConditionalFormatObject>,
  };
  readonly id: number;
  readonly range: UnoObject;
  private readonly format: ConditionalFormat;

  constructor(id: number, format: ConditionalFormat, range: UnoObject) {
    super();
    this.id = id;
    this.format = format;
    this.range = range;
  }

  getCount(): number {
    return this.format.entries.length;
  }
}

export class ConditionalFormats extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["sheet.XConditionalFormats"] };
  private readonly document: SpreadsheetDocument;
  private readonly sheet: Sheet;

  constructor(document: SpreadsheetDocument, sheet: Sheet) {
    super();
    this.document = document;
    this.sheet = sheet;
  }

  private areasByFormat(): Map<ConditionalFormat, SheetArea[]> {
    const found = new Map<ConditionalFormat, SheetArea[]>();
    for (const block of this.sheet.formats.blocks()) {
      for (const format of (block.format.get(CONDITIONAL_FORMATS) ?? []) as ConditionalFormat[]) {
        if (!found.has(format)) found.set(format, []);
        joinInto(found.get(format)!, this.sheet.area(block));
      }
    }
    return found;
  }

  private idOf(format: ConditionalFormat): number {
    const ids = this.document.part(ConditionalFormats, () => new Map<ConditionalFormat, number>());
    if (!ids.has(format)) ids.set(format, ids.size + 1);
    return ids.get(format)!;
  }

  getLength(): number {
    return this.areasByFormat().size;
  }

  getConditionalFormats(): UnoObject[] {
    return [...this.areasByFormat()].map(
      ([format, areas]) => new ConditionalFormatObject(this.idOf(format), format, this.document.rangeList(areas)),
    );
  }

  removeByID(id: number): void {
    const [removed, areas = []] = [...this.areasByFormat()].find(([format]) => this.idOf(format) === id) ?? [];
    changeFormats(areas, (area) => {
      for (const block of this.sheet.formats.blocks(area)) {
        const kept = (block.format.get(CONDITIONAL_FORMATS) as ConditionalFormat[]).filter(
          (format) => format !== removed,
        );
        this.sheet.setFormatValue(block, CONDITIONAL_FORMATS, kept.length > 0 ? kept : undefined);
      }
    });
  }
}
