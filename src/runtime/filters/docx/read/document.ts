/** A whole .docx file. */
import type { Graphic } from "../../../office/document/model/graphic.ts";
import type { TextBody } from "../../../office/text/model/body.ts";
import { deleteSpan } from "../../../office/text/model/editing.ts";
import { merged } from "../../../office/text/model/format.ts";
import { startOf } from "../../../office/text/model/navigation.ts";
import { FieldMaster, type Frame, type Note } from "../../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../../office/text/writer/model/document.ts";
import { paginate } from "../../../office/text/writer/model/pages.ts";
import { textContent } from "../../../package/xml.ts";
import { readProperties } from "../../ooxml/properties.ts";
import { readNumbering } from "../formats/numerals.ts";
import { formatOf, mapped } from "../formats/values.ts";
import {
  attribute,
  child,
  children,
  descendant,
  indexIn,
  integer,
  length,
  type Source,
  switchOf,
  valueOf,
} from "../markup.ts";
import { BodyReader } from "./body.ts";
import { graphicOf } from "./drawings.ts";
import { Marks } from "./marks.ts";
import { Lists } from "./numbering.ts";
import { Sections } from "./sections.ts";
import { DocxSource } from "./source.ts";
import { StyleSheet } from "./styles.ts";

/** What the readers of all the texts of a file share. */
export class DocumentReader {
  readonly source: DocxSource;
  readonly settings: Source;
  /** The version of Word whose layout the file asks for. */
  readonly compatibilityMode: number;
  readonly styles: StyleSheet;
  readonly lists: Lists;
  readonly marks: Marks;
  readonly sections = new Sections(this);
  /** The higher, the further in front. */
  readonly layers = new Map<Frame, number>();
  private readonly graphics = new Map<string, Graphic | undefined>();

  constructor(source: DocxSource) {
    this.source = source;
    this.settings = source.part("settings");
    const mode = children(child(this.settings, "compat")).find(
      (each) => attribute(each, "name") === "compatibilityMode",
    );
    this.compatibilityMode = integer(attribute(mode)) ?? 12;
    this.styles = new StyleSheet(source);
    this.lists = new Lists(source, this.styles);
    this.marks = new Marks(source);
  }

  readBody(content: Source, body: TextBody, part: string): TextBody {
    return new BodyReader(this, body, part).read(content);
  }

  graphicAt(path: string): Graphic | undefined {
    if (!this.graphics.has(path)) {
      this.graphics.set(
        path,
        mapped(this.source.package.archive.read(path), (bytes) => graphicOf(bytes, path)),
      );
    }
    return this.graphics.get(path);
  }

  /** In a file, a note's text starts with its mark and a tab. Word puts a blank there, which LibreOffice keeps. */
  dropLabel({ body, label }: Note): void {
    const start = startOf(body);
    const { text } = start.paragraph;
    const from = text.startsWith(label) ? label.length : 0;
    const offset = from + Number(text[from] === "\t");
    if (offset > 0) deleteSpan({ start, end: { ...start, offset } });
  }
}

function readNoteSettings({ noteSettings }: TextModel, holders: readonly Source[]): void {
  for (const [kind, settings] of Object.entries(noteSettings)) {
    for (const source of holders.map((holder) => child(holder, `${kind}Pr`))) {
      const values = formatOf({
        NumberingType: readNumbering(valueOf(source, "numFmt")),
        StartAt: mapped(integer(valueOf(source, "numStart")), (first) => first - 1),
        FootnoteCounting: indexIn(["eachPage", "eachSect"], valueOf(source, "numRestart")),
      });
      settings.format = merged(settings.format, values);
    }
  }
}

function storedPageCount({ package: file }: DocxSource): number {
  const pages = mapped(file.related("", "extended-properties"), (path) => descendant(file.parse(path), "Pages"));
  return integer(textContent(pages ?? "")) ?? 0;
}

export function readDocx(bytes: Uint8Array, fileName: string): { model: TextModel; lost: ReadonlySet<string> } {
  const source = new DocxSource(bytes, fileName);
  const { model, lost, mainPart } = source;
  const root = source.package.parse(mainPart);
  const body = child(root, "body") ?? source.package.damaged(`${mainPart} holds no text document`);
  readProperties(source.package, model.metadata);
  const reader = new DocumentReader(source);
  const { settings, layers } = reader;
  for (const variable of children(child(settings, "docVars"))) {
    model.addMaster(new FieldMaster("User", attribute(variable, "name"), [["Content", attribute(variable) ?? ""]]));
  }
  reader.readBody(body, model.body, mainPart);
  reader.marks.finish();
  reader.sections.finish(child(body, "sectPr"));
  readNoteSettings(model, [settings, child(body, "sectPr")]);
  for (const holder of [root, settings]) source.noteLossesIn(holder);
  if (source.path("vbaProject")) lost.add("VBA macros");
  model.frames.sort((one, other) => layers.get(one)! - layers.get(other)!);
  const tabDistance = length(valueOf(settings, "defaultTabStop"));
  if (tabDistance) model.paragraphStyles.defaults.set("TabStopDistance", tabDistance);
  model.recordsChanges = switchOf(settings, "trackRevisions") ?? false;
  model.changed();
  model.unmarkedPages = Math.max(storedPageCount(source) - paginate(model).pages.at(-1)!.index, 0);
  return { model, lost };
}
