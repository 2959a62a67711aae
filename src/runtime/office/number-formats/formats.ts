/** A document's `NumberFormats`, its settings and its single formats. */
import { dateFromSerial, serialFromDate } from "../../locale/calendar.ts";
import { conventionsOf } from "../../locale/conventions.ts";
import { fromLocalCode, type Locale, localeFor, tagForLanguageId, toLocalCode } from "../../number-format/index.ts";
import { parseFormatCode } from "../../number-format/index.ts";
import { type NamedValue, type PropertyDefinition, type PropertyTable, propertyValue } from "../../uno/kit.ts";
import { runtimeException, throwUno, type UnoDescription, UnoObject } from "../../uno/kit.ts";
import { tagOf, type UnoLocale } from "../../uno/services/i18n/locale.ts";
import { DURATION_KEY, KEYS_BY_INDEX } from "./built-in.ts";
import { categoryOfType, codeWithDigits, digitsOf, normalizedCode, TYPE_FLAGS } from "./codes.ts";
import { isCompatible } from "./input.ts";
import { KEYS_PER_LOCALE, type NumberFormatEntry, type NumberFormatTable } from "./table.ts";

const DEFINED = 1;
const DURATION_TYPE = 8196;

/** Undefined for an empty one, which stands for the system's. */
export function localeOf(locale: UnoLocale): Locale | undefined {
  return locale.Language === "" ? undefined : localeFor(tagOf(locale));
}

export function malformedCode(code: string): never {
  return throwUno("util.MalformedNumberFormatException", `"${code}" is not a number format code.`);
}

const typeOf = ({ category, isBuiltIn }: NumberFormatEntry): number => TYPE_FLAGS[category] | (isBuiltIn ? 0 : DEFINED);

function currencyOf({ code }: NumberFormatEntry): { symbol: string; extension: string; abbreviation: string } {
  const [, symbol = "", extension = ""] = /\[\$([^\]-]+)(-[^\]]*)?\]/.exec(code) ?? [];
  const tag = tagForLanguageId(extension.slice(1));
  const abbreviation = tag ? conventionsOf(localeFor(tag)).currencyCode : /^[A-Z]{3}$/.test(symbol) ? symbol : "";
  return { symbol, extension, abbreviation: symbol === "€" ? "EUR" : abbreviation };
}

function fact(type: string, read: (entry: NumberFormatEntry) => unknown): PropertyDefinition<NumberFormat> {
  return { type, get: ({ entry }) => read(entry) as object };
}

function formatProperties(): PropertyTable<NumberFormat> {
  return {
    FormatString: fact("string", ({ code, locale }) => toLocalCode(code, locale)),
    Locale: fact("lang.Locale", ({ key, locale }) => {
      const [Language = "", Country = ""] = key < KEYS_PER_LOCALE ? [] : locale.tag.split("-");
      return { Language, Country };
    }),
    Type: fact("short", typeOf),
    Comment: fact("string", ({ comment }) => comment),
    StandardFormat: fact("boolean", ({ isGeneral }) => isGeneral),
    UserDefined: fact("boolean", ({ isBuiltIn }) => !isBuiltIn),
    Decimals: fact("short", ({ parsed }) => digitsOf(parsed).decimals),
    LeadingZeros: fact("short", ({ parsed }) => digitsOf(parsed).leadingZeros),
    NegativeRed: fact("boolean", ({ parsed }) => digitsOf(parsed).isNegativeRed),
    ThousandsSeparator: fact("boolean", ({ parsed }) => digitsOf(parsed).hasThousands),
    CurrencySymbol: fact("string", (entry) => currencyOf(entry).symbol),
    CurrencyExtension: fact("string", (entry) => currencyOf(entry).extension),
    CurrencyAbbreviation: fact("string", (entry) => currencyOf(entry).abbreviation),
  };
}

class NumberFormat extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "SvNumberFormatObj",
    services: ["util.NumberFormatProperties"],
    interfaces: ["beans.XPropertyAccess"],
    properties: formatProperties(),
  };
  readonly entry: NumberFormatEntry;

  constructor(entry: NumberFormatEntry) {
    super();
    this.entry = entry;
  }

  /** `XPropertyAccess` has this name too, with no argument. */
  override getPropertyValues(names?: readonly string[]): NamedValue[] {
    if (names) return super.getPropertyValues(names) as NamedValue[];
    return [...this.$properties().keys()].map((name) => propertyValue(name, this.getPropertyValue(name)));
  }
}

export class NumberFormats extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "SvNumberFormatsObj",
    services: ["util.NumberFormats"],
  };
  private readonly table: NumberFormatTable;

  constructor(table: NumberFormatTable) {
    super();
    this.table = table;
  }

  getByKey(key: number): NumberFormat {
    return new NumberFormat(this.table.find(key) ?? runtimeException(`No number format has the key ${key}.`));
  }

  queryKeys(type: number, locale: UnoLocale): number[] {
    const entries = this.table.list(localeOf(locale));
    return entries.filter((entry) => type === 0 || typeOf(entry) & type).map(({ key }) => key);
  }

  queryKey(code: string, unoLocale: UnoLocale): number {
    const locale = localeOf(unoLocale);
    return this.table.query(this.english(code, locale), locale) ?? -1;
  }

  /** A code that is there already is an error only if it is spelt the very same. */
  addNew(code: string, unoLocale: UnoLocale): number {
    const locale = localeOf(unoLocale);
    const english = this.english(code, locale);
    const isKnown = this.table.query(english, locale) !== undefined;
    if (isKnown && toLocalCode(english, locale ?? this.table.locale) === code) {
      runtimeException(`There is already a number format "${code}"; queryKey finds it.`);
    }
    return this.table.keyFor(english, locale) ?? malformedCode(code);
  }

  addNewConverted(code: string, from: UnoLocale, to: UnoLocale): number {
    const locale = localeOf(to);
    const english = this.english(code, localeOf(from));
    const parsed = parseFormatCode(english) ?? malformedCode(code);
    const separator = (locale ?? this.table.locale).dateSeparator;
    const isDate = parsed.category.startsWith("date");
    return this.table.keyFor(isDate ? english.replace(/(?<=[DMY])[./](?=[DMY])/g, separator) : english, locale)!;
  }

  removeByKey(key: number): void {
    this.table.remove(key);
  }

  generateFormat(
    key: number,
    locale: UnoLocale,
    hasThousands: boolean,
    isNegativeRed: boolean,
    decimals: number,
    leadingZeros: number,
  ): string {
    const { code, category } = this.table.entry(key);
    const digits = {
      hasThousands,
      isNegativeRed,
      decimals: Math.max(decimals, 0),
      leadingZeros: Math.max(leadingZeros, 0),
    };
    return toLocalCode(codeWithDigits(code, category, digits), localeOf(locale) ?? this.table.locale);
  }

  getStandardIndex(locale: UnoLocale): number {
    return this.table.firstKey(localeOf(locale));
  }

  getStandardFormat(type: number, locale: UnoLocale): number {
    if (type === DURATION_TYPE) return this.getStandardIndex(locale) + DURATION_KEY;
    return this.table.standardKey(categoryOfType(type) ?? "number", localeOf(locale));
  }

  getFormatIndex(index: number, locale: UnoLocale): number {
    const offset = KEYS_BY_INDEX[index];
    return offset === undefined ? -1 : this.getStandardIndex(locale) + offset;
  }

  isTypeCompatible(oldType: number, newType: number): boolean {
    const [old, entered] = [categoryOfType(oldType), categoryOfType(newType)];
    return oldType === newType || oldType === DEFINED || (!!old && !!entered && isCompatible(old, entered));
  }

  getFormatForLocale(key: number, locale: UnoLocale): number {
    return this.table.find(key)?.isBuiltIn ? this.getStandardIndex(locale) + (key % KEYS_PER_LOCALE) : key;
  }

  private english(code: string, locale: Locale | undefined): string {
    return normalizedCode(fromLocalCode(code, locale ?? this.table.locale));
  }
}

interface UnoDate {
  readonly Year: number;
  readonly Month: number;
  readonly Day: number;
}

/** `changed` hears of each new null date. */
export function nullDateProperty<Owner>(
  tableOf: (owner: Owner) => NumberFormatTable,
  changed?: (owner: Owner) => void,
): PropertyDefinition<Owner> {
  return {
    type: "util.Date",
    get(owner) {
      const { year, month, day } = dateFromSerial(tableOf(owner).nullDate);
      return { Year: year, Month: month, Day: day };
    },
    set(owner, date) {
      const { Year, Month, Day } = date as UnoDate;
      tableOf(owner).nullDate = serialFromDate(Year, Month, Day);
      changed?.(owner);
    },
  };
}

export function standardDecimalsProperty<Owner>(
  tableOf: (owner: Owner) => NumberFormatTable,
): PropertyDefinition<Owner> {
  return {
    type: "short",
    get: (owner) => tableOf(owner).generalDecimals ?? -1,
    set: (owner, count) => (tableOf(owner).generalDecimals = (count as number) < 0 ? undefined : (count as number)),
  };
}

export class NumberFormatSettings extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "SvNumberFormatSettingsObj",
    services: ["util.NumberFormatSettings"],
    properties: {
      NullDate: nullDateProperty(({ table }: NumberFormatSettings) => table),
      StandardDecimals: standardDecimalsProperty(({ table }: NumberFormatSettings) => table),
      NoZero: {
        type: "boolean",
        get: ({ table }) => table.hidesZero,
        set: ({ table }, isOn) => (table.hidesZero = isOn as boolean),
      },
      TwoDigitDateStart: {
        type: "short",
        get: ({ table }) => table.twoDigitYearStart,
        set: ({ table }, year) => (table.twoDigitYearStart = year as number),
      },
    } satisfies PropertyTable<NumberFormatSettings>,
  };
  readonly table: NumberFormatTable;

  constructor(table: NumberFormatTable) {
    super();
    this.table = table;
  }
}
