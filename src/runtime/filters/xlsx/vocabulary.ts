/** What the reader and the writer of .xlsx share: its words, its references and its units. */
import {
  columnName,
  columnNumber,
  MAX_COLUMN,
  MAX_ROW,
  quoteSheetName,
  type Rectangle,
} from "../../office/formula/index.ts";
import { isOneCell, TWIPS_PER_POINT } from "../../office/sheet/model/geometry.ts";
import type { SheetArea } from "../../office/sheet/model/sheet.ts";
import type { Workbook } from "../../office/sheet/model/workbook.ts";
import { NO_FORMAT } from "../../office/text/model/format.ts";
import { childElements, element, firstChild, type XmlElement, type XmlNode } from "../../package/xml.ts";
import { defined } from "../odf/sheet/attributes.ts";

/** What a workbook that was read from such a file has as its `foreign.extra`. */
export interface KeptXlsx {
  /** What the file held and the model does not, in words. */
  readonly unread: ReadonlySet<string>;
  /** Its VBA project, which is stored again in an .xlsm file. */
  readonly macros: { readonly bytes: Uint8Array; readonly codeName: string | undefined } | undefined;
}

export function keptXlsx({ foreign }: Workbook): KeptXlsx | undefined {
  return foreign?.origin === "ooxml" ? (foreign.extra as KeptXlsx) : undefined;
}

export const NAMESPACES = {
  "": "spreadsheetml/main",
  r: "officeDocument/relationships",
  a: "drawingml/main",
  c: "drawingml/chart",
  xdr: "drawingml/spreadsheetDrawing",
};

/** Each list is in the order of the UNO values that it stands for. */
export const HORIZONTAL = ["general", "left", "center", "right", "justify", "fill"];
export const VERTICAL = ["bottom", "top", "center", "bottom", "justify"];
export const OPERATORS = [
  ...["", "equal", "notEqual", "greaterThan", "greaterThanOrEqual", "lessThan", "lessThanOrEqual", "between"],
  "notBetween",
];
export const FORMULA_OPERATOR = 9;
export const DUPLICATE_RULES = ["duplicateValues", "uniqueValues"];
export const VALIDATION_TYPES = ["none", "whole", "decimal", "date", "time", "textLength", "list", "custom"];
export const ALERT_STYLES = ["stop", "warning", "information"];

/** A border's `com.sun.star.table.BorderLineStyle` and width, from thin to thick. */
export const BORDERS: Readonly<Record<string, readonly [style: number, width: number]>> = {
  hair: [0, 2],
  thin: [0, 26],
  medium: [0, 62],
  thick: [0, 88],
  dotted: [1, 26],
  dashed: [14, 26],
  mediumDashed: [2, 62],
  double: [15, 62],
  dashDot: [16, 26],
  mediumDashDot: [16, 62],
  slantDashDot: [14, 62],
  dashDotDot: [17, 26],
  mediumDashDotDot: [17, 62],
};

/** Upright, in hundredths of a millimetre. */
export const PAPERS: Readonly<Record<string, readonly [width: number, height: number]>> = {
  1: [21_590, 27_940],
  3: [27_940, 43_180],
  5: [21_590, 35_560],
  8: [29_700, 42_000],
  9: [21_000, 29_700],
  11: [14_800, 21_000],
};

/** The element of a header or footer for each kind of page. */
export const PAGE_KINDS = { odd: "Right", even: "Left", first: "First" } as const;

export const INCH = 2540;
export const PIXEL = INCH / 96;

/** English Metric Units in a hundredth of a millimetre. */
export const EMU = 360;
/** LibreOffice writes so much indent as one level. */
export const INDENT = 353;

/** The width of a digit in ems, where it is not that of Arial and Liberation Sans. */
const DIGIT_WIDTHS: Readonly<Record<string, number>> = {
  Calibri: 0.507,
  Carlito: 0.507,
  "DejaVu Sans": 0.635,
  Verdana: 0.636,
};

/** Column widths count in digits of the default font. This is one, in twips. */
export function digitWidth(workbook: Workbook): number {
  const [font, points] = ["CharFontName", "CharHeight"].map((name) => workbook.valueIn(NO_FORMAT, name));
  return (
    ((points ?? 10) as number) *
    TWIPS_PER_POINT *
    (Object.entries(DIGIT_WIDTHS).find(([name]) => name === font)?.[1] ?? 0.556)
  );
}

export const isTrue = (text: string | undefined, otherwise = false): boolean =>
  text === undefined ? otherwise : text === "1" || text === "true";

/** An attribute as a finite number. */
export function numberIn(source: XmlElement | undefined, name = "val"): number | undefined {
  const value = parseFloat(source?.attributes[name] ?? "");
  return Number.isFinite(value) ? value : undefined;
}

export function descend(start: XmlElement | undefined, ...path: string[]): XmlElement | undefined {
  return path.reduce((parent, name) => parent && firstChild(parent, name), start);
}

/** The children of the element at the end of the path. */
export function itemsOf(start: XmlElement | undefined, ...path: string[]): XmlElement[] {
  const list = descend(start, ...path);
  return list ? childElements(list) : [];
}

export function node(
  name: string,
  attributes: Parameters<typeof defined>[0] = {},
  ...children: (XmlNode | undefined | false)[]
): XmlElement {
  return element(
    name,
    defined(attributes),
    children.filter((child) => child !== undefined && child !== false),
  );
}

/** Undefined for no children, as the schema allows no empty list. */
export function list(name: string, children: readonly XmlElement[]): XmlElement | undefined {
  return children.length > 0 ? element(name, { count: String(children.length) }, [...children]) : undefined;
}

/** Reads `A1`, `$A$1:$B$2`, `A:B` and `1:2`. */
export function parseReference(text: string | undefined): Rectangle | undefined {
  const [, firstLetters, firstDigits, lastLetters = firstLetters, lastDigits = firstDigits] =
    /^([A-Z]{0,3})(\d{0,7})(?::([A-Z]{0,3})(\d{0,7}))?$/i.exec(text?.replaceAll("$", "") ?? "") ?? [];
  if (!firstLetters && !firstDigits) return undefined;
  const [left, right] = firstLetters ? [firstLetters, lastLetters!].map(columnNumber) : [0, MAX_COLUMN];
  const [top, bottom] = firstDigits ? [firstDigits, lastDigits].map((digits) => Number(digits) - 1) : [0, MAX_ROW];
  const isValid = top! >= 0 && left! <= right! && top! <= bottom! && right! <= MAX_COLUMN && bottom! <= MAX_ROW;
  return isValid ? { left: left!, top: top!, right: right!, bottom: bottom! } : undefined;
}

export function parseReferences(text: string | undefined): Rectangle[] {
  return (text ?? "").split(" ").flatMap((part) => parseReference(part) ?? []);
}

/** Reads such as `Sheet1!$A$1:$B$2,'Other sheet'!C:C`. */
export function parseAreas(text: string, workbook: Workbook): SheetArea[] {
  return [...text.matchAll(/(?:^|[,(])(?:'((?:[^']|'')*)'|([^!,(']+))!([$\w:]+)/g)].flatMap(
    ([, quoted, plain, reference]) => {
      const area = parseReference(reference);
      return (area && workbook.sheetNamed(plain ?? quoted!.replaceAll("''", "'"))?.area(area)) ?? [];
    },
  );
}

export const cellReference = (column: number, row: number, dollar = ""): string =>
  `${dollar}${columnName(column)}${dollar}${row + 1}`;

export function referenceText(area: Rectangle, dollar = ""): string {
  const start = cellReference(area.left, area.top, dollar);
  return isOneCell(area) ? start : `${start}:${cellReference(area.right, area.bottom, dollar)}`;
}

export function areasText(areas: readonly SheetArea[]): string {
  return areas.map((area) => `${quoteSheetName(area.sheet.name)}!${referenceText(area, "$")}`).join(",");
}

/** `_x000D_` stands for a character that XML cannot hold, so text that looks so is escaped too. */
export function encodeText(text: string): string {
  const escaped = (character: string): string =>
    `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  return text.replace(/_(?=x[\dA-Fa-f]{4}_)|[^\t\n -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu, escaped);
}

export function decodeText(text: string): string {
  return text.includes("_x")
    ? text.replace(/_x([\da-f]{4})_/gi, (_, code: string) => String.fromCharCode(parseInt(code, 16)))
    : text;
}
