/** Random edits of a text document, made through its API, and a description to compare documents by. */
import fc from "fast-check";
import { runCommand } from "../../src/runtime/office/document/commands.ts";
import type { OfficeDocument } from "../../src/runtime/office/document/index.ts";
import type { TextBody } from "../../src/runtime/office/text/model/body.ts";
import type { Format } from "../../src/runtime/office/text/model/format.ts";
import { comparePositions, type Position } from "../../src/runtime/office/text/model/mark.ts";
import { paragraphsOf, stringOfBody } from "../../src/runtime/office/text/model/navigation.ts";
import type { BodyText } from "../../src/runtime/office/text/writer/api/body-text.ts";
import type { WriterCursor } from "../../src/runtime/office/text/writer/api/cursor.ts";
import type { TextDocument } from "../../src/runtime/office/text/writer/api/document.ts";

const cursor = fc.nat(2);
const text = fc.string({ unit: fc.constantFrom(..."ab  \t\n\r<&é😀"), maxLength: 8 });
const values = fc.constantFrom<[string, string | number]>(
  ["CharWeight", 150],
  ["CharPosture", 2],
  ["CharColor", 255],
  ["CharStyleName", "Emphasis"],
  ["HyperLinkURL", "https://example.org/?a&b"],
  ["ParaAdjust", 3],
  ["ParaStyleName", "Heading 1"],
  ["NumberingStyleName", "List 1"],
);
const services = ["Bookmark", "Bookmark", "Bookmark", "Footnote", "TextTable", "TextFrame", "TextField.PageCount"];
const kind = <Kind extends string>(name: Kind) => fc.constant(name);

const edit = fc.oneof(
  { weight: 3, arbitrary: fc.record({ kind: kind("insert"), cursor, text, absorbs: fc.boolean() }) },
  { weight: 3, arbitrary: fc.record({ kind: kind("select"), cursor, from: fc.nat(20), length: fc.nat(9) }) },
  fc.record({ kind: kind("delete"), cursor }),
  fc.record({ kind: kind("format"), cursor, value: values }),
  fc.record({ kind: kind("replace"), text }),
  { weight: 2, arbitrary: fc.record({ kind: kind("content"), cursor, service: fc.constantFrom(...services) }) },
);

export type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;
export const edits = fc.array(edit, { maxLength: 40, size: "max" });

export class Editor {
  readonly document: TextDocument;
  readonly text: BodyText;
  private readonly cursors: WriterCursor[];

  constructor(document: OfficeDocument) {
    this.document = document as TextDocument;
    this.text = this.document.getText() as BodyText;
    this.cursors = [0, 1, 2].map(() => this.text.createTextCursor() as WriterCursor);
  }

  apply(edit: Edit) {
    const { document, text } = this;
    if (edit.kind === "replace") {
      const search = document.createReplaceDescriptor();
      search.setSearchString("a");
      search.setReplaceString(edit.text);
      return void document.replaceAll(search);
    }
    const at = this.cursors[edit.cursor];
    if (edit.kind === "insert") text.insertString(at, edit.text, edit.absorbs);
    if (edit.kind === "delete") at.setString("");
    if (edit.kind === "format") at.setPropertyValue(...edit.value);
    if (edit.kind === "content")
      text.insertTextContent(at, document.createInstance(`com.sun.star.text.${edit.service}`), true);
    if (edit.kind !== "select") return;
    at.gotoStart(false);
    at.goRight(edit.from, false);
    at.goRight(edit.length, true);
  }

  send(command: string) {
    runCommand(this.document.getCurrentController()!, `.uno:${command}`, new Map());
  }

  strayRanges() {
    const { body, bookmarks } = this.document.model;
    const paragraphs = new Set(paragraphsOf(body));
    const isInside = ({ paragraph, offset }: Position) => paragraphs.has(paragraph) && offset <= paragraph.length;
    return [...this.cursors, ...bookmarks.items].flatMap(({ span }, index) =>
      span && isInside(span.start) && isInside(span.end) && comparePositions(span.start, span.end) <= 0 ? [] : index,
    );
  }
}

/** Each character with the values that hold for it, however they came about. */
export function describeText(document: OfficeDocument) {
  const { model, context } = document as TextDocument;
  const paragraphs = [...paragraphsOf(model.body)];
  const place = ({ paragraph, offset }: Position) => `${paragraphs.indexOf(paragraph)}:${offset}`;
  const describeBody = (body: TextBody) =>
    Array.from(paragraphsOf(body), (paragraph) => {
      const valuesOf = (format: Format) =>
        ["CharWeight", "CharPosture", "CharColor", "HyperLinkURL"].map((name) =>
          model.valueAt(name, paragraph, format),
        );
      const characters = paragraph.runs.flatMap(({ text, format, inline }) =>
        Array.from(text, (character) => `${inline?.constructor.name ?? character} ${valuesOf(format).join()}`),
      );
      const names = ["ParaStyleName", "ParaAdjust", "NumberingStyleName"];
      return [names.map((name) => context.paragraph(paragraph).$getProperty(name)).join(), ...characters];
    });
  return {
    paragraphs: describeBody(model.body),
    bookmarks: Array.from(
      model.bookmarks.items,
      ({ name, span }) => `${name} ${place(span!.start)} ${place(span!.end)}`,
    ).sort(),
    frames: Array.from(model.frames.items, ({ name, span }) => `${name} ${place(span!.start)}`).sort(),
    tables: Array.from(model.tables.items, ({ name }) => name).sort(),
    notes: model.notes.inTextOrder().map(({ text, body }) => text + stringOfBody(body)),
    fields: model.fields.items.size,
  };
}
