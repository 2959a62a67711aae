import { session } from "../session.ts";

/** What every conversion between text and numbers or dates needs to know. */
export interface Locale {
  readonly tag: string;
  readonly decimalSeparator: string;
  readonly groupSeparator: string;
  readonly dateSeparator: string;
  readonly timeSeparator: string;
  readonly dateOrder: "MDY" | "DMY" | "YMD";
}

/** Spelt out, because the first use of `Intl` costs a short program a good part of its running time. */
const US_ENGLISH: Locale = {
  tag: "en-US",
  decimalSeparator: ".",
  groupSeparator: ",",
  dateSeparator: "/",
  timeSeparator: ":",
  dateOrder: "MDY",
};

function describeLocale(tag: string): Locale {
  const number = new Intl.NumberFormat(tag).formatToParts(1234567.5);
  const date = new Intl.DateTimeFormat(tag, { year: "numeric", month: "2-digit", day: "2-digit" }).formatToParts(0);
  const first = date[0]?.type;
  return {
    tag,
    decimalSeparator: number.find((part) => part.type === "decimal")?.value ?? ".",
    groupSeparator: number.find((part) => part.type === "group")?.value ?? ",",
    dateSeparator: date.find((part) => part.type === "literal")?.value.trim() ?? "/",
    timeSeparator: ":",
    dateOrder: first === "year" ? "YMD" : first === "day" ? "DMY" : "MDY",
  };
}

let current = US_ENGLISH;

export function currentLocale(): Locale {
  const tag = session.locale;
  if (current.tag !== tag) current = tag === US_ENGLISH.tag ? US_ENGLISH : describeLocale(tag);
  return current;
}
