/** What a paragraph holds: runs, links, marks, fields, notes and drawings. */
import type { DateTime } from "../../../office/document/model/metadata.ts";
import { Field } from "../../../office/text/model/field.ts";
import { type Format, isCharacterKey, NO_FORMAT } from "../../../office/text/model/format.ts";
import { runsOf } from "../../../office/text/model/grouping.ts";
import { stringOfBody } from "../../../office/text/model/navigation.ts";
import type { Paragraph } from "../../../office/text/model/paragraph.ts";
import { type Portion, portionsOf } from "../../../office/text/model/portions.ts";
import { Annotation, Bookmark, Frame, IndexMark, NamedMark, Note } from "../../../office/text/writer/model/contents.ts";
import { TrackedChange } from "../../../office/text/writer/model/tracking.ts";
import { entryOf } from "../../../package/entry-of.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { writeCharacter } from "../formats/character.ts";
import { Values } from "../formats/values.ts";
import { children, type Source, unlessEmpty, valued, w } from "../markup.ts";
import { BodyWriter } from "./body.ts";
import { dateAttribute } from "./changes.ts";
import { writeDrawing } from "./drawings.ts";
import { bookmarkName, controlOf, fieldRuns, instructionOf } from "./fields.ts";
import type { DocxTarget } from "./target.ts";

const CHARACTERS = { "\t": "tab", "\n": "br", "\u2011": "noBreakHyphen", "\u00AD": "softHyphen" };

function textElements(text: string): XmlElement[] {
  return text.split(/([\t\n\u2011\u00AD])/).flatMap((part) => {
    const name = entryOf(CHARACTERS, part);
    return part === "" ? [] : name ? w(name) : w("t", { "xml:space": "preserve" }, [part]);
  });
}

const addressOf = ({ format }: Portion): string => (format.get("HyperLinkURL") ?? "") as string;
const windowOf = ({ format }: Portion): string | undefined => (format.get("HyperLinkTarget") as string) || undefined;

export class RunWriter {
  private readonly writer: BodyWriter;
  private readonly target: DocxTarget;
  private readonly paragraph: Paragraph;
  private readonly isHidden: boolean;
  private readonly hasCharacterFormat: boolean;

  constructor(paragraph: Paragraph, writer: BodyWriter) {
    this.writer = writer;
    this.target = writer.target;
    this.paragraph = paragraph;
    this.isHidden = paragraph.section?.path().some(({ format }) => format.get("IsVisible") === false) ?? false;
    this.hasCharacterFormat = this.isHidden || [...paragraph.format.keys()].some(isCharacterKey);
  }

  write(): XmlElement[] {
    const belong = (one: Portion, next: Portion): boolean =>
      addressOf(one) === addressOf(next) && windowOf(one) === windowOf(next);
    return runsOf(portionsOf(this.paragraph), belong).flatMap((portions) => {
      const content = portions.flatMap((portion) => this.writer.changes.wrap(this.writePortion(portion)));
      return addressOf(portions[0]!) === "" ? content : this.writeLink(portions[0]!, content);
    });
  }

  /** In Word, a paragraph's own character properties are for its end mark alone, so each run repeats them. */
  properties(format: Format, usualStyle?: string): Source {
    if (format.size === 0 && !this.hasCharacterFormat && !usualStyle) return undefined;
    const { styles, model } = this.target;
    const ofLink = format.get("HyperLinkURL") ? format.get("UnvisitedCharStyleName") || "Internet link" : undefined;
    const style = styles.characterStyle((format.get("CharStyleName") || ofLink || usualStyle) as string | undefined);
    const values = new Values((name) => {
      if (name === "CharHidden" && this.isHidden) return true;
      return format.get(name) ?? (style?.lookUp(name) === undefined ? this.paragraph.format.get(name) : undefined);
    });
    const height = (model.valueAt("CharHeight", this.paragraph, format) ?? 12) as number;
    this.target.noteLosses(format);
    return unlessEmpty("rPr", {}, [valued("rStyle", style && styles.idOf(style)), ...writeCharacter(values, height)]);
  }

  private run(format: Format, content: XmlElement[], usualStyle?: string): XmlElement {
    return w("r", {}, [this.properties(format, usualStyle), ...content]);
  }

  private writeLink(portion: Portion, content: XmlElement[]): XmlElement {
    const [, address, anchor] = /^([^#]*)(?:#(.*))?$/s.exec(addressOf(portion))!;
    const id = address ? this.target.linkOutside(this.writer.part, "hyperlink", address) : undefined;
    const name = anchor && (address ? anchor : bookmarkName(anchor, false));
    return w("hyperlink", { "r:id": id, anchor: name, tgtFrame: windowOf(portion) }, content);
  }

  private writePortion({ content, role, text, format }: Portion): XmlElement[] {
    const { target } = this;
    if (!content) return [this.run(format, textElements(text))];
    if (content instanceof NamedMark) return this.writeMark(content, role !== "end", role !== "start");
    if (content instanceof Note) return [this.writeNote(content, format)];
    if (content instanceof Annotation) {
      return role === "inline" ? this.writeComment(content) : [w("commentRangeStart", { id: target.idOf(content) })];
    }
    if (content instanceof Field) return this.writeField(content, format);
    if (content instanceof Frame) return this.writeFrame(content, format);
    if (content instanceof TrackedChange) this.writer.changes.pass(content, role === "start");
    if (content instanceof IndexMark) target.lost.add("index entries");
    return [];
  }

  writeFrame(frame: Frame, format: Format = NO_FORMAT): XmlElement[] {
    const drawing = writeDrawing(frame, this.writer);
    return drawing ? [this.run(format, [drawing])] : [];
  }

  private writeMark(mark: NamedMark, starts: boolean, ends: boolean): XmlElement[] {
    const [id, name] = [this.target.idOf(mark), bookmarkName(mark.name, !(mark instanceof Bookmark))];
    if (/\s/.test(mark.name)) this.target.lost.add("blanks in the names of bookmarks");
    return [...(starts ? [w("bookmarkStart", { id, name })] : []), ...(ends ? [w("bookmarkEnd", { id })] : [])];
  }

  private writeField(field: Field, format: Format): XmlElement[] {
    const result = this.run(
      format,
      textElements((field.values.get("PlaceHolder") as string | undefined) ?? field.text),
    );
    const control = controlOf(field);
    if (control) return [w("sdt", {}, [control, w("sdtContent", {}, [result])])];
    const instruction = instructionOf(field, this.target.model);
    if (instruction === undefined) {
      this.target.lost.add(`${field.kind || field.element?.name || "unknown"} fields (their text stays)`);
      return [result];
    }
    const [opening, closing] = fieldRuns(instruction, this.properties(format), field.values.get("IsFixed") === true);
    return [...opening, result, closing];
  }

  /** LibreOffice takes notes to stand in the order of their numbers, from 2. */
  private writeNote(note: Note, format: Format): XmlElement {
    const [kind, style] = note.isEndnote
      ? (["endnote", "Endnote anchor"] as const)
      : (["footnote", "Footnote anchor"] as const);
    const label = textElements(note.label);
    const blocks = new BodyWriter(this.target, `word/${kind}s.xml`).write(note.body);
    if (blocks[0]!.name !== "w:p") blocks.unshift(w("p"));
    const mark = w("r", {}, [this.properties(NO_FORMAT, style), ...(note.label ? label : [w(`${kind}Ref`)])]);
    const gap = stringOfBody(note.body).startsWith(" ") ? [] : [w("r", {}, [w("tab")])];
    blocks[0]!.children.splice(children(blocks[0], "pPr").length, 0, mark, ...gap);
    const notes = this.target.listed[`${kind}s`];
    const id = notes.length + 2;
    notes.push(w(kind, { id }, blocks));
    return this.run(
      format,
      [w(`${kind}Reference`, { customMarkFollows: note.label ? 1 : undefined, id }), ...label],
      style,
    );
  }

  private writeComment(comment: Annotation): XmlElement[] {
    const id = this.target.idOf(comment);
    const values = Values.of(comment.values);
    const attributes = {
      id,
      author: values.text("Author") ?? "",
      date: dateAttribute(values.get("DateTimeValue") as DateTime | undefined),
      initials: values.text("Initials"),
    };
    const lines = (values.text("Content") ?? "").split(/\r\n|[\r\n]/);
    this.target.listed.comments.push(
      w(
        "comment",
        attributes,
        lines.map((line) => w("p", {}, [w("r", {}, textElements(line))])),
      ),
    );
    return [...(comment.start ? [w("commentRangeEnd", { id })] : []), w("r", {}, [w("commentReference", { id })])];
  }
}
