/** Searching and comparing. `Option Compare Text` changes none of this in LibreOffice. */
import { firstIndexWhere } from "../../package/bisect.ts";
import { session } from "../../session.ts";
import { toInteger, toLong } from "../../values/convert.ts";
import { Missing, type Variant } from "../../values/variant.ts";
import { badStart, invalidCall, isGiven } from "./arguments.ts";
import { foldCase, foldForSearch, mayHaveCase, type SearchText } from "./letter-case.ts";
import { toWide } from "./string-conversion.ts";
import { toKatakana } from "../../locale/letters.ts";

function ignoresCase(compare: number | undefined): boolean {
  return compare === undefined ? !session.compatibility : compare !== 0;
}

let lastSearched: (SearchText & { readonly original: string }) | undefined;

/** A loop that walks through one long text would otherwise fold all of it at every step. */
function foldSearched(text: string): SearchText {
  if (lastSearched?.original !== text) lastSearched = { original: text, ...foldForSearch(text) };
  return lastSearched;
}

function toFolded({ origins }: SearchText, position: number): number {
  return origins ? firstIndexWhere(origins.length, (index) => origins[index]! >= position) : position;
}

function toOriginal({ origins }: SearchText, position: number): number {
  return origins?.[position] ?? position;
}

export function InStrFrom(start: number, text: string, sought: string, compare?: number): number {
  if (start < 1) badStart(start);
  if (sought === "") return start;
  if (!ignoresCase(compare) || !mayHaveCase(sought)) return text.indexOf(sought, start - 1) + 1;
  const searched = foldSearched(text);
  return toOriginal(searched, searched.folded.indexOf(foldForSearch(sought).folded, toFolded(searched, start - 1))) + 1;
}

export function InStr(text: string, sought: string): number {
  return InStrFrom(1, text, sought);
}

export function InStrRev(text: string, sought: string, start = -1, compare?: number): number {
  if (start < 1 && start !== -1) badStart(start);
  const end = start === -1 ? text.length : start;
  if (end > text.length) return 0;
  if (sought === "") return end;
  if (!ignoresCase(compare)) return text.slice(0, end).lastIndexOf(sought) + 1;
  const searched = foldSearched(text);
  const found = searched.folded.slice(0, toFolded(searched, end)).lastIndexOf(foldForSearch(sought).folded);
  return toOriginal(searched, found) + 1;
}

function replaceMatches(text: string, sought: string, replacement: string, count: number, fold: boolean): string {
  if (sought === "") return text;
  const folds = fold && mayHaveCase(sought);
  const searched = folds ? foldForSearch(text) : { folded: text, origins: undefined };
  const pattern = folds ? foldForSearch(sought).folded : sought;
  let result = "";
  let position = 0;
  for (let left = count; left !== 0; left--) {
    const found = searched.folded.indexOf(pattern, position);
    if (found < 0) break;
    result += text.slice(toOriginal(searched, position), toOriginal(searched, found)) + replacement;
    position = found + pattern.length;
  }
  return result + text.slice(toOriginal(searched, position));
}

/** LibreOffice reads an argument that is skipped with a bare comma as 448, the number of the error that stands for it. */
function optionalLong(value: Variant, isSkipped: boolean, fallback: number): number {
  if (value === Missing) return isSkipped ? Missing.number : fallback;
  return value === undefined ? fallback : toLong(value);
}

export function Replace(
  text: string,
  sought: string,
  replacement: string,
  start?: Variant,
  count?: Variant,
  compare?: Variant,
): string {
  const first = optionalLong(start, isGiven(count) || isGiven(compare), 1);
  if (first < 1) badStart(first);
  const limit = optionalLong(count, isGiven(compare), -1);
  if (limit < -1) invalidCall(`The count is ${limit}, and must be -1 or more.`);
  const fold = ignoresCase(isGiven(compare) ? toInteger(compare) : undefined);
  // Only where it ignores case does LibreOffice give the whole text for a start past its end.
  if (fold && first > text.length) return text;
  return replaceMatches(text.slice(first - 1), sought, replacement, limit, fold);
}

function order(left: string, right: string): number {
  return left < right ? -1 : left > right ? 1 : 0;
}

/** LibreOffice also ignores width and kana. It compares the wide forms, so accented letters come before plain ones. */
function foldForComparison(text: string): string {
  return toKatakana(toWide(foldCase(text)));
}

/** Outside VBA, LibreOffice reads `compare` the other way round: 0 ignores case. */
export function StrComp(left: string, right: string, compare?: number): number {
  const folds = compare !== undefined && (compare !== 0) === session.compatibility;
  return folds ? order(foldForComparison(left), foldForComparison(right)) : order(left, right);
}
