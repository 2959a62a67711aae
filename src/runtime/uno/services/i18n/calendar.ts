import { currentHost } from "../../../host/current.ts";
import { conventionsOf } from "../../../locale/conventions.ts";
import { localeFor } from "../../../locale/locale.ts";
import { daysIntoWeek, weekOfYear } from "../../../locale/weeks.ts";
import type { UnoDescription } from "../../core/class.ts";
import { notBuilt, runtimeException } from "../../core/exceptions.ts";
import { findDeclaration } from "../../core/idl.ts";
import { UnoObject } from "../../core/object.ts";
import { type CalendarData, type CalendarItem, gregorianCalendar } from "./locale-data.ts";
import { tagOf, type UnoLocale } from "./locale.ts";

const DAY = 86_400_000;
const MINUTE = 60_000;
const SERIAL_OF_1970 = 25_569;
/** In the order in which `Date.UTC` takes them. */
const CLOCK_FIELDS = ["YEAR", "MONTH", "DAY_OF_MONTH", "HOUR", "MINUTE", "SECOND", "MILLISECOND"];
const DAYS_IN_FIELD: Readonly<Record<string, number>> = {
  DAY_OF_WEEK: 1,
  DAY_OF_YEAR: 1,
  WEEK_OF_MONTH: 7,
  WEEK_OF_YEAR: 7,
};

type Clock = [number, number, number, number, number, number, number];

function fieldName(index: number): string {
  const { members } = findDeclaration("com.sun.star.i18n.CalendarFieldIndex")!;
  return members.find(({ value }) => value === index)?.name ?? runtimeException(`A calendar has no field ${index}.`);
}

function clockOf(wallTime: number): Clock {
  const date = new Date(wallTime);
  const day = [date.getUTCFullYear(), date.getUTCMonth(), date.getUTCDate()] as const;
  return [...day, date.getUTCHours(), date.getUTCMinutes(), date.getUTCSeconds(), date.getUTCMilliseconds()];
}

/** The Gregorian calendar. Times count days from 1970. */
export class LocaleCalendar extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.i18n.CalendarImpl",
    services: ["i18n.LocaleCalendar", "i18n.LocaleCalendar2"],
  };
  private tag: string | undefined;
  private timeZone: string | undefined;
  /** What a clock in the time zone shows. Fields that were set may lie outside their ranges. */
  private clock: Clock = clockOf(0);
  private firstDay = 0;
  private leastDays = 1;

  private get loadedTag(): string {
    return this.tag ?? runtimeException("No calendar has been loaded.");
  }

  private get wallTime(): number {
    return Date.UTC(...this.clock);
  }

  private offsetAt(time: number): number {
    const format = new Intl.DateTimeFormat("en", { timeZone: this.timeZone, timeZoneName: "longOffset" });
    const [, sign = "+", hours = 0, minutes = 0] = /GMT([+-])(\d+):(\d+)/.exec(format.format(time)) ?? [];
    return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * MINUTE;
  }

  loadDefaultCalendarTZ(locale: UnoLocale, timeZone: string): void {
    this.tag = tagOf(locale);
    this.timeZone = timeZone || undefined;
    const { firstWeekday, daysInFirstWeek } = conventionsOf(localeFor(this.tag));
    [this.firstDay, this.leastDays] = [firstWeekday - 1, daysInFirstWeek];
    this.setDateTime(currentHost().now() / DAY);
  }

  loadDefaultCalendar(locale: UnoLocale): void {
    this.loadDefaultCalendarTZ(locale, "");
  }

  loadCalendar(name: string, locale: UnoLocale): void {
    if (name !== "gregorian") notBuilt(`The calendar ${name}`);
    this.loadDefaultCalendar(locale);
  }

  getUniqueID(): string {
    return this.getLoadedCalendar().Name;
  }

  getLoadedCalendar(): CalendarData {
    return gregorianCalendar(this.loadedTag);
  }

  getLoadedCalendar2(): CalendarData {
    return this.getLoadedCalendar();
  }

  setLocalDateTime(days: number): void {
    this.clock = clockOf(Math.round(days * DAY));
  }

  getLocalDateTime(): number {
    return this.wallTime / DAY;
  }

  setDateTime(days: number): void {
    this.setLocalDateTime(days + this.offsetAt(days * DAY) / DAY);
  }

  getDateTime(): number {
    return (this.wallTime - this.offsetAt(this.wallTime - this.offsetAt(this.wallTime))) / DAY;
  }

  getValue(index: number): number {
    const name = fieldName(index);
    const clock = clockOf(this.wallTime);
    if (CLOCK_FIELDS.includes(name)) return clock[CLOCK_FIELDS.indexOf(name)]!;
    const [year, , day, hour] = clock;
    const serial = Math.floor(this.wallTime / DAY) + SERIAL_OF_1970;
    const standardOffset = (): number => Math.min(this.offsetAt(Date.UTC(year, 0)), this.offsetAt(Date.UTC(year, 6)));
    switch (name) {
      case "AM_PM":
        return Number(hour >= 12);
      case "DAY_OF_WEEK":
        return daysIntoWeek(serial);
      case "DAY_OF_YEAR":
        return serial - SERIAL_OF_1970 - Date.UTC(year, 0, 0) / DAY;
      case "WEEK_OF_YEAR":
        return weekOfYear(serial, this.firstDay + 1, this.leastDays);
      case "WEEK_OF_MONTH": {
        const lead = daysIntoWeek(serial - day + 1, this.firstDay + 1);
        return Math.floor((day - 1 + lead) / 7) + Number(7 - lead >= this.leastDays);
      }
      case "ERA":
        return Number(year > 0);
      case "ZONE_OFFSET":
        return standardOffset() / MINUTE;
      case "DST_OFFSET":
        return (this.offsetAt(this.getDateTime() * DAY) - standardOffset()) / MINUTE;
      default:
        // The seconds of an offset, which no zone has any longer.
        return 0;
    }
  }

  setValue(index: number, value: number): void {
    const position = CLOCK_FIELDS.indexOf(fieldName(index));
    if (position < 0) this.addValue(index, value - this.getValue(index));
    else this.clock[position] = value;
  }

  isValid(): boolean {
    return clockOf(this.wallTime).every((value, position) => value === this.clock[position]);
  }

  /** Adding months or years stops at the end of a shorter month. */
  addValue(index: number, amount: number): void {
    const name = fieldName(index);
    const clock = clockOf(this.wallTime);
    const position = CLOCK_FIELDS.indexOf(name);
    if (position >= 0) clock[position]! += amount;
    else clock[2] += amount * (DAYS_IN_FIELD[name] ?? notBuilt(`Changing the calendar field ${name}`));
    if (name === "YEAR" || name === "MONTH")
      clock[2] = Math.min(clock[2], clockOf(Date.UTC(clock[0], clock[1] + 1, 0))[2]);
    this.clock = clockOf(Date.UTC(...clock));
  }

  getFirstDayOfWeek(): number {
    return this.firstDay;
  }

  setFirstDayOfWeek(day: number): void {
    this.firstDay = day;
  }

  getMinimumNumberOfDaysForFirstWeek(): number {
    return this.leastDays;
  }

  setMinimumNumberOfDaysForFirstWeek(days: number): void {
    this.leastDays = days;
  }

  getNumberOfMonthsInYear(): number {
    return this.getMonths().length;
  }

  getNumberOfDaysInWeek(): number {
    return this.getDays().length;
  }

  getMonths(): CalendarItem[] {
    return this.getLoadedCalendar().Months;
  }

  getMonths2(): CalendarItem[] {
    return this.getMonths();
  }

  getDays(): CalendarItem[] {
    return this.getLoadedCalendar().Days;
  }

  getDays2(): CalendarItem[] {
    return this.getDays();
  }

  /** `kind` is a `CalendarDisplayIndex`; `length` is 0 for the short name, 1 for the full and 2 for the narrow. */
  getDisplayName(kind: number, index: number, length: number): string {
    if (kind === 0) return conventionsOf(localeFor(this.loadedTag)).dayHalves[index] ?? "";
    const { Days, Months, Eras, GenitiveMonths, PartitiveMonths } = this.getLoadedCalendar();
    const item = [Days, Months, [], Eras, GenitiveMonths, PartitiveMonths][kind - 1]?.[index];
    return (
      [item?.AbbrevName, item?.FullName, item?.NarrowName][length] ??
      runtimeException(`The calendar has no name at ${index}.`)
    );
  }
}
