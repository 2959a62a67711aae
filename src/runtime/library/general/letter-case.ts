import { session } from "../../session.ts";

const NOT_ASCII = /[^\0-\x7f]/;

/** The languages whose case mapping differs from Unicode's default one. */
function hasOwnCaseRules(locale: string): boolean {
  return locale !== "en-US" && /^(tr|az|lt)\b/i.test(locale);
}

export function LCase(text: string): string {
  if (hasOwnCaseRules(session.locale)) return text.toLocaleLowerCase(session.locale);
  const lower = text.toLowerCase();
  // Only İ grows, and LibreOffice leaves it as it is.
  return lower.length === text.length ? lower : text.replace(/[^İ]+/g, (part) => part.toLowerCase());
}

export function UCase(text: string): string {
  const sharpened = text.includes("ß") ? text.replaceAll("ß", "ẞ") : text;
  return hasOwnCaseRules(session.locale) ? sharpened.toLocaleUpperCase(session.locale) : sharpened.toUpperCase();
}

function foldCharacter(character: string): string {
  const upper = character.toUpperCase();
  const folded = (upper.length === character.length ? upper : character).toLowerCase();
  return folded.length === character.length ? folded : character;
}

/** Removes the differences of letter case, and keeps every character at its position. */
export function foldCase(text: string): string {
  return NOT_ASCII.test(text) ? text.replace(/[A-Z]|[^\0-\x7f]/gu, foldCharacter) : text.toLowerCase();
}

/** A text without the differences of letter case, in which `ß` has become `ss`. */
export interface SearchText {
  readonly folded: string;
  /** Where each position of `folded`, and its end, lies in the original. Undefined where no position has moved. */
  readonly origins: readonly number[] | undefined;
}

export function foldForSearch(text: string): SearchText {
  if (!NOT_ASCII.test(text)) return { folded: text.toLowerCase(), origins: undefined };
  const expanded = text.toLowerCase().toUpperCase();
  if (expanded.length === text.length)
    return { folded: expanded.toLowerCase().replaceAll("ς", "σ"), origins: undefined };
  let folded = "";
  const origins: number[] = [];
  let position = 0;
  for (const character of text) {
    folded += character.toLowerCase().toUpperCase().toLowerCase();
    while (origins.length < folded.length) origins.push(position);
    position += character.length;
  }
  origins.push(position);
  return { folded, origins };
}

/** False for the usual separators, which can then be searched for without folding anything. */
export function mayHaveCase(text: string): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at) | 0x20;
    if (code > 0x7f || (code >= 0x61 && code <= 0x7a)) return true;
  }
  return false;
}
