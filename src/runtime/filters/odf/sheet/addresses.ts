/** Cell addresses as ODF's attributes spell them: `Sheet1.A1:Sheet1.C9`, and lists of those between blanks. */
import {
  columnName,
  columnNumber,
  MAX_COLUMN,
  MAX_ROW,
  type Position,
  quoteSheetName,
} from "../../../office/formula/index.ts";
import type { Sheet, SheetArea } from "../../../office/sheet/model/sheet.ts";

/** A range whose sheet is known only by its name. */
export interface NamedArea {
  readonly sheetName: string;
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

const CELL = String.raw`\$?('(?:[^']|'')*'|[^\s.':]*)\.\$?([A-Za-z]{1,4})\$?(\d{1,8})`;
const RANGE = /* @__PURE__ */ new RegExp(`(?:^| )${CELL}(?::${CELL})?`, "g");

export function parseRanges(text: string | undefined): NamedArea[] {
  return [...(text ?? "").matchAll(RANGE)].map(([, name, letters, digits, , lastLetters, lastDigits]) => {
    const columns = [letters!, lastLetters ?? letters!].map((each) => Math.min(columnNumber(each), MAX_COLUMN));
    const rows = [digits!, lastDigits ?? digits!].map((each) => Math.min(Math.max(Number(each) - 1, 0), MAX_ROW));
    return {
      sheetName: name!.startsWith("'") ? name!.slice(1, -1).replaceAll("''", "'") : name!,
      left: Math.min(...columns),
      top: Math.min(...rows),
      right: Math.max(...columns),
      bottom: Math.max(...rows),
    };
  });
}

/** An address that names no sheet is on `home`. One on a sheet that does not exist is left out. */
export function readAreas(text: string | undefined, home: Sheet): SheetArea[] {
  return parseRanges(text).flatMap(
    (range) => (range.sheetName ? home.workbook.sheetNamed(range.sheetName) : home)?.area(range) ?? [],
  );
}

/** A1 of `home` where the address is missing. */
export function readPosition(text: string | undefined, home: Sheet): Position {
  const [area] = readAreas(text, home);
  return { sheet: area?.sheet ?? home, column: area?.left ?? 0, row: area?.top ?? 0 };
}

export function positionText({ sheet, column, row }: Position): string {
  return `${quoteSheetName(sheet.name)}.${columnName(column)}${row + 1}`;
}

export function areasText(areas: readonly SheetArea[]): string {
  const text = ({ sheet, left, top, right, bottom }: SheetArea): string =>
    `${positionText({ sheet, column: left, row: top })}:${positionText({ sheet, column: right, row: bottom })}`;
  return areas.map(text).join(" ");
}
