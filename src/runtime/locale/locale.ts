import { session } from "../session.ts";

/** What every conversion between text and numbers or dates needs to know. `conventions.ts` has the rest. */
export interface Locale {
  readonly tag: string;
  readonly decimalSeparator: string;
  readonly groupSeparator: string;
  readonly dateSeparator: string;
  readonly timeSeparator: string;
  readonly dateOrder: "MDY" | "DMY" | "YMD";
  /** The ways to type a date in figures, such as `M/D/Y`. The first gives the order and the separator. */
  readonly datePatterns: readonly string[];
}

/** Spelt out, because the first use of `Intl` costs a short program a good part of its running time. */
export const US_ENGLISH: Locale = {
  tag: "en-US",
  decimalSeparator: ".",
  groupSeparator: ",",
  dateSeparator: "/",
  timeSeparator: ":",
  dateOrder: "MDY",
  datePatterns: ["M/D/Y", "M/D"],
};

/** Where LibreOffice differs from `Intl`: the decimal and the group separator. */
const SEPARATORS: Readonly<Record<string, string>> = { "de-AT": ",.", "fr-BE": ",.", "fr-CH": ".'", lt: ",." };

const DOTTED = "D.M.Y;D.M.";
const SPACED = "D.M.Y;D.M.;D. M. Y;D. M.";
const DASHED = "D-M-Y;D-M";
const SLASHED = "D/M/Y;D/M";
const CANADIAN = "Y-M-D;M-D";
const EAST_ASIAN = "Y/M/D;M/D;M-D;Y.M.D;Y年M月D日;M月D日";

/** Where LibreOffice takes other patterns than the one of `Intl`, with and without its year. */
const DATE_PATTERNS: Readonly<Record<string, string>> = {
  bg: DOTTED,
  cs: SPACED,
  da: DASHED,
  de: DOTTED,
  "en-CA": CANADIAN,
  "en-GB": "D/M/Y;D/M;D-M",
  fi: DOTTED,
  "fr-CA": CANADIAN,
  "fr-CH": "D.M.Y;D.M.;D/M",
  "fr-FR": "D/M/Y;D/M;D.M.Y;D-M-Y",
  hi: DASHED,
  hr: "D.M.Y;D.M;D.M.Y.;D/M/Y;D/M",
  hu: "Y.M.D;Y.M.D.;Y. M. D.;M.D;M.D.;M-D",
  "it-CH": DOTTED,
  ja: EAST_ASIAN,
  he: SLASHED,
  ko: "Y/M/D;M/D;M-D;Y.M.D.;Y년M월D일",
  nb: "D.M.Y;D.M;D/M/Y;D/M",
  "pt-PT": DASHED,
  ru: DOTTED,
  sk: SPACED,
  sl: SPACED,
  sv: "Y-M-D;D/M",
  tr: "D.M.Y;D.M;D/M/Y;D/M;D-M-Y;D-M",
  zh: EAST_ASIAN,
};

export const languageOf = (tag: string): string => tag.split("-")[0]!;

/** The entry for the tag, or else for its language. */
export function entryFor<Entry>(table: Readonly<Record<string, Entry>>, tag: string): Entry | undefined {
  return table[tag] ?? table[languageOf(tag)];
}

/** Always Gregorian, in Western figures and free of the machine's time zone. */
export function intlDateFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { calendar: "gregory", numberingSystem: "latn", timeZone: "UTC", ...options });
}

function intlDatePatterns(tag: string): string {
  const parts = intlDateFormat(tag, {}).formatToParts(0);
  const order = parts.map((part) => ({ day: "D", month: "M", year: "Y" })[part.type as string] ?? "").join("");
  const separator = /[-./]/.exec(parts.map((part) => part.value).join(""))?.[0] ?? "/";
  return [order, order.replace("Y", "")].map((letters) => [...letters].join(separator)).join(";");
}

function intlSeparators(tag: string): string {
  const parts = new Intl.NumberFormat(tag, { numberingSystem: "latn" }).formatToParts(1234567.5);
  const [decimal, group] = ["decimal", "group"].map((type) => parts.find((part) => part.type === type)?.value);
  return decimal + (group ?? ",").replace(/\s/, "\u00a0").replace("’", "'");
}

function describeLocale(tag: string): Locale {
  const separators = entryFor(SEPARATORS, tag) ?? intlSeparators(tag);
  const patterns = entryFor(DATE_PATTERNS, tag) ?? intlDatePatterns(tag);
  return {
    tag,
    decimalSeparator: separators[0]!,
    groupSeparator: separators[1]!,
    dateSeparator: patterns[1]!,
    timeSeparator: ":",
    dateOrder: patterns[0] === "Y" ? "YMD" : patterns[0] === "D" ? "DMY" : "MDY",
    datePatterns: patterns.split(";"),
  };
}

const described = /* @__PURE__ */ new Map<string, Locale>();

/** Throws for a malformed tag. */
function strictLocaleFor(tag: string): Locale {
  if (tag === "en-US") return US_ENGLISH;
  if (!described.has(tag)) {
    Intl.getCanonicalLocales(tag);
    described.set(tag, describeLocale(tag));
  }
  return described.get(tag)!;
}

/** For a tag from a file or a macro. A malformed one means American English. */
export function localeFor(tag: string): Locale {
  try {
    return strictLocaleFor(tag);
  } catch (error) {
    if ((error as Error).name === "RangeError") return US_ENGLISH;
    throw error;
  }
}

let current = US_ENGLISH;

/** Only a host calls this, so a bundle with none carries no other locale. */
export function setLocale(tag: string): void {
  current = strictLocaleFor(tag);
  session.locale = tag;
}

export function currentLocale(): Locale {
  return current;
}
