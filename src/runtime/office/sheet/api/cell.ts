import type { Property, PropertyTable, UnoDescription, UnoObject, UnoValue } from "../../../uno/kit.ts";
import { type CellContent, FormulaCell, FormulaError } from "../../formula/index.ts";
import type { Format } from "../../text/model/format.ts";
import { type TextSource, withText } from "../../text/shared.ts";
import { isEditable } from "../editing/clip.ts";
import { resultFlagOf } from "../editing/queries.ts";
import { enter } from "../editing/recording.ts";
import { type CellValue, shownText, valueOfContent } from "../model/display.ts";
import { englishEntry, englishText, literalEntry, typedEntry, typedText } from "../model/input.ts";
import type { CellAddress } from "./addresses.ts";
import { AnnotationObject } from "./annotations.ts";
import { RangeBase } from "./range-base.ts";
import { textFieldsOf } from "./text-fields.ts";

/** `com.sun.star.table.CellContentType`. */
const ContentType = { Empty: 0, Value: 1, Text: 2, Formula: 3 } as const;

export class Cell extends /* @__PURE__ */ withText(RangeBase) {
  static override readonly uno: UnoDescription = {
    implementation: "ScCellObj",
    services: [
      ...["sheet.SheetCell", "table.Cell", "table.CellProperties", "style.CharacterProperties"],
      ...["style.ParagraphProperties", "sheet.SheetCellRange", "table.CellRange"],
    ],
    interfaces: [
      "table.XCell2",
      "sheet.XFormulaTokens",
      "sheet.XSheetAnnotationAnchor",
      "text.XTextFieldsSupplier",
      "document.XActionLockable",
    ],
    properties: {
      FormulaLocal: {
        type: "string",
        get: ({ area }) => typedText(area.sheet, area.left, area.top),
        set: (cell, text) => cell.type(text as string),
      },
      CellContentType: { type: "table.CellContentType", get: (cell) => cell.getType() },
      FormulaResultType: {
        type: "table.CellContentType",
        get: ({ value }) =>
          value === undefined ? ContentType.Empty : typeof value === "number" ? ContentType.Value : ContentType.Text,
      },
      FormulaResultType2: { type: "long", get: ({ value }) => resultFlagOf(value) },
    } satisfies PropertyTable<Cell>,
  };
  declare private actionLocks: number | undefined;

  get content(): CellContent | undefined {
    const { sheet, left, top } = this.area;
    return sheet.contentAt(left, top);
  }

  get value(): CellValue {
    return valueOfContent(this.area.sheet, this.content);
  }

  override formats(): Format[] {
    const { sheet, left, top } = this.area;
    return [sheet.formats.get(left, top)];
  }

  protected override $readProperty(property: Property): UnoValue {
    const { content } = this;
    // A formula may bring a number format when it is first computed.
    if (property.name === "NumberFormat" && content instanceof FormulaCell) this.workbook.engine.resultToStore(content);
    return super.$readProperty(property);
  }

  $text(): TextSource {
    return this.document.cellEditors.open(this);
  }

  /** As a person would, who cannot write to protected cells. */
  type(text: string): void {
    const { area } = this;
    if (isEditable(area)) enter(area, typedEntry(area.sheet, area.left, area.top, text));
  }

  getType(): number {
    const { content } = this;
    if (content === undefined) return ContentType.Empty;
    return typeof content === "number"
      ? ContentType.Value
      : content instanceof FormulaCell
        ? ContentType.Formula
        : ContentType.Text;
  }

  getValue(): number {
    const { value } = this;
    return typeof value === "number" ? value : 0;
  }

  setValue(value: number): void {
    enter(this.area, { content: value });
  }

  getError(): number {
    const { value } = this;
    return value instanceof FormulaError ? value.code : 0;
  }

  override getString(): string {
    const { sheet, left, top } = this.area;
    return shownText(sheet, left, top);
  }

  override setString(text: string): void {
    const { area } = this;
    enter(area, literalEntry(area.sheet, area.left, area.top, text));
    this.document.cellEditors.find(this);
  }

  getFormula(): string {
    return englishText(this.area.sheet, this.content);
  }

  setFormula(text: string): void {
    const { area } = this;
    enter(area, englishEntry(area.sheet, area.left, area.top, text));
  }

  getCellAddress(): CellAddress {
    const { sheet, left, top } = this.area;
    return { Sheet: sheet.index, Column: left, Row: top };
  }

  getAnnotation(): UnoObject {
    return new AnnotationObject(this);
  }

  getTextFields(): UnoObject {
    return textFieldsOf(this.$text());
  }

  // Action locks only put off repainting.
  isActionLocked(): boolean {
    return (this.actionLocks ?? 0) > 0;
  }

  addActionLock(): void {
    this.actionLocks = (this.actionLocks ?? 0) + 1;
  }

  removeActionLock(): void {
    this.actionLocks = Math.max((this.actionLocks ?? 0) - 1, 0);
  }
}
