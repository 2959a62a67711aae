/** The texts of cells. */
import { type CellText, contentOfBody } from "../../../office/sheet/model/cell-text.ts";
import { NO_FORMAT, Paragraph, TextBody } from "../../../office/text/shared.ts";
import { XmlTreeBuilder } from "../../../package/xml-reader.ts";
import { childElements, textContent, type XmlElement } from "../../../package/xml.ts";
import type { OoxmlPackage } from "../../ooxml/package.ts";
import { decodeText, descend } from "../vocabulary.ts";
import type { Colors } from "./colors.ts";
import { fontValues, formatOf } from "./styles.ts";

const textOf = (holder: XmlElement): string =>
  decodeText(textContent(descend(holder, "t") ?? "").replace(/\r\n?/g, "\n"));

/** Of an `si`, an `is` or a comment's `text`. Phonetic readings are left out. */
export function plainString(source: XmlElement): string {
  return [source, ...childElements(source, "r")].map(textOf).join("");
}

export function cellString(source: XmlElement, colors: Colors): string | CellText {
  const runs = childElements(source, "r");
  if (!runs.some((run) => descend(run, "rPr"))) return plainString(source);
  const body = new TextBody();
  let paragraph = body.insert(new Paragraph(NO_FORMAT));
  for (const run of runs) {
    const font = descend(run, "rPr");
    const format = font ? formatOf(fontValues(font, colors, true)) : NO_FORMAT;
    for (const [index, line] of textOf(run).split("\n").entries()) {
      if (index > 0) paragraph = body.insert(new Paragraph(NO_FORMAT));
      paragraph.append(line, format);
    }
  }
  return contentOfBody(body);
}

export function readSharedStrings(
  source: OoxmlPackage,
  part: string | undefined,
  colors: Colors,
): (string | CellText)[] {
  const strings: (string | CellText)[] = [];
  if (part === undefined) return strings;
  const tree = new XmlTreeBuilder();
  source.stream(part, {
    open: (name, attributes) => tree.open(name, attributes),
    text: (text) => tree.text(text),
    close(name) {
      tree.close();
      if (tree.depth !== 1) return;
      const item = tree.roots[0]!.children.splice(0).at(-1) as XmlElement;
      if (name === "si") strings.push(cellString(item, colors));
    },
  });
  return strings;
}
