/** Reads a worksheet's rows as a stream, and builds a tree of the rest. */
import { type CellContent, type CellResult, errorFromText, FormulaCell } from "../../../office/formula/index.ts";
import { MAX_COLUMN, MAX_ROW } from "../../../office/formula/index.ts";
import type { CellText } from "../../../office/sheet/model/cell-text.ts";
import { cellRectangle, heightOf, TWIPS_PER_POINT, widthOf } from "../../../office/sheet/model/geometry.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { type XmlHandler, XmlTreeBuilder } from "../../../package/xml-reader.ts";
import { textContent, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { BlockCollector } from "../../sheet/blocks.ts";
import { readDay } from "../../odf/sheet/values.ts";
import type { OoxmlPackage } from "../../ooxml/package.ts";
import { decodeText, descend, isTrue, parseReference } from "../vocabulary.ts";
import { cellString } from "./strings.ts";
import type { StyleTable } from "./styles.ts";
import { PackageError } from "../../../package/package-error.ts";

/** What the sheets of one file have in common while it is read. */
export interface XlsxSource {
  readonly source: OoxmlPackage;
  readonly styles: StyleTable;
  readonly strings: readonly (string | CellText)[];
  /** What the file holds and the model does not, in words. */
  readonly unread: Set<string>;
  /** How many cells the array formulas have filled so far. */
  arrayCells: number;
}

/** A few bytes can ask for an array of any size. */
const MOST_ARRAY_CELLS = 500_000;

export class WorksheetReader implements XmlHandler {
  /** All but the rows. */
  readonly tree = new XmlTreeBuilder();
  /** The indices of the formats. */
  readonly rowStyles = new BlockCollector<number>();
  readonly cellStyles = new BlockCollector<number>();
  readonly booleans = new BlockCollector<true>();
  readonly rowLevels = new BlockCollector<number>();
  private readonly sheet: Sheet;
  private readonly file: XlsxSource;
  private readonly sharedFormulas = new Map<string, FormulaCell>();
  private readonly cell = new XmlTreeBuilder();
  private row = -1;
  private column = -1;
  private isInRows = false;

  constructor(sheet: Sheet, file: XlsxSource) {
    this.sheet = sheet;
    this.file = file;
  }

  open(name: string, attributes: XmlAttributes): void {
    if (!this.isInRows) {
      this.tree.open(name, attributes);
      this.isInRows = name === "sheetData";
    } else if (this.cell.depth > 0 || name !== "row") {
      this.cell.open(name, attributes);
    } else {
      this.openRow(attributes);
    }
  }

  text(text: string): void {
    (this.isInRows ? this.cell : this.tree).text(text);
  }

  close(name: string): void {
    if (this.cell.depth > 0) {
      this.cell.close();
      if (this.cell.depth > 0) return;
      const source = this.cell.roots.pop()!;
      if (name === "c") this.readCell(source);
    } else if (!this.isInRows || name !== "row") {
      this.isInRows = false;
      this.tree.close();
    }
  }

  private openRow({
    r: number,
    ht: height,
    customHeight,
    hidden,
    s: style,
    customFormat,
    outlineLevel,
  }: XmlAttributes): void {
    const row = (this.row = number === undefined ? this.row + 1 : parseInt(number) - 1);
    this.column = -1;
    if (!(row >= 0 && row <= MAX_ROW)) this.file.source.damaged(`the sheet ${this.sheet.name} has a row ${number}`);
    const size = Math.round(Math.min(Number(height), 1000) * TWIPS_PER_POINT);
    if (size > 0) this.sheet.rows.assign(row, row, { size, isOptimal: !isTrue(customHeight) });
    if (isTrue(hidden)) this.sheet.rows.assign(row, row, { isHidden: true });
    if (isTrue(customFormat)) this.rowStyles.add(0, row, MAX_COLUMN, row, Number(style) || 0);
    if (Number(outlineLevel) > 0) this.rowLevels.add(0, row, 0, row, Number(outlineLevel));
  }

  private readCell(source: XmlElement): void {
    const { sheet } = this;
    const { r: reference, s: style, t: type } = source.attributes;
    const place = reference === undefined ? cellRectangle(this.column + 1, this.row) : parseReference(reference);
    if (!place || place.left > MAX_COLUMN || place.top < 0)
      this.file.source.damaged(`the sheet ${sheet.name} has a cell ${reference}`);
    const { left: column, top: row } = place;
    this.column = column;
    this.cellStyles.add(column, row, column, row, Number(style) || 0);
    if (type === "b") this.booleans.add(column, row, column, row, true);
    // The further cells of an array formula hold only its results.
    if (sheet.contentAt(column, row) !== undefined) return;
    const formula = descend(source, "f");
    const text = textContent(descend(source, "v") ?? "");
    if (formula && this.readFormula(formula, column, row, storedResult(type, text))) return;
    if (type === "e" && errorFromText(text))
      this.place(sheet.workbook.engine.createCell(text, { sheet, column, row }, "ooxml"), undefined);
    else
      sheet.cells.set(
        column,
        row,
        this.valueOf(source, text) || (text !== "" && !/^(s|str|inlineStr)$/.test(type ?? "") ? 0 : undefined),
      );
  }

  private valueOf(source: XmlElement, text: string): CellContent | undefined {
    const inline = descend(source, "is");
    if (inline) return cellString(inline, this.file.styles.colors);
    switch (source.attributes.t) {
      case "s":
        return text === "" ? undefined : this.file.strings[Number(text)];
      case "str":
        return decodeText(text);
      case "b":
        return Number(isTrue(text));
      case "d":
        return (readDay(text) ?? NaN) - this.sheet.workbook.numberFormats.nullDate || text;
      default:
        return Number.isFinite(Number(text)) ? Number(text) : text;
    }
  }

  /** False for a kind of formula that the model lacks, whose cell keeps its value. */
  private readFormula(source: XmlElement, column: number, row: number, stored: CellResult | undefined): boolean {
    const { sheet } = this;
    const { engine } = sheet.workbook;
    const { t: kind, si: index = "", ref } = source.attributes;
    const text = decodeText(textContent(source));
    const shared = kind === "shared" && text === "" ? this.sharedFormulas.get(index) : undefined;
    const area = kind === "array" ? (parseReference(ref) ?? cellRectangle(column, row)) : undefined;
    if (kind === "dataTable") this.file.unread.add("what-if tables");
    if (text === "" && !shared) return false;
    if (area) {
      if ((this.file.arrayCells += widthOf(area) * heightOf(area) - 1) > MOST_ARRAY_CELLS) {
        const cause = `by ${sheet.name}.${ref} its array formulas fill more than ${MOST_ARRAY_CELLS} cells`;
        throw new PackageError(`${this.file.source.archive.fileName} is refused: ${cause}.`);
      }
      for (const cell of engine.createArray(text, sheet.area(area), "ooxml")) this.place(cell, undefined);
      return true;
    }
    const cell = shared
      ? engine.copyCell(shared, { sheet, column, row })
      : engine.createCell(text, { sheet, column, row }, "ooxml");
    if (kind === "shared" && !shared) this.sharedFormulas.set(index, cell);
    this.place(cell, stored);
    return true;
  }

  private place(cell: FormulaCell, stored: CellResult | undefined): void {
    if (this.sheet.contentAt(cell.column, cell.row) instanceof FormulaCell) return;
    this.sheet.cells.set(cell.column, cell.row, cell);
    this.sheet.workbook.engine.loaded(cell, stored);
  }
}

/** An error is computed afresh, because Excel's few cannot tell LibreOffice's apart. */
function storedResult(type: string | undefined, text: string): CellResult | undefined {
  if (type === "str") return decodeText(text);
  return text !== "" && (type === undefined || type === "n" || type === "b") && Number.isFinite(Number(text))
    ? Number(text)
    : undefined;
}
