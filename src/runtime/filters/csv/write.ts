import { FormulaCell } from "../../office/formula/index.ts";
import { inputText } from "../../office/number-formats/input.ts";
import { shownValue } from "../../office/sheet/model/display.ts";
import type { Sheet } from "../../office/sheet/model/sheet.ts";
import type { CsvOptions } from "./options.ts";
import { PackageError } from "../../package/package-error.ts";

interface Written {
  readonly text: string;
  readonly isText: boolean;
}

/** How many twips of a column's width make one character where the widths are fixed. */
const TWIPS_PER_CHARACTER = 110;

function cellText(sheet: Sheet, column: number, row: number, options: CsvOptions): Written | undefined {
  const { engine, numberFormats } = sheet.workbook;
  const content = sheet.contentAt(column, row);
  if (content === undefined) return undefined;
  const isFormula = content instanceof FormulaCell;
  if (isFormula && options.writesFormulas) return { text: engine.textOf(content, "local"), isText: true };
  const value = isFormula
    ? (engine.resultToStore(content) ?? 0)
    : typeof content === "object"
      ? content.plainText
      : content;
  const isText = typeof value !== "number";
  if (options.writesAsShown || typeof value === "object")
    return { text: shownValue(sheet, column, row, value), isText };
  return { text: isText ? value : inputText(numberFormats, sheet.numberFormatAt(column, row), value), isText };
}

function separatedField({ text, isText }: Written, options: CsvOptions): string {
  const { quote, separators, quotesAllText, writesNumbersAsText } = options;
  const needsQuotes =
    ((isText || writesNumbersAsText) && quotesAllText) ||
    [quote, separators[0] ?? ",", "\n", "\r"].some((special) => text.includes(special));
  return quote && needsQuotes ? quote + text.replaceAll(quote, () => quote + quote) + quote : text;
}

/** Text is cut to the column's width, and a number that does not fit becomes `###`. */
function fixedField(field: Written | undefined, twips: number): string {
  const width = Math.floor(twips / TWIPS_PER_CHARACTER);
  if (!field || field.isText) return (field?.text ?? "").slice(0, width).padEnd(width);
  return (field.text.length > width ? "###" : field.text).padStart(width);
}

/** One cell in a far corner makes billions of empty fields. */
const MOST_FIELDS = 100_000_000;

/** From A1 to the last filled row and column. */
export function sheetAsCsv(sheet: Sheet, options: CsvOptions): string {
  const { right = 0, bottom = 0 } = sheet.cells.bounds() ?? {};
  if ((right + 1) * (bottom + 1) > MOST_FIELDS) {
    const size = `${bottom + 1} rows of ${right + 1} columns`;
    throw new PackageError(
      `The sheet ${sheet.name} is too large for CSV: ${size} are more than ${MOST_FIELDS} fields.`,
    );
  }
  const lines: string[] = [];
  for (let row = 0; row <= bottom; row++) {
    const fields: string[] = [];
    for (let column = 0; column <= right; column++) {
      const field = cellText(sheet, column, row, options);
      if (options.hasFixedWidth && !field && column === right) break;
      if (options.hasFixedWidth) fields.push(fixedField(field, sheet.columns.extent(column, column)));
      else fields.push(field ? separatedField(field, options) : "");
    }
    lines.push(fields.join(options.hasFixedWidth ? "" : (options.separators[0] ?? ",")));
  }
  return `${lines.join("\n")}\n`;
}
