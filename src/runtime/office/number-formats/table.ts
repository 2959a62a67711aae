/** A document's number formats by their keys. It knows nothing of UNO. */
import { currentLocale } from "../../locale/locale.ts";
import { type Category, type FormatCode, formatNumber, type FormatOptions } from "../../number-format/index.ts";
import { formatText, type Formatted, type Locale, parseFormatCode } from "../../number-format/index.ts";
import { builtInCodes, standardCurrencyCode, standardOffset, withoutSystemMark } from "./built-in.ts";

/** Each locale has this many keys, in the order in which the locales are first used. */
export const KEYS_PER_LOCALE = 10_000;

export class NumberFormatEntry {
  readonly key: number;
  /** In its en-US spelling, whatever the locale. */
  readonly code: string;
  readonly locale: Locale;
  readonly isBuiltIn: boolean;
  comment = "";
  /** For a filter: what it was read from, to write it back the same. */
  source: unknown;
  private parsedCode: FormatCode | undefined;

  constructor(key: number, code: string, locale: Locale, isBuiltIn: boolean) {
    this.key = key;
    this.code = code;
    this.locale = locale;
    this.isBuiltIn = isBuiltIn;
  }

  get parsed(): FormatCode {
    return (this.parsedCode ??=
      parseFormatCode(withoutSystemMark(this.code, this.locale)) ?? parseFormatCode("General")!);
  }

  get category(): Category {
    return this.parsed.category;
  }

  /** Keys of the other locales' General formats are not 0. */
  get isGeneral(): boolean {
    return this.key % KEYS_PER_LOCALE === 0;
  }

  get isDuration(): boolean {
    return this.parsed.sections[0]!.tokens.some(({ kind }) => kind === "elapsed");
  }
}

interface Block {
  readonly firstKey: number;
  readonly locale: Locale;
  readonly keysByCode: Map<string, number>;
  nextKey: number;
}

/** Where a method takes a locale, none means the system's, whose keys start at 0. */
export class NumberFormatTable {
  readonly locale: Locale;
  /** The date of serial 0, in days after 30 December 1899. */
  nullDate = 0;
  /** The most decimals that General shows, if there is a limit. */
  generalDecimals: number | undefined;
  hidesZero = false;
  /** The first of the hundred years that a typed year of two digits can mean. */
  twoDigitYearStart = 1930;
  private readonly entries = new Map<number, NumberFormatEntry>();
  private readonly blocks = new Map<string, Block>();

  constructor(locale = currentLocale()) {
    this.locale = locale;
  }

  find(key: number): NumberFormatEntry | undefined {
    if (this.blocks.size === 0) this.block();
    return this.entries.get(key);
  }

  /** An unknown key stands for General. */
  entry(key: number): NumberFormatEntry {
    return this.find(key) ?? this.entries.get(0)!;
  }

  list(locale?: Locale): NumberFormatEntry[] {
    const { firstKey } = this.block(locale);
    return [...this.entries.values()].filter(({ key }) => key >= firstKey && key < firstKey + KEYS_PER_LOCALE);
  }

  firstKey(locale?: Locale): number {
    return this.block(locale).firstKey;
  }

  /** The locale that was asked for when the key was made. */
  explicitLocale(key: number): Locale | undefined {
    return key < KEYS_PER_LOCALE ? undefined : this.entry(key).locale;
  }

  query(code: string, locale?: Locale): number | undefined {
    return this.block(locale).keysByCode.get(code);
  }

  /** Finds or adds a code in its en-US spelling. Undefined if it is malformed. */
  keyFor(code: string, locale?: Locale): number | undefined {
    const block = this.block(locale);
    const known = block.keysByCode.get(code);
    if (known !== undefined || !parseFormatCode(code)) return known;
    if (block.nextKey === block.firstKey + KEYS_PER_LOCALE) throw new RangeError("There are too many number formats.");
    this.enter(block, new NumberFormatEntry(block.nextKey, code, block.locale, false));
    return block.nextKey - 1;
  }

  remove(key: number): void {
    const entry = this.find(key);
    if (!entry) return;
    this.block(this.explicitLocale(key)).keysByCode.delete(entry.code);
    this.entries.delete(key);
  }

  standardKey(category: Category, locale?: Locale): number {
    const block = this.block(locale);
    if (category === "currency") return this.keyFor(standardCurrencyCode(block.locale), locale) ?? block.firstKey;
    return block.firstKey + standardOffset(category, block.locale);
  }

  /** The key here of another table's format. */
  adopt(key: number, source: NumberFormatTable): number {
    const { code, isBuiltIn } = source.entry(key);
    const locale = source.explicitLocale(key);
    return isBuiltIn ? this.firstKey(locale) + (key % KEYS_PER_LOCALE) : (this.keyFor(code, locale) ?? 0);
  }

  format(key: number, value: number | string, options: FormatOptions = this): Formatted {
    const { parsed, locale, category } = this.entry(key);
    if (typeof value === "string") return formatText(parsed, value);
    if (this.hidesZero && value === 0) return { text: "" };
    const isDate = category === "date" || category === "datetime";
    return formatNumber(parsed, isDate ? value + this.nullDate : value, locale, options);
  }

  private block(locale?: Locale): Block {
    let block = this.blocks.get(locale?.tag ?? "");
    if (block) return block;
    if (locale) this.block();
    const firstKey = this.blocks.size * KEYS_PER_LOCALE;
    block = { firstKey, locale: locale ?? this.locale, keysByCode: new Map(), nextKey: firstKey };
    this.blocks.set(locale?.tag ?? "", block);
    for (const [offset, code] of builtInCodes(block.locale)) {
      this.enter(block, new NumberFormatEntry(firstKey + offset, code, block.locale, true));
    }
    return block;
  }

  private enter(block: Block, entry: NumberFormatEntry): void {
    this.entries.set(entry.key, entry);
    if (!block.keysByCode.has(entry.code)) block.keysByCode.set(entry.code, entry.key);
    block.nextKey = entry.key + 1;
  }
}
