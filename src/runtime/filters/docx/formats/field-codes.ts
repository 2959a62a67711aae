/** The instructions of fields, such as `PAGE \* roman`. */
import type { Value } from "../../../office/text/model/format.ts";

interface PlainField {
  readonly kind: string;
  readonly values?: Readonly<Record<string, Value>>;
}

/** The fields that take no argument, by Word's keyword. Of two for one kind, the values tell which is written. */
export const PLAIN_FIELDS: Readonly<Record<string, PlainField>> = {
  PAGE: { kind: "PageNumber", values: { SubType: 1 } },
  NUMPAGES: { kind: "PageCount" },
  NUMWORDS: { kind: "WordCount" },
  NUMCHARS: { kind: "CharacterCount" },
  DATE: { kind: "DateTime", values: { IsDate: true } },
  TIME: { kind: "DateTime", values: { IsDate: false } },
  USERNAME: { kind: "Author", values: { FullName: true } },
  USERINITIALS: { kind: "Author", values: { FullName: false } },
  FILENAME: { kind: "FileName" },
  TITLE: { kind: "DocInfo.Title" },
  SUBJECT: { kind: "DocInfo.Subject" },
  KEYWORDS: { kind: "DocInfo.KeyWords" },
  COMMENTS: { kind: "DocInfo.Description" },
  AUTHOR: { kind: "DocInfo.CreateAuthor" },
  LASTSAVEDBY: { kind: "DocInfo.ChangeAuthor" },
  REVNUM: { kind: "DocInfo.Revision" },
  CREATEDATE: { kind: "DocInfo.CreateDateTime" },
  SAVEDATE: { kind: "DocInfo.ChangeDateTime" },
  PRINTDATE: { kind: "DocInfo.PrintDateTime" },
};

/** What follows `\*`, by `com.sun.star.style.NumberingType`. */
export const NUMERAL_SWITCHES = [
  ...["ALPHABETIC", "alphabetic", "ROMAN", "roman", "ARABIC", "", "", "", ""],
  ...["ALPHABETIC", "alphabetic"],
];

export const isCounting = (kind: string): boolean => kind === "PageNumber" || kind.endsWith("Count");

export interface FieldCode {
  /** In upper case. */
  readonly keyword: string;
  readonly argument: string;
  /** By the character after the backslash, with the word that follows, if any. */
  readonly switches: ReadonlyMap<string, string>;
}

export function parseFieldCode(instruction: string): FieldCode {
  const words: string[] = [];
  const switches = new Map<string, string>();
  let open: string | undefined;
  for (const [, name, inQuotes, bare] of instruction.matchAll(/\\(\S)|"((?:[^"\\]|\\.)*)"?|([^\s"]+)/gs)) {
    const word = inQuotes?.replace(/\\(["\\])/g, "$1") ?? bare;
    if (word === undefined) switches.set(name!, switches.get(name!) ?? "");
    else if (open === undefined) words.push(word);
    else if (!/^(MERGE|CHAR)FORMAT$/i.test(word)) switches.set(open, word);
    open = name;
  }
  return { keyword: words[0]?.toUpperCase() ?? "", argument: words[1] ?? "", switches };
}

/** A user's text as one argument, which cannot end early or become a switch. */
export function quoted(text: string): string {
  return /^[\p{L}\d_]+$/u.test(text) ? text : `"${text.replace(/["\\]/g, "\\$&")}"`;
}
