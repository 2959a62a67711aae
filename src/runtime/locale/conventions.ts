/** What formatting needs to know of a locale: names, week rules, currency and the usual format codes. */
import { CONVENTION_DIFFERENCES } from "./convention-differences.ts";
import { intlDateFormat, languageOf, type Locale, US_ENGLISH } from "./locale.ts";
import { englishDays, englishMonths, intlDays, intlMonths } from "./names.ts";

export interface Conventions {
  readonly months: readonly string[];
  readonly shortMonths: readonly string[];
  /** The forms that stand beside a day's number. */
  readonly genitiveMonths: readonly string[];
  /** From Sunday. */
  readonly days: readonly string[];
  readonly shortDays: readonly string[];
  readonly dayHalves: readonly string[];
  /** True, then false. */
  readonly booleans: readonly string[];
  /** A quarter's short and long name, with `#` for its number, or else all eight names. */
  readonly quarters: readonly string[];
  readonly weekdaySeparator: string;
  /** 1 is Sunday. */
  readonly firstWeekday: number;
  /** How many days of the new year its first week must have. */
  readonly daysInFirstWeek: number;
  readonly currencySymbol: string;
  readonly currencyCode: string;
  /** Format codes, in their en-US spelling. */
  readonly shortDate: string;
  readonly longDate: string;
  readonly shortTime: string;
  readonly twelveHourTime: string;
}

/** A list is one text, with `|` between its items. */
export type ConventionDifferences = {
  readonly [Key in keyof Conventions]?: Conventions[Key] extends number ? number : string;
};

function usConventions(): Conventions {
  const months = englishMonths();
  const days = englishDays();
  return {
    months,
    shortMonths: months.map((name) => name.slice(0, 3)),
    genitiveMonths: months,
    days,
    shortDays: days.map((name) => name.slice(0, 3)),
    dayHalves: ["AM", "PM"],
    booleans: ["TRUE", "FALSE"],
    quarters: ["Q1", "Q2", "Q3", "Q4", "1st quarter", "2nd quarter", "3rd quarter", "4th quarter"],
    weekdaySeparator: ", ",
    firstWeekday: 1,
    daysInFirstWeek: 1,
    currencySymbol: "$",
    currencyCode: "USD",
    shortDate: "M/D/YY",
    longDate: "NNNNMMMM D, YYYY",
    shortTime: "HH:MM",
    twelveHourTime: "HH:MM AM/PM",
  };
}

/** `Intl` does not tell a country's currency. These are the countries beyond those with their own entry. */
const EURO_COUNTRIES = "AD AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MC ME MT NL PT SI SK SM";
const CURRENCY_CODES =
  "AED ALL AMD ARS AUD AZN BAM BDT BOB BRL BYN CAD CHF CLP CNY COP CRC CZK DKK DOP DZD EGP GBP GEL GHS GTQ HKD HNL " +
  "HUF IDR ILS INR IQD IRR ISK JMD JOD JPY KES KRW KWD KZT LKR MAD MDL MKD MNT MXN MYR NGN NIO NOK NPR NZD PAB PEN " +
  "PHP PKR PLN PYG QAR RON RSD RUB SAR SEK SGD THB TND TRY TWD TZS UAH UYU UZS VES VND ZAR";

interface WeekInfo {
  readonly firstDay: number;
  readonly minimalDays?: number;
}

function intlCurrency(tag: string, region: string): Pick<Conventions, "currencyCode" | "currencySymbol"> {
  const national = CURRENCY_CODES.split(" ").find((code) => code.startsWith(region)) ?? "USD";
  const currency = EURO_COUNTRIES.includes(region) ? "EUR" : national;
  const parts = new Intl.NumberFormat(tag, { style: "currency", currency }).formatToParts(1);
  return { currencyCode: currency, currencySymbol: parts.find((part) => part.type === "currency")?.value ?? currency };
}

function intlLongDate(tag: string): string {
  const codes: Record<string, string> = { weekday: "NNN", day: "D", month: "MMMM", year: "YYYY" };
  const parts = intlDateFormat(tag, { dateStyle: "full" }).formatToParts(0);
  return parts.map((part) => codes[part.type] ?? `"${part.value}"`).join("");
}

function intlConventions({ tag, datePatterns }: Locale): Conventions {
  const clock = intlDateFormat(tag, { hour: "numeric", hour12: true });
  const dayHalf = (hour: number): string =>
    clock.formatToParts(hour * 3_600_000).find((part) => part.type === "dayPeriod")?.value ?? "";
  // Engines offer the week's rules as a method, as a property or not at all.
  const full: Intl.Locale & { weekInfo?: WeekInfo; getWeekInfo?(): WeekInfo } = new Intl.Locale(tag).maximize();
  const week = full.getWeekInfo?.() ?? full.weekInfo ?? { firstDay: 1 };
  return {
    ...usConventions(),
    ...intlCurrency(tag, full.region ?? "US"),
    months: intlMonths(tag, "long"),
    shortMonths: intlMonths(tag, "short"),
    genitiveMonths: intlMonths(tag, "long", true),
    days: intlDays(tag, "long"),
    shortDays: intlDays(tag, "short"),
    dayHalves: [dayHalf(9), dayHalf(15)],
    firstWeekday: (week.firstDay % 7) + 1,
    daysInFirstWeek: week.minimalDays ?? (week.firstDay === 1 ? 4 : 1),
    shortDate: datePatterns[0]!.replace(/[DMY]/g, "$&$&"),
    longDate: intlLongDate(tag),
  };
}

function describeConventions(locale: Locale): Conventions {
  if (locale === US_ENGLISH) return usConventions();
  const conventions: Record<string, unknown> = { ...intlConventions(locale) };
  const differences = { ...CONVENTION_DIFFERENCES[languageOf(locale.tag)], ...CONVENTION_DIFFERENCES[locale.tag] };
  for (const [key, value] of Object.entries(differences)) {
    conventions[key] = Array.isArray(conventions[key]) ? String(value).split("|") : value;
  }
  // An empty entry says that the language does not inflect.
  if (differences.genitiveMonths === "") conventions.genitiveMonths = conventions.months;
  return conventions as unknown as Conventions;
}

const described: Record<string, Conventions> = {};

export function conventionsOf(locale: Locale): Conventions {
  return (described[locale.tag] ??= describeConventions(locale));
}
