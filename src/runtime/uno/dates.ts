/** Between Basic's dates and the structs of `com.sun.star.util`. */
import { checkRange, Day, Hour, Minute, Month, Second, Year } from "../library/temporal/date-parts.ts";
import { daysInMonth, serialFromParts } from "../library/temporal/date-values.ts";
import { SECONDS_PER_DAY } from "../locale/calendar.ts";
import { mismatch } from "../values/convert.ts";
import { ErrorCode, raise } from "../values/errors.ts";
import { BasicObject } from "../values/object.ts";
import type { Variant } from "../values/variant.ts";
import { UnoStruct } from "./core/struct.ts";
import { unoType } from "./core/types.ts";
import { struct } from "./core/values.ts";

type DateFields = Record<"Year" | "Month" | "Day", number>;
type TimeFields = Record<"Hours" | "Minutes" | "Seconds", number>;

const dateFields = (date: number): DateFields => ({ Year: Year(date), Month: Month(date), Day: Day(date) });
const timeFields = (date: number): TimeFields => ({ Hours: Hour(date), Minutes: Minute(date), Seconds: Second(date) });

export function dateTimeFields(date: number): DateFields & TimeFields {
  return { ...dateFields(date), ...timeFields(date) };
}

function fieldsOf(value: Variant, typeName: string): DateFields & TimeFields {
  const type = unoType(typeName);
  if (!(value instanceof BasicObject)) raise(ErrorCode.InvalidCall, undefined, `A ${type.name} is needed.`);
  if (!(value instanceof UnoStruct) || value.type !== type) return mismatch(`A ${type.name} is needed.`);
  return value.fields as DateFields & TimeFields;
}

function dayOf({ Year, Month, Day }: DateFields): number {
  checkRange("month", Month, 1, 12);
  return serialFromParts(Year, Month, checkRange("day", Day, 1, daysInMonth(Year, Month)));
}

const timeOf = ({ Hours, Minutes, Seconds }: TimeFields): number =>
  (Hours * 3600 + Minutes * 60 + Seconds) / SECONDS_PER_DAY;

export const CDateToUnoDate = (date: number): BasicObject => new UnoStruct(struct("util.Date", dateFields(date)));
export const CDateToUnoTime = (date: number): BasicObject => new UnoStruct(struct("util.Time", timeFields(date)));
export const CDateToUnoDateTime = (date: number): BasicObject =>
  new UnoStruct(struct("util.DateTime", dateTimeFields(date)));

export const CDateFromUnoDate = (value: Variant): number => dayOf(fieldsOf(value, "util.Date"));
export const CDateFromUnoTime = (value: Variant): number => timeOf(fieldsOf(value, "util.Time"));

export function CDateFromUnoDateTime(value: Variant): number {
  const fields = fieldsOf(value, "util.DateTime");
  return dayOf(fields) + timeOf(fields);
}
