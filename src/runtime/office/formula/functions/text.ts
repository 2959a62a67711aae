import { ensure, ERROR, fail } from "../errors.ts";
import type { Evaluation } from "../evaluation/evaluation.ts";
import { joinTexts, MAX_TEXT_LENGTH } from "../evaluation/operators.ts";
import { isGrid, plain, toText } from "../values/convert.ts";
import { RangeList } from "../values/range.ts";
import type { Argument, Scalar } from "../values/value.ts";
import { elementsOf } from "./collect.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";
import { regularExpression, searchPattern } from "./patterns.ts";

/** Splits a text into what a function counts: an array, or the text itself where each unit is one of its own. */
type Units = (text: string) => string | string[];

const characters: Units = (text) => (/[\ud800-\udbff]/.test(text) ? [...text] : text);

const WIDE =
  /[\u1100-\u11ff\u2e80-\u2fdf\u2ff0-\u31ef\u3200-\u4dbf\u4e00-\u9faf\uac00-\ud7af\ud800-\udfff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef]/;
/** East Asian characters count twice. Their second half is empty. */
const bytes: Units = (text) => text.split("").flatMap((unit) => (WIDE.test(unit) ? [unit, ""] : [unit]));

/** Half a wide character becomes a space. */
function slice(units: string | string[], start: number, end = units.length): string {
  if (typeof units === "string") return units.slice(start, end);
  const taken = units.slice(start, end);
  if (taken.length > 0 && units[end] === "") taken[taken.length - 1] = " ";
  if (taken[0] === "") taken[0] = " ";
  return taken.join("");
}

/** The functions that count, with `suffix` after their names. */
function slicing(unitsOf: Units, suffix: string): FunctionGroup {
  const position = (text: string, start: number, search: (rest: string) => number): number => {
    const units = unitsOf(text);
    ensure(start >= 1 && start <= units.length, ERROR.value);
    const rest = slice(units, start - 1);
    const index = search(rest);
    return index >= 0 ? start + unitsOf(rest.slice(0, index)).length : fail(ERROR.value);
  };
  const group: FunctionGroup = {
    LEN: define("text", (text) => unitsOf(text).length),
    LEFT: define("text integer?", (text, count = 1) => {
      ensure(count >= 0);
      return slice(unitsOf(text), 0, count);
    }),
    RIGHT: define("text integer?", (text, count = 1) => {
      ensure(count >= 0);
      const units = unitsOf(text);
      return slice(units, Math.max(0, units.length - count));
    }),
    MID: define("text integer integer", (text, start, count) => {
      ensure(start >= 1 && count >= 0);
      return slice(unitsOf(text), start - 1, start - 1 + count);
    }),
    REPLACE: define("text integer integer text", (text, start, count, replacement) => {
      ensure(start >= 1 && count >= 0);
      const units = unitsOf(text);
      return joinTexts([slice(units, 0, start - 1), replacement, slice(units, start - 1 + count)]);
    }),
    FIND: define("text text integer?", (wanted, text, start = 1) =>
      position(text, start, (rest) => (wanted === "" ? -1 : rest.indexOf(wanted))),
    ),
    SEARCH: define("context text text integer?", ({ settings }, wanted, text, start = 1) => {
      ensure(start >= 1);
      return position(text, start, (rest) =>
        wanted === "" ? -1 : rest.search(searchPattern(wanted, settings, false)),
      );
    }),
  };
  return Object.fromEntries(Object.entries(group).map(([name, definition]) => [name + suffix, definition]));
}

/** Ranges are read row by row. */
function textsOf({ locale }: Evaluation, args: readonly Argument[], keepsEmpty: boolean): string[] {
  const scalarsOf = (argument: Argument): Scalar[] => {
    if (argument instanceof RangeList) return argument.ranges.flatMap(scalarsOf);
    if (!isGrid(argument)) return [argument ?? null];
    const hasEmptyEnd = elementsOf(argument.part(argument.rows - 1, 0, 1, argument.columns)).every(
      (each) => !each && each !== 0,
    );
    return elementsOf(argument, hasEmptyEnd && !keepsEmpty ? argument.distinctRows : argument.rows);
  };
  const texts = args.flatMap(scalarsOf).map((value) => toText(value, locale));
  return keepsEmpty ? texts : texts.filter((text) => text !== "");
}

function substitute(text: string, old: string, replacement: string, occurrence?: number): string {
  ensure(occurrence === undefined || occurrence >= 1);
  const pieces = old === "" ? [text] : text.split(old);
  if (occurrence === undefined) return joinTexts(pieces, replacement);
  if (occurrence >= pieces.length) return text;
  return joinTexts([pieces.slice(0, occurrence).join(old), pieces.slice(occurrence).join(old)], replacement);
}

function regex(text: string, source: string, replacement: string | undefined, mode: Scalar = 1): string {
  ensure(typeof mode === "number" ? mode >= 0 : plain(mode) === "g" || !mode);
  const occurrence = typeof mode === "number" ? Math.floor(mode) : 1;
  if (occurrence === 0) return text;
  const matches = [...text.matchAll(regularExpression(source, "g"))];
  if (replacement === undefined) return matches[occurrence - 1]?.[0] ?? fail(ERROR.notAvailable);
  const pieces: string[] = [];
  let end = 0;
  for (const match of mode === "g" ? matches : matches.slice(occurrence - 1, occurrence)) {
    const expand = (_piece: string, literal?: string, group?: string): string => {
      ensure(literal !== undefined || Number(group) < match.length);
      return literal ?? match[Number(group)] ?? "";
    };
    pieces.push(text.slice(end, match.index), replacement.replace(/\\(.)|\$(\d)?/gs, expand));
    end = match.index + match[0].length;
  }
  return joinTexts([...pieces, text.slice(end)]);
}

function rotate(letter: string): string {
  const start = letter < "a" ? 65 : 97;
  return String.fromCharCode(start + ((letter.charCodeAt(0) - start + 13) % 26));
}

const rewriting = (rewrite: (text: string) => string): FunctionDefinition => define("text", rewrite);

export function textFunctions(): FunctionGroup {
  return {
    ...slicing(characters, ""),
    ...slicing(bytes, "B"),
    UPPER: rewriting((text) => text.replaceAll("ß", "ẞ").toUpperCase()),
    LOWER: rewriting((text) => text.toLowerCase()),
    PROPER: rewriting((text) => text.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (letter) => letter.toUpperCase())),
    TRIM: rewriting((text) => text.split(" ").filter(Boolean).join(" ")),
    CLEAN: rewriting((text) => text.replace(/\p{Cc}/gu, "")),
    ENCODEURL: rewriting((text) =>
      Array.from(new TextEncoder().encode(text), (byte) => {
        const character = String.fromCharCode(byte);
        return /[\w-]/.test(character) ? character : `%${byte.toString(16).toUpperCase().padStart(2, "0")}`;
      }).join(""),
    ),
    EXACT: define("text text", (first, second) => first === second, { format: "boolean" }),
    T: define("plain", (value) => (typeof value === "string" ? value : "")),
    REPT: define("text integer", (text, count) => {
      ensure(count >= 0);
      ensure(text.length * count <= MAX_TEXT_LENGTH, ERROR.textOverflow);
      return text.repeat(count);
    }),
    SUBSTITUTE: define("text text text integer?", substitute),
    REGEX: define("text text text?? scalar??", regex),
    CONCATENATE: define("text...", (texts) => joinTexts(texts)),
    CONCAT: define("context any...", (context, args) => joinTexts(textsOf(context, args, false)), { least: 1 }),
    TEXTJOIN: define(
      "context any logical any...",
      (context, separator, skipsEmpty, args) => {
        const separators = textsOf(context, [separator], true);
        const texts = textsOf(context, args, !skipsEmpty);
        return joinTexts(
          texts.flatMap((text, index) => (index > 0 ? [separators[(index - 1) % separators.length]!, text] : [text])),
        );
      },
      { least: 1 },
    ),
    ...addIn("date", { ROT13: rewriting((text) => text.replace(/[a-z]/gi, rotate)) }),
  };
}
