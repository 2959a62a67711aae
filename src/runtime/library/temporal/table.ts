import type { BuiltIn, BuiltInConstant } from "../declaration.ts";

const FIXED_FORMAT_PARAMETERS: BuiltIn["parameters"] = {
  Expression: "Variant",
  "NumDigitsAfterDecimal?": "Variant",
  "IncludeLeadingDigit?": "Variant",
  "UseParensForNegativeNumbers?": "Variant",
  "GroupDigits?": "Variant",
};

export const temporalBuiltIns: readonly BuiltIn[] = [
  {
    name: "CDate",
    summary: "Converts a number or a text to a date.",
    parameters: { Expression: "Date" },
    returns: "Date",
    total: true,
  },
  {
    name: "IsDate",
    summary: "Tells whether a value is a date, or a text that reads as one.",
    parameters: { Expression: "Variant" },
    returns: "Boolean",
  },
  {
    name: "DateSerial",
    summary: "Makes a date from a year, a month and a day.",
    parameters: { Year: "Integer", Month: "Integer", Day: "Integer" },
    returns: "Date",
    variants: { vba: "DateSerialVba" },
  },
  {
    name: "TimeSerial",
    summary: "Makes a time from an hour, a minute and a second.",
    parameters: { Hour: "Integer", Minute: "Integer", Second: "Integer" },
    returns: "Date",
  },
  { name: "DateValue", summary: "Reads the date in a text.", parameters: { String: "String" }, returns: "Date" },
  { name: "TimeValue", summary: "Reads the time in a text.", parameters: { String: "String" }, returns: "Date" },
  { name: "Year", summary: "Gives the year of a date.", parameters: { Date: "Date" }, returns: "Integer", total: true },
  {
    name: "Month",
    summary: "Gives the month of a date, from 1 to 12.",
    parameters: { Date: "Date" },
    returns: "Integer",
    total: true,
  },
  {
    name: "Day",
    summary: "Gives the day of the month.",
    parameters: { Date: "Date" },
    returns: "Integer",
    total: true,
  },
  { name: "Hour", summary: "Gives the hour of a time.", parameters: { Date: "Date" }, returns: "Integer", total: true },
  {
    name: "Minute",
    summary: "Gives the minute of a time.",
    parameters: { Date: "Date" },
    returns: "Integer",
    total: true,
  },
  {
    name: "Second",
    summary: "Gives the second of a time.",
    parameters: { Date: "Date" },
    returns: "Integer",
    total: true,
  },
  {
    name: "Weekday",
    summary: "Gives the day of the week, from 1 for Sunday or for the given first day.",
    parameters: { Date: "Date", "FirstDayOfWeek?": "Integer" },
    returns: "Integer",
  },
  {
    name: "DateAdd",
    summary: "Adds a number of intervals to a date.",
    parameters: { Interval: "String", Number: "Long", Date: "Date" },
    returns: "Date",
    variants: { vba: "DateAddVba" },
  },
  {
    name: "DateDiff",
    summary: "Counts the intervals between two dates.",
    parameters: {
      Interval: "String",
      Date1: "Date",
      Date2: "Date",
      "FirstDayOfWeek?": "Integer",
      "FirstWeekOfYear?": "Integer",
    },
    returns: "Double",
  },
  {
    name: "DatePart",
    summary: "Gives one part of a date, such as its quarter or week.",
    parameters: { Interval: "String", Date: "Date", "FirstDayOfWeek?": "Integer", "FirstWeekOfYear?": "Integer" },
    returns: "Long",
  },
  {
    name: "CDateToIso",
    summary: "Writes a date as YYYYMMDD.",
    parameters: { Date: "Date" },
    returns: "String",
    total: true,
  },
  {
    name: "CDateFromIso",
    summary: "Reads a date written as YYYYMMDD or YYYY-MM-DD.",
    parameters: { IsoDate: "String" },
    returns: "Date",
    variants: { vba: "CDateFromIsoVba" },
  },
  {
    name: "MonthName",
    summary: "Gives a month's name in the locale's language.",
    parameters: { Month: "Integer", "Abbreviate?": "Boolean" },
    returns: "String",
    dialect: "vba",
  },
  {
    name: "WeekdayName",
    summary: "Gives a weekday's name in the locale's language.",
    parameters: { Weekday: "Integer", "Abbreviate?": "Boolean", "FirstDayOfWeek?": "Integer" },
    returns: "String",
    dialect: "vba",
  },
  {
    name: "Format",
    summary: "Writes a value by a format code or a named format.",
    parameters: { Expression: "Variant", "Format?": "String" },
    returns: "String",
  },
  {
    name: "FormatNumber",
    summary: "Writes a number, with a fixed number of decimals.",
    parameters: FIXED_FORMAT_PARAMETERS,
    returns: "String",
    dialect: "vba",
  },
  {
    name: "FormatPercent",
    summary: "Writes a fraction as a percentage, with a fixed number of decimals.",
    parameters: FIXED_FORMAT_PARAMETERS,
    returns: "String",
    dialect: "vba",
  },
  {
    name: "FormatCurrency",
    summary: "Writes an amount in the locale's currency, with a fixed number of decimals.",
    parameters: FIXED_FORMAT_PARAMETERS,
    returns: "String",
    dialect: "vba",
  },
  {
    name: "FormatDateTime",
    summary: "Writes a date or a time in one of five standard forms.",
    parameters: { Date: "Date", "NamedFormat?": "Integer" },
    returns: "String",
    dialect: "vba",
  },
];

/** The members of one of VBA's enumerations, which count from 0. */
function enumeration(...names: string[]): BuiltInConstant[] {
  return names.map((name, value) => ({ name, type: "Long", value, dialect: "vba" }));
}

export const temporalConstants: readonly BuiltInConstant[] = [
  ...enumeration(
    "vbUseSystemDayOfWeek",
    "vbSunday",
    "vbMonday",
    "vbTuesday",
    "vbWednesday",
    "vbThursday",
    "vbFriday",
    "vbSaturday",
  ),
  ...enumeration("vbUseSystem", "vbFirstJan1", "vbFirstFourDays", "vbFirstFullWeek"),
  ...enumeration("vbGeneralDate", "vbLongDate", "vbShortDate", "vbLongTime", "vbShortTime"),
];
