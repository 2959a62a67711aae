import { readFileSync } from "node:fs";
import fc from "fast-check";
import { saveDocument } from "../../src/runtime/office/document/index.ts";
import { stringOfSpan } from "../../src/runtime/office/text/model/navigation.ts";
import { writeZip, ZipArchive } from "../../src/runtime/package/zip.ts";
import { docxOf, lines, open, paragraphs, reopened, run, warnings } from "./support.ts";

const character = (type: string) => `<w:r><w:fldChar w:fldCharType="${type}"/></w:r>`;
const field = (instruction: string, result: string) =>
  `${character("begin")}<w:r><w:instrText>${instruction}</w:instrText></w:r>${character("separate")}${result}${character("end")}`;

test("a tracked change reaches over runs and the ends of paragraphs", () => {
  const deletion = `<w:del><w:r><w:delText>b</w:delText></w:r></w:del>`;
  const document = open(
    docxOf(
      `<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr>${run("a")}${deletion}</w:p><w:p><w:ins>${run("c")}</w:ins></w:p>`,
    ),
  );
  for (const { model } of [document, reopened(document)]) {
    const changes = Array.from(model.changes.items, ({ facts, span }) => `${facts.type} ${stringOfSpan(span!)}`);
    expect(changes).toEqual(["Delete b\n", "Insert c"]);
  }
});

test("what the model lacks is named, and its text stays", () => {
  const control = `<w:sdt><w:sdtContent>${run("typed")}</w:sdtContent></w:sdt>`;
  const document = open(
    docxOf(`<w:p>${field("IF 1 = 1", run("yes "))}${control}<w:r><w:drawing/></w:r></w:p><w:altChunk/>`),
  );
  expect(lines(document)).toEqual(["yes typed"]);
  expect(warnings).toEqual([
    "a.docx is read without these: IF fields (their text stays), content controls (their text stays), shapes, embedded files.",
  ]);
});

test("a field that never ends does not swallow the following paragraphs", () => {
  const unended = field("FILLIN x", run("one")).replace(character("end"), "");
  const document = open(docxOf(`<w:p>${unended}</w:p><w:p>${character("begin")}</w:p><w:p>${run("two")}</w:p>`));
  expect(lines(document)).toEqual(["one", "", "two"]);
});

test("a bookmark may start and end between paragraphs", () => {
  const body = `<w:bookmarkStart w:id="1" w:name="all"/><w:p>${run("a")}</w:p><w:p>${run("b")}</w:p><w:bookmarkEnd w:id="1"/><w:p/>`;
  expect(stringOfSpan(open(docxOf(body)).model.bookmarks.named("all")!.span!)).toBe("a\nb");
});

test("tab stops keep their place on the page in an indented paragraph", () => {
  const properties = `<w:tabs><w:tab w:val="right" w:pos="2880"/></w:tabs><w:ind w:left="1440"/>`;
  const document = open(docxOf(`<w:p><w:pPr>${properties}</w:pPr></w:p>`));
  for (const each of [document, reopened(document)]) {
    expect(paragraphs(each)[0].format.get("ParaTabStops")).toMatchObject([{ Position: 2540, Alignment: 2 }]);
  }
});

test("styles that are based on each other still load", () => {
  const style = (id: string, parent: string) =>
    `<w:style w:type="paragraph" w:styleId="${id}"><w:name w:val="${id}"/><w:basedOn w:val="${parent}"/></w:style>`;
  const body = `<w:p><w:pPr><w:pStyle w:val="A"/></w:pPr></w:p>`;
  const document = open(docxOf(body, { styles: style("A", "B") + style("B", "A") }));
  expect(document.model.valueAt("CharHeight", paragraphs(document)[0])).toBe(11);
});

describe("a damaged file", () => {
  const reference = `<w:p><w:r><w:footnoteReference w:id="1"/></w:r></w:p>`;

  test.each([
    ["is cut short", docxOf("<w:p/>").subarray(0, 300), /a\.docx.*(damaged|cut)/],
    ["has malformed XML", docxOf("<w:p>"), /a\.docx: word\/document\.xml is malformed XML at line 1/],
    ["has no relationships", writeZip([{ name: "word/document.xml", content: "<a/>" }]), /names no main part/],
    ["lacks a footnote", docxOf(reference), /a\.docx is damaged: footnote 1 is missing/],
    [
      "has a footnote within itself",
      docxOf(reference, { footnotes: `<w:footnote w:id="1">${reference}</w:footnote>` }),
      /footnote 1 is missing or is used twice/,
    ],
  ])("that %s gets an error which says so", (_, bytes, message) => {
    expect(() => open(bytes)).toThrow(message);
  });

  test("with any values in its attributes is refused, or loads and can be stored", () => {
    const archive = new ZipArchive(readFileSync("fixtures/writer/docx_from_word/letter.docx"), "letter.docx");
    const values = fc.constantFrom("", "-1", "0", "1e99", "99999999", "constructor", "__proto__", "x");
    const changes = fc.array(fc.tuple(fc.nat(150), values), { minLength: 10, maxLength: 30 });
    const property = fc.property(changes, (list) => {
      const byPlace = new Map(list);
      const entries = archive.names().map((name) => {
        let place = 0;
        const text = new TextDecoder().decode(archive.read(name));
        const changed = (whole: string, key: string) =>
          byPlace.has(++place) ? `${key}"${byPlace.get(place)}"` : whole;
        return { name, content: text.replace(/( w:\w+=)"[^"]*"/g, changed) };
      });
      let document;
      try {
        document = open(writeZip(entries));
      } catch (error) {
        return expect((error as Error).message).toMatch(/a\.docx is damaged/);
      }
      expect(lines(reopened(document)).join()).toContain("at the start");
      expect(new TextDecoder().decode(saveDocument(document, "html"))).not.toMatch(/NaN|undefined/);
      expect(new TextDecoder().decode(saveDocument(document, "fodt"))).not.toMatch(/NaN|undefined/);
    });
    fc.assert(property, { seed: 3, numRuns: Number(process.env.TEXT_RUNS ?? 10) });
  });
});
