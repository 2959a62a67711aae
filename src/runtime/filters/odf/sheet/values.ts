/** A cell's value as the attributes of its element. */
import { historicalDate, historicalSerial, SECONDS_PER_DAY } from "../../../locale/calendar.ts";
import type { Category } from "../../../number-format/index.ts";
import type { XmlAttributes } from "../../../package/xml.ts";
import { dateText, dateTime, seconds } from "../common/dates.ts";

/** The years 1 to 9999. Other numbers are written plainly, whatever their format. */
const FIRST_DAY = -693_595;
const LAST_DAY = 2_958_465;

export function readDay(text: string | undefined): number | undefined {
  const date = dateTime.read(text ?? "");
  const day = date && historicalSerial(date.Year, date.Month, date.Day);
  if (!date || day === undefined) return undefined;
  return day + ((date.Hours * 60 + date.Minutes) * 60 + date.Seconds + date.NanoSeconds / 1e9) / SECONDS_PER_DAY;
}

export function dayText(day: number): string {
  const { year, month, day: dayOfMonth } = historicalDate(day);
  return dateText({ Year: year, Month: month, Day: dayOfMonth });
}

/** Undefined for text, and where the value is missing or malformed. */
export function readNumber(type: string | undefined, attributes: XmlAttributes, nullDate: number): number | undefined {
  if (type === undefined || type === "string") return undefined;
  const truth = attributes["office:boolean-value"];
  // LibreOffice writes any other number that is formatted as a truth value in the same attribute.
  if (type === "boolean") return Number(truth) || Number(truth === "true");
  let value = parseFloat(attributes["office:value"] ?? "");
  if (type === "date") value = (readDay(attributes["office:date-value"]) ?? NaN) - nullDate;
  if (type === "time") value = (seconds.read(attributes["office:time-value"] ?? "") ?? NaN) / SECONDS_PER_DAY;
  return Number.isFinite(value) ? value : undefined;
}

/** The format that a cell of this type gets where it has none. */
export function categoryOfType(type: string | undefined, value: number): Category | undefined {
  if (type === "date") return Number.isInteger(value) ? "date" : "datetime";
  if (type === "percentage") return "percent";
  return type === "time" || type === "boolean" || type === "currency" ? type : undefined;
}

/** Hours, minutes and seconds, to the nanosecond. */
function clock(days: number): string[] {
  const total = Number((days * SECONDS_PER_DAY).toFixed(9));
  const parts = [Math.floor(total / 3600), Math.floor(total / 60) % 60, total % 60];
  return parts.map((part) => (part < 10 ? "0" : "") + part.toFixed(9).replace(/\.?0+$/, ""));
}

function dateValue(serial: number): string {
  const day = Math.floor(serial);
  if (day === serial) return dayText(day);
  // The fewest decimals that give the same number back, so that 10:00 is not written as 09:59:59.9999997.
  const rounded = Math.round((serial - day) * SECONDS_PER_DAY * 1000) / 1000 / SECONDS_PER_DAY;
  return `${dayText(day)}T${clock(day + rounded === serial ? rounded : serial - day).join(":")}`;
}

/** Starts with a blank. */
export function numberAttributes(value: number, category: Category, nullDate: number): string {
  const typed = (type: string, name: string, text: string | number): string =>
    ` office:value-type="${type}" office:${name}="${text}"`;
  const isInCalendar = value + nullDate >= FIRST_DAY && value + nullDate <= LAST_DAY;
  if ((category === "date" || category === "datetime") && isInCalendar)
    return typed("date", "date-value", dateValue(value + nullDate));
  if (category === "time" && isInCalendar) {
    const [hours, minutes, rest] = clock(Math.abs(value));
    return typed("time", "time-value", `${value < 0 ? "-" : ""}PT${hours}H${minutes}M${rest}S`);
  }
  if (category === "boolean" && (value === 0 || value === 1))
    return typed("boolean", "boolean-value", String(value === 1));
  return typed(category === "percent" ? "percentage" : category === "currency" ? category : "float", "value", value);
}
