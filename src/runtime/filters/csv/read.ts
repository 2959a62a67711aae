import { currentHost } from "../../host/current.ts";
import { expandYear, historicalSerial } from "../../locale/calendar.ts";
import { recognizeInput, US_ENGLISH } from "../../number-format/index.ts";
import { MAX_COLUMN, MAX_ROW } from "../../office/formula/index.ts";
import { TEXT_KEY } from "../../office/number-formats/built-in.ts";
import { readInput } from "../../office/number-formats/input.ts";
import { KEYS_PER_LOCALE } from "../../office/number-formats/table.ts";
import { cellRectangle } from "../../office/sheet/model/geometry.ts";
import type { Sheet } from "../../office/sheet/model/sheet.ts";
import { Workbook } from "../../office/sheet/model/workbook.ts";
import { addLoadedSheet } from "../sheet/names.ts";
import { decodeCsv } from "./character-sets.ts";
import { ColumnType, type CsvOptions } from "./options.ts";
import { type CsvField, csvRecords } from "./records.ts";

interface FormattedNumber {
  readonly value: number;
  readonly key: number;
}

/** These need no further look, whatever the locale. */
const WHOLE_NUMBER = /^-?\d{1,15}$/;
const DECIMAL_NUMBER = /^-?\d{1,15}\.\d{1,20}$/;
const ISO_DATE = /^\s*\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d([.,]\d+)?)?)?\s*$/;
const MONTHS = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];

/** The places of year, month and day. */
const DATE_ORDERS: Readonly<Record<number, readonly number[]>> = {
  [ColumnType.MonthFirst]: [2, 0, 1],
  [ColumnType.DayFirst]: [2, 1, 0],
  [ColumnType.YearFirst]: [0, 1, 2],
};

/** A date in a column whose order is given: any characters separate its parts, or none do. */
function dateInOrder(text: string, order: readonly number[]): number | undefined {
  const packed = /^\d{6}$/.test(text)
    ? /(..)(..)(..)/
    : order[0] === 0
      ? /^(\d{4})(\d\d)(\d\d)$/
      : /^(\d\d)(\d\d)(\d{4})$/;
  const parts = packed.exec(text)?.slice(1) ?? text.replace(/(?<=\d)T(?=\d)/, " ").match(/[\p{L}\d]+/gu) ?? [];
  const [year = "", month = "", day = ""] = order.map((place) => parts[place]);
  const monthNumber = Number(month) || MONTHS.indexOf(month.slice(0, 3).toUpperCase()) + 1;
  if (!/^\d{1,4} \d\d?$/.test(`${year} ${day}`) || !Number.isInteger(monthNumber)) return undefined;
  const serial = historicalSerial(year.length <= 2 ? expandYear(Number(year)) : Number(year), monthNumber, Number(day));
  const [hours = 0, minutes = 0, seconds = 0] = parts.slice(3, 6).map((part) => Number(part) || 0);
  const clock = /PM$/i.test(text) ? (hours % 12) + 12 : /AM$/i.test(text) ? hours % 12 : hours;
  return serial === undefined ? undefined : serial + (clock * 3600 + minutes * 60 + seconds) / 86_400;
}

class CellReader {
  private readonly sheet: Sheet;
  private readonly options: CsvOptions;
  /** The key of General in the file's locale. */
  private readonly general: number;
  private readonly hasDecimalPoint: boolean;

  constructor(sheet: Sheet, options: CsvOptions) {
    const { numberFormats, locale } = sheet.workbook;
    this.sheet = sheet;
    this.options = options;
    this.general = numberFormats.firstKey(options.locale?.tag === locale.tag ? undefined : options.locale);
    this.hasDecimalPoint = (options.locale ?? locale).decimalSeparator === ".";
  }

  read({ text, isQuoted }: CsvField, type: number, column: number, row: number): void {
    const { sheet, options } = this;
    const isText = type === ColumnType.Text || (isQuoted && options.quotesMarkText);
    const isFormula = text.length > 1 && text.startsWith("=");
    if (isFormula && !isText && options.evaluatesFormulas) {
      sheet.setContent(column, row, sheet.workbook.engine.createCell(text, { sheet, column, row }, "local"));
      return;
    }
    const number = isText ? undefined : this.numberIn(text, type);
    sheet.cells.set(column, row, number?.value ?? text);
    // Text that would be a number if it were typed again is marked as text.
    const isMistakable = (): boolean => (isText || !options.detectsSpecialNumbers) && !!this.recognize(text);
    const key = number?.key ?? (type === ColumnType.Text || isFormula || isMistakable() ? TEXT_KEY : 0);
    // The file's locale tells how to read a value, and the document's how to show it.
    const { numberFormats } = sheet.workbook;
    const shown = this.general > 0 && numberFormats.entry(key).isBuiltIn ? key % KEYS_PER_LOCALE : key;
    if (shown !== 0) sheet.setFormatValue(cellRectangle(column, row), "NumberFormat", shown);
  }

  private recognize(text: string): FormattedNumber | undefined {
    return text.length < 12 || /\d/.test(text)
      ? readInput(this.sheet.workbook.numberFormats, this.general, text)
      : undefined;
  }

  private numberIn(text: string, type: number): FormattedNumber | undefined {
    const { numberFormats } = this.sheet.workbook;
    const date = ISO_DATE.test(text) ? undefined : DATE_ORDERS[type] && dateInOrder(text.trim(), DATE_ORDERS[type]);
    if (date !== undefined) return { value: date, key: numberFormats.standardKey(date % 1 ? "datetime" : "date") };
    if (WHOLE_NUMBER.test(text) || (this.hasDecimalPoint && DECIMAL_NUMBER.test(text)))
      return { value: Number(text), key: 0 };
    const english = type === ColumnType.English ? recognizeInput(text, US_ENGLISH) : undefined;
    if (english) return { value: english.value, key: 0 };
    const found = this.recognize(text);
    if (!found || this.options.detectsSpecialNumbers || ISO_DATE.test(text)) return found;
    const isPlain =
      /^(number|scientific)$/.test(numberFormats.entry(found.key).category) && /^[^(]*[\d.,]\s*$/.test(text);
    return isPlain ? { value: found.value, key: 0 } : undefined;
  }
}

export function readCsv(bytes: Uint8Array, fileName: string, options: CsvOptions): Workbook {
  const workbook = new Workbook();
  const reader = new CellReader(addLoadedSheet(workbook, fileName.replace(/\.[^.]*$/, "")), options);
  const types = new Map(
    options.columns.map(([place, type], index) => [options.hasFixedWidth ? index : place - 1, type]),
  );
  let row = 1 - options.firstLine;
  let isCut = false;
  for (const fields of csvRecords(decodeCsv(bytes, options.characterSet, fileName), options)) {
    let column = 0;
    for (let index = 0; row >= 0 && index < fields.length; index++) {
      const type = types.get(index) ?? ColumnType.Standard;
      if (type === ColumnType.Skip) continue;
      if (fields[index]!.text !== "") {
        if (column > MAX_COLUMN || row > MAX_ROW) isCut = true;
        else reader.read(fields[index]!, type, column, row);
      }
      column++;
    }
    row++;
  }
  if (isCut) currentHost().warn(`${fileName} has more rows or columns than a sheet, and those are left out.`);
  return workbook;
}
