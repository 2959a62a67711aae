export { DateAdd, DateAddVba, DateDiff, DatePart } from "./date-intervals.ts";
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
export { FormatCurrency, FormatDateTime, FormatNumber, FormatPercent } from "./fixed-formats.ts";
export { Format } from "./format.ts";
