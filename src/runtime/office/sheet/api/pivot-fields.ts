/** The fields of a pivot table or its descriptor, and their items. */
import {
  checkIndex,
  NamedCollection,
  type PropertyDefinition,
  type PropertyTable,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { DATA_LAYOUT, Orientation, PivotField, type PivotTable, Summary } from "../model/pivot-table.ts";
import { fieldName } from "../pivot/layout.ts";
import { refreshPivotTable, requireBuilt, sourceOf } from "../pivot/output.ts";
import { headingsOf } from "../pivot/source.ts";

/** `com.sun.star.sheet.DataPilotFieldSortMode`. */
const SortMode = { Name: 2, Data: 3 } as const;

/** A table in a sheet is laid out anew after each change. */
export function changePivotTable(table: PivotTable, change: () => unknown): void {
  requireBuilt(table);
  change();
  if (table.output) refreshPivotTable(table);
}

function listing(key: "hiddenItems" | "collapsedItems", whenListed: boolean): PropertyDefinition<PivotItemObject> {
  return {
    type: "boolean",
    get: ({ owner, name }) => owner.field[key].includes(name) === whenListed,
    set({ owner, name }, isOn) {
      const others = owner.field[key].filter((other) => other !== name);
      owner.change({ [key]: isOn === whenListed ? [...others, name] : others });
    },
  };
}

class PivotItemObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScDataPilotItemObj",
    services: ["sheet.DataPilotItem"],
    properties: { IsHidden: listing("hiddenItems", true), ShowDetail: listing("collapsedItems", false) },
  };
  readonly owner: PivotFieldObject;
  readonly name: string;

  constructor(owner: PivotFieldObject, name: string) {
    super();
    this.owner = owner;
    this.name = name;
  }

  getName(): string {
    return this.name;
  }
}

class PivotItems extends NamedCollection {
  static override readonly uno: UnoDescription = {
    implementation: "ScDataPilotItemsObj",
    services: ["sheet.DataPilotItems"],
  };
  private readonly owner: PivotFieldObject;
  private readonly names: string[];

  constructor(owner: PivotFieldObject) {
    super();
    const source = sourceOf(owner.table);
    this.owner = owner;
    this.names = source.has(owner.field) ? source.itemsOf(owner.field).map(({ name }) => name) : [];
  }

  getElementNames(): string[] {
    return this.names;
  }

  protected elementNamed(name: string): UnoValue {
    return this.names.includes(name) ? new PivotItemObject(this.owner, name) : undefined;
  }
}

type Row = PropertyDefinition<PivotFieldObject>;

function plainRow(type: string, key: "showsEmpty" | "repeatsLabels" | "subtotals"): Row {
  return { type, get: ({ field }) => field[key], set: (object, value) => object.change({ [key]: value }) };
}

/** Of any other than a data field it is the subtotal. */
function functionRow(type: string): Row {
  return {
    type,
    get: ({ field }) => (field.orientation === Orientation.Data ? field.summary : (field.subtotals[0] ?? Summary.None)),
    set(object, given) {
      const kind = given as number;
      if (object.field.orientation === Orientation.Data)
        object.change({ summary: kind === Summary.Auto ? Summary.Sum : kind });
      else object.change({ subtotals: kind === Summary.None ? [] : [kind] });
    },
  };
}

const SORT_INFO: Row = {
  type: "sheet.DataPilotFieldSortInfo",
  maybeVoid: true,
  get: ({ field: { sort } }) =>
    sort && {
      Field: sort.dataField ?? "",
      IsAscending: sort.isAscending,
      Mode: sort.dataField ? SortMode.Data : SortMode.Name,
    },
  set(object, info) {
    const { Field, IsAscending, Mode = 0 } = (info ?? {}) as { Field: string; IsAscending: boolean; Mode?: number };
    const sort = { isAscending: IsAscending, dataField: Mode === SortMode.Data ? Field : undefined };
    object.change({ sort: Mode >= SortMode.Name ? sort : undefined });
  },
};

function switchFor(key: "sort" | "selectedPage"): Row {
  return {
    type: "boolean",
    get: ({ field }) => field[key] !== undefined,
    set: (object, isOn) => isOn || object.change({ [key]: undefined }),
  };
}

export class PivotFieldObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScDataPilotFieldObj",
    services: ["sheet.DataPilotField"],
    interfaces: ["sheet.XDataPilotField", "sheet.XDataPilotFieldGrouping"],
    properties: {
      Orientation: {
        type: "sheet.DataPilotFieldOrientation",
        get: ({ field }) => field.orientation,
        set: (object, orientation) => object.orient(orientation as number),
      },
      Function: functionRow("sheet.GeneralFunction"),
      Function2: functionRow("short"),
      Subtotals: plainRow("[]sheet.GeneralFunction", "subtotals"),
      Subtotals2: plainRow("[]short", "subtotals"),
      ShowEmpty: plainRow("boolean", "showsEmpty"),
      RepeatItemLabels: plainRow("boolean", "repeatsLabels"),
      SelectedPage: {
        type: "string",
        get: ({ field }) => field.selectedPage ?? "",
        set: (object, name) => object.change({ selectedPage: (name as string) || undefined }),
      },
      UseSelectedPage: switchFor("selectedPage"),
      SortInfo: SORT_INFO,
      HasSortInfo: switchFor("sort"),
    } satisfies PropertyTable<PivotFieldObject>,
  };
  readonly table: PivotTable;
  private held: PivotField;

  constructor(table: PivotTable, field: PivotField) {
    super();
    this.table = table;
    this.held = field;
  }

  /** Another object may have been the first to touch the column. */
  get field(): PivotField {
    const { table, held } = this;
    return table.fields.includes(held) ? held : (table.fields.find(({ source }) => source === held.source) ?? held);
  }

  change(values: Partial<PivotField>): void {
    const { table, field } = this;
    changePivotTable(table, () => {
      if (!table.fields.includes(field)) table.fields.push(field);
      Object.assign(field, values);
    });
  }

  /** It becomes the innermost. A field that is in use stays where it is, and a copy becomes the data field. */
  orient(orientation: number): void {
    const { table, field } = this;
    if (orientation === field.orientation && orientation !== Orientation.Data) return;
    changePivotTable(table, () => {
      const isCopied = orientation === Orientation.Data && field.orientation !== Orientation.Hidden;
      this.held = Object.assign(isCopied ? new PivotField(field.source) : field, { orientation });
      table.fields = [...table.fields.filter((other) => other !== this.held), this.held];
    });
  }

  getName(): string {
    return fieldName(this.field);
  }

  setName(displayName: string): void {
    this.change({ displayName });
  }

  getItems(): UnoObject {
    return new PivotItems(this);
  }
}

export function fieldObjectFor(table: PivotTable, source: string): PivotFieldObject {
  return new PivotFieldObject(table, new PivotField(source));
}

/** All of a table's, or those of one orientation. */
export class PivotFields extends NamedCollection {
  static override readonly uno: UnoDescription = {
    implementation: "ScDataPilotFieldsObj",
    services: ["sheet.DataPilotFields"],
  };
  private readonly table: PivotTable;
  private readonly orientation: number | undefined;

  constructor(table: PivotTable, orientation?: number) {
    super();
    this.table = table;
    this.orientation = orientation;
  }

  private objects(): PivotFieldObject[] {
    const { table, orientation } = this;
    if (orientation) return table.fieldsAt(orientation).map((field) => new PivotFieldObject(table, field));
    const all = [...headingsOf(table.source), DATA_LAYOUT].map((source) => fieldObjectFor(table, source));
    return all.filter(({ field }) => orientation === undefined || field.orientation === orientation);
  }

  getElementNames(): string[] {
    return this.objects().map((object) => object.getName());
  }

  protected elementNamed(name: string): UnoValue {
    return this.objects().find((object) => object.getName() === name || object.field.source === name);
  }

  override getByIndex(index: number): UnoValue {
    const objects = this.objects();
    return objects[checkIndex(index, objects.length)];
  }
}
