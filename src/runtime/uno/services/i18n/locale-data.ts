import { conventionsOf } from "../../../locale/conventions.ts";
import { entryFor, localeFor } from "../../../locale/locale.ts";
import type { UnoDescription } from "../../core/class.ts";
import { UnoObject } from "../../core/object.ts";
import { tagOf, type UnoLocale } from "./locale.ts";

export interface CalendarItem {
  readonly ID: string;
  readonly AbbrevName: string;
  readonly FullName: string;
  readonly NarrowName: string;
}

export interface CalendarData extends Record<
  "Days" | "Months" | "GenitiveMonths" | "PartitiveMonths" | "Eras",
  CalendarItem[]
> {
  readonly StartOfWeek: string;
  readonly MinimumNumberOfDaysForFirstWeek: number;
  readonly Default: boolean;
  readonly Name: string;
}

const DAY_IDS = "sun mon tue wed thu fri sat";
const MONTH_IDS = "jan feb mar apr may jun jul aug sep oct nov dec";
/** The single marks, then the double ones. */
const QUOTATION_MARKS: Readonly<Record<string, string>> = { de: "‚‘„“", "de-CH": "‹›«»", fr: "‘’«»", ru: "„“«»" };
const MEASUREMENT_SYSTEMS: Readonly<Record<string, string>> = { "en-US": "US", "en-GB": "Metric" };
/** The locales that are listed. Any other that `Intl` knows works too. */
const LISTED_LOCALES = `en-US en-GB en-AU en-CA en-IE en-IN en-NZ en-ZA de-DE de-AT de-CH de-LU fr-FR fr-BE fr-CA fr-CH fr-LU
  es-ES es-AR es-CL es-CO es-MX es-PE it-IT it-CH nl-NL nl-BE pt-PT pt-BR ar-EG ar-SA bg-BG ca-ES cs-CZ da-DK el-GR
  et-EE fi-FI he-IL hi-IN hr-HR hu-HU id-ID is-IS ja-JP ko-KR lt-LT lv-LV nb-NO pl-PL ro-RO ru-RU sk-SK sl-SI sr-RS
  sv-SE th-TH tr-TR uk-UA vi-VN zh-CN zh-TW`;

function items(ids: string, short: readonly string[], full: readonly string[]): CalendarItem[] {
  return ids.split(" ").map((ID, at) => ({
    ID,
    AbbrevName: short[at]!,
    FullName: full[at]!,
    NarrowName: full[at]!.charAt(0).toUpperCase(),
  }));
}

export function gregorianCalendar(tag: string): CalendarData {
  const conventions = conventionsOf(localeFor(tag));
  const GenitiveMonths = items(MONTH_IDS, conventions.shortMonths, conventions.genitiveMonths);
  const eraFormat = new Intl.DateTimeFormat(tag, { era: "short" });
  const eras = [-1e14, 0].map((time) => eraFormat.formatToParts(time).find(({ type }) => type === "era")?.value ?? "");
  return {
    Days: items(DAY_IDS, conventions.shortDays, conventions.days),
    Months: items(MONTH_IDS, conventions.shortMonths, conventions.months),
    GenitiveMonths,
    PartitiveMonths: GenitiveMonths,
    Eras: items("bc ad", eras, eras),
    StartOfWeek: DAY_IDS.split(" ")[conventions.firstWeekday - 1]!,
    MinimumNumberOfDaysForFirstWeek: conventions.daysInFirstWeek,
    Default: true,
    Name: "gregorian",
  };
}

function englishName(type: Intl.DisplayNamesType, code: string): string {
  return (code && new Intl.DisplayNames("en", { type }).of(code)) ?? "";
}

export class LocaleData extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.i18n.LocaleDataImpl",
    services: ["i18n.LocaleData", "i18n.LocaleData2"],
  };

  getLocaleItem(given: UnoLocale): object {
    const locale = localeFor(tagOf(given));
    const { dayHalves, weekdaySeparator } = conventionsOf(locale);
    const [quotationStart, quotationEnd, doubleQuotationStart, doubleQuotationEnd] =
      entryFor(QUOTATION_MARKS, locale.tag) ?? "‘’“”";
    return {
      dateSeparator: locale.dateSeparator,
      thousandSeparator: locale.groupSeparator,
      decimalSeparator: locale.decimalSeparator,
      timeSeparator: locale.timeSeparator,
      time100SecSeparator: locale.decimalSeparator,
      listSeparator: ";",
      quotationStart,
      quotationEnd,
      doubleQuotationStart,
      doubleQuotationEnd,
      timeAM: dayHalves[0],
      timePM: dayHalves[1],
      measurementSystem: MEASUREMENT_SYSTEMS[locale.tag] ?? "metric",
      LongDateDayOfWeekSeparator: weekdaySeparator,
      LongDateDaySeparator: locale.dateOrder === "MDY" ? ", " : locale.dateSeparator === "." ? ". " : " ",
      LongDateMonthSeparator: " ",
      LongDateYearSeparator: " ",
    };
  }

  getLocaleItem2(locale: UnoLocale): object {
    return this.getLocaleItem(locale);
  }

  getAllCalendars(locale: UnoLocale): CalendarData[] {
    return [gregorianCalendar(tagOf(locale))];
  }

  getAllCalendars2(locale: UnoLocale): CalendarData[] {
    return this.getAllCalendars(locale);
  }

  /** Only the one in use. */
  getAllCurrencies(locale: UnoLocale): object[] {
    const { currencyCode: currency, currencySymbol } = conventionsOf(localeFor(tagOf(locale)));
    const { maximumFractionDigits } = new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions();
    const Name = new Intl.DisplayNames(tagOf(locale), { type: "currency" }).of(currency);
    const names = { ID: currency, BankSymbol: currency, Symbol: currencySymbol, Name };
    return [{ ...names, Default: true, UsedInCompatibleFormatCodes: true, DecimalPlaces: maximumFractionDigits }];
  }

  getAllCurrencies2(locale: UnoLocale): object[] {
    return this.getAllCurrencies(locale);
  }

  getLanguageCountryInfo(locale: UnoLocale): object {
    const { language, region = "" } = new Intl.Locale(tagOf(locale)).maximize();
    return {
      Language: language,
      LanguageDefaultName: englishName("language", language),
      Country: region,
      CountryDefaultName: englishName("region", region),
    };
  }

  getAllInstalledLocaleNames(): object[] {
    const parts = LISTED_LOCALES.split(/\s+/).map((tag) => tag.split("-"));
    return parts.map(([Language, Country]) => ({ Language, Country }));
  }

  getDateAcceptancePatterns(locale: UnoLocale): readonly string[] {
    return localeFor(tagOf(locale)).datePatterns;
  }
}
