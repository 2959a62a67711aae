/** What a paragraph holds: runs, links, fields, notes and drawings. */
import { TextBody } from "../../../office/text/model/body.ts";
import { type Format, merged, NO_FORMAT, withValue, without } from "../../../office/text/model/format.ts";
import type { Paragraph } from "../../../office/text/model/paragraph.ts";
import { Note } from "../../../office/text/writer/model/contents.ts";
import { Break } from "../../../office/text/writer/properties/common.ts";
import { textContent, type XmlElement } from "../../../package/xml.ts";
import { type FieldCode, parseFieldCode } from "../formats/field-codes.ts";
import { formatOf } from "../formats/values.ts";
import { attribute, child, children, descendant, integer, isTrue, type Source, switchOf, valueOf } from "../markup.ts";
import type { BodyReader } from "./body.ts";
import { isChange } from "./changes.ts";
import { readDrawing } from "./drawings.ts";
import { isKnownField, readControl, readField } from "./fields.ts";
import { isMark, plainText } from "./marks.ts";
import { usualSymbol } from "./numbering.ts";
import { contentOf } from "./source.ts";

interface OpenField {
  instruction: string;
  /** Set when the instruction is complete. */
  code?: FieldCode;
  /** The result so far, of a field that will stand in its place. */
  shown?: string;
  format: Format;
  readonly begin: XmlElement;
}

const WRAPPERS = /^w:(smartTag|customXml|dir|bdo|sdtContent|rubyBase)$/;
const BREAKS: Readonly<Record<string, number>> = { page: Break.PageBefore, column: Break.ColumnBefore };

function linkFormat(address: string, anchor: string | undefined, target: string | undefined): Format {
  const url = anchor ? `${address}#${anchor}` : address;
  return url ? formatOf({ HyperLinkURL: url, HyperLinkTarget: target }) : NO_FORMAT;
}

export class RunReader {
  private readonly reader: BodyReader;
  /** The innermost last. A field may run over many paragraphs. */
  private readonly fields: OpenField[] = [];
  /** A note's own mark, which the text after its reference repeats. */
  private labelled: Note | undefined;

  constructor(reader: BodyReader) {
    this.reader = reader;
  }

  read(parent: Source, link: Format = NO_FORMAT): void {
    const { source, marks } = this.reader.document;
    for (const each of contentOf(parent)) {
      const { name } = each;
      if (name === "w:r") this.readRun(each, link);
      else if (name === "w:hyperlink") this.readLink(each);
      else if (name === "w:fldSimple") this.readSimpleField(each, link);
      else if (name === "w:sdt") this.readControl(each, link);
      else if (isChange(each)) this.readChange(each, link);
      else if (isMark(each)) marks.read(each, this.paragraph.end);
      else if (WRAPPERS.test(name)) this.read(each, link);
      else if (name.startsWith("m:")) this.readEquation(each, link);
      else source.noteLoss(each);
    }
  }

  /** A field whose end is missing must not swallow the text after its paragraph. */
  endParagraph(): void {
    const open = this.fields.findIndex(({ code, shown }) => !code || shown !== undefined);
    if (open >= 0) while (this.fields.length > open) this.endField();
  }

  private get paragraph(): Paragraph {
    return this.reader.paragraph;
  }

  private readChange(source: XmlElement, link: Format): void {
    const start = this.paragraph.end;
    // What is deleted from a field's instruction or result has no place to be kept in.
    if (this.collecting && source.name === "w:del" && !descendant(source, "fldChar")) return;
    this.read(source, link);
    this.reader.changes.add(source, start, this.paragraph.end);
  }

  private readLink(source: XmlElement): void {
    const address = this.reader.target(source.attributes["r:id"]) ?? "";
    this.read(source, linkFormat(address, attribute(source, "anchor"), attribute(source, "tgtFrame")));
  }

  private readEquation(source: XmlElement, format: Format): void {
    this.reader.document.source.lost.add("equations (their characters stay)");
    this.addText(plainText(source), format);
  }

  private readControl(source: XmlElement, link: Format): void {
    const content = child(source, "sdtContent");
    const field = content && readControl(child(source, "sdtPr"), plainText(content));
    if (field) return this.paragraph.appendInline(field, this.formatOf(child(content, "r"), link));
    this.reader.document.source.lost.add("content controls (their text stays)");
    this.read(content, link);
  }

  private formatOf(run: Source, link: Format): Format {
    const own = this.reader.document.styles.runFormat(child(run, "rPr"), this.reader.inherited);
    const code = this.fields.findLast((field) => field.code?.keyword === "HYPERLINK")?.code;
    if (!code) return merged(own, link);
    const { argument, switches } = code;
    return merged(own, linkFormat(argument, switches.get("l"), switches.has("n") ? "_blank" : switches.get("t")));
  }

  private readRun(run: XmlElement, link: Format): void {
    const format = this.formatOf(run, link);
    const { source, marks } = this.reader.document;
    for (const each of contentOf(run)) {
      const { name } = each;
      const type = attribute(each, "type") ?? "";
      source.noteLoss(each);
      if (name === "w:rPr") continue;
      if (name === "w:fldChar") this.readFieldCharacter(each, format);
      else if (name === "w:instrText" || name === "w:delInstrText") this.addInstruction(textContent(each));
      else if (name === "w:br" && Object.hasOwn(BREAKS, type)) this.reader.addBreak(BREAKS[type]!);
      else if (name === "w:sym") this.readSymbol(each, format);
      else if (name === "w:footnoteReference" || name === "w:endnoteReference") this.readNote(each, format);
      else if (name === "w:commentReference") marks.readComment(each, this.paragraph);
      else if (/^w:(drawing|pict|object)$/.test(name)) readDrawing(each, format, this.reader);
      else this.addText(plainText(each), format);
    }
  }

  private readSymbol(source: XmlElement, format: Format): void {
    const code = attribute(source, "char") ?? "";
    if (!/^[\da-f]{4}$/i.test(code)) return;
    const font = attribute(source, "font");
    const usual = font === "Wingdings" ? usualSymbol(code) : undefined;
    this.addText(
      usual ?? String.fromCharCode(parseInt(code, 16)),
      usual ? format : withValue(format, "CharFontName", font),
    );
  }

  private addInstruction(text: string): void {
    const field = this.fields.at(-1);
    if (field && !field.code) field.instruction += text;
  }

  /** The field that takes text which comes now, if one does. */
  private get collecting(): OpenField | undefined {
    return this.fields.findLast(({ code, shown }) => !code || shown !== undefined);
  }

  private addText(text: string, format: Format): void {
    if (text === "") return;
    const field = this.collecting;
    if (this.labelled) {
      this.labelled.label = text;
      this.reader.document.dropLabel(this.labelled);
      this.labelled = undefined;
    } else if (!field) {
      this.reader.paragraphForContent().append(text, format);
    } else if (field.shown === undefined) {
      field.instruction += text;
    } else {
      if (field.shown === "") field.format = format;
      field.shown += text;
    }
  }

  private readNote(reference: XmlElement, format: Format): void {
    const { document } = this.reader;
    const { source } = document;
    const kind = reference.name === "w:endnoteReference" ? "endnotes" : "footnotes";
    const id = attribute(reference, "id");
    const content =
      source.take(kind, id) ?? source.package.damaged(`${kind.slice(0, -1)} ${id} is missing or is used twice`);
    const note = new Note(source.model, kind === "endnotes");
    note.body = document.readBody(content, new TextBody(source.model, note), source.path(kind)!);
    const isMarkKey = (name: string): boolean => name === "CharStyleName" || name.startsWith("CharEscapement");
    this.reader.paragraphForContent().appendInline(note, without(format, isMarkKey));
    if (isTrue(attribute(reference, "customMarkFollows"))) this.labelled = note;
    else document.dropLabel(note);
  }

  private readSimpleField(source: XmlElement, link: Format): void {
    const depth = this.fields.length;
    this.fields.push({ instruction: attribute(source, "instr") ?? "", format: link, begin: source });
    this.beginResult();
    this.read(source, link);
    while (this.fields.length > depth) this.endField();
  }

  private readFieldCharacter(source: XmlElement, format: Format): void {
    const type = attribute(source, "fldCharType");
    if (type === "begin") this.fields.push({ instruction: "", format, begin: source });
    else if (type === "separate") this.beginResult();
    else this.endField();
  }

  private beginResult(): void {
    const field = this.fields.at(-1);
    if (!field || field.code) return;
    field.code = parseFieldCode(field.instruction);
    // The page numbers of a table of contents are text, as in one that Writer makes.
    if (isKnownField(field.code) && !this.reader.isInIndex) field.shown = "";
    else if (field.code.keyword === "TOC") this.reader.beginIndex(field.code);
  }

  private endField(): void {
    this.beginResult();
    const { code, shown, format = NO_FORMAT, begin } = this.fields.pop() ?? {};
    if (!code) return;
    if (code.keyword === "TOC") return this.reader.endIndex();
    if (code.keyword === "HYPERLINK" || this.reader.isInIndex) return;
    const { model, lost } = this.reader.document.source;
    const isLocked = isTrue(attribute(begin, "fldLock"));
    const field = shown === undefined || this.collecting ? undefined : readField({ ...code, shown, isLocked }, model);
    if (field) return this.reader.paragraphForContent().appendInline(field, format);
    if (!this.collecting) lost.add(`${code.keyword} fields (their text stays)`);
    this.addText(shown ?? formText(child(begin, "ffData")), format);
  }
}

/** A check box and a list of an old form have no result, only a state. */
function formText(data: Source): string {
  const [box, list] = [child(data, "checkBox"), child(data, "ddList")];
  if (box) return (switchOf(box, "checked") ?? switchOf(box, "default")) ? "☒" : "☐";
  return attribute(children(list, "listEntry")[integer(valueOf(list, "result")) ?? 0]) ?? "";
}
