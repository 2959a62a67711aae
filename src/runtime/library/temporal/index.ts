export { DateAdd, DateDiff, DatePart } from "./date-intervals.ts";
export { Day, Hour, Minute, Month, MonthName, Second, Weekday, WeekdayName, Year } from "./date-parts.ts";
export {
  CDate,
  CDateFromIso,
  CDateFromIsoVba,
  CDateToIso,
  DateSerial,
  DateSerialVba,
  DateValue,
  IsDate,
  TimeSerial,
  TimeValue,
} from "./date-values.ts";
