import { numeral, Numbering } from "../../model/numerals.ts";
import type { Note } from "./contents.ts";

const isCountedFootnote = ({ label, isEndnote }: Note): boolean => label === "" && !isEndnote;
const isCountedEndnote = ({ label, isEndnote }: Note): boolean => label === "" && isEndnote;

/** By the list that the document keeps until a note comes or goes. */
const places = /* @__PURE__ */ new WeakMap<readonly Note[], Map<Note, number>>();

/** Empty for a note that is in no text. */
export function noteNumber(note: Note): string {
  const { notes, noteSettings } = note.model;
  const counted = notes.inTextOrder(note.isEndnote ? isCountedEndnote : isCountedFootnote);
  if (!places.has(counted)) places.set(counted, new Map(counted.map((each, index) => [each, index + 1])));
  const place = places.get(counted)!.get(note);
  if (place === undefined) return "";
  const { format } = noteSettings[note.isEndnote ? "endnote" : "footnote"];
  const number = place + ((format.get("StartAt") ?? 0) as number);
  return numeral(number, (format.get("NumberingType") ?? Numbering.Arabic) as number);
}
