/** `Like`, matched by following every possible place in the pattern at once, so that no pattern takes exponential time. */
import { session } from "../../session.ts";
import { foldCase } from "./letter-case.ts";

type CharacterTest = (character: string) => boolean;

interface Step {
  readonly accepts: CharacterTest;
  readonly repeats: boolean;
}

const MAXIMUM_CACHED_PATTERNS = 256;
const compiledPatterns = /* @__PURE__ */ new Map<string, Step[] | undefined>();

/** LibreOffice matches with a regular expression, whose `.` takes no line end. */
const isInLine: CharacterTest = (character) => !"\n\v\f\r\x85\u2028\u2029".includes(character);
const isDigit: CharacterTest = (character) => character >= "0" && character <= "9";

/** Undefined for an empty list or a range that runs backwards. */
function listTest(list: readonly string[], foldsCase: boolean): CharacterTest | undefined {
  const negated = list[0] === "!";
  const ranges: [string, string][] = [];
  for (let at = negated ? 1 : 0; at < list.length; at++) {
    const first = list[at]!;
    if (list[at + 1] === "-" && at + 2 < list.length) at += 2;
    ranges.push([first, list[at]!]);
  }
  if (ranges.length === 0 || ranges.some(([first, last]) => first > last)) return undefined;
  const isListed: CharacterTest = (character) =>
    character !== "" && ranges.some(([first, last]) => character >= first && character <= last);
  return (character) => {
    const upper = foldsCase ? character.toUpperCase() : "";
    return (isListed(character) || (upper.length === character.length && isListed(upper))) !== negated;
  };
}

function compile(pattern: string, foldsCase: boolean): Step[] | undefined {
  const characters = [...pattern];
  const steps: Step[] = [];
  for (let at = 0; at < characters.length; at++) {
    const character = characters[at]!;
    let accepts: CharacterTest | undefined;
    if (character === "[") {
      const end = characters.indexOf("]", at);
      accepts = end < 0 ? undefined : listTest(characters.slice(at + 1, end), foldsCase);
      at = end;
    } else if (character === "*" || character === "?") accepts = isInLine;
    else if (character === "#") accepts = isDigit;
    else {
      const wanted = foldsCase ? foldCase(character) : character;
      accepts = (other) => other === wanted;
    }
    if (!accepts) return undefined;
    steps.push({ accepts, repeats: character === "*" });
  }
  return steps;
}

function stepsOf(pattern: string, foldsCase: boolean): Step[] | undefined {
  const key = (foldsCase ? "i" : "c") + pattern;
  if (!compiledPatterns.has(key)) {
    if (compiledPatterns.size >= MAXIMUM_CACHED_PATTERNS) compiledPatterns.clear();
    compiledPatterns.set(key, compile(pattern, foldsCase));
  }
  return compiledPatterns.get(key);
}

/** Adds `place` to the ascending list `places`, with the places that follow it past any `*`. */
function reach(places: number[], steps: readonly Step[], place: number): void {
  if (places.length > 0 && place <= places[places.length - 1]!) return;
  let next = place;
  do places.push(next);
  while (steps[next++]?.repeats);
}

/** A malformed pattern matches nothing. */
function matches(text: string, pattern: string, foldsCase: boolean): boolean {
  const steps = stepsOf(pattern, foldsCase);
  if (!steps) return false;
  let places: number[] = [];
  reach(places, steps, 0);
  for (const character of foldsCase ? foldCase(text) : text) {
    const reached: number[] = [];
    for (const place of places) {
      const step = steps[place];
      if (step?.accepts(character)) reach(reached, steps, step.repeats ? place : place + 1);
    }
    if (reached.length === 0) return false;
    places = reached;
  }
  return places[places.length - 1] === steps.length;
}

/** LibreOffice lets one line end follow the match. */
function isLike(text: string, pattern: string, foldsCase: boolean): boolean {
  if (matches(text, pattern, foldsCase)) return true;
  if (text === "" || isInLine(text[text.length - 1]!)) return false;
  return matches(text.slice(0, text.endsWith("\r\n") ? -2 : -1), pattern, foldsCase);
}

export function like(text: string, pattern: string): boolean {
  return isLike(text, pattern, !session.compatibility);
}

export function likeVba(text: string, pattern: string): boolean {
  return isLike(text, pattern, false);
}
