/** The ways in which text becomes a cell's content, and back. */
import { recognizeInput, US_ENGLISH } from "../../../number-format/index.ts";
import { type CellContent, FormulaCell, FormulaError, type Position } from "../../formula/index.ts";
import { inputText, plainNumberText, readInput } from "../../number-formats/input.ts";
import type { CellValue } from "./display.ts";
import { cellRectangle } from "./geometry.ts";
import type { Sheet } from "./sheet.ts";

/** What to put in a cell. */
export interface Entry {
  readonly content: CellContent | undefined;
  /** A number format that comes with it. */
  readonly key?: number | undefined;
}

const isFormula = (text: string): boolean => text.length > 1 && text.startsWith("=");

export function putEntry(sheet: Sheet, column: number, row: number, { content, key }: Entry): void {
  sheet.setContent(column, row, content);
  if (key !== undefined) sheet.setFormatValue(cellRectangle(column, row), "NumberFormat", key);
}

/** `String`. LibreOffice gives the text format to what could be taken for a number or a formula. */
export function literalEntry(sheet: Sheet, column: number, row: number, given: string): Entry {
  const content = given.includes("\r") ? given.replace(/\r\n?|\n\r/g, "\n") : given;
  if (content === "") return { content: undefined };
  const { numberFormats } = sheet.workbook;
  const key = sheet.numberFormatAt(column, row);
  const isMistakable = !content.includes("\n") && (isFormula(content) || readInput(numberFormats, key, content));
  return { content, key: isMistakable ? numberFormats.standardKey("text") : undefined };
}

/** `Formula`: numbers are American whatever the locale, and bring no format. */
export function englishEntry(sheet: Sheet, column: number, row: number, text: string): Entry {
  const { engine, numberFormats } = sheet.workbook;
  if (isFormula(text)) return { content: engine.createCell(text, { sheet, column, row }) };
  if (text.length > 1 && text.startsWith("'")) return literalEntry(sheet, column, row, text.slice(1));
  const found = recognizeInput(text, US_ENGLISH);
  if (!found) return literalEntry(sheet, column, row, text);
  return { content: found.category.startsWith("date") ? found.value - numberFormats.nullDate : found.value };
}

/** `FormulaLocal`, and all that is typed. */
export function typedEntry(sheet: Sheet, column: number, row: number, text: string): Entry {
  const { engine, numberFormats } = sheet.workbook;
  const oldKey = sheet.numberFormatAt(column, row);
  const { category } = numberFormats.entry(oldKey);
  if (text === "" || category === "text") return { content: text || undefined };
  if (isFormula(text)) return { content: engine.createCell(text, { sheet, column, row }, "local") };
  if (text.startsWith("'") && readInput(numberFormats, oldKey, text.slice(1))) return { content: text.slice(1) };
  const found = readInput(numberFormats, oldKey, text);
  if (!found) return { content: text };
  // A format that someone chose stays, unless a truth value comes.
  const isStandard =
    ["number", "date", "time", "boolean"].includes(category) &&
    oldKey === numberFormats.standardKey(category, numberFormats.explicitLocale(oldKey));
  const replaces = found.key !== oldKey && (isStandard || numberFormats.entry(found.key).category === "boolean");
  return { content: found.value, key: replaces ? found.key : undefined };
}

const plainTextOf = (content: Exclude<CellContent, number | FormulaCell>): string =>
  typeof content === "string" ? content : content.plainText;

/** The reverse of `englishEntry`. */
export function englishText({ workbook }: Sheet, content: CellContent | undefined): string {
  if (content === undefined) return "";
  if (typeof content === "number") return plainNumberText(content, US_ENGLISH);
  if (content instanceof FormulaCell) return workbook.engine.textOf(content);
  const text = plainTextOf(content);
  return text.startsWith("'") || recognizeInput(text, US_ENGLISH) ? `'${text}` : text;
}

/** What the input line shows, apart from an apostrophe in front. */
export function editableText(sheet: Sheet, column: number, row: number): string {
  const { engine, numberFormats } = sheet.workbook;
  const content = sheet.contentAt(column, row) ?? "";
  if (typeof content === "number") return inputText(numberFormats, sheet.numberFormatAt(column, row), content);
  return content instanceof FormulaCell ? engine.textOf(content, "local") : plainTextOf(content);
}

/** The reverse of `typedEntry`. */
export function typedText(sheet: Sheet, column: number, row: number): string {
  const { numberFormats } = sheet.workbook;
  const [content, text] = [sheet.contentAt(column, row), editableText(sheet, column, row)];
  const key = sheet.numberFormatAt(column, row);
  if (typeof content === "number" || content instanceof FormulaCell) return text;
  if (numberFormats.entry(key).category === "text") return text;
  return text.startsWith("'") || readInput(numberFormats, key, text) ? `'${text}` : text;
}

/** An error goes into a cell as a formula. */
export function contentOfValue(at: Position & { sheet: Sheet }, value: CellValue): CellContent | undefined {
  return value instanceof FormulaError ? at.sheet.workbook.engine.createCell(`=${value.message}`, at) : value;
}
