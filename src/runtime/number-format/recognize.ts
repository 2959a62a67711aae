/** Reads what a person types into a cell. */
import { conventionsOf } from "../locale/conventions.ts";
import { readDateInput } from "../locale/date-input.ts";
import type { Locale } from "../locale/locale.ts";
import { isWeekday, monthNumber } from "../locale/names.ts";
import { plainDecimal } from "../locale/number-text.ts";
import type { Category } from "./format-code.ts";

export interface RecognizedInput {
  readonly value: number;
  readonly category: Exclude<Category, "text">;
}

/** LibreOffice reads no more than this as a number. */
const LONGEST_INPUT = 308;

function readMagnitude(text: string, { decimalSeparator, groupSeparator, tag }: Locale): RecognizedInput | undefined {
  const fraction = /^(\d+) +(\d+) *\/ *(0*[1-9]\d*)$/.exec(text);
  if (fraction) return { value: Number(fraction[1]) + Number(fraction[2]) / Number(fraction[3]), category: "fraction" };
  const american = text.replace(/[^\dE+-]/gi, (character) => {
    if (character === decimalSeparator) return ".";
    return character === groupSeparator || (character === " " && groupSeparator === "\u00a0") ? "," : "?";
  });
  const figures = tag.endsWith("-IN") ? american.replace(/,(?=\d\d,)/g, "") : american;
  if (!/^(\d+(,\d{3})*(\.\d*)?|\.\d+)(E[+-]?\d+)?$/i.test(figures)) return undefined;
  const value = Number(figures.replaceAll(",", ""));
  return Number.isFinite(value) ? { value, category: /E/i.test(figures) ? "scientific" : "number" } : undefined;
}

/** A number between its sign, brackets, currency and percent sign. */
function readNumber(text: string, locale: Locale): RecognizedInput | undefined {
  const start = text.search(/[.,]?\d/);
  const end = text.search(/(?<=\d[.,]?)(?![.,])\D*$/);
  const magnitude = start < 0 || end < 0 ? undefined : readMagnitude(text.slice(start, end), locale);
  if (!magnitude || (start === 0 && end === text.length)) return magnitude;
  const { currencySymbol } = conventionsOf(locale);
  const around = `${text.slice(0, start)}0${text.slice(end)}`.replace(/\s/g, "").toUpperCase();
  const bare = around.replace(currencySymbol.toUpperCase(), "");
  const isMoney = bare !== around;
  if (!/^([+-]?0%?|0[+-]%?|\(0\)%?)$/.test(bare) || (isMoney && bare.includes("%"))) return undefined;
  const value = /[-(]/.test(bare) ? -magnitude.value : magnitude.value;
  if (bare.includes("%")) return { value: value / 100, category: "percent" };
  return { value, category: isMoney ? "currency" : magnitude.category };
}

function withEnglishDayHalf(text: string, locale: Locale): string {
  const { dayHalves } = conventionsOf(locale);
  const half = dayHalves.findIndex((word) => text.endsWith(word));
  return half < 0 ? text : text.slice(0, -dayHalves[half]!.length) + (half === 0 ? "AM" : "PM");
}

const FIRST_WORD = /^\p{L}[\p{L}\p{M}]*(?:-\p{L}+)*/u;
let lastVerdict = { word: "", tag: "", isProse: false };

/** Most texts start with a word that no number, date or truth can start with, and a column's often with the same. */
function startsLikeProse(text: string, locale: Locale): boolean {
  const word = FIRST_WORD.exec(text)?.[0];
  if (word === undefined) return false;
  if (word !== lastVerdict.word || locale.tag !== lastVerdict.tag) {
    const { booleans, currencySymbol } = conventionsOf(locale);
    const isSymbol = [...booleans, currencySymbol].some((symbol) =>
      symbol.toUpperCase().startsWith(word.toUpperCase()),
    );
    lastVerdict = {
      word,
      tag: locale.tag,
      isProse: !isSymbol && !monthNumber(word, locale) && !isWeekday(word, locale),
    };
  }
  return lastVerdict.isProse;
}

/** The value and the kind of format that the text suggests. Undefined for what stays text. */
export function recognizeInput(input: string, locale: Locale): RecognizedInput | undefined {
  const plain = plainDecimal(input, locale.decimalSeparator);
  if (!Number.isNaN(plain)) return { value: plain, category: "number" };
  const text = input.trim();
  if (text.length > LONGEST_INPUT || startsLikeProse(text, locale)) return undefined;
  const found = readNumber(text, locale) ?? readDateInput(withEnglishDayHalf(text, locale), locale);
  if (found) return found;
  const position = conventionsOf(locale).booleans.indexOf(text.toUpperCase());
  return position < 0 ? undefined : { value: 1 - position, category: "boolean" };
}
