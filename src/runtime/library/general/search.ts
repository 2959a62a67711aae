/** Searching and comparing. The `…Text` forms serve VBA modules with `Option Compare Text`. */
import { session } from "../../session.ts";
import { toInteger, toLong } from "../../values/convert.ts";
import { Missing, type Variant } from "../../values/variant.ts";
import { badStart, invalidCall } from "./arguments.ts";
import { foldCase, mayHaveCase } from "./letter-case.ts";

const TEXT = 1;

function ignoresCase(compare: number | undefined): boolean {
  return compare === undefined ? !session.compatibility : compare !== 0;
}

let lastSearched = "";
let lastSearchedFolded = "";

/** A loop that walks through one long text would otherwise fold all of it at every step. */
function foldSearched(text: string): string {
  if (text !== lastSearched) {
    lastSearchedFolded = foldCase(text);
    lastSearched = text;
  }
  return lastSearchedFolded;
}

export function InStrFrom(start: number, text: string, sought: string, compare?: number): number {
  if (start < 1) badStart(start);
  if (sought === "") return start;
  if (!ignoresCase(compare) || !mayHaveCase(sought)) return text.indexOf(sought, start - 1) + 1;
  return foldSearched(text).indexOf(foldCase(sought), start - 1) + 1;
}

export function InStr(text: string, sought: string): number {
  return InStrFrom(1, text, sought);
}

export function InStrFromText(start: number, text: string, sought: string, compare = TEXT): number {
  return InStrFrom(start, text, sought, compare);
}

export function InStrText(text: string, sought: string): number {
  return InStrFrom(1, text, sought, TEXT);
}

export function InStrRev(text: string, sought: string, start = -1, compare?: number): number {
  if (start < 1 && start !== -1) badStart(start);
  const end = start === -1 ? text.length : start;
  if (end > text.length) return 0;
  if (sought === "") return end;
  if (end < sought.length) return 0;
  if (!ignoresCase(compare)) return text.lastIndexOf(sought, end - sought.length) + 1;
  return foldSearched(text).lastIndexOf(foldCase(sought), end - sought.length) + 1;
}

export function InStrRevText(text: string, sought: string, start?: number, compare = TEXT): number {
  return InStrRev(text, sought, start, compare);
}

function replaceFrom(
  text: string,
  sought: string,
  replacement: string,
  from: number,
  count: number,
  fold: boolean,
): string {
  if (sought === "" || from > text.length) return text;
  const folds = fold && mayHaveCase(sought);
  const searched = folds ? foldCase(text) : text;
  const pattern = folds ? foldCase(sought) : sought;
  let result = "";
  let position = from;
  for (let left = count; left !== 0; left--) {
    const found = searched.indexOf(pattern, position);
    if (found < 0) break;
    result += text.slice(position, found) + replacement;
    position = found + pattern.length;
  }
  return result + text.slice(position);
}

/** LibreOffice reads an argument that is skipped with a bare comma as 448, the number of the error that stands for it. */
function optionalLong(value: Variant, isSkipped: boolean, fallback: number): number {
  if (value === Missing) return isSkipped ? Missing.number : fallback;
  return value === undefined ? fallback : toLong(value);
}

const isGiven = (value: Variant): boolean => value !== Missing && value !== undefined;

function replacer(
  defaultCompare?: number,
): (text: string, sought: string, replacement: string, start?: Variant, count?: Variant, compare?: Variant) => string {
  return (text, sought, replacement, start, count, compare) => {
    const first = optionalLong(start, isGiven(count) || isGiven(compare), 1);
    const limit = optionalLong(count, isGiven(compare), -1);
    if (first < 1) badStart(first);
    if (limit < -1) invalidCall(`The count is ${limit}, and must be -1 or more.`);
    const fold = ignoresCase(isGiven(compare) ? toInteger(compare) : defaultCompare);
    return replaceFrom(text, sought, replacement, first - 1, limit, fold);
  };
}

export const Replace = /* @__PURE__ */ replacer();
export const ReplaceText = /* @__PURE__ */ replacer(TEXT);

function order(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** Also makes the wide forms of ASCII characters and the two kinds of kana equal. */
function foldForComparison(text: string): string {
  return foldCase(text)
    .replace(/[\uff01-\uff9f]/g, (character) => character.normalize("NFKC"))
    .replace(/[\u3041-\u3096]/g, (character) => String.fromCharCode(character.charCodeAt(0) + 0x60));
}

/** Outside VBA, LibreOffice reads `compare` the other way round: 0 ignores case. */
export function StrComp(left: string, right: string, compare?: number): number {
  const folds = compare !== undefined && (compare !== 0) === session.compatibility;
  return folds ? order(foldForComparison(left), foldForComparison(right)) : order(left, right);
}

export function StrCompText(left: string, right: string, compare = TEXT): number {
  return StrComp(left, right, compare);
}
