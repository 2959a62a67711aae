/** A whole text document to and from ODF. */
import type { Style } from "../../../../office/document/model/styles.ts";
import { TextBody } from "../../../../office/text/model/body.ts";
import { merged, type Value } from "../../../../office/text/model/format.ts";
import { Paragraph } from "../../../../office/text/model/paragraph.ts";
import { AnchorType } from "../../../../office/text/writer/model/contents.ts";
import { TextModel } from "../../../../office/text/writer/model/document.ts";
import { listStyleOf, usedListNames } from "../../../../office/text/writer/model/lists.ts";
import { paginate, regionsOf } from "../../../../office/text/writer/model/pages.ts";
import { frameOf } from "../../../../office/text/writer/model/shapes.ts";
import { noteStatistics } from "../../../../office/text/writer/model/statistics.ts";
import { lineNumberingProperties, noteSettingProperties } from "../../../../office/text/writer/properties/notes.ts";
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
import { readFormsAmong, withCurrentForms } from "../../form/hooks.ts";
import { readListStyle, writeListStyle } from "../list-style.ts";
import { ChangeReader, writeChangeList } from "./changes.ts";
import { readDeclarations, resolveReferences, writeDeclarations } from "./fields.ts";
import { writeFrame } from "./frames.ts";
import { WriterTextReader } from "./reader.ts";
import { readNamedStyle, readOwn, resolveHeight, writeNamedStyle, writeOwn } from "./styles.ts";
import { WriterTextWriter } from "./writer.ts";

/** What stands before the text. The schema has the declarations of variables after the first two. */
const PREAMBLE = /^(office:forms|text:tracked-changes)$|-decls$|^table:(calculation|content-val|label)|auto-mark-file$/;

const LINE_NUMBERING = "text:linenumbering-configuration";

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
  } else if (source.name === LINE_NUMBERING && source.children.length === 0) {
    model.lineNumbering.format = merged(new Map([["IsOn", true]]), readOwn(source, lineNumberingProperties(), /^$/));
  } else {
    return false;
  }
  return true;
}

function readText(source: XmlElement, reader: WriterTextReader): void {
  const { model } = reader;
  const children = childElements(source).filter((child) => !readDeclarations(child, model));
  model.preamble = { ...source, children: children.filter(({ name }) => PREAMBLE.test(name)) };
  readFormsAmong(children, model.shapes, reader.odf);
  reader.changes = new ChangeReader(model);
  reader.readBody(
    children.filter(({ name }) => !PREAMBLE.test(name)),
    model.body,
  );
  reader.changes.finish(model);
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
  resolveReferences(model);
  model.unmarkedPages = Math.max(
    (model.metadata.statistics.get("PageCount") ?? 0) - paginate(model).pages.at(-1)!.index,
    0,
  );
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
  const { format } = model.lineNumbering;
  const { attributes } = writeOwn(
    merged(
      new Map<string, Value>([
        ["IsOn", false],
        ["Interval", 5],
      ]),
      format,
    ),
    lineNumberingProperties(),
  );
  const lines = format.size > 0 ? [element(LINE_NUMBERING, attributes)] : [];
  return [writeListStyle(model.outline, { "style:name": "Outline" }, true), ...lists, ...notes, ...lines];
}

function writeText(odf: OdfWriter): XmlElement {
  const writer = new WriterTextWriter(odf);
  const { model } = writer;
  const preamble = model.preamble ?? element("");
  const kept = childElements(preamble).filter(({ name }) => name !== "text:tracked-changes");
  const atPages = [...model.frames.items].filter(({ anchorType }) => anchorType === AnchorType.AtPage);

  const content = [...atPages.map((frame) => writeFrame(frame, writer)), ...writer.writeBody(model.body)];
  return element("office:text", preamble.attributes, [
    ...withCurrentForms(kept, model.shapes, odf).filter(({ name }) => name === "office:forms"),
    ...writeChangeList(model, writer.regions),
    ...writeDeclarations(model),
    ...kept.filter(({ name }) => name !== "office:forms"),
    ...content,
  ]);
}

export function writeTextDocument(model: TextModel, target: OdfTarget): Uint8Array {
  noteStatistics(model);
  return writeOdf(model, target, {
    body: writeText,
    style: writeNamedStyle,
    otherStyles: () => writeOtherStyles(model, usedListNames(model)),
    region: (style, region, odf) => {
      const body = regionsOf(style).get(region);
      if (!body) return undefined;
      const writer = new WriterTextWriter(odf);
      const content = writer.writeBody(body);
      // A header lists its own changes.
      return writer.regions.length > 0 ? [element("text:tracked-changes", {}, writer.regions), ...content] : content;
    },
  });
}
