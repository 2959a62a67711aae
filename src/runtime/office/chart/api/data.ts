import { type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { NOT_A_NUMBER } from "../../sheet/api/data-arrays.ts";
import { type DataTable, setTable, tableOf } from "../model/source.ts";
import type { ChartContext } from "./part.ts";

const fitted = (labels: readonly string[], length: number): string[] =>
  Array.from({ length }, (_, index) => labels[index] ?? "");

/** As in LibreOffice, it shows the data as they were when it was first read. A change cuts the chart off from its cells. */
export class ChartDataObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.chart.ChartData",
    services: ["chart.ChartDataArray", "chart.ChartData"],
    interfaces: ["chart2.XAnyDescriptionAccess", "chart.XDateCategories"],
  };

  private readonly context: ChartContext;
  private snapshot: DataTable | undefined;

  constructor(context: ChartContext) {
    super();
    this.context = context;
  }

  private get table(): DataTable {
    return (this.snapshot ??= tableOf(this.context.chart));
  }

  getData(): number[][] {
    return this.table.rows.map((row) => row.map((value) => value ?? NOT_A_NUMBER));
  }

  setData(data: readonly (readonly number[])[]): void {
    const width = data[0]?.length ?? 0;
    this.replace({
      rows: data.map((row) =>
        Array.from({ length: width }, (_, at) => (this.isNotANumber(row[at] ?? NaN) ? undefined : row[at])),
      ),
      rowLabels: fitted(this.table.rowLabels, data.length),
      columnLabels: fitted(this.table.columnLabels, width),
    });
  }

  getRowDescriptions(): readonly string[] {
    return this.table.rowLabels;
  }

  setRowDescriptions(labels: readonly string[]): void {
    const { rows, columnLabels } = this.table;
    const length = Math.max(labels.length, rows.length);
    const padded = Array.from({ length }, (_, index) => rows[index] ?? columnLabels.map(() => undefined));
    this.replace({ rows: padded, rowLabels: fitted(labels, length), columnLabels });
  }

  getColumnDescriptions(): readonly string[] {
    return this.table.columnLabels;
  }

  setColumnDescriptions(labels: readonly string[]): void {
    const columnLabels = fitted(labels, Math.max(labels.length, this.table.columnLabels.length));
    const rows = this.table.rows.map((row) => columnLabels.map((_, index) => row[index]));
    this.replace({ ...this.table, rows, columnLabels });
  }

  getNotANumber(): number {
    return NOT_A_NUMBER;
  }

  isNotANumber(value: number): boolean {
    return value === NOT_A_NUMBER || !Number.isFinite(value);
  }

  addChartDataChangeEventListener(listener: object | null): void {
    this.$listeners("data").add(listener);
  }

  removeChartDataChangeEventListener(listener: object | null): void {
    this.$listeners("data").remove(listener);
  }

  /** Takes the data of another such object, or of a range of cells. */
  copyFrom(source: Pick<ChartDataObject, "getData" | "getRowDescriptions" | "getColumnDescriptions">): void {
    const [data, rowLabels, columnLabels] = [
      source.getData(),
      source.getRowDescriptions(),
      source.getColumnDescriptions(),
    ];
    this.snapshot = { rows: [], rowLabels, columnLabels };
    this.setData(data);
  }

  private replace(table: DataTable): void {
    setTable(this.context.chart, (this.snapshot = table));
    this.context.workbook.changed();
    this.$listeners("data").notify("chartDataChanged", { Source: this });
  }
}
