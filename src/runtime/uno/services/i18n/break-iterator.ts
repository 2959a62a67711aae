import { firstIndexWhere } from "../../../package/bisect.ts";
import type { UnoDescription } from "../../core/class.ts";
import { UnoObject } from "../../core/object.ts";
import type { Out } from "../../core/values.ts";
import type { UnoLocale } from "./locale.ts";

interface Boundary {
  startPos: number;
  endPos: number;
}

const LETTERS = String.raw`[\p{L}\p{M}\p{N}_]+(?:(?:['’]|(?<=\d)[.,](?=\d))[\p{L}\p{M}\p{N}_]+)*`;

/** By `WordType`. Only the first takes blanks for words, and a word of the dictionary keeps its full stop. */
function findWords(text: string, type: number): Boundary[] {
  const patterns = [`${LETTERS}|\\s+|.`, `${LETTERS}|\\S`, `${LETTERS}\\.?`, "\\S+"];
  const matches = text.matchAll(new RegExp(patterns[type] ?? patterns[0]!, "gsu"));
  return Array.from(matches, ({ index, 0: word }) => ({ startPos: index, endPos: index + word.length }));
}

let latest: { readonly text: string; readonly type: number; readonly words: readonly Boundary[] } | undefined;

/** A macro walks through one text word by word, and must not pay for all of it at each step. */
function wordsOf(text: string, type: number): readonly Boundary[] {
  if (latest?.text !== text || latest.type !== type) latest = { text, type, words: findWords(text, type) };
  return latest.words;
}

/** The last two words that start at or before the position, and the one after them. */
function wordsNear(text: string, position: number, type: number): Boundary[] {
  const words = wordsOf(text, type);
  const next = firstIndexWhere(words.length, (index) => words[index]!.startPos > position);
  return words.slice(Math.max(next - 2, 0), next + 1);
}

function sentenceAt(text: string, position: number): Boundary {
  const sentences = new Intl.Segmenter("en", { granularity: "sentence" }).segment(text);
  const { index = 0, segment = "" } = sentences.containing(Math.min(position, text.length - 1)) ?? {};
  return { startPos: index + segment.length - segment.trimStart().length, endPos: index + segment.trimEnd().length };
}

const SKIP_CELL = 1;
let graphemes: Intl.Segmenter | undefined;

/** A cell is a letter with its marks; in the other modes a character is a code point. */
function characterAt(text: string, position: number, mode: number): Boundary {
  if (mode === SKIP_CELL) {
    const { index = 0, segment = "" } =
      (graphemes ??= new Intl.Segmenter("en")).segment(text).containing(position) ?? {};
    return { startPos: index, endPos: index + segment.length };
  }
  const startPos = (text.codePointAt(position - 1) ?? 0) > 0xffff ? position - 1 : position;
  return { startPos, endPos: startPos + ((text.codePointAt(startPos) ?? 0) > 0xffff ? 2 : 1) };
}

export class BreakIterator extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["i18n.BreakIterator"] };

  nextWord(text: string, position: number, _locale: UnoLocale, type: number): Boundary {
    const next = wordsNear(text, position, type).find(({ startPos }) => startPos > position);
    return next ?? { startPos: text.length, endPos: text.length };
  }

  previousWord(text: string, position: number, _locale: UnoLocale, type: number): Boundary {
    return (
      wordsNear(text, position, type).findLast(({ startPos }) => startPos < position) ?? { startPos: 0, endPos: 0 }
    );
  }

  getWordBoundary(text: string, position: number, locale: UnoLocale, type: number, prefersForward: boolean): Boundary {
    const touching = wordsNear(text, position, type).filter(
      ({ startPos, endPos }) => startPos <= position && position <= endPos,
    );
    const found = touching.at(prefersForward ? -1 : 0);
    return (
      found ??
      (prefersForward ? this.nextWord(text, position, locale, type) : this.previousWord(text, position, locale, type))
    );
  }

  isBeginWord(text: string, position: number, _locale: UnoLocale, type: number): boolean {
    return wordsNear(text, position, type).some(({ startPos }) => startPos === position);
  }

  isEndWord(text: string, position: number, _locale: UnoLocale, type: number): boolean {
    return wordsNear(text, position, type).some(({ endPos }) => endPos === position);
  }

  nextCharacters(
    text: string,
    position: number,
    _locale: UnoLocale,
    mode: number,
    count: number,
    done: Out<number>,
  ): number {
    let at = position;
    for (done.value = 0; done.value < count && at < text.length; done.value++) at = characterAt(text, at, mode).endPos;
    return at;
  }

  previousCharacters(
    text: string,
    position: number,
    _locale: UnoLocale,
    mode: number,
    count: number,
    done: Out<number>,
  ): number {
    let at = Math.min(position, text.length);
    for (done.value = 0; done.value < count && at > 0; done.value++) at = characterAt(text, at - 1, mode).startPos;
    return at;
  }

  beginOfSentence(text: string, position: number): number {
    return sentenceAt(text, position).startPos;
  }

  endOfSentence(text: string, position: number): number {
    return sentenceAt(text, position).endPos;
  }
}
