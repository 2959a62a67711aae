import {
  type CellContent,
  type CellFormat,
  columnNumber,
  FormulaCell,
  FormulaEngine,
  FormulaError,
  type FormulaSheet,
  type GrammarName,
  type Rearrangement,
  rearrangedArea,
} from "../../src/runtime/office/formula/index.ts";
import { US_ENGLISH } from "../../src/runtime/number-format/index.ts";

/** The least that the engine needs of a sheet. */
export class TestSheet implements FormulaSheet {
  name: string;
  columns: (CellContent | undefined)[][] = [];
  readonly formats = new Map<string, CellFormat>();
  readonly hiddenRows = new Set<number>();

  constructor(name: string) {
    this.name = name;
  }

  get columnCount() {
    return this.columns.length;
  }
  lastRow(column: number) {
    return (this.columns[column]?.length ?? 0) - 1;
  }
  contentAt(column: number, row: number) {
    return this.columns[column]?.[row];
  }
  store(column: number, row: number, content: CellContent | undefined) {
    (this.columns[column] ??= [])[row] = content;
  }
  forEachInColumn(column: number, top: number, bottom: number, visit: (content: CellContent, row: number) => void) {
    for (let row = top; row <= Math.min(bottom, this.lastRow(column)); row++) {
      const content = this.contentAt(column, row);
      if (content !== undefined) visit(content, row);
    }
  }
  formatAt(column: number, row: number): CellFormat {
    return this.formats.get(`${column},${row}`) ?? { category: "number" };
  }
  adoptFormat(column: number, row: number, format: CellFormat) {
    this.formats.set(`${column},${row}`, format);
  }
  isRowHidden(row: number) {
    return this.hiddenRows.has(row);
  }
  isRowFiltered() {
    return false;
  }
}

export class TestBook {
  readonly sheets = [new TestSheet("Sheet1"), new TestSheet("My data")];
  locale = US_ENGLISH;
  readonly engine = new FormulaEngine(this);

  at(address: string) {
    const [, letters, digits] = /([A-Z]+)(\d+)/.exec(address)!;
    return { sheet: this.sheets[0]!, column: columnNumber(letters!), row: Number(digits) - 1 };
  }

  /** A text that starts with `=` is a formula. */
  set(address: string, input: number | string | undefined, grammar?: GrammarName) {
    const { sheet, column, row } = this.at(address);
    const isFormula = typeof input === "string" && (grammar !== undefined || input.startsWith("="));
    const content = isFormula ? this.engine.createCell(input, { sheet, column, row }, grammar) : input;
    const old = sheet.contentAt(column, row);
    sheet.store(column, row, content);
    this.engine.changed(sheet, column, row, old, content);
    return content as FormulaCell;
  }

  load(address: string, formula: string, stored: number | undefined) {
    const at = this.at(address);
    const cell = this.engine.createCell(formula, at, "odf");
    at.sheet.store(at.column, at.row, cell);
    this.engine.loaded(cell, stored);
    return cell;
  }

  /** An error comes as its text. */
  get(address: string) {
    const { sheet, column, row } = this.at(address);
    const content = sheet.contentAt(column, row);
    const result = content instanceof FormulaCell ? this.engine.resultOf(content) : content;
    return result instanceof FormulaError ? result.message : result;
  }

  /** Within the first sheet. */
  rearrange(change: Rearrangement) {
    const sheet = this.sheets[0]!;
    const { columns } = sheet;
    this.engine.rearrange(change);
    sheet.columns = [];
    columns.forEach((cells, column) =>
      cells.forEach((content, row) => {
        const area = rearrangedArea({ sheet, left: column, right: column, top: row, bottom: row }, change);
        if (area) sheet.store(area.left, area.top, content);
      }),
    );
  }
}
