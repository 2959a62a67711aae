/** All the conditional formats of a sheet. Unlike a range's `ConditionalFormat`, these objects are no copies. */
import {
  checkIndex,
  IndexAccess,
  notBuilt,
  type PropertyDefinition,
  type PropertyTable,
  requireInstance,
  runtimeException,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { changeFormats } from "../editing/formatting.ts";
import { normalizedAreas } from "../model/area-list.ts";
import { conditionalFormatsOf } from "../model/rule-areas.ts";
import { CONDITIONAL_FORMATS, type ConditionalEntry, ConditionalFormat } from "../model/rules.ts";
import type { Sheet, SheetArea } from "../model/sheet.ts";
import { cornerOf } from "./addresses.ts";
import type { SpreadsheetDocument } from "./document.ts";
import { RangesBase } from "./ranges-base.ts";

/** For each `ConditionFormatOperator` up to UNIQUE, the `ConditionOperator2`. */
const OPERATORS = [1, 5, 3, 6, 4, 2, 7, 8, 10, 11];
const [EXPRESSION, FORMULA] = [24, 9];

function formulaRow(key: "first" | "second"): PropertyDefinition<ConditionObject> {
  return {
    type: "string",
    get: ({ entry, owner }) => (entry[key] ? owner.sheet.workbook.engine.print(entry[key]) : ""),
    set(object, text) {
      const [corner] = object.owner.areas;
      if (corner) object.change({ [key]: corner.sheet.workbook.engine.anchor(text as string, cornerOf(corner)) });
    },
  };
}

class ConditionObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["sheet.XConditionEntry"],
    properties: {
      StyleName: {
        type: "string",
        get: ({ entry }) => entry.styleName,
        set: (object, name) => object.change({ styleName: name as string }),
      },
      Formula1: formulaRow("first"),
      Formula2: formulaRow("second"),
      Operator: {
        type: "long",
        get: ({ entry }) => (entry.operator === FORMULA ? EXPRESSION : Math.max(OPERATORS.indexOf(entry.operator), 0)),
        set(object, given) {
          const operator = given === EXPRESSION ? FORMULA : OPERATORS[given as number];
          object.change({ operator: operator ?? notBuilt(`The ConditionFormatOperator ${given as number}`) });
        },
      },
    } satisfies PropertyTable<ConditionObject>,
  };
  readonly owner: ConditionalFormatObject;
  private readonly index: number;

  constructor(owner: ConditionalFormatObject, index: number) {
    super();
    this.owner = owner;
    this.index = index;
  }

  get entry(): ConditionalEntry {
    return this.owner.format.entries[this.index] ?? runtimeException("The condition has been removed.");
  }

  change(values: Partial<ConditionalEntry>): void {
    this.owner.replace(this.owner.format.entries.with(this.index, { ...this.entry, ...values }));
  }

  /** `ConditionEntryType.CONDITION`. */
  getType(): number {
    return 0;
  }
}

function changeLists(areas: readonly SheetArea[], change: (formats: ConditionalFormat[]) => ConditionalFormat[]): void {
  const lists = new Map<unknown, ConditionalFormat[]>();
  changeFormats(normalizedAreas(areas), (area) => {
    for (const block of area.sheet.formats.blocks(area)) {
      const old = block.format.get(CONDITIONAL_FORMATS) as ConditionalFormat[] | undefined;
      if (!lists.has(old)) lists.set(old, change(old ?? []));
      area.sheet.setFormatValue(block, CONDITIONAL_FORMATS, lists.get(old)!.length > 0 ? lists.get(old) : undefined);
    }
  });
}

class ConditionalFormatObject extends IndexAccess {
  static override readonly uno: UnoDescription = {
    implementation: "ScCondFormatObj",
    interfaces: ["sheet.XConditionalFormat"],
    properties: {
      ID: { type: "long", get: ({ id }) => id },
      Range: { type: "sheet.XSheetCellRanges", get: ({ document, areas }) => document.rangeList(areas) },
    } satisfies PropertyTable<ConditionalFormatObject>,
  };
  readonly document: SpreadsheetDocument;
  readonly sheet: Sheet;
  readonly id: number;
  format: ConditionalFormat;

  constructor({ document, sheet }: ConditionalFormats, id: number, format: ConditionalFormat) {
    super();
    this.document = document;
    this.sheet = sheet;
    this.id = id;
    this.format = format;
  }

  get areas(): SheetArea[] {
    return conditionalFormatsOf(this.sheet).get(this.format) ?? [];
  }

  /** Cells share formats, so a change makes a new one. */
  replace(entries: readonly ConditionalEntry[]): void {
    const { format: old, areas } = this;
    this.format = new ConditionalFormat(entries, old.foreign);
    changeLists(areas, (formats) => formats.map((format) => (format === old ? this.format : format)));
  }

  getCount(): number {
    return this.format.entries.length;
  }

  protected elementAt(index: number): UnoValue {
    return new ConditionObject(this, index);
  }

  createEntry(type: number, index: number): void {
    if (type !== 0) notBuilt("A colour scale, data bar, icon set or date condition");
    checkIndex(index, this.getCount() + 1);
    this.replace(this.format.entries.toSpliced(index, 0, { operator: OPERATORS[0]!, styleName: "" }));
  }

  removeByIndex(index: number): void {
    this.replace(this.format.entries.toSpliced(checkIndex(index, this.getCount()), 1));
  }
}

export class ConditionalFormats extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScCondFormatsObj",
    interfaces: ["sheet.XConditionalFormats"],
  };
  readonly document: SpreadsheetDocument;
  readonly sheet: Sheet;
  private readonly objects: ConditionalFormatObject[] = [];

  constructor(document: SpreadsheetDocument, sheet: Sheet) {
    super();
    this.document = document;
    this.sheet = sheet;
  }

  private objectFor(format: ConditionalFormat): ConditionalFormatObject {
    const { objects } = this;
    if (!objects.some((object) => object.format === format))
      objects.push(new ConditionalFormatObject(this, objects.length + 1, format));
    return objects.find((object) => object.format === format)!;
  }

  getLength(): number {
    return conditionalFormatsOf(this.sheet).size;
  }

  getConditionalFormats(): ConditionalFormatObject[] {
    return [...conditionalFormatsOf(this.sheet).keys()]
      .map((format) => this.objectFor(format))
      .sort((one, other) => one.id - other.id);
  }

  createByRange(ranges: unknown): number {
    const { areas } = requireInstance(ranges, RangesBase, "a list of cell ranges");
    const added = new ConditionalFormat([]);
    this.getConditionalFormats();
    changeLists(areas, (formats) => [...formats, added]);
    return this.objectFor(added).id;
  }

  removeByID(id: number): void {
    const removed = this.getConditionalFormats().find((object) => object.id === id);
    if (removed) changeLists(removed.areas, (formats) => formats.filter((format) => format !== removed.format));
  }
}
