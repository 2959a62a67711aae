import { intlDateFormat, type Locale, US_ENGLISH } from "./locale.ts";

export const englishMonths = (): string[] =>
  "January February March April May June July August September October November December".split(" ");

/** Some languages inflect a month's name when a day stands beside it. */
export function intlMonths(tag: string, month: "long" | "short", besideDay = false): string[] {
  const format = intlDateFormat(tag, { month, day: besideDay ? "numeric" : undefined });
  return Array.from({ length: 12 }, (_, index) => {
    const date = Date.UTC(2000, index);
    const name = format.formatToParts(date).find((part) => part.type === "month")?.value ?? "";
    return /\p{L}/u.test(name) ? name : intlDateFormat(tag, { month }).format(date);
  });
}

const spellings: Record<string, string[]> = {};

/** The month, from 1, that a word names in full or abbreviated. 0 for any other word. */
export function monthNumber(word: string, locale: Locale): number {
  const { tag } = locale;
  const normalize = (name: string): string => name.toLowerCase().replace(".", "");
  if (!spellings[tag]) {
    const long = locale === US_ENGLISH ? englishMonths() : intlMonths(tag, "long");
    const others = locale === US_ENGLISH ? [] : [...intlMonths(tag, "long", true), ...intlMonths(tag, "short")];
    spellings[tag] = [...long, ...others, ...long.map((name) => name.slice(0, 3))].map(normalize);
  }
  return (spellings[tag].indexOf(normalize(word).replace(/^sept$/, "sep")) % 12) + 1;
}
