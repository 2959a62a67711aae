/** Sections that show a date, a time of day or an elapsed time. */
import { clockSeconds, dayAndClock, historicalDate, isShowable, SECONDS_PER_DAY } from "../locale/calendar.ts";
import { conventionsOf, type Conventions } from "../locale/conventions.ts";
import { padded } from "../locale/date-text.ts";
import type { Locale } from "../locale/locale.ts";
import { daysIntoWeek, weekOfYear } from "../locale/weeks.ts";
import { fixedDigits } from "./digits.ts";
import { isSymbol, type Section, type Token } from "./format-code.ts";
import { startsSecondsFraction } from "./parse.ts";

const SECONDS_IN = { H: 3600, M: 60, S: 1 };
const MOST_ELAPSED_SECONDS = 0xffff_ffff;
type ClockUnit = keyof typeof SECONDS_IN;

function quarterName({ quarters }: Conventions, month: number, isLong: boolean): string {
  const quarter = Math.ceil(month / 3);
  if (quarters.length === 2) return quarters[Number(isLong)]!.replace("#", String(quarter));
  return quarters[quarter - 1 + (isLong ? 4 : 0)]!;
}

function dateField(keyword: string, serial: number, names: Conventions, inflects: boolean): string {
  const { year, month, day } = historicalDate(serial);
  const weekday = daysIntoWeek(serial);
  switch (keyword) {
    case "D":
    case "DD":
      return padded(day, keyword.length);
    case "DDD":
    case "NN":
    case "AAA":
      return names.shortDays[weekday]!;
    case "DDDD":
    case "NNN":
    case "AAAA":
      return names.days[weekday]!;
    case "NNNN":
      return names.days[weekday] + names.weekdaySeparator;
    case "M":
    case "MM":
      return padded(month, keyword.length);
    case "MMM":
      return names.shortMonths[month - 1]!;
    case "MMMM":
      return (inflects ? names.genitiveMonths : names.months)[month - 1]!;
    case "MMMMM":
      return names.months[month - 1]![0]!;
    case "Q":
    case "QQ":
      return quarterName(names, month, keyword === "QQ");
    case "WW":
      return String(weekOfYear(serial, names.firstWeekday, names.daysInFirstWeek));
    case "YY":
      return padded(Math.abs(year) % 100);
    case "G":
    case "GG":
    case "GGG":
      return year < 0 ? "BC" : "AD";
    default:
      return padded(year, keyword === "YYYY" ? 4 : 1);
  }
}

interface Moment {
  readonly day: number;
  /** Since midnight, or all that have elapsed. */
  readonly seconds: number;
  readonly secondsFraction: string;
}

function momentOf({ category }: Section, value: number, decimals: number, isElapsed: boolean): Moment {
  if (isElapsed) {
    const { whole, fraction } = fixedDigits((category === "time" ? value : value % 1) * SECONDS_PER_DAY, decimals);
    return { day: Math.floor(value), seconds: Number(whole), secondsFraction: fraction };
  }
  const [day, seconds] =
    category === "datetime" ? dayAndClock(value, decimals) : [Math.floor(value), clockSeconds(value)];
  // The fraction is rounded, but never up into the next second.
  const { whole, fraction } = fixedDigits(seconds % 1, decimals);
  return { day, seconds: Math.floor(seconds), secondsFraction: whole ? "9".repeat(decimals) : fraction };
}

function clockField(token: Token, seconds: number, elapsedUnit: ClockUnit | undefined, hasHalves: boolean): string {
  const unit = token.text[0] as ClockUnit;
  let count = Math.floor(seconds / SECONDS_IN[unit]);
  if (elapsedUnit && SECONDS_IN[unit] > SECONDS_IN[elapsedUnit]) count = 0;
  else if (unit !== "H" && unit !== elapsedUnit) count %= 60;
  else if (hasHalves && unit === "H") count = count % 12 || 12;
  return padded(count, token.text.replace("I", "").length);
}

export function dateTimeText(section: Section, value: number, locale: Locale): string {
  if (section.category !== "time" && !isShowable(value)) return "#FMT";
  const { tokens } = section;
  const names = conventionsOf(locale);
  const hasDay = tokens.some((token) => token.kind === "keyword" && /^DD?$/.test(token.text));
  const hasHalves = tokens.some((token) => token.kind === "keyword" && token.text.includes("/"));
  const elapsedUnit = tokens.find((token) => token.kind === "elapsed")?.text[0] as ClockUnit | undefined;
  const decimals = tokens.filter((token) => isSymbol(token, "0")).length;
  const { day, seconds, secondsFraction } = momentOf(section, value, decimals, elapsedUnit !== undefined);
  if (seconds > MOST_ELAPSED_SECONDS) return "#FMT";
  const half = seconds % SECONDS_PER_DAY < SECONDS_PER_DAY / 2 ? 0 : 1;

  let shownDecimals = 0;
  const pieces = tokens.map((token, index) => {
    if (startsSecondsFraction(tokens, index)) return locale.decimalSeparator;
    if (isSymbol(token, "0")) return secondsFraction[shownDecimals++];
    if (token.kind !== "keyword" && token.kind !== "elapsed") return token.text;
    if (token.text === "AM/PM") return names.dayHalves[half];
    if (token.text === "A/P") return "ap"[half];
    if (/^[HS]|I$/.test(token.text)) return clockField(token, seconds, elapsedUnit, hasHalves);
    return dateField(token.text, day, names, hasDay);
  });
  const isNegative = elapsedUnit && section.category === "time" && value < 0 && seconds + Number(secondsFraction) > 0;
  return (isNegative ? "-" : "") + pieces.join("");
}
