/** The formats that every locale starts with, under the keys that LibreOffice gives them. */
import { conventionsOf } from "../../locale/conventions.ts";
import { entryFor, languageOf, type Locale } from "../../locale/locale.ts";
import { type Category, languageIdForTag } from "../../number-format/index.ts";

/** Codes in their en-US spelling, by the key of the first of a run. */
type Groups = Record<number, readonly string[]>;

/** Languages that put the currency behind the amount. */
const TRAILING_CURRENCY = "bg ca cs de el es et fi fr hr hu is lt lv pl pt-PT ro ru sk sl sv uk vi".split(" ");
/** Of the symbol, the number and the colour, where a locale has its own. */
const CURRENCY_LAYOUTS: Readonly<Record<string, string>> = {
  "de-CH": "¤ n;c¤ -n",
  "it-IT": "¤ n;c-¤ n",
  "nl-NL": "¤ n;c¤ n-",
  "pt-BR": "¤ n;c-¤ n",
};
const SPACED_PERCENT = ["de", "es", "fi", "fr", "sv"];
/** Locales whose standard date has the century, with its key. */
const STANDARD_DATES: Readonly<Record<string, number>> = { "it-IT": 36, "pl-PL": 36, "sv-SE": 36 };

/** The built-in currency formats of these countries still show what they had before the euro. */
const OLD_CURRENCIES: Readonly<Record<string, string>> = { "de-DE": "DM", "fr-FR": "F" };

const isAmerican = ({ tag }: Locale): boolean => tag === "en-US";

/** Without decimals, with them, the same two with red negatives, and with dashes for decimals. */
function currencyCodes(symbol: string, { tag }: Locale): string[] {
  const trails = TRAILING_CURRENCY.includes(tag) || TRAILING_CURRENCY.includes(languageOf(tag));
  const layout = entryFor(CURRENCY_LAYOUTS, tag) ?? (trails ? "n ¤;c-n ¤" : "¤n;c-¤n");
  const code = (decimals: string, color: string): string =>
    layout.replace(/[¤nc]/g, (mark) => (mark === "n" ? `#,##0${decimals}` : mark === "c" ? color : symbol));
  return [code("", ""), code(".00", ""), code("", "[RED]"), code(".00", "[RED]"), code(".--", "[RED]")];
}

function bracketed(symbol: string, { tag }: Locale): string {
  const id = languageIdForTag(tag);
  return id === undefined ? `[$${symbol}]` : `[$${symbol}-${id}]`;
}

function figuresDate({ dateOrder, dateSeparator }: Locale, year: string): string {
  return [...dateOrder].map((part) => (part === "Y" ? year : part + part)).join(dateSeparator);
}

function dateCodes(locale: Locale): string[] {
  const { shortDate, longDate } = conventionsOf(locale);
  const separator = locale.dateSeparator;
  const day = separator === "." ? "D." : "D";
  const inWords = (month: string, year: string): string =>
    locale.dateOrder === "MDY" ? `${month} D, ${year}` : `${day} ${month} ${year}`;
  const weekday = isAmerican(locale) || separator === "." ? "NN, " : "NN ";
  return [
    ...[shortDate, `NN DD${separator}MMM YY`, `MM${separator}YY`, isAmerican(locale) ? "MMM DD" : `DD${separator}MMM`],
    ...["MMMM", "QQ YY", figuresDate(locale, "YYYY"), figuresDate(locale, "YY"), longDate],
    ...[inWords("MMM", "YY"), inWords("MMM", "YYYY"), inWords("MMMM", "YYYY")],
    ...[weekday + inWords("MMM", "YY"), weekday + inWords("MMMM", "YYYY"), longDate],
    ...["D. MMM. YYYY", "D. MMMM YYYY", "MM-DD", "YY-MM-DD", "YYYY-MM-DD", "WW"],
  ];
}

function dateTimeCodes(locale: Locale): string[] {
  const time = isAmerican(locale) ? "HH:MM AM/PM" : "HH:MM";
  const [short, long] = [figuresDate(locale, "YY"), figuresDate(locale, "YYYY")];
  const iso = [" ", '"T"'].flatMap((gap) => [`YYYY-MM-DD${gap}HH:MM:SS`, `YYYY-MM-DD${gap}HH:MM:SS.000`]);
  return [`${locale.tag === "it-IT" ? long : short} ${time}`, `${long} HH:MM:SS`, `${long} ${time}`, ...iso];
}

const JEWISH_DATES =
  "NNNND MMMM YYYY,NNNNMMMM D YYYY,NN MMMM D YYYY,NN D MMMM YYYY,D MMMM YYYY,MMMM D YYYY,D MMMM,MMMM D,MMMM YYYY,MMMM";

function additionalCodes(symbol: string, locale: Locale): string[] {
  const engineering = "##0.00E+00";
  const inParentheses = ["#,##0_);(#,##0)", "#,##0.00_);(#,##0.00)"];
  const padded = currencyCodes(`${symbol}* `, locale).slice(0, 2);
  if (languageOf(locale.tag) !== "en") return [engineering];
  if (!isAmerican(locale)) return [...inParentheses, ...padded, engineering];
  return [...inParentheses, engineering, ...padded, ...JEWISH_DATES.split(",").map((code) => `[~jewish]${code}`)];
}

export function builtInCodes(locale: Locale): Map<number, string> {
  const symbol = entryFor(OLD_CURRENCIES, locale.tag) ?? conventionsOf(locale).currencySymbol;
  const plainMoney = currencyCodes(symbol.length > 1 ? `"${symbol}"` : symbol, locale);
  const gap = ["de", "es"].includes(languageOf(locale.tag)) ? "\u00a0" : " ";
  const percent = SPACED_PERCENT.includes(languageOf(locale.tag)) && locale.tag !== "de-CH" ? `"${gap}"%` : "%";
  const groups: Groups = {
    0: ["General", "0", "0.00", "#,##0", "#,##0.00", "#,###.00"],
    10: [`0${percent}`, `0.00${percent}`],
    20: plainMoney.toSpliced(4, 0, "#,##0.00 CCC"),
    30: dateCodes(locale),
    60: ["HH:MM", "HH:MM:SS", "HH:MM AM/PM", "HH:MM:SS AM/PM", "[HH]:MM:SS", "MM:SS.00", "[HH]:MM:SS.00"],
    70: dateTimeCodes(locale),
    80: ["0.00E+000", "0.00E+00"],
    85: ["?/?", "??/??", "???/???", "?/2", "?/4", "?/8", "??/16", "??/10", "??/100"].map((code) => `# ${code}`),
    99: ["BOOLEAN", "@"],
    101: [...currencyCodes(bracketed(symbol, locale), locale), ...additionalCodes(bracketed(symbol, locale), locale)],
  };
  const entries = Object.entries(groups).flatMap(([first, codes]) =>
    codes.map((code, index): [number, string] => [Number(first) + index, code]),
  );
  return new Map(entries);
}

/** The format of today's currency, which need not be built in. */
export function standardCurrencyCode(locale: Locale): string {
  return currencyCodes(bracketed(conventionsOf(locale).currencySymbol, locale), locale)[3]!;
}

/** Excel's marks for the system's long date and its time stand for the whole format. */
export function withoutSystemMark(code: string, locale: Locale): string {
  if (/^\[\$-(F800|x-sysdate)\]/i.test(code)) return conventionsOf(locale).longDate;
  return /^\[\$-(F400|x-systime)\]/i.test(code) ? builtInCodes(locale).get(standardOffset("time", locale))! : code;
}

export const FULL_DATE_KEY = 36;
export const DURATION_KEY = 64;
export const TEXT_KEY = 100;

export function standardOffset(category: Exclude<Category, "currency">, locale: Locale): number {
  const time = isAmerican(locale) ? 63 : 61;
  const offsets = { number: 0, percent: 11, date: 37, datetime: 70, scientific: 81, fraction: 85, boolean: 99 };
  return { ...offsets, date: STANDARD_DATES[locale.tag] ?? offsets.date, time, text: TEXT_KEY }[category];
}

/** The keys of `com.sun.star.i18n.NumberFormatIndex`. */
export const KEYS_BY_INDEX: readonly number[] = [
  0, 1, 2, 3, 4, 5, 80, 81, 10, 11, 85, 86, 20, 21, 22, 23, 24, 25, 30, 38, 37, 36, 39, 40, 45, 41, 46, 42, 31, 43, 44,
  47, 48, 49, 32, 33, 34, 35, 50, 60, 61, 62, 63, 64, 65, 66, 70, 71, 99, 100, 72, 87, 88, 89, 90, 91, 92, 93, 73, 74,
  75, 76,
];
