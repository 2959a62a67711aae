import type { Property, PropertyTable, UnoDescription, UnoValue } from "../../../../uno/kit.ts";
import type { TextSource } from "../../api/text.ts";
import { removeBlock } from "../../model/editing.ts";
import { type Format, withValue } from "../../model/format.ts";
import { startOf, stringOfBody } from "../../model/navigation.ts";
import { formulaText, parseFormula, recalculate, showValue } from "../model/cell-values.ts";
import type { TableCell } from "../model/table.ts";
import { cellProperties, TEXT_FORMAT } from "../properties/table.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { FormatObject } from "./base.ts";
import type { WriterContext } from "./context.ts";
import { withWriterText } from "./writer-text.ts";

/** `com.sun.star.table.CellContentType`. */
const Content = { Empty: 0, Value: 1, Text: 2, Formula: 3 } as const;

export class CellObject extends /* @__PURE__ */ withWriterText(FormatObject) {
  static override readonly uno: UnoDescription = {
    implementation: "SwXCell",
    unbuilt: UNBUILT.cell,
    services: ["text.CellProperties"],
    interfaces: ["table.XCell"],
    properties: {
      ...cellProperties(),
      ...FormatObject.userAttributes("table-cell"),
      ...({
        CellName: { type: "string", get: ({ cell }) => cell.name },
        RowSpan: { type: "long", get: ({ cell }) => cell.rowSpan || -1 },
        TextSection: {
          type: "any",
          get: ({ cell: { row }, context }) => row.table.section && context.objectFor(row.table.section),
        },
        ParentText: { type: "text.XText", get: ({ cell, context }) => context.textOf(cell.row.table.body) },
      } satisfies PropertyTable<CellObject>),
    },
  };
  readonly cell: TableCell;

  constructor(context: WriterContext, cell: TableCell) {
    super(context);
    this.cell = cell;
  }

  $text(): TextSource {
    return { body: this.cell.body, context: this.context };
  }

  protected holder(): { format: Format } {
    return this.cell;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    const number = this.cell.value;
    super.$writeProperty(property, value);
    if (property.name === "NumberFormat" && number !== undefined) showValue(this.model, this.cell, number);
  }

  override setString(text: string): void {
    const { cell } = this;
    // A number or a formula that is overwritten cannot be brought back.
    const wasText = !cell.row.table.formulas.delete(cell) && cell.value === undefined;
    if (cell.format.has("NumberFormat")) cell.format = withValue(cell.format, "NumberFormat", TEXT_FORMAT);
    cell.holdValue(undefined);
    const start = startOf(cell.body);
    while (cell.body.first !== start.paragraph) removeBlock(cell.body.first!, start);
    super.setString(text);
    if (!wasText) this.model.changed();
  }

  /** NaN for an empty cell, and 0 for any text. */
  getValue(): number {
    return this.cell.value ?? (stringOfBody(this.cell.body) === "" ? NaN : 0);
  }

  setValue(value: number): void {
    const { cell, model } = this;
    cell.row.table.formulas.delete(cell);
    showValue(model, cell, value);
    recalculate(model, cell.row.table);
    model.changed();
  }

  getFormula(): string {
    return formulaText(this.cell.row.table.formulas.get(this.cell) ?? []);
  }

  setFormula(formula: string): void {
    const { cell, model } = this;
    const { table } = cell.row;
    table.formulas.set(cell, parseFormula(table, formula.trimStart().replace(/^=/, "")));
    recalculate(model, table);
    model.changed();
  }

  getType(): number {
    const { cell } = this;
    if (cell.row.table.formulas.has(cell)) return Content.Formula;
    if (cell.value !== undefined) return Content.Value;
    return stringOfBody(cell.body) === "" ? Content.Empty : Content.Text;
  }

  getError(): number {
    return Number(Number.isNaN(this.cell.value));
  }
}
