/** Makes small .docx files, and collects the host's warnings. */
import { setHost } from "../../src/runtime/host/current.ts";
import { OoxmlBuilder, ooxmlNamespace } from "../../src/runtime/filters/ooxml/package.ts";
import { openDocument, saveDocument } from "../../src/runtime/office/document/index.ts";
import { installText } from "../../src/runtime/office/text/index.ts";
import { paragraphsOf, stringOfRuns } from "../../src/runtime/office/text/model/navigation.ts";
import { Paragraph } from "../../src/runtime/office/text/model/paragraph.ts";
import type { TextDocument } from "../../src/runtime/office/text/writer/api/document.ts";

installText();

export const warnings: string[] = [];

beforeEach(() => {
  warnings.length = 0;
  setHost({ warn: (message) => void warnings.push(message) });
});

const encode = (text: string) => new TextEncoder().encode(text);

/** `parts` holds the content of such as `styles` and `footnotes`. */
export function docxOf(body: string, parts: Record<string, string> = {}) {
  const builder = new OoxmlBuilder();
  const root = (name: string, content: string) =>
    encode(`<w:${name} xmlns:w="${ooxmlNamespace("wordprocessingml/main")}">${content}</w:${name}>`);
  builder.add("word/document.xml", "wordprocessingml.document.main+xml", root("document", `<w:body>${body}</w:body>`));
  builder.link("", "officeDocument", "word/document.xml");
  for (const [kind, content] of Object.entries(parts)) {
    builder.add(`word/${kind}.xml`, `wordprocessingml.${kind}+xml`, root(kind, content));
    builder.link("word/document.xml", kind, `word/${kind}.xml`);
  }
  return builder.finish();
}

export const run = (text: string) => `<w:r><w:t xml:space="preserve">${text}</w:t></w:r>`;
export const open = (bytes: Uint8Array) => openDocument(bytes, { fileName: "a.docx" }) as TextDocument;
export const reopened = (document: TextDocument) => open(saveDocument(document, "docx"));
export const paragraphs = ({ model }: TextDocument) => [...paragraphsOf(model.body)];
export const lines = (document: TextDocument) => paragraphs(document).map(({ runs }) => stringOfRuns(runs));

type Values = Record<string, string | number | boolean | object>;

/** A paragraph for each text, with the values of the paragraph and of its one run. */
export function textOf(...given: [text: string, paragraph?: Values, run?: Values][]) {
  const document = openDocument("private:factory/swriter") as TextDocument;
  const { body } = document.model;
  body.unlink(body.first!);
  for (const [text, ofParagraph = {}, ofRun = {}] of given) {
    body.insert(new Paragraph(new Map(Object.entries(ofParagraph)))).append(text, new Map(Object.entries(ofRun)));
  }
  return document;
}
