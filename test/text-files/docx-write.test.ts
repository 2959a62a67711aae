import fc from "fast-check";
import { codeOfPicture, pictureOfCode } from "../../src/runtime/filters/docx/formats/date-pictures.ts";
import { parseFieldCode, quoted } from "../../src/runtime/filters/docx/formats/field-codes.ts";
import { openDocument, saveDocument } from "../../src/runtime/office/document/index.ts";
import { Field } from "../../src/runtime/office/text/model/field.ts";
import { ListStyle } from "../../src/runtime/office/text/model/list-style.ts";
import { listLabels } from "../../src/runtime/office/text/writer/model/lists.ts";
import { describeText, edits, Editor } from "../text/editor.ts";
import { lines, paragraphs, reopened, textOf, warnings } from "./support.ts";

test("a text is the same after it has been stored and loaded", () => {
  // Lists, tables and bookmarks get Word's names, and a link gets its colour from a character style.
  const described = (document: Editor["document"]) => {
    const { paragraphs: all, bookmarks, frames, tables, ...others } = describeText(document);
    const plain = (text: string) =>
      text
        .replace(/List 1|WWNum\d+/, "list")
        .replace(/\d*,https/, ",https")
        .replace(/(Copy)[ _]/, "$1")
        .replace("Bookmark_", "Bookmark ");
    return {
      ...others,
      all: all.map((each) => each.map(plain)),
      bookmarks: bookmarks.map(plain),
      counts: [frames.length, tables.length],
    };
  };
  const property = fc.property(edits, (list) => {
    const editor = new Editor(openDocument("private:factory/swriter"));
    for (const edit of list) editor.apply(edit);
    fc.pre(![...editor.document.model.tables.items].some(({ next }) => next?.bodies().length));
    expect(described(reopened(editor.document))).toEqual(described(editor.document));
  });
  fc.assert(property, { seed: 11, numRuns: Number(process.env.TEXT_RUNS ?? 15) });
});

test("markup in a text, a font's name and a link stays text", () => {
  const text = `</w:t><w:br/> & "{ PAGE }"`;
  const document = reopened(textOf([text, {}, { CharFontName: text, HyperLinkURL: "https://example.org/a b?c&d" }]));
  const [{ format }] = paragraphs(document)[0].runs;
  expect(lines(document)).toEqual([text]);
  expect([format.get("CharFontName"), format.get("HyperLinkURL")]).toEqual([text, "https://example.org/a%20b?c&d"]);
});

test("a text cannot leave its place in a field's instruction", () => {
  const text = fc.string({ unit: fc.constantFrom(...'a "\\*@') });
  const property = fc.property(text, (argument) => {
    expect(parseFieldCode(`FILLIN ${quoted(argument)}`)).toEqual({ keyword: "FILLIN", argument, switches: new Map() });
  });
  fc.assert(property, { seed: 1 });
});

test.each([
  ["DD.MM.YYYY HH:MM", "dd.MM.yyyy HH:mm"],
  ["HH:MM:SS AM/PM", "hh:mm:ss AM/PM"],
  ['D" de "MMMM', "d' de 'MMMM"],
])("the date format %s is Word's %s", (code, picture) => {
  expect([pictureOfCode(code), codeOfPicture(picture)]).toEqual([picture, code]);
});

test("the labels of lists and of chapters come back", () => {
  const NumberingRules = new ListStyle("", (level) => ({ Prefix: "(", Suffix: ")", ParentNumbering: level + 1 }));
  const document = textOf(
    ["a", { ParaStyleName: "Heading 1" }],
    ["b", { NumberingRules }],
    ["c", { NumberingRules, NumberingLevel: 1 }],
    ["d", { ParaStyleName: "Heading 2" }],
    ["e", { NumberingRules, ListId: "second" }],
  );
  document.model.outline.levels = new ListStyle("", () => ({ Suffix: "", ParentNumbering: 10 })).levels;
  expect([...listLabels(reopened(document).model).values()]).toEqual(["1", "(1)", "(1.1)", "1.1", "(1)"]);
});

test("the warning names what Word has no place for, and a plain text gets none", () => {
  saveDocument(textOf(["plain", { ParaStyleName: "Heading 1" }]), "docx");
  expect(warnings).toEqual([]);
  const document = textOf(["a", {}, { CharOverline: 1 }]);
  paragraphs(document)[0].appendInline(new Field("HiddenText", [["Content", "b"]]));
  expect(lines(reopened(document))).toEqual(["ab"]);
  expect(warnings).toEqual(["The document is written without these: overlines, HiddenText fields (their text stays)."]);
});

test("rejecting the tracked changes of a stored text gives the text from before", () => {
  const property = fc.property(edits, (list) => {
    const editor = new Editor(textOf(["one two"], ["three"], [""], ["four five"]));
    editor.document.setPropertyValue("RecordChanges", true);
    for (const edit of list) if (edit.kind !== "content") editor.apply(edit);
    const loaded = new Editor(reopened(editor.document));
    expect(lines(loaded.document)).toEqual(lines(editor.document));
    loaded.send("RejectAllTrackedChanges");
    expect(lines(loaded.document)).toEqual(["one two", "three", "", "four five"]);
  });
  fc.assert(property, { seed: 5, numRuns: Number(process.env.TEXT_RUNS ?? 15) });
});
