/** The rows, or the columns, of a pivot table's results. */
import { summaryWord } from "../editing/summaries.ts";
import { DATA_LAYOUT, type PivotField, Summary } from "../model/pivot-table.ts";
import { EMPTY_ITEM, type PivotItem, type PivotSource } from "./source.ts";

export interface PivotLabel {
  readonly value: number | string;
  readonly numberFormat?: number;
}

export interface PivotLine {
  /** By the depth of their fields. An item that goes on from the line before has none. */
  readonly labels: (PivotLabel | undefined)[];
  /** The rows of the source that it sums up. */
  readonly rows: readonly number[];
  readonly dataField?: PivotField | undefined;
  /** Where it differs from the data field's. */
  readonly summary?: number | undefined;
  readonly isTotal?: boolean;
}

export function dataCaption(field: PivotField, summary = field.summary): string {
  if (field.displayName !== undefined && summary === field.summary) return field.displayName;
  return summary === Summary.None ? field.source : `${summaryWord(summary)} - ${field.source}`;
}

function labelAt(depth: number, label: PivotLabel): PivotLine["labels"] {
  return [...new Array<undefined>(depth), label];
}

export class PivotAxis {
  readonly fields: readonly PivotField[];
  private readonly source: PivotSource;
  private readonly dataFields: readonly PivotField[];
  private readonly orders = new Map<PivotField, Map<PivotItem, number>>();

  constructor(source: PivotSource, fields: readonly PivotField[], dataFields: readonly PivotField[]) {
    this.source = source;
    this.fields = fields;
    this.dataFields = dataFields;
  }

  /** Without a name there is no grand total. */
  lines(totalName: string | undefined, isCustomName: boolean): PivotLine[] {
    const { rows } = this.source;
    const lines = this.linesFrom(0, rows, undefined);
    if (totalName === undefined || !this.hasItemsFrom(0)) return lines;
    const totals = this.dataFieldsFrom(0).map((dataField): PivotLine => {
      const value = dataField ? `${isCustomName ? totalName : "Total"} ${dataCaption(dataField)}` : totalName;
      return { labels: [{ value }], rows, dataField, isTotal: true };
    });
    return [...lines, ...totals];
  }

  private hasItemsFrom(depth: number): boolean {
    return this.fields.slice(depth).some(({ source }) => source !== DATA_LAYOUT);
  }

  /** A total has a line for each data field if those nest within it. */
  private dataFieldsFrom(depth: number): readonly (PivotField | undefined)[] {
    return this.fields.slice(depth).some(({ source }) => source === DATA_LAYOUT) ? this.dataFields : [undefined];
  }

  private linesFrom(depth: number, rows: readonly number[], dataField: PivotField | undefined): PivotLine[] {
    const field = this.fields[depth];
    if (!field) return [{ labels: [], rows, dataField }];
    const labelled = (lines: PivotLine[], label: PivotLabel): PivotLine[] => {
      for (const line of field.repeatsLabels ? lines : lines.slice(0, 1)) line.labels[depth] = label;
      return lines;
    };
    if (field.source === DATA_LAYOUT) {
      return this.dataFields.flatMap((each) =>
        labelled(this.linesFrom(depth + 1, rows, each), { value: dataCaption(each) }),
      );
    }
    const numberFormat = this.source.numberFormatOf(field);
    return this.groups(field, rows).flatMap(([item, own]) => {
      const label =
        typeof item.value === "number" ? { value: item.value, numberFormat } : { value: item.value ?? EMPTY_ITEM };
      if (!this.hasItemsFrom(depth + 1)) return labelled(this.linesFrom(depth + 1, own, dataField), label);
      if (field.collapsedItems.includes(item.name)) return labelled(this.collapsed(depth, own, dataField), label);
      const details = labelled(this.linesFrom(depth + 1, own, dataField), label);
      return [...details, ...this.subtotals(depth, item, own, dataField)];
    });
  }

  private collapsed(depth: number, rows: readonly number[], outer: PivotField | undefined): PivotLine[] {
    const place = this.fields.findIndex(({ source }) => source === DATA_LAYOUT);
    return this.dataFieldsFrom(depth).map((dataField) => ({
      labels: dataField ? labelAt(place, { value: dataCaption(dataField) }) : [],
      rows,
      dataField: dataField ?? outer,
    }));
  }

  private subtotals(
    depth: number,
    item: PivotItem,
    rows: readonly number[],
    outer: PivotField | undefined,
  ): PivotLine[] {
    return this.fields[depth]!.subtotals.flatMap((kind) =>
      this.dataFieldsFrom(depth).map((inner) => {
        const summary = kind === Summary.Auto ? undefined : kind;
        const named = inner ?? (summary === undefined ? undefined : (outer ?? this.dataFields[0]));
        const value = `${item.name || EMPTY_ITEM} ${named ? dataCaption(named, summary) : "Result"}`;
        return { labels: labelAt(depth, { value }), rows, dataField: inner ?? outer, summary, isTotal: true };
      }),
    );
  }

  private groups(field: PivotField, rows: readonly number[]): [PivotItem, number[]][] {
    const { source } = this;
    const order = this.orderOf(field);
    const always = field.showsEmpty ? [...order.keys()].filter(({ name }) => !field.hiddenItems.includes(name)) : [];
    const groups = new Map(always.map((item): [PivotItem, number[]] => [item, []]));
    for (const row of rows) {
      const item = source.itemAt(field, row);
      if (!groups.get(item)?.push(row)) groups.set(item, [row]);
    }
    const measure = this.dataFields.find((each) => each.source === field.sort?.dataField);
    const rankOf = ([item, own]: [PivotItem, number[]]): number =>
      measure ? Number(source.summary(measure, own)) || 0 : order.get(item)!;
    const sign = field.sort?.isAscending === false ? -1 : 1;
    const ranked = [...groups].map((group) => ({ group, rank: sign * rankOf(group), place: order.get(group[0])! }));
    return ranked.sort((one, other) => one.rank - other.rank || one.place - other.place).map(({ group }) => group);
  }

  private orderOf(field: PivotField): Map<PivotItem, number> {
    if (!this.orders.has(field)) {
      const listed = new Map((field.sort ? [] : field.itemOrder).map((name, place) => [name, place]));
      const placeOf = ({ name }: PivotItem): number => listed.get(name) ?? listed.size;
      const items = this.source.itemsOf(field).sort((one, other) => placeOf(one) - placeOf(other));
      this.orders.set(field, new Map(items.map((item, place) => [item, place])));
    }
    return this.orders.get(field)!;
  }
}
