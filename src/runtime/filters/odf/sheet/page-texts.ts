/** The headers and footers of page styles. */
import type { Style } from "../../../office/document/model/styles.ts";
import { copyRegions, type PagePart, pageTexts } from "../../../office/sheet/model/header-footer.ts";
import { stringOfBody, type TextBody } from "../../../office/text/shared.ts";
import { element, firstChild, type XmlElement } from "../../../package/xml.ts";
import type { OdfReader, OdfWriter, Region } from "../common/index.ts";
import { TextReader } from "../text/text-reader.ts";
import { TextWriter } from "../text/text-writer.ts";
import { sheetStyleNames, sheetStyles } from "./styles.ts";

const SIDES = ["left", "center", "right"] as const;

function partFor(region: Region): PagePart {
  const page = region.endsWith("-left") ? "Left" : region.endsWith("-first") ? "First" : "Right";
  return `${page}Page${region.startsWith("header") ? "Header" : "Footer"}`;
}

/** Paragraphs that stand in no region are those of the centre. */
export function readPageText(style: Style, region: Region, source: XmlElement, reader: OdfReader): void {
  const given = SIDES.map((side) => firstChild(source, `style:region-${side}`));
  const regions = given.some(Boolean) ? given : [undefined, source];
  const [left, center, right] = regions.map((found): TextBody =>
    new TextReader(sheetStyles(reader)).readBody(found?.children ?? []),
  );
  pageTexts(style)[partFor(region)] = copyRegions({ left, center, right });
}

export function writePageText(style: Style, region: Region, writer: OdfWriter): XmlElement[] | undefined {
  const texts = pageTexts(style)[partFor(region)];
  // Calc takes a header or footer that a file leaves out for one that is on.
  if (!texts) return region === "header" || region === "footer" ? [] : undefined;
  const filled = SIDES.filter((side) => stringOfBody(texts[side]) !== "");
  return filled.map((side) =>
    element(`style:region-${side}`, {}, new TextWriter(sheetStyleNames(writer)).writeBody(texts[side])),
  );
}
