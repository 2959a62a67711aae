/** Format codes as a locale spells them: `TT.MM.JJJJ` and `#.##0,00` in German. */
import { entryFor, type Locale } from "../locale/locale.ts";
import { COLORS } from "./tokenize.ts";

interface Spelling {
  readonly general: string;
  /** Pairs of an English letter and the local one. */
  readonly letters?: string;
  /** In the order of `COLORS`. */
  readonly colors?: string;
}

const SPELLINGS: Readonly<Record<string, Spelling>> = {
  bg: { general: "General" },
  da: { general: "Standard", letters: "HT" },
  de: { general: "Standard", letters: "DT YJ", colors: "SCHWARZ BLAU GRÜN CYAN ROT MAGENTA BRAUN GRAU GELB WEISS" },
  en: { general: "General" },
  "en-ZA": { general: "Standard" },
  es: { general: "Estandar", letters: "YA AO" },
  et: { general: "General" },
  fi: { general: "Yleinen", letters: "DP MK YV HT" },
  fr: { general: "Standard", letters: "DJ YA AO" },
  he: { general: "General" },
  hr: { general: "General" },
  it: { general: "Standard", letters: "DG YA AO GX" },
  ko: { general: "General" },
  lt: { general: "Bendras" },
  nb: { general: "Standard", letters: "HT" },
  nl: { general: "Standaard", letters: "YJ HU" },
  pt: { general: "Geral", letters: "YA AO" },
  sv: { general: "Standard", letters: "HT" },
  vi: { general: "General" },
  zh: { general: "常规" },
  "zh-TW": { general: "General" },
};

/** Quoted text, an escape, a bracket, or the rest up to one of these. */
const PIECE = /"[^"]*"?|[\\_*].|\[[^\]]*\]|[^"\\_*[]+|./gs;

function translate(code: string, locale: Locale, toLocal: boolean): string {
  const spelling = entryFor(SPELLINGS, locale.tag) ?? { general: "Standard" };
  const oriented = (pairs: string[][]): Map<string, string> =>
    new Map(pairs.map(([english, local]) => (toLocal ? [english!, local!] : [local!, english!])));
  const letters = oriented(spelling.letters?.split(" ").map((pair) => [...pair]) ?? []);
  const colors = oriented(spelling.colors?.split(" ").map((name, index) => [Object.keys(COLORS)[index]!, name]) ?? []);
  const separators = oriented([
    [".", locale.decimalSeparator],
    [",", locale.groupSeparator],
  ]);
  if (!toLocal && locale.groupSeparator === "\u00a0") separators.set(" ", ",");
  const [general, otherGeneral] = toLocal ? ["General", spelling.general] : [spelling.general, "General"];
  const word = new RegExp(`(${general})|(AM/PM|A/P|BOOLEAN|General)|(?<=[ht]\\]?:)m+|m+(?=\\]?:s)|([a-z])`, "gi");

  const translateWords = (text: string): string =>
    text.replace(word, (found, isGeneral?: string, _kept?: string, letter?: string) => {
      if (isGeneral) return otherGeneral;
      return (letter && letters.get(letter.toUpperCase())) ?? found;
    });
  // Only beside a placeholder is a separator part of a number; in a date it is plain text.
  const translateSeparators = (text: string): string =>
    text.replace(/(?<=[0#?])[.,'\u00a0]+|[.,](?=[0#?])|(?<=#) (?=##[0#])/g, (found) =>
      [...found].map((character) => separators.get(character) ?? character).join(""),
    );
  const translatePiece = (piece: string): string => {
    if (/^(["\\_*]|\[[$~])/.test(piece)) return piece;
    if (/^\[[<>=]/.test(piece)) return piece.replace(/[.,]/, (found) => separators.get(found) ?? found);
    if (/^\[.{3,}\]/.test(piece)) return `[${colors.get(piece.slice(1, -1).toUpperCase()) ?? piece.slice(1, -1)}]`;
    return translateSeparators(translateWords(piece));
  };
  return code.replace(PIECE, translatePiece);
}

export const toLocalCode = (code: string, locale: Locale): string => translate(code, locale, true);

/** The en-US spelling, which `parseFormatCode` reads. */
export const fromLocalCode = (code: string, locale: Locale): string => translate(code, locale, false);
