import { intlDateFormat, type Locale, US_ENGLISH } from "./locale.ts";

export const englishMonths = (): string[] =>
  "January February March April May June July August September October November December".split(" ");

export const englishDays = (): string[] => "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

/** From Sunday. */
export function intlDays(tag: string, weekday: "long" | "short"): string[] {
  const format = intlDateFormat(tag, { weekday });
  return [1, 2, 3, 4, 5, 6, 7].map((day) => format.format(Date.UTC(2023, 0, day)));
}

/** Some languages inflect a month's name when a day stands beside it. */
export function intlMonths(tag: string, month: "long" | "short", besideDay = false): string[] {
  const format = intlDateFormat(tag, { month, day: besideDay ? "numeric" : undefined });
  return Array.from({ length: 12 }, (_, index) => {
    const date = Date.UTC(2000, index);
    const name = format.formatToParts(date).find((part) => part.type === "month")?.value ?? "";
    return /\p{L}/u.test(name) ? name : intlDateFormat(tag, { month }).format(date);
  });
}

const normalize = (name: string): string => name.toLowerCase().replace(".", "");

/** Each name also by its first three letters. */
function spellingsOf(names: string[]): string[] {
  return [...names, ...names.map((name) => name.slice(0, 3))].map(normalize);
}

const monthSpellings: Record<string, string[]> = {};
const daySpellings: Record<string, string[]> = {};

/** The month, from 1, that a word names in full or abbreviated. 0 for any other word. */
export function monthNumber(word: string, locale: Locale): number {
  const { tag } = locale;
  monthSpellings[tag] ??= spellingsOf(
    locale === US_ENGLISH
      ? englishMonths()
      : [...intlMonths(tag, "long"), ...intlMonths(tag, "long", true), ...intlMonths(tag, "short")],
  );
  return (monthSpellings[tag].indexOf(normalize(word).replace(/^sept$/, "sep")) % 12) + 1;
}

export function isWeekday(word: string, locale: Locale): boolean {
  const { tag } = locale;
  daySpellings[tag] ??= spellingsOf(
    locale === US_ENGLISH ? englishDays() : [...intlDays(tag, "long"), ...intlDays(tag, "short")],
  );
  return daySpellings[tag].includes(normalize(word));
}
