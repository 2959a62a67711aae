import { shiftCharacters, toHiragana, toKatakana, toNarrowAscii, WIDE_DISTANCE } from "../../../locale/letters.ts";
import type { UnoDescription } from "../../core/class.ts";
import { notBuilt, runtimeException } from "../../core/exceptions.ts";
import { findDeclaration } from "../../core/idl.ts";
import { UnoObject } from "../../core/object.ts";
import type { Out } from "../../core/values.ts";
import { upperCase } from "./characters.ts";
import { part, tagOf, type UnoLocale } from "./locale.ts";

const Ignore = { Case: 1, CaseAndAccent: 8 } as const;

const compareCodes = (left: string, right: string): number => (left < right ? -1 : Number(left > right));

abstract class Comparer extends UnoObject {
  abstract compareString(left: string, right: string): number;

  compareSubstring(
    left: string,
    leftStart: number,
    leftLength: number,
    right: string,
    start: number,
    length: number,
  ): number {
    return this.compareString(part(left, leftStart, leftLength), part(right, start, length));
  }
}

export class Collator extends Comparer {
  static override readonly uno: UnoDescription = { services: ["i18n.Collator"] };
  private compare = compareCodes;

  loadDefaultCollator(locale: UnoLocale, options: number): number {
    return this.loadCollatorAlgorithm("alphanumeric", locale, options);
  }

  loadCollatorAlgorithm(algorithm: string, locale: UnoLocale, options: number): number {
    const sensitivity = options & Ignore.CaseAndAccent ? "base" : options & Ignore.Case ? "accent" : "variant";
    const collation = algorithm === "phonebook" ? "phonebk" : undefined;
    const collator = new Intl.Collator(tagOf(locale), { sensitivity, collation });
    this.compare = (left, right) => collator.compare(left, right);
    return 0;
  }

  listCollatorAlgorithms({ Language }: UnoLocale): string[] {
    return Language === "de" ? ["alphanumeric", "phonebook"] : ["alphanumeric"];
  }

  compareString(left: string, right: string): number {
    return this.compare(left, right);
  }
}

type Module = (text: string, tag: string) => string;

const lowerCase: Module = (text, tag) => text.toLocaleLowerCase(tag);
const capitalize: Module = (text, tag) => lowerCase(text, tag).replace(/\p{L}/u, (first) => upperCase(first, tag));

const MODULES: Readonly<Record<string, Module>> = {
  UPPERCASE_LOWERCASE: lowerCase,
  LOWERCASE_UPPERCASE: upperCase,
  IGNORE_CASE: lowerCase,
  TITLE_CASE: capitalize,
  SENTENCE_CASE: capitalize,
  TOGGLE_CASE: (text, tag) =>
    text.replace(/(\p{Ll})|\p{Lu}/gu, (letter, lower) => (lower ? upperCase : lowerCase)(letter, tag)),
  HALFWIDTH_FULLWIDTH: (text) => shiftCharacters(text, /[!-~]/g, WIDE_DISTANCE).replaceAll(" ", "\u3000"),
  FULLWIDTH_HALFWIDTH: toNarrowAscii,
  IGNORE_WIDTH: toNarrowAscii,
  HIRAGANA_KATAKANA: toKatakana,
  KATAKANA_HIRAGANA: toHiragana,
  IGNORE_KANA: toKatakana,
  IGNORE_DIACRITICS_CTL: (text) => text.normalize("NFD").replace(/\p{M}/gu, "").normalize(),
};

function moduleName(value: number, ...groups: string[]): string {
  const members = groups.flatMap((group) => findDeclaration(`com.sun.star.i18n.${group}`)!.members);
  return members.find((member) => member.value === value)?.name ?? String(value);
}

export class Transliteration extends Comparer {
  static override readonly uno: UnoDescription = { services: ["i18n.Transliteration"] };
  private apply: (text: string) => string = () => runtimeException("No transliteration module has been loaded.");

  loadModulesByImplNames(names: readonly string[], locale: UnoLocale): void {
    const tag = tagOf(locale);
    const modules = names.map((name) =>
      Object.hasOwn(MODULES, name) ? MODULES[name]! : notBuilt(`The transliteration ${name}`),
    );
    this.apply = (given) => modules.reduce((text, module) => module(text, tag), given);
  }

  loadModuleByImplName(name: string, locale: UnoLocale): void {
    this.loadModulesByImplNames([name], locale);
  }

  /** The low byte is one conversion, and each higher bit something to ignore. */
  loadModule(modules: number, locale: UnoLocale): void {
    const bits = Array.from({ length: 23 }, (_, position) => modules & (0x100 << position));
    const values = [modules & 0xff, ...bits].filter((value) => value !== 0);
    const names = values.map((value) => moduleName(value, "TransliterationModules", "TransliterationModulesExtra"));
    this.loadModulesByImplNames(names, locale);
  }

  loadModuleNew(modules: readonly number[], locale: UnoLocale): void {
    this.loadModulesByImplNames(
      modules.map((value) => moduleName(value, "TransliterationModulesNew")),
      locale,
    );
  }

  transliterateString2String(text: string, start: number, length: number): string {
    return this.apply(part(text, start, length));
  }

  transliterateChar2String(character: string): string {
    return this.apply(character);
  }

  transliterate(text: string, start: number, length: number, offsets: Out<number[]>): string {
    const characters = part(text, start, length).split("");
    offsets.value = characters.flatMap((character, at) =>
      this.apply(character)
        .split("")
        .map(() => start + at),
    );
    return this.transliterateString2String(text, start, length);
  }

  folding(text: string, start: number, length: number, offsets: Out<number[]>): string {
    return this.transliterate(text, start, length, offsets);
  }

  compareString(left: string, right: string): number {
    return compareCodes(this.apply(left), this.apply(right));
  }
}
