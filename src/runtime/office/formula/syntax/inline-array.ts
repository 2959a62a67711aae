import { ERROR, errorFromText } from "../errors.ts";
import type { ArrayItem, Token } from "./formula.ts";
import type { Grammar } from "./grammar.ts";

/** Undefined for what is no constant. */
function readItem(text: string, { decimalSeparator }: Grammar): ArrayItem | undefined {
  if (text === "") return null;
  if (/^"([^"]|"")*"$/.test(text)) return text.slice(1, -1).replaceAll('""', '"');
  if (/^(TRUE|FALSE)(\(\))?$/i.test(text)) return /^T/i.test(text);
  const figures = text.replace(decimalSeparator, ".");
  if (!/^[+-]?(\d+(\.\d*)?|\.\d+)(E[+-]?\d+)?$/i.test(figures)) return errorFromText(text);
  return Number.isFinite(Number(figures)) ? Number(figures) : undefined;
}

/** Reads from the `{` at `start`. */
export function readInlineArray(text: string, start: number, grammar: Grammar): { token: Token; end: number } {
  const rows: (ArrayItem | undefined)[][] = [[]];
  let end = start + 1;
  let itemStart = end;
  let isQuoted = false;
  let isClosed = false;
  while (end < text.length && !isClosed) {
    const character = text[end++];
    if (character === '"') isQuoted = !isQuoted;
    if (isQuoted) continue;
    isClosed = character === "}";
    if (!isClosed && character !== grammar.columnSeparator && character !== grammar.rowSeparator) continue;
    rows.at(-1)!.push(readItem(text.slice(itemStart, end - 1).trim(), grammar));
    if (character === grammar.rowSeparator) rows.push([]);
    itemStart = end;
  }
  const isWhole = (row: (ArrayItem | undefined)[]): row is ArrayItem[] =>
    row.length === rows[0]!.length && !row.includes(undefined);
  if (isClosed && rows.every(isWhole)) return { token: { kind: "array", rows }, end };
  return { token: { kind: "bad", text: text.slice(start, end), code: ERROR.inlineArray }, end };
}
