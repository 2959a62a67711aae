import { choice, NUMBER, NUMBERING_TYPE, STRING } from "../../properties/codecs.ts";
import { type FormatTable, inGroup, row } from "../../properties/definition.ts";
import { OWN } from "./common.ts";

/** The attributes of `text:notes-configuration`. */
export function noteSettingProperties(): FormatTable {
  return inGroup(OWN, {
    NumberingType: row("short", "style:num-format", NUMBERING_TYPE, 4),
    StartAt: row("short", "text:start-value", NUMBER),
    Prefix: row("string", "style:num-prefix", STRING),
    Suffix: row("string", "style:num-suffix", STRING),
    FootnoteCounting: row("short", "text:start-numbering-at", choice({ page: 0, chapter: 1, document: 2 }), 2),
    PositionEndOfDoc: row("boolean", "text:footnotes-position", choice({ document: true, page: false })),
  });
}
