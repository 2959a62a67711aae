/** A worksheet's rows, as XML text. */
import { type CellContent, FormulaCell, FormulaError, MAX_COLUMN, MAX_ROW } from "../../../office/formula/index.ts";
import type { CellText } from "../../../office/sheet/model/cell-text.ts";
import { TWIPS_PER_POINT } from "../../../office/sheet/model/geometry.ts";
import { DEFAULT_LINES } from "../../../office/sheet/model/lines.ts";
import type { Runs } from "../../../office/sheet/model/runs.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { Field, type Format, paragraphsOf, type TextBody } from "../../../office/text/shared.ts";
import { escapeText, serializeNode } from "../../../package/xml-writer.ts";
import type { XmlElement } from "../../../package/xml.ts";
import type { OoxmlBuilder } from "../../ooxml/package.ts";
import type { SheetSpans, Span } from "../../sheet/spans.ts";
import { cellReference, encodeText, node, referenceText } from "../vocabulary.ts";
import { fontNode, type LookUp, type StyleCollector } from "./styles.ts";
import { PackageError } from "../../../package/package-error.ts";

/** What the sheets of one file have in common while it is written. */
export interface XlsxTarget {
  readonly builder: OoxmlBuilder;
  readonly styles: StyleCollector;
  /** The index of each `si`, by its content as XML. */
  readonly strings: Map<string, number>;
  /** What the file cannot hold, in words. */
  readonly lost: Set<string>;
  readonly hasMacros: boolean;
}

const MOST_EMPTY_CELLS = 20_000_000;
const EXCEL_ERRORS = /^#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)$/;

const textNode = (text: string): XmlElement => node("t", { "xml:space": "preserve" }, encodeText(text));

/** `around` gives what the text itself does not state. */
export function runNodes(body: TextBody, around: LookUp, meet?: (field: Field) => void): XmlElement[] {
  return [...paragraphsOf(body)].flatMap((paragraph, index) => {
    const parts = paragraph.runs.map(({ text, format, inline }) => {
      if (inline instanceof Field) meet?.(inline);
      const font = fontNode("rPr", (name) => format.get(name) ?? paragraph.format.get(name) ?? around(name));
      return node("r", {}, font, textNode(inline instanceof Field ? inline.text : text));
    });
    return index > 0 ? [node("r", {}, textNode("\n")), ...parts] : parts;
  });
}

export class RowWriter {
  /** The address that each cell links to, by the cell's reference. */
  readonly links = new Map<string, string>();
  private readonly sheet: Sheet;
  private readonly target: XlsxTarget;
  private readonly levels: Runs<number>;
  private repeatedCells = 0;

  constructor(sheet: Sheet, target: XlsxTarget) {
    this.sheet = sheet;
    this.target = target;
    this.levels = sheet.rows.levels();
  }

  /** A cell is written where it has content, or another format than its row or column gives it. */
  *rows(spans: SheetSpans): Generator<string> {
    const { formats } = this.sheet;
    for (const { from, to } of spans.rows()) {
      const ofRow =
        formats.get(MAX_COLUMN, from) === formats.get(MAX_COLUMN, MAX_ROW) ? undefined : formats.get(MAX_COLUMN, from);
      const written = spans.columns.filter(
        ({ from: column }) =>
          this.sheet.contentAt(column, from) !== undefined ||
          formats.get(column, from) !== (ofRow ?? formats.get(column, MAX_ROW)),
      );
      const isWrapped = written.some((span) => this.sheet.formatValue(span.from, from, "IsTextWrapped"));
      const attributes = this.rowAttributes(from, ofRow, isWrapped);
      if (attributes === "" && written.length === 0) continue;
      this.countRepeats(to - from, written);
      for (let row = from; row <= to; row++) {
        let xml = `<row r="${row + 1}"${attributes}>`;
        for (const span of written)
          for (let column = span.from; column <= span.to; column++) xml += this.cell(column, row);
        yield `${xml}</row>`;
      }
    }
  }

  /** The format has no repeat counts, so each empty cell of a formatted block is written. */
  private countRepeats(rows: number, columns: readonly Span[]): void {
    this.repeatedCells += rows * columns.reduce((count, { from, to }) => count + to - from + 1, 0);
    if (this.repeatedCells <= MOST_EMPTY_CELLS) return;
    const cause = `it has more than ${MOST_EMPTY_CELLS} empty cells with formats of their own`;
    throw new PackageError(`The sheet ${this.sheet.name} is too large for .xlsx: ${cause}.`);
  }

  /** Excel fits a row that states no height, and does that better for wrapped text. */
  private rowAttributes(row: number, format: Format | undefined, isWrapped: boolean): string {
    const { size, isOptimal, isHidden } = this.sheet.rows.get(row);
    const last = this.sheet.rows.get(MAX_ROW);
    const level = this.levels.get(row);
    const isUsual = isOptimal
      ? last.isOptimal && (isWrapped || size === DEFAULT_LINES.rows.size)
      : !last.isOptimal && size === last.size;
    return (
      (format ? ` s="${this.target.styles.index(format)}" customFormat="1"` : "") +
      (isUsual ? "" : ` ht="${size / TWIPS_PER_POINT}" customHeight="${Number(!isOptimal)}"`) +
      (isHidden ? ' hidden="1"' : "") +
      (level > 0 ? ` outlineLevel="${level}"` : "")
    );
  }

  private cell(column: number, row: number): string {
    const content = this.sheet.contentAt(column, row);
    // First, because a formula that is computed now may give the cell a format.
    const rest = content === undefined ? ">" : this.content(content, column, row);
    const style = this.target.styles.index(this.sheet.formats.get(column, row));
    return `<c r="${cellReference(column, row)}"${style > 0 ? ` s="${style}"` : ""}${rest}</c>`;
  }

  /** The end of the start tag, and the children. */
  private content(content: CellContent, column: number, row: number): string {
    if (typeof content === "number") return this.number(content, column, row, "");
    if (content instanceof FormulaCell) return this.formula(content);
    const { strings } = this.target;
    const xml =
      typeof content === "string" ? serializeNode(textNode(content)) : this.richText(content as CellText, column, row);
    if (!strings.has(xml)) strings.set(xml, strings.size);
    return ` t="s"><v>${strings.get(xml)}</v>`;
  }

  private number(value: number, column: number, row: number, formula: string): string {
    const isBoolean = (value === 0 || value === 1) && this.sheet.formatAt(column, row).category === "boolean";
    return `${isBoolean ? ' t="b"' : ""}>${formula}<v>${value}</v>`;
  }

  private formula(cell: FormulaCell): string {
    const { engine } = this.sheet.workbook;
    const result = engine.resultToStore(cell) ?? 0;
    const array = engine.arrayAreaOf(cell);
    const isMember = array && (array.left !== cell.column || array.top !== cell.row);
    const kind = array ? ` t="array" ref="${referenceText(array)}"` : "";
    const formula = isMember ? "" : `<f${kind}>${escapeText(encodeText(engine.textOf(cell, "ooxml")))}</f>`;
    if (result instanceof FormulaError)
      return ` t="e">${formula}<v>${EXCEL_ERRORS.test(result.message) ? result.message : "#VALUE!"}</v>`;
    if (typeof result === "string") return ` t="str">${formula}<v>${escapeText(encodeText(result))}</v>`;
    return this.number(result, cell.column, cell.row, formula);
  }

  private richText({ body, plainText }: CellText, column: number, row: number): string {
    const ofCell = this.target.styles.lookUp(this.sheet.formats.get(column, row));
    const runs = runNodes(body, ofCell, (field) => this.noteField(field, cellReference(column, row)));
    return (runs.length > 0 ? runs : [textNode(plainText)]).map(serializeNode).join("");
  }

  private noteField(field: Field, reference: string): void {
    if (field.kind !== "URL") this.target.lost.add("fields in cells, apart from their text");
    else if (this.links.has(reference)) this.target.lost.add("further links in one cell");
    else this.links.set(reference, (field.values.get("URL") ?? "") as string);
  }
}
