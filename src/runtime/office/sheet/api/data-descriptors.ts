/** The descriptors of sorts, filters and subtotals. */
import { any, byName, type Fields, IndexAccess, type NamedValue, type PropertyDefinition } from "../../../uno/kit.ts";
import {
  type PropertyTable,
  propertyValue,
  runtimeException,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { UnoLocale } from "../../../uno/services/i18n/locale.ts";
import { localeOf } from "../../number-formats/formats.ts";
import type { DatabaseRange, FilterCondition, SortSettings, SubtotalGroup } from "../model/database-range.ts";
import type { Workbook } from "../model/workbook.ts";
import { type CellAddress, cellAddress, FIRST_CELL, positionOf } from "./addresses.ts";

type Sorting = Pick<DatabaseRange, "sort" | "hasHeader">;
type Filtering = Pick<DatabaseRange, "filter" | "hasHeader">;

export function describeSort({ sort, hasHeader }: Sorting): NamedValue[] {
  const fields = sort.keys.map(({ field, isAscending }) => ({
    Field: field,
    IsAscending: isAscending,
    IsCaseSensitive: sort.isCaseSensitive,
  }));
  return Object.entries({
    IsSortColumns: sort.byColumns,
    ContainsHeader: hasHeader,
    MaxFieldCount: any("long", Math.max(3, fields.length)),
    SortFields: any("[]table.TableSortField", fields),
    BindFormatsToContent: sort.movesFormats,
    CopyOutputData: sort.output !== undefined,
    OutputPosition: any("table.CellAddress", sort.output ? cellAddress(sort.output) : FIRST_CELL),
    IsUserListEnabled: sort.userList !== undefined,
    UserListIndex: any("long", sort.userList ?? 0),
  }).map(([name, value]) => propertyValue(name, value));
}

/** What the descriptor leaves out stays as it was. */
export function readSort(workbook: Workbook, descriptor: readonly NamedValue[], old: Sorting): Sorting {
  const values = byName(descriptor);
  const flag = (name: string, otherwise: boolean): boolean =>
    values.has(name) ? values.get(name) === true : otherwise;
  const given = values.get("SortFields");
  const fields = Array.isArray(given) ? (given as Fields[]) : undefined;
  const first = fields?.[0];
  const byOrientation = values.has("Orientation") ? values.get("Orientation") === 0 : old.sort.byColumns;
  const output = (values.get("OutputPosition") as CellAddress | undefined) ?? FIRST_CELL;
  const sort: SortSettings = {
    keys:
      fields?.map((field) => ({
        field: field.Field as number,
        isAscending: (field.IsAscending ?? field.SortAscending) as boolean,
      })) ?? old.sort.keys,
    byColumns: flag("IsSortColumns", byOrientation),
    isCaseSensitive: flag("IsCaseSensitive", false) || fields?.at(-1)?.IsCaseSensitive === true,
    movesFormats: flag("BindFormatsToContent", old.sort.movesFormats),
    userList: flag("IsUserListEnabled", false) ? Number(values.get("UserListIndex") ?? 0) : undefined,
    localeTag: first?.CollatorLocale ? localeOf(first.CollatorLocale as UnoLocale)?.tag : undefined,
    output: flag("CopyOutputData", false) ? positionOf(workbook, output) : undefined,
  };
  return { sort, hasHeader: flag("ContainsHeader", old.hasHeader) };
}

interface FieldValue {
  readonly IsNumeric: boolean;
  readonly NumericValue: number;
  readonly StringValue: string;
}

/** Of any of the three generations of `TableFilterField`. */
interface FilterField extends FieldValue {
  readonly Connection: number;
  readonly Field: number;
  readonly Operator: number;
  readonly Values?: readonly FieldValue[];
}

const fieldValue = (value: number | string): FieldValue =>
  typeof value === "number"
    ? { IsNumeric: true, NumericValue: value, StringValue: "" }
    : { IsNumeric: false, NumericValue: 0, StringValue: value };

function filterFlag(
  key: "isCaseSensitive" | "skipsDuplicates" | "usesRegularExpressions",
): PropertyDefinition<FilterDescriptor> {
  return {
    type: "boolean",
    get: ({ target }) => target.filter[key],
    set: (descriptor, isOn) => descriptor.change({ [key]: isOn as boolean }),
  };
}

export class FilterDescriptor extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "ScFilterDescriptorBase",
    services: ["sheet.SheetFilterDescriptor"],
    interfaces: ["sheet.XSheetFilterDescriptor2", "sheet.XSheetFilterDescriptor3"],
    properties: {
      IsCaseSensitive: filterFlag("isCaseSensitive"),
      SkipDuplicates: filterFlag("skipsDuplicates"),
      UseRegularExpressions: filterFlag("usesRegularExpressions"),
      ContainsHeader: {
        type: "boolean",
        get: ({ target }) => target.hasHeader,
        set: ({ target }, isOn) => (target.hasHeader = isOn as boolean),
      },
      CopyOutputData: {
        type: "boolean",
        get: ({ target }) => target.filter.output !== undefined,
        set: (descriptor, isOn) => descriptor.setOutput(isOn as boolean),
      },
      OutputPosition: {
        type: "table.CellAddress",
        get: ({ outputAddress }) => outputAddress,
        set(descriptor, address) {
          descriptor.outputAddress = address as CellAddress;
          descriptor.setOutput(descriptor.target.filter.output !== undefined);
        },
      },
      SaveOutputPosition: { type: "boolean", default: true },
      // LibreOffice keeps this, and filters rows whatever it says.
      Orientation: { type: "table.TableOrientation", default: 1 },
      MaxFieldCount: { type: "long", get: ({ target }) => Math.max(8, target.filter.conditions.length) },
    } satisfies PropertyTable<FilterDescriptor>,
  };
  /** A database range itself, or a copy of its settings. */
  readonly target: Filtering;
  outputAddress: CellAddress;
  private readonly workbook: Workbook;

  constructor(workbook: Workbook, target: Filtering) {
    super();
    this.workbook = workbook;
    this.target = target;
    this.outputAddress = target.filter.output ? cellAddress(target.filter.output) : FIRST_CELL;
  }

  change(values: Partial<Filtering["filter"]>): void {
    this.target.filter = { ...this.target.filter, ...values };
  }

  setOutput(isOn: boolean): void {
    this.change({ output: isOn ? positionOf(this.workbook, this.outputAddress) : undefined });
  }

  getFilterFields3(): FilterField[] {
    return this.target.filter.conditions.map(({ isOr, field, operator, values }) => ({
      ...fieldValue(values[0] ?? ""),
      Connection: Number(isOr),
      Field: field,
      Operator: operator,
      Values: values.map(fieldValue),
    }));
  }

  setFilterFields3(fields: readonly FilterField[]): void {
    const conditions = fields.map((field): FilterCondition => ({
      isOr: field.Connection === 1,
      field: field.Field,
      operator: field.Operator,
      values: (field.Values ?? [field]).map((value) => (value.IsNumeric ? value.NumericValue : value.StringValue)),
    }));
    this.change({ conditions });
  }

  getFilterFields2(): FilterField[] {
    return this.getFilterFields3();
  }

  setFilterFields2(fields: readonly FilterField[]): void {
    this.setFilterFields3(fields);
  }

  /** The first enum of operators ends before "contains". */
  getFilterFields(): FilterField[] {
    return this.getFilterFields3().map((field) => (field.Operator < 12 ? field : { ...field, Operator: 0 }));
  }

  setFilterFields(fields: readonly FilterField[]): void {
    this.setFilterFields3(fields);
  }
}

interface SubtotalColumn {
  readonly Column: number;
  readonly Function: number;
}

const totalsOf = (columns: readonly SubtotalColumn[]): SubtotalGroup["totals"] =>
  columns.map(({ Column, Function }) => ({ field: Column, function: Function }));

class SubtotalField extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["sheet.SubTotalField"] };
  private readonly descriptor: SubtotalDescriptor;
  private readonly index: number;

  constructor(descriptor: SubtotalDescriptor, index: number) {
    super();
    this.descriptor = descriptor;
    this.index = index;
  }

  private get group(): SubtotalGroup {
    return this.descriptor.target.subtotals.groups[this.index] ?? runtimeException("The group has been removed.");
  }

  private set group(group: SubtotalGroup) {
    this.descriptor.change({ groups: this.descriptor.target.subtotals.groups.with(this.index, group) });
  }

  getGroupColumn(): number {
    return this.group.field;
  }

  setGroupColumn(field: number): void {
    this.group = { ...this.group, field };
  }

  getSubTotalColumns(): SubtotalColumn[] {
    return this.group.totals.map((total) => ({ Column: total.field, Function: total.function }));
  }

  setSubTotalColumns(columns: readonly SubtotalColumn[]): void {
    this.group = { ...this.group, totals: totalsOf(columns) };
  }
}

function subtotalFlag(
  key: Exclude<keyof DatabaseRange["subtotals"], "groups">,
): PropertyDefinition<SubtotalDescriptor> {
  return {
    type: "boolean",
    get: ({ target }) => target.subtotals[key] ?? false,
    set: (descriptor, isOn) => descriptor.change({ [key]: isOn as boolean }),
  };
}

const MOST_GROUPS = 3;

export class SubtotalDescriptor extends IndexAccess {
  static override readonly uno: UnoDescription = {
    implementation: "ScSubTotalDescriptorBase",
    services: ["sheet.SubTotalDescriptor"],
    interfaces: ["container.XEnumerationAccess"],
    properties: {
      IsCaseSensitive: subtotalFlag("isCaseSensitive"),
      CaseSensitive: subtotalFlag("isCaseSensitive"),
      EnableSort: subtotalFlag("sortsFirst"),
      SortAscending: subtotalFlag("isAscending"),
      InsertPageBreaks: subtotalFlag("insertsPageBreaks"),
      BindFormatsToContent: subtotalFlag("movesFormats"),
      IncludeFormats: subtotalFlag("movesFormats"),
      MaxFieldCount: { type: "long", get: () => MOST_GROUPS },
    },
  };
  readonly target: Pick<DatabaseRange, "subtotals">;

  constructor(target: Pick<DatabaseRange, "subtotals">) {
    super();
    this.target = target;
  }

  change(values: Partial<DatabaseRange["subtotals"]>): void {
    this.target.subtotals = { ...this.target.subtotals, ...values };
  }

  getCount(): number {
    return this.target.subtotals.groups.length;
  }

  protected elementAt(index: number): UnoValue {
    return new SubtotalField(this, index);
  }

  addNew(columns: readonly SubtotalColumn[], field: number): void {
    if (this.getCount() === MOST_GROUPS) runtimeException(`Subtotals have at most ${MOST_GROUPS} groups.`);
    this.change({ groups: [...this.target.subtotals.groups, { field, totals: totalsOf(columns) }] });
  }

  clear(): void {
    this.change({ groups: [] });
  }
}
