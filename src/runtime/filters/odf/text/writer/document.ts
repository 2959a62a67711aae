/** A whole text document to and from ODF. */
import type { Style } from "../../../../office/document/model/styles.ts";
import { TextBody } from "../../../../office/text/model/body.ts";
import { merged } from "../../../../office/text/model/format.ts";
import { Paragraph } from "../../../../office/text/model/paragraph.ts";
import { AnchorType } from "../../../../office/text/writer/model/contents.ts";
import { TextModel } from "../../../../office/text/writer/model/document.ts";
import { listStyleOf, usedListNames } from "../../../../office/text/writer/model/lists.ts";
import { paginate, regionsOf } from "../../../../office/text/writer/model/pages.ts";
import { frameOf } from "../../../../office/text/writer/model/shapes.ts";
import { statistics } from "../../../../office/text/writer/model/statistics.ts";
import { noteSettingProperties } from "../../../../office/text/writer/properties/notes.ts";
import { childElements, element, type XmlElement } from "../../../../package/xml.ts";
import {
  declareStyle,
  type OdfReader,
  type OdfSource,
  type OdfTarget,
  type OdfWriter,
  readOdf,
  styleAttributes,
  writeOdf,
} from "../../common/index.ts";
import { readListStyle, writeListStyle } from "../list-style.ts";
import { readDeclarations, writeDeclarations } from "./fields.ts";
import { writeFrame } from "./frames.ts";
import { WriterTextReader } from "./reader.ts";
import { readNamedStyle, readOwn, resolveHeight, writeNamedStyle, writeOwn } from "./styles.ts";
import { WriterTextWriter } from "./writer.ts";

/** What stands before the text. The schema has the declarations of variables after the first two. */
const PREAMBLE = /^(office:forms|text:tracked-changes)$|-decls$|^table:(calculation|content-val|label)|auto-mark-file$/;
const BEFORE_DECLARATIONS = ["office:forms", "text:tracked-changes"];

const STATISTICS = {
  TableCount: "TableCount",
  ImageCount: "GraphicObjectCount",
  ObjectCount: "EmbeddedObjectCount",
  PageCount: "PageCount",
  ParagraphCount: "ParagraphCount",
  WordCount: "WordCount",
  CharacterCount: "CharacterCount",
};

function readOtherStyle(source: XmlElement, reader: OdfReader): boolean {
  const model = reader.model as TextModel;
  if (source.name === "text:list-style") {
    const style = declareStyle(source, model.listStyles, reader);
    style.extra = readListStyle(source, style.name);
  } else if (source.name === "text:outline-style") {
    model.outline = readListStyle(source, "Outline");
  } else if (source.name === "text:notes-configuration" && source.children.length === 0) {
    const settings = model.noteSettings[source.attributes["text:note-class"] === "endnote" ? "endnote" : "footnote"];
    settings.format = merged(settings.format, readOwn(source, noteSettingProperties(), /^text:note-class$/));
  } else {
    return false;
  }
  return true;
}

function readText(source: XmlElement, reader: WriterTextReader): void {
  const { model } = reader;
  const children = childElements(source).filter((child) => !readDeclarations(child, model));
  model.preamble = { ...source, children: children.filter(({ name }) => PREAMBLE.test(name)) };
  reader.readBody(
    children.filter(({ name }) => !PREAMBLE.test(name)),
    model.body,
  );
}

export function readTextDocument(source: OdfSource): TextModel {
  const model = new TextModel();
  const layers = new Map<object, number>();
  const textReader = (reader: OdfReader): WriterTextReader =>
    reader.inScope(WriterTextReader, () => new WriterTextReader(reader, layers));
  readOdf(source, model, {
    otherStyle: readOtherStyle,
    style: readNamedStyle,
    region: (style, region, { children }, reader) =>
      regionsOf(style).set(region, textReader(reader).readBody(children, new TextBody(model, style))),
    body: (text, reader) => readText(text, textReader(reader)),
  });
  if (!model.body.first) model.body.insert(new Paragraph());
  for (const { styles } of [model.paragraphStyles, model.characterStyles]) styles.forEach(resolveHeight);
  model.frames.sort((one, other) => (layers.get(one) ?? 0) - (layers.get(other) ?? 0));
  model.shapes.shapes.sort((one, other) => (layers.get(frameOf(one)) ?? 0) - (layers.get(frameOf(other)) ?? 0));
  model.unmarkedPages = Math.max((model.metadata.statistics.get("PageCount") ?? 0) - paginate(model).pages.length, 0);
  model.changed();
  return model;
}

function writeOtherStyles(model: TextModel, usedLists: ReadonlySet<string>): XmlElement[] {
  const isNeeded = ({ isStored, name }: Style): boolean => isStored || usedLists.has(name);
  const lists = model.listStyles.styles
    .filter(isNeeded)
    .map((style) => writeListStyle(listStyleOf(style), styleAttributes(style)));
  const notes = Object.entries(model.noteSettings)
    .filter(([kind]) => !model.kept.styles.some(({ attributes }) => attributes["text:note-class"] === kind))
    .map(([kind, { format }]) => {
      const { attributes } = writeOwn(merged(new Map([["NumberingType", 4]]), format), noteSettingProperties());
      return element("text:notes-configuration", { "text:note-class": kind, ...attributes });
    });
  return [writeListStyle(model.outline, { "style:name": "Outline" }, true), ...lists, ...notes];
}

function writeText(odf: OdfWriter): XmlElement {
  const writer = new WriterTextWriter(odf);
  const { model } = writer;
  const preamble = model.preamble ?? element("");
  const isEarly = ({ name }: XmlElement): boolean => BEFORE_DECLARATIONS.includes(name);
  const kept = childElements(preamble);
  const atPages = [...model.frames.items].filter(({ anchorType }) => anchorType === AnchorType.AtPage);
  return element("office:text", preamble.attributes, [
    ...kept.filter(isEarly),
    ...writeDeclarations(model),
    ...kept.filter((child) => !isEarly(child)),
    ...atPages.map((frame) => writeFrame(frame, writer)),
    ...writer.writeBody(model.body),
  ]);
}

export function writeTextDocument(model: TextModel, target: OdfTarget): Uint8Array {
  const counts = model.derived(statistics);
  model.metadata.statistics = new Map(Object.entries(STATISTICS).map(([name, count]) => [name, counts[count]!]));
  return writeOdf(model, target, {
    body: writeText,
    style: writeNamedStyle,
    otherStyles: () => writeOtherStyles(model, usedListNames(model)),
    region: (style, region, odf) => {
      const body = regionsOf(style).get(region);
      return body && new WriterTextWriter(odf).writeBody(body);
    },
  });
}
