import { BOOLEAN, choice, LENGTH, NUMBER, NUMBERING_TYPE, STRING, STYLE_NAME } from "../../properties/codecs.ts";
import { type FormatTable, inGroup, row } from "../../properties/definition.ts";
import { OWN } from "./common.ts";
import { inTwips } from "./twips.ts";

/** The attributes of `text:notes-configuration`. */
export function noteSettingProperties(): FormatTable {
  return inGroup(OWN, {
    NumberingType: row("short", "style:num-format", NUMBERING_TYPE, 4),
    StartAt: row("short", "text:start-value", NUMBER),
    Prefix: row("string", "style:num-prefix", STRING),
    Suffix: row("string", "style:num-suffix", STRING),
    FootnoteCounting: row("short", "text:start-numbering-at", choice({ page: 0, chapter: 1, document: 2 }), 2),
    ParaStyleName: row("string", "text:default-style-name", STYLE_NAME),
    CharStyleName: row("string", "text:citation-style-name", STYLE_NAME),
    AnchorCharStyleName: row("string", "text:citation-body-style-name", STYLE_NAME),
    PageStyleName: row("string", "text:master-page-name", STYLE_NAME),
    PositionEndOfDoc: row("boolean", "text:footnotes-position", choice({ document: true, page: false })),
  });
}

/** The attributes of `text:linenumbering-configuration`. */
export function lineNumberingProperties(): FormatTable {
  return inTwips(
    inGroup(OWN, {
      IsOn: row("boolean", "text:number-lines", BOOLEAN),
      Interval: row("short", "text:increment", NUMBER, 5),
      Distance: row("long", "text:offset", LENGTH, 499),
      NumberingType: row("short", "style:num-format", NUMBERING_TYPE, 4),
      NumberPosition: row("short", "text:number-position", choice({ left: 0, right: 1, inner: 2, outer: 3 })),
      CharStyleName: row("string", "text:style-name", STYLE_NAME),
      CountEmptyLines: row("boolean", "text:count-empty-lines", BOOLEAN, true),
      CountLinesInFrames: row("boolean", "text:count-in-text-boxes", BOOLEAN),
      RestartAtEachPage: row("boolean", "text:restart-on-page", BOOLEAN),
    }),
  );
}
