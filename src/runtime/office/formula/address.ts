/** Columns and rows count from 0. */
export const MAX_COLUMN = 16_383;
export const MAX_ROW = 1_048_575;

/** All four edges belong to it. */
export interface Rectangle {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export function columnName(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : columnName(Math.floor(column / 26) - 1) + last;
}

/** The column that letters of either case name. It may lie beyond the sheet. */
export function columnNumber(letters: string): number {
  let number = 0;
  for (let index = 0; index < letters.length; index++) number = number * 26 + (letters.charCodeAt(index) & 31);
  return number - 1;
}

export function contains(area: Rectangle, column: number, row: number): boolean {
  return row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;
}

export function encloses(outer: Rectangle, inner: Rectangle): boolean {
  return contains(outer, inner.left, inner.top) && contains(outer, inner.right, inner.bottom);
}

export function overlaps(first: Rectangle, second: Rectangle): boolean {
  return (
    first.left <= second.right && second.left <= first.right && first.top <= second.bottom && second.top <= first.bottom
  );
}

/** A sheet's name as a reference spells it: in quotes unless it is one word that cannot be taken for a number. */
export function quoteSheetName(name: string): string {
  const isPlain = /^[\p{L}_\d][\p{L}\p{M}\p{N}_]*$/u.test(name) && !/^\d+(e\d+)?$/i.test(name);
  return isPlain ? name : `'${name.replaceAll("'", "''")}'`;
}
