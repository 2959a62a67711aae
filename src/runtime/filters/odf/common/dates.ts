import type { DateFields, DateTime } from "../../../office/document/model/metadata.ts";

export interface TextForm<Decoded> {
  /** Undefined for a text that is not of this form. */
  read(text: string): Decoded | undefined;
  write(value: Decoded): string;
}

const padded = (value: number, digits = 2): string => String(value).padStart(digits, "0");
const fraction = (nanoSeconds: number): string => (nanoSeconds ? `.${padded(nanoSeconds, 9)}` : "");
const nanoSecondsOf = (digits = ""): number => Number(digits.padEnd(9, "0").slice(0, 9));

export function dateText({ Year, Month, Day }: DateFields): string {
  return `${Year < 0 ? "-" : ""}${padded(Math.abs(Year), 4)}-${padded(Month)}-${padded(Day)}`;
}

/** It also reads a date alone. A time zone is ignored. */
export const dateTime: TextForm<DateTime> = {
  read(text) {
    const match = /^\s*(-?\d+)-(\d\d)-(\d\d)(?:T(\d\d):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?/.exec(text);
    if (!match) return undefined;
    const field = (group: number): number => Number(match[group] ?? 0);
    const time = { Hours: field(4), Minutes: field(5), Seconds: field(6), NanoSeconds: nanoSecondsOf(match[7]) };
    return { Year: field(1), Month: field(2), Day: field(3), ...time };
  },
  write: (value) =>
    `${dateText(value)}T${padded(value.Hours)}:${padded(value.Minutes)}:${padded(value.Seconds)}` +
    fraction(value.NanoSeconds),
};

export interface Duration {
  readonly Negative: boolean;
  readonly Years: number;
  readonly Months: number;
  readonly Days: number;
  readonly Hours: number;
  readonly Minutes: number;
  readonly Seconds: number;
  readonly NanoSeconds: number;
}

export const duration: TextForm<Duration> = {
  read(text) {
    const match = /^(-?)P(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)(?:[.,](\d+))?S)?)?$/.exec(
      text,
    );
    if (!match) return undefined;
    const field = (group: number): number => Number(match[group] ?? 0);
    const time = { Hours: field(5), Minutes: field(6), Seconds: field(7), NanoSeconds: nanoSecondsOf(match[8]) };
    return { Negative: match[1] === "-", Years: field(2), Months: field(3), Days: field(4), ...time };
  },
  write: ({ Negative, Years, Months, Days, Hours, Minutes, Seconds, NanoSeconds }) =>
    `${Negative ? "-" : ""}P${Years}Y${Months}M${Days}DT${Hours}H${Minutes}M${Seconds}${fraction(NanoSeconds)}S`,
};

/** A duration as a number of seconds. */
export const seconds: TextForm<number> = {
  read(text) {
    const parts = duration.read(text);
    if (!parts) return undefined;
    const whole = ((parts.Days * 24 + parts.Hours) * 60 + parts.Minutes) * 60 + parts.Seconds;
    return (parts.Negative ? -1 : 1) * (whole + parts.NanoSeconds / 1e9);
  },
  write: (value) => `${value < 0 ? "-" : ""}PT${Number(Math.abs(value).toFixed(6))}S`,
};
