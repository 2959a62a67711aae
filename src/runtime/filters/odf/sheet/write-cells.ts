/** The elements of a row's cells, as XML text. */
import {
  type CellContent,
  columnName,
  FormulaCell,
  FormulaError,
  MAX_ROW,
  type Rectangle,
} from "../../../office/formula/index.ts";
import type { CellText } from "../../../office/sheet/model/cell-text.ts";
import { heightOf, widthOf } from "../../../office/sheet/model/geometry.ts";
import type { Grid } from "../../../office/sheet/model/grid.ts";
import { VALIDATION, type Validation } from "../../../office/sheet/model/rules.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import type { Format } from "../../../office/text/model/format.ts";
import { escapeAttribute, escapeText, serializeNode } from "../../../package/xml-writer.ts";
import type { XmlAttributes, XmlElement } from "../../../package/xml.ts";
import type { Span } from "../../sheet/spans.ts";
import type { OdfWriter } from "../common/index.ts";
import { TextWriter } from "../text/text-writer.ts";
import { writeAnnotation } from "./annotations.ts";
import { keptOf, paragraphsFor } from "./attributes.ts";
import { sheetStyleNames, type SheetStyleWriter } from "./styles.ts";
import { numberAttributes } from "./values.ts";

/** What the sheets of one file have in common while it is written. */
export interface WritingState {
  readonly writer: OdfWriter;
  readonly validationNames: ReadonlyMap<Validation, string>;
  /** The first cell whose text has a character that XML cannot hold. */
  unwritableAt: string | undefined;
}

/** Attributes that start with a blank, and children. */
type Parts = [attributes: string, children: string];

const NOTHING: Parts = ["", ""];
const STRING = ' office:value-type="string"';
/** Text with none of these is its paragraph as it stands. */
const NEEDS_CARE = /^ | {2}|[^ -\uD7FF]|[&<>]/;
const UNWRITABLE = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

export const serializeAll = (elements: readonly XmlElement[]): string => elements.map(serializeNode).join("");

export function attributesText(attributes: XmlAttributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`)
    .join("");
}

function paragraphs(text: string): string {
  return NEEDS_CARE.test(text) ? serializeAll(paragraphsFor(text)) : `<text:p>${text}</text:p>`;
}

export class CellWriter {
  private readonly sheet: Sheet;
  private readonly state: WritingState;
  private readonly styles: SheetStyleWriter;
  private readonly columns: readonly Span[];
  private readonly shapes: Grid<XmlElement[]>;
  /** The format that each span of columns names as its default. */
  private readonly columnFormats: readonly Format[];

  constructor(sheet: Sheet, columns: readonly Span[], shapes: Grid<XmlElement[]>, state: WritingState) {
    this.shapes = shapes;
    this.sheet = sheet;
    this.state = state;
    this.styles = sheetStyleNames(state.writer);
    this.columns = columns;
    this.columnFormats = columns.map(({ from }) => sheet.formats.get(from, MAX_ROW));
  }

  /** Neighbours that are written alike are written once. */
  row(row: number, merges: readonly Rectangle[]): string {
    let xml = "";
    let pending = { name: "", attributes: "", children: "", count: 0 };
    const flush = (): void => {
      const { name, attributes, children, count } = pending;
      const repeated = count > 1 ? ` table:number-columns-repeated="${count}"` : "";
      if (count > 0) xml += `<${name}${attributes}${repeated}${children ? `>${children}</${name}>` : "/>"}`;
    };
    this.columns.forEach(({ from, to }, index) => {
      const merge = merges.length > 0 ? merges.find(({ left, right }) => left <= from && from <= right) : undefined;
      const isCorner = merge?.left === from && merge.top === row;
      const name = merge && !isCorner ? "table:covered-table-cell" : "table:table-cell";
      const [own, children] = this.cell(from, row, this.columnFormats[index]!);
      const attributes = isCorner ? own + spanned("", merge) : own;
      if (children === "" && pending.children === "" && name === pending.name && attributes === pending.attributes) {
        pending.count += to - from + 1;
      } else {
        flush();
        pending = { name, attributes, children, count: to - from + 1 };
      }
    });
    flush();
    return xml;
  }

  private cell(column: number, row: number, columnFormat: Format): Parts {
    const { sheet } = this;
    // First, because a formula that is computed now may give the cell a format.
    const content = sheet.contentAt(column, row);
    let [attributes, children] = content === undefined ? NOTHING : this.content(content, column, row);
    const format = sheet.formats.get(column, row);
    const validation = format.get(VALIDATION) as Validation | undefined;
    const annotation = sheet.annotations.get(column, row);
    const foreign = sheet.foreignCells.get(column, row);
    const shapes = this.shapes.get(column, row);
    if (shapes) children = serializeAll(shapes) + children;
    if (format !== columnFormat) attributes += ` table:style-name="${this.styles.cellStyleName(format)}"`;
    if (validation) attributes += ` table:content-validation-name="${this.state.validationNames.get(validation)}"`;
    if (foreign) {
      attributes += attributesText(keptOf(foreign).attributes);
      children = serializeAll(keptOf(foreign).elements) + children;
    }
    return [
      attributes,
      annotation ? serializeNode(writeAnnotation(annotation, this.state.writer)) + children : children,
    ];
  }

  private content(content: CellContent, column: number, row: number): Parts {
    if (typeof content === "number") return this.number(content, column, row);
    if (content instanceof FormulaCell) return this.formula(content);
    if (typeof content === "object")
      return [STRING, serializeAll(new TextWriter(this.styles).writeBody((content as CellText).body))];
    if (!NEEDS_CARE.test(content)) return [STRING, `<text:p>${content}</text:p>`];
    if (UNWRITABLE.test(content)) this.state.unwritableAt ??= `${this.sheet.name}.${columnName(column)}${row + 1}`;
    // A paragraph cannot hold a carriage return.
    return [
      content.includes("\r") ? `${STRING} office:string-value="${escapeAttribute(content)}"` : STRING,
      paragraphs(content),
    ];
  }

  private number(value: number, column: number, row: number): Parts {
    const { numberFormats } = this.sheet.workbook;
    const key = this.sheet.numberFormatAt(column, row);
    const { text } = numberFormats.format(key, value);
    return [numberAttributes(value, numberFormats.entry(key).category, numberFormats.nullDate), paragraphs(text)];
  }

  private formula(cell: FormulaCell): Parts {
    const { engine } = this.sheet.workbook;
    const result = engine.resultToStore(cell) ?? 0;
    const array = engine.arrayAreaOf(cell);
    const isMember = array && (array.left !== cell.column || array.top !== cell.row);
    const text = isMember
      ? ""
      : ` table:formula="${escapeAttribute(engine.textOf(cell, "odf"))}"${array ? spanned("matrix-", array) : ""}`;
    if (result instanceof FormulaError) {
      return [
        `${text}${STRING} office:string-value="" calcext:value-type="error"`,
        `<text:p>${escapeText(result.message)}</text:p>`,
      ];
    }
    const [attributes, children] =
      typeof result === "number"
        ? this.number(result, cell.column, cell.row)
        : [`${STRING} office:string-value="${escapeAttribute(result)}"`, paragraphs(result)];
    return [text + attributes, children];
  }
}

function spanned(kind: string, area: Rectangle): string {
  return ` table:number-${kind}columns-spanned="${widthOf(area)}" table:number-${kind}rows-spanned="${heightOf(area)}"`;
}
