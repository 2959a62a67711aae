/** As in LibreOffice, `Text` follows what a person enters, and not a value that code sets. */
import type { ControlAction, ControlState } from "../../host/controls.ts";
import { dateFromSerial, expandYear, SECONDS_PER_DAY, serialFromDate } from "../../locale/calendar.ts";
import { conventionsOf } from "../../locale/conventions.ts";
import { parseDate } from "../../locale/date-text.ts";
import { currentLocale } from "../../locale/locale.ts";
import { struct, type UnoValue } from "../../uno/kit.ts";
import { formatted } from "./number-fields.ts";
import { SpinField } from "./spin-field.ts";

type DateFields = Record<"Year" | "Month" | "Day", number>;
type TimeFields = Record<"Hours" | "Minutes" | "Seconds", number>;

const LONG_FORMAT = 3;
/** By `DateFormat`, from 4 on. The first four follow the locale. */
const FIXED_FORMATS = "DD/MM/YY MM/DD/YY YY/MM/DD DD/MM/YYYY MM/DD/YYYY YYYY/MM/DD YY-MM-DD YYYY-MM-DD";

export class DateField extends SpinField {
  protected readonly names = ["Date", "DateMin", "DateMax"] as const;

  protected override toNumber(value: UnoValue): number {
    const { Year, Month, Day } = value as DateFields;
    return serialFromDate(Year, Month, Day);
  }

  protected override fromNumber(serial: number): DateFields {
    const { year, month, day } = dateFromSerial(serial);
    return struct("util.Date", { Year: year, Month: month, Day: day });
  }

  private get pattern(): string {
    const format = this.model.$number("DateFormat");
    const local = [...currentLocale().dateOrder].map((part) => part + part).join("/");
    const pattern = FIXED_FORMATS.split(" ")[format - 4] ?? local;
    const showsCentury = this.model.$optional<boolean>("DateShowCentury") ?? (format === 2 || pattern.includes("YYYY"));
    return pattern.replace(/Y+/, showsCentury ? "YYYY" : "YY");
  }

  protected format(serial: number): string {
    const locale = currentLocale();
    const code = this.isLongFormat() ? conventionsOf(locale).longDate : this.pattern;
    return formatted(this.isLongFormat() ? code : code.replaceAll("/", `"${locale.dateSeparator}"`), serial);
  }

  protected parse(text: string): number | undefined {
    const parts = /^\s*(\d+)\W+(\d+)\W+(\d+)\W*$/.exec(text)?.slice(1);
    if (!parts) return /\p{L}/u.test(text) ? parseDate(text.replace(/^\p{L}+, /u, "")) : undefined;
    const order = parts[0]!.length > 2 ? "YMD" : this.pattern.replace(/(\w)\1+\W?/g, "$1");
    const [year, month, day] = [..."YMD"].map((part) => Number(parts[order.indexOf(part)])) as [number, number, number];
    const serial = serialFromDate(year < 100 ? expandYear(year) : year, month, day);
    const date = dateFromSerial(serial);
    return date.month === month && date.day === day ? serial : undefined;
  }

  protected override $accepts(text: string): boolean {
    return !this.isStrictFormat() || this.isLongFormat() || !/\p{L}/u.test(text);
  }

  protected stepped(serial: number, direction: number): number {
    return serial + direction;
  }

  protected override $details(): Partial<ControlState> {
    const serial = this.numberIn("Date");
    const date = serial === undefined ? "" : formatted("YYYY-MM-DD", serial);
    return { ...super.$details(), date, dropDown: this.model.$flag("Dropdown") };
  }

  override $handle(action: ControlAction): void {
    if (action.type !== "date") return super.$handle(action);
    const serial = this.parse(action.date);
    if (serial === undefined) this.setEmpty();
    else this.enter(serial);
  }

  getDate(): UnoValue {
    return this.model.$optional("Date") ?? {};
  }

  setDate(date: DateFields): void {
    this.model.$setProperty("Date", date);
  }

  isLongFormat(): boolean {
    return this.model.$number("DateFormat") === LONG_FORMAT;
  }

  setLongFormat(isLong: boolean): void {
    this.model.$setProperty("DateFormat", isLong ? LONG_FORMAT : 0);
  }
}

/** By `TimeFormat`. */
const TIME_FORMATS = ["HH:MM", "HH:MM:SS", "HH:MMAM/PM", "HH:MM:SSAM/PM", "[HH]:MM", "[HH]:MM:SS"];

/** Its number counts seconds. */
export class TimeField extends SpinField {
  protected readonly names = ["Time", "TimeMin", "TimeMax"] as const;

  protected override toNumber(value: UnoValue): number {
    const { Hours, Minutes, Seconds } = value as TimeFields;
    return Hours * 3600 + Minutes * 60 + Seconds;
  }

  protected override fromNumber(seconds: number): TimeFields {
    const [Hours, Minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
    return struct("util.Time", { Hours, Minutes, Seconds: seconds % 60 });
  }

  protected format(seconds: number): string {
    return formatted(TIME_FORMATS[this.model.$number("TimeFormat")] ?? "HH:MM", (seconds + 0.01) / SECONDS_PER_DAY);
  }

  protected parse(text: string): number | undefined {
    const found = /^\s*(\d+)(?:[:.]([0-5]?\d))?(?:[:.]([0-5]?\d))?\s*(?:([ap])m?)?\s*$/i.exec(text);
    if (!found) return undefined;
    const [, hours, minutes = 0, seconds = 0, half] = found;
    const Hours = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
    return this.toNumber({ Hours, Minutes: Number(minutes), Seconds: Number(seconds) });
  }

  protected override $accepts(text: string): boolean {
    return !this.isStrictFormat() || /^[\d\s:.apm]*$/i.test(text);
  }

  protected stepped(seconds: number, direction: number): number {
    return seconds + direction * 60;
  }

  getTime(): UnoValue {
    return this.model.$optional("Time") ?? {};
  }

  setTime(time: TimeFields): void {
    this.model.$setProperty("Time", time);
  }
}
