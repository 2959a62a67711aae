/** Puts the cells of a sheet's rows into the model. */
import {
  type CellContent,
  type CellResult,
  errorFromText,
  MAX_COLUMN,
  MAX_ROW,
  type Rectangle,
} from "../../../office/formula/index.ts";
import { contentOfBody } from "../../../office/sheet/model/cell-text.ts";
import { cellRectangle, heightOf, widthOf } from "../../../office/sheet/model/geometry.ts";
import type { Grid } from "../../../office/sheet/model/grid.ts";
import type { Sheet } from "../../../office/sheet/model/sheet.ts";
import { PackageError } from "../../../package/package-error.ts";
import { childElements, element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";
import { BlockCollector } from "../../sheet/blocks.ts";
import type { OdfReader } from "../common/index.ts";
import { isShapeElement } from "../drawing/read-shape.ts";
import { TextReader } from "../text/text-reader.ts";
import { readAnnotation } from "./annotations.ts";
import { countIn, foreignOf, paragraphsText } from "./attributes.ts";
import type { ShapeSource } from "./shapes.ts";
import { sheetStyles } from "./styles.ts";
import { categoryOfType, readNumber } from "./values.ts";
import { CHARACTERS_PER_ELEMENT } from "../common/expansion.ts";
import { CellText } from "../../../office/sheet/model/cell-text.ts";

/** A few bytes can ask for billions of filled cells. Empty ones cost nothing, and are not counted. */
const MOST_REPEATED_CELLS = 5_000_000;
const COST_OF_FORMULA = 10;

const KNOWN =
  /^(office:(value-type|value|(date|time|boolean|string)-value|currency|annotation)|calcext:value-type|text:[ph]|table:(style-name|formula|content-validation-name|number-[a-z-]+))$/;

const knownNames = /* @__PURE__ */ new Set<string>();

/** As `KNOWN.test`, but quick enough for every attribute of every cell. */
function isKnown(name: string): boolean {
  return knownNames.has(name) || (KNOWN.test(name) && Boolean(knownNames.add(name)));
}

function hasUnknownAttribute(attributes: XmlAttributes): boolean {
  for (const name in attributes) if (!isKnown(name)) return true;
  return false;
}

const isParagraph = ({ name }: XmlElement): boolean => name === "text:p" || name === "text:h";

const isPlainParagraph = ({ children }: XmlElement): boolean =>
  children.every((child) => typeof child === "string" || child.name === "text:s" || child.name === "text:tab");

/** What the sheets of one file have in common while it is read. */
export interface ReadingState {
  readonly reader: OdfReader;
  repeatedCells: number;
  hasCellsBeyondEdge: boolean;
}

export class CellReader {
  /** What cannot be applied before the rows have ended: names of validations, and the categories of typed values. */
  readonly validations = new BlockCollector<string>();
  readonly categories = new BlockCollector<NonNullable<ReturnType<typeof categoryOfType>>>();
  readonly shapes: ShapeSource[] = [];
  private readonly sheet: Sheet;
  private readonly state: ReadingState;
  private readonly arrays: Rectangle[] = [];

  constructor(sheet: Sheet, state: ReadingState) {
    this.sheet = sheet;
    this.state = state;
  }

  /** `area` is the cell with its repetitions. */
  read(area: Rectangle, attributes: XmlAttributes, children: readonly XmlElement[]): void {
    const { sheet } = this;
    const type = attributes["office:value-type"];
    const number = readNumber(type, attributes, sheet.workbook.numberFormats.nullDate);
    const category = number === undefined ? undefined : categoryOfType(type, number);
    const validation = attributes["table:content-validation-name"];
    if (category) this.categories.add(area.left, area.top, area.right, area.bottom, category);
    if (validation) this.validations.add(area.left, area.top, area.right, area.bottom, validation);
    if (attributes["table:formula"]) this.readFormula(area, attributes, number ?? storedText(attributes, children));
    else this.readContent(area, number ?? this.textOf(attributes, children));
    const [columns, rows] = [attributes["table:number-columns-spanned"], attributes["table:number-rows-spanned"]];
    if (columns ?? rows) this.merge(spanning(area, columns, rows));
    if (!children.every(isParagraph) || hasUnknownAttribute(attributes))
      this.readOthers(area, element("", attributes, [...children]));
  }

  private merge(area: Rectangle): void {
    if (widthOf(area) * heightOf(area) > 1) this.sheet.merges.add(area);
  }

  private readOthers(area: Rectangle, source: XmlElement): void {
    const note = source.children.find((child) => typeof child !== "string" && child.name === "office:annotation");
    const shapes = childElements(source).filter(isShapeElement);
    const children = childElements(source).filter((child) => !shapes.includes(child));
    const foreign = foreignOf({ ...source, children }, KNOWN);
    for (const shape of shapes) this.shapes.push({ source: shape, cell: { column: area.left, row: area.top } });
    if (note) this.fill(this.sheet.annotations, area, readAnnotation(note as XmlElement, this.state.reader));
    if (foreign) this.fill(this.sheet.foreignCells, area, foreign);
  }

  private textOf(attributes: XmlAttributes, children: readonly XmlElement[]): CellContent | undefined {
    const paragraphs = children.filter(isParagraph);
    const given = attributes["office:string-value"];
    if (given || paragraphs.every(isPlainParagraph)) return given || paragraphsText(paragraphs) || undefined;
    return contentOfBody(new TextReader(sheetStyles(this.state.reader)).readBody(paragraphs));
  }

  /** The further cells of an array formula hold only its results. */
  private readContent(area: Rectangle, content: CellContent | undefined): void {
    if (content === undefined) return;
    if (area.left < area.right || area.top < area.bottom) this.spend(area, costOfText(content));
    const member = this.arrays.length > 0 ? this.sheet.contentAt(area.left, area.top) : undefined;
    if (member === undefined) return this.fill(this.sheet.cells, area, content);
    this.forEachCell(area, 1, (column, row) => {
      if (this.sheet.contentAt(column, row) === undefined) this.sheet.cells.set(column, row, content);
    });
  }

  private readFormula(area: Rectangle, attributes: XmlAttributes, stored: CellResult | undefined): void {
    const { sheet } = this;
    const { engine } = sheet.workbook;
    const given = attributes["table:formula"]!;
    const [text, grammar] = [given.replace(/^\w+:(?==)/, ""), given.startsWith("msoxl:") ? "ooxml" : "odf"] as const;
    const [columns, rows] = [
      attributes["table:number-matrix-columns-spanned"],
      attributes["table:number-matrix-rows-spanned"],
    ];
    if (columns ?? rows) {
      const block = spanning(area, columns, rows);
      this.spend(block, COST_OF_FORMULA);
      this.arrays.push(block);
      for (const cell of engine.createArray(text, sheet.area(block), grammar)) {
        if (sheet.contentAt(cell.column, cell.row) !== undefined) continue;
        sheet.cells.set(cell.column, cell.row, cell);
        engine.loaded(cell, undefined);
      }
      return;
    }
    this.forEachCell(area, COST_OF_FORMULA + costOfText(text), (column, row) => {
      if (this.arrays.length > 0 && sheet.contentAt(column, row) !== undefined) return;
      const cell = engine.createCell(text, { sheet, column, row }, grammar);
      sheet.cells.set(column, row, cell);
      engine.loaded(cell, stored);
      // As in LibreOffice, it may still take a number format when it is next computed.
      cell.isNew = true;
    });
  }

  private fill<Item>(grid: Grid<Item>, area: Rectangle, item: Item): void {
    if (area.left === area.right && area.top === area.bottom) grid.set(area.left, area.top, item);
    else this.forEachCell(area, 1, (column, row) => grid.set(column, row, item));
  }

  private forEachCell(area: Rectangle, cost: number, visit: (column: number, row: number) => void): void {
    this.spend(area, cost);
    for (let column = area.left; column <= area.right; column++) {
      for (let row = area.top; row <= area.bottom; row++) visit(column, row);
    }
  }

  private spend(area: Rectangle, cost: number): void {
    this.state.repeatedCells += (widthOf(area) * heightOf(area) - 1) * cost;
    if (this.state.repeatedCells <= MOST_REPEATED_CELLS) return;
    const place = `row ${area.top + 1} of the sheet ${this.sheet.name}`;
    throw new PackageError(
      `${this.state.reader.source.fileName} is refused: by ${place} it repeats filled cells millions of times.`,
    );
  }
}

/** Each repeat of a long text is written out when the workbook is stored. */
function costOfText(content: CellContent): number {
  const { length } = content instanceof CellText ? content.plainText : typeof content === "string" ? content : "";
  return Math.floor(length / CHARACTERS_PER_ELEMENT) * COST_OF_FORMULA;
}

function spanning({ left, top }: Rectangle, columns: string | undefined, rows: string | undefined): Rectangle {
  const right = Math.min(left + countIn(columns) - 1, MAX_COLUMN);
  return { ...cellRectangle(left, top), right, bottom: Math.min(top + countIn(rows) - 1, MAX_ROW) };
}

/** Undefined where the file has no result, which is then computed. */
function storedText(attributes: XmlAttributes, children: readonly XmlElement[]): CellResult | undefined {
  const shown = paragraphsText(children.filter(isParagraph));
  if (attributes["calcext:value-type"] === "error") return errorFromText(shown);
  if (attributes["office:value-type"] !== "string") return undefined;
  return attributes["office:string-value"] || (errorFromText(shown) ?? shown);
}
