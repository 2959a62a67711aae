import { element, firstChild } from "../../../../package/xml.ts";
import {
  BOOLEAN,
  choice,
  COLOR,
  LENGTH,
  listed,
  NUMBER,
  NUMBERING_TYPE,
  PERCENT,
  STRING,
  STYLE_NAME,
} from "../../properties/codecs.ts";
import { type Codec, type FormatTable, inGroup, mapRows, row } from "../../properties/definition.ts";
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

/** The line above a page's footnotes. Its values are the attributes of one child element. */
export function footnoteLineProperties(): FormatTable {
  const name = "style:footnote-sep";
  const rows = inTwips({
    FootnoteLineWeight: row("short", "style:width", LENGTH, 18),
    FootnoteLineTextDistance: row("long", "style:distance-before-sep", LENGTH, 101),
    FootnoteLineDistance: row("long", "style:distance-after-sep", LENGTH, 101),
    FootnoteLineStyle: row("byte", "style:line-style", listed("none", "solid", "dotted", "dash"), 1),
    FootnoteLineAdjust: row("short", "style:adjustment", listed("left", "center", "right"), 0),
    FootnoteLineRelativeWidth: row("byte", "style:rel-width", PERCENT, 25),
    FootnoteLineColor: row("long", "style:color", COLOR, 0),
  });
  // LibreOffice takes an attribute that is missing for zero, so the first value writes them all.
  const write: Codec["write"] = (target, _name, _value, format) => {
    if (firstChild(target, name)) return;
    const line = element(name);
    for (const [key, { codec, odf, default: usual }] of Object.entries(rows))
      codec!.write(line, odf!, format.get(key) ?? usual, format);
    target.children.push(line);
  };
  return mapRows(rows, (own) => ({
    ...own,
    odf: name,
    codec: { read: (source) => own.codec!.read(firstChild(source, name) ?? element(name), own.odf!), write },
  }));
}
