/** Small files that ask for very much. None of these tests would end without the limit that it is about. */
import { storeEveryWay } from "../../scripts/fuzz/file-targets.ts";
import { readDialog } from "../../src/runtime/office/dialog/xdl/read.ts";
import { saveDocument } from "../../src/runtime/office/index.ts";
import { xdl } from "../dialog/load.ts";
import { edited } from "../sheet-files/support.ts";
import { blank, inDocx, inSheet, inText, inXlsx, mainPart, nested, onPage, open, withPart } from "./support.ts";

const MANY = 9_000_000;
const ENTITIES = '<!DOCTYPE a [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;&a;&a;">]>';

describe.each(["ods", "odt", "odg", "odp", "odb", "xlsx", "docx"])(".%s", (format) => {
  /** Changes the size that the table of contents gives for the body. */
  function statingSize(bytes: Uint8Array, size: number): Uint8Array {
    const copy = Buffer.from(bytes);
    copy.writeUInt32LE(size, copy.lastIndexOf(mainPart(format)) - 22);
    return copy;
  }

  test("a zip bomb is refused, whether it states its size or not", () => {
    expect(() => open(statingSize(blank(format), 2 ** 31))).toThrow(/bad.file is refused as a possible zip bomb/);
    const padded = withPart(format, (old) => old + " ".repeat(200_000));
    expect(() => open(statingSize(padded, 1000))).toThrow(/bad.file.*more than its stated size/);
  });

  test("entities are refused", () => {
    expect(() => open(withPart(format, (old) => old.replace("?>", `?>${ENTITIES}`)))).toThrow(
      /bad.file.*declares XML entities/,
    );
  });

  test("deep XML is refused", () => {
    const deep = withPart(format, (old) => old.replace(/<\/[^<]*$/, `${nested("<a>", "", "</a>", 2000)}$&`));
    expect(() => open(deep)).toThrow(/bad.file.*more than 256 deep/);
  });
});

test("a dialog has the same limits", () => {
  expect(() => readDialog(`${ENTITIES}<window/>`, "D.xdl")).toThrow(/D.xdl declares XML entities/);
  expect(() => readDialog(nested("<window>", "", "</window>", 2000), "D.xdl")).toThrow(/D.xdl.*256 deep/);
});

const cell = (attributes: string, content = "<text:p>x</text:p>") =>
  `<table:table-cell ${attributes}>${content}</table:table-cell>`;
const row = (count: number, cells: string) =>
  `<table:table-row table:number-rows-repeated="${count}">${cells}</table:table-row>`;
const across = (count: number) => `table:number-columns-repeated="${count}"`;
const table = (rows: string) => `<table:table>${rows}</table:table>`;
const frame = (content: string) => `<draw:frame svg:width="9cm" svg:height="9cm">${content}</draw:frame>`;
const textBox = (content: string) => frame(`<draw:text-box>${content}</draw:text-box>`);
const blanks = (times: number) => `<text:p>${`<text:s text:c="${MANY}"/>x`.repeat(times)}</text:p>`;
const chart = (content: string) =>
  `<table:shapes>${frame(
    '<draw:object><office:document office:mimetype="application/vnd.oasis.opendocument.chart"><office:body><office:chart>' +
      `<chart:chart chart:class="chart:bar">${content}</chart:chart></office:chart></office:body></office:document></draw:object>`,
  )}</table:shapes>`;
const series = (range: string, points = "") =>
  `<chart:series chart:values-cell-range-address="${range}">${points}</chart:series>`;
const plot = (content: string) => chart(`<chart:plot-area>${content}</chart:plot-area>`);
const SPANS = `table:number-columns-spanned="${MANY}" table:number-rows-spanned="${MANY}"`;
const arrayFormula = (column: string) => `<c r="${column}1"><f t="array" ref="${column}1:${column}1048576">1</f></c>`;

test.each<[string, () => Uint8Array]>([
  ["rows of a text table", () => inText(table(row(MANY, cell(""))))],
  ["cells of a text table", () => inText(table(row(1000, cell(across(1000)))))],
  ["tables in tables", () => inText([1, 2, 3, 4, 5, 6].reduce((inner) => table(row(5, cell(across(5), inner))), ""))],
  [
    "long text in a text table",
    () => inText(table(row(100, cell(across(100), `<text:p>${"x".repeat(99_000)}</text:p>`)))),
  ],
  [
    "wide spans in many rows of a text table",
    () => inText(table(row(1000, cell(`table:number-columns-spanned="${MANY}"`)))),
  ],
  ["blanks in a text", () => inText(blanks(20_000))],
  ["blanks in a cell", () => inSheet(row(1, cell("", blanks(20_000))))],
  ["blanks in a shape", () => onPage(textBox(blanks(20_000)))],
  ["cells of a table on a page", () => onPage(frame(table(row(MANY, cell(across(MANY))))))],
  ["tables on a page", () => onPage(frame(table(row(300, cell(across(300))))).repeat(1000))],
  ["cells of a chart's own table", () => inSheet(chart(table(row(1, cell(across(1000))).repeat(2000))))],
  ["filled cells of a sheet", () => inSheet(row(MANY, cell(across(MANY))))],
  ["long text in a sheet", () => inSheet(row(1_000_000, cell("", blanks(1))))],
  ["formulas of a sheet", () => inSheet(row(MANY, cell(`table:formula="of:=1" ${across(9)}`)))],
  [
    "an array formula",
    () => inSheet(row(1, cell(`table:formula="of:=1" ${SPANS.replaceAll("number-", "$&matrix-")}`))),
  ],
  [
    "array formulas in .xlsx",
    () => inXlsx(`<row>${[..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"].map(arrayFormula).join("")}</row>`),
  ],
])("millions are refused by name: %s", (_name, make) => {
  expect(() => open(make())).toThrow(/bad.file is refused: .*(repeat|array formula)/);
});

const wordCell = (properties: string, content = "") => `<w:tc><w:tcPr>${properties}</w:tcPr>${content}<w:p/></w:tc>`;
const list = (depth: number) =>
  nested("<text:list><text:list-item>", "<text:p>x</text:p>", "</text:list-item></text:list>", depth);
const listStyle = (format: string) =>
  `<text:list-style style:name="${format}"><text:list-level-style-number text:level="1" style:num-format="${format}" style:num-letter-sync="true"/></text:list-style>`;
const numbered = (format: string) =>
  `<text:list text:style-name="${format}"><text:list-item text:start-value="99999999999999"><text:p>x</text:p></text:list-item></text:list>`;
const properties = (family: string) =>
  `<style:${family}-properties><style:columns fo:column-count="${MANY}"/></style:${family}-properties>`;
const customShape = (length: number) =>
  '<draw:custom-shape svg:width="1cm" svg:height="1cm"><draw:enhanced-geometry draw:enhanced-path="M 0 0 L ?f0 1 N">' +
  Array.from(
    { length },
    (_, index) => `<draw:equation draw:name="f${index}" draw:formula="?f${index + 1}+?f${index + 1}"/>`,
  ).join("") +
  "</draw:enhanced-geometry></draw:custom-shape>";
const style = (family: string, name: string, parent: string) =>
  `<style:style style:family="${family}" style:name="${name}" style:parent-style-name="${parent}"/>`;
const ring = (family: string, length: number) =>
  Array.from({ length }, (_, index) => style(family, `s${index}`, `s${(index + 1) % length}`)).join("");

test.each<[string, () => Uint8Array]>([
  [
    "empty rows and columns of a sheet",
    () => inSheet(`<table:table-column ${across(MANY)}/>${row(MANY, cell(across(MANY), ""))}`),
  ],
  ["spans in a sheet", () => inSheet(row(1, cell(SPANS)))],
  ["spans in a text table", () => inText(table(row(2, cell(SPANS))))],
  ["spans in a table on a page", () => onPage(frame(table(row(2, cell(SPANS)))))],
  ["spans in .docx", () => inDocx(`<w:tbl><w:tr>${wordCell(`<w:gridSpan w:val="${MANY}"/>`)}</w:tr></w:tbl>`)],
  [
    "a merge in .xlsx",
    () => inXlsx("<row><c><v>1</v></c></row>", '<mergeCells><mergeCell ref="A1:XFD1048576"/></mergeCells>'),
  ],
  ["one run of blanks", () => inText(blanks(1))],
  ["points of a chart", () => inSheet(plot(series("S.A1:S.A3", `<chart:data-point chart:repeated="${MANY}"/>`)))],
  ["a chart of a whole sheet", () => inSheet(plot(series("S.A1:S.XFD1048576")))],
  ["spans of text 240 deep", () => inText(`<text:p>${nested("<text:span>", "x", "</text:span>", 240)}</text:p>`)],
  ["sections 240 deep", () => inText(nested("<text:section>", "<text:p/>", "</text:section>", 240))],
  ["lists 120 deep", () => inText(list(120))],
  ["lists in a shape 120 deep", () => onPage(textBox(list(120)))],
  [
    "tables 80 deep",
    () =>
      inText(
        nested(
          "<table:table><table:table-row><table:table-cell>",
          "",
          "</table:table-cell></table:table-row></table:table>",
          80,
        ),
      ),
  ],
  [
    "frames 80 deep",
    () => inText(nested("<text:p><draw:frame><draw:text-box>", "", "</draw:text-box></draw:frame></text:p>", 80)),
  ],
  ["tables in .docx 80 deep", () => inDocx(nested("<w:tbl><w:tr><w:tc>", "", "<w:p/></w:tc></w:tr></w:tbl>", 80))],
  ["groups 240 deep", () => onPage(nested("<draw:g>", textBox(""), "</draw:g>", 240))],
  [
    "row groups 240 deep",
    () => inSheet(nested("<table:table-row-group>", row(1, cell("")), "</table:table-row-group>", 240)),
  ],
  ["a ring of paragraph styles", () => inText('<text:p text:style-name="s0">x</text:p>', ring("paragraph", 3))],
  ["a chain of 100 styles", () => inText('<text:p text:style-name="s0">x</text:p>', ring("paragraph", 100))],
  ["a text with no default language", () => inText("<text:p/>", '<style:default-style style:family="paragraph"/>')],
  ["list numbers in the billions", () => inText(numbered("I") + numbered("a"), listStyle("I") + listStyle("a"))],
  [
    "columns of a section",
    () =>
      inText(
        '<text:section text:style-name="s"><text:p/></text:section>',
        `<style:style style:family="section" style:name="s">${properties("section")}</style:style>`,
      ),
  ],
  ["columns in .docx", () => withPart("docx", (old) => old.replace("</w:sectPr>", `<w:cols w:num="${MANY}"/>$&`))],
  ["the level of a heading", () => inText(`<text:h text:outline-level="${MANY}">x</text:h>`)],
  ["a chain of 5,000 equations in a shape", () => onPage(customShape(5000))],
  ["a ring of cell styles", () => inSheet(row(1, cell('table:style-name="s0"')), ring("table-cell", 3))],
  ["a ring of graphic styles", () => onPage('<draw:rect draw:style-name="s0"/>', ring("graphic", 3))],
])("it opens, and is stored in every format: %s", (_name, make) => {
  expect(() => storeEveryWay(open(make()))).not.toThrow();
});

test("sheets of an .xlsx file cannot all be one part, which would be unpacked for each", () => {
  const twice = edited(blank("xlsx"), { "xl/workbook.xml": (old) => old.replace(/<sheet [^>]*>/, "$&$&") });
  expect(() => open(twice)).toThrow(/bad.file is damaged: .*sheet1.xml is used by two sheets/);
});

test("a longer chain of styles is refused", () => {
  expect(() => open(inText("", ring("paragraph", 2000)))).toThrow(/bad.file is refused: .* more than 100 ancestors/);
});

test("a dialog passes over what a control has no use for", () => {
  const extras = '<title value="x"/><menupopup><menuitem value="x"/></menupopup>';
  const dialog = readDialog(xdl(`<progressmeter id="Bar">${extras}</progressmeter>`), "D.xdl");
  expect(dialog.getElementNames()).toEqual(["Bar"]);
});

test("a sheet with a cell in its far corner is refused as CSV", () => {
  const document = open(inXlsx('<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>'));
  expect(() => saveDocument(document, "csv")).toThrow(/too large for CSV: 1048576 rows of 16384 columns/);
  for (const format of ["ods", "xlsx", "html"]) expect(saveDocument(document, format).length).toBeLessThan(200_000);
});

test("billions of empty cells with a format are refused as .xlsx", () => {
  const document = open("private:factory/scalc");
  document.getSheets().getByIndex(0).getCellRangeByName("B2:XFC1048570").$setProperty("CellBackColor", 255);
  expect(() => saveDocument(document, "xlsx")).toThrow(/too large for .xlsx: .* more than 20000000 empty cells/);
  for (const format of ["ods", "html"]) expect(saveDocument(document, format).length).toBeLessThan(200_000);
});

test.each(["", "de-1", "__proto__", "constructor"])("the malformed language %j is American English", (language) => {
  const format = `<number:number-style style:name="N" number:language="${language}" number:country="?"><number:number number:decimal-places="2" number:min-decimal-places="2"/></number:number-style>`;
  const styles = `${format}<style:style style:name="C" style:family="table-cell" style:data-style-name="N"/>`;
  const document = open(
    inSheet(row(1, cell('table:style-name="C" office:value-type="float" office:value="1.5"')), styles),
  );
  expect(document.getSheets().getByIndex(0).getCellByPosition(0, 0).getString()).toBe("1.50");
  storeEveryWay(document);
});

describe("formulas", () => {
  function shown(formula: string): string {
    const cell = open("private:factory/scalc").getSheets().getByIndex(0).getCellByPosition(0, 0);
    cell.setFormula(`=${formula}`);
    return cell.getString();
  }

  test.each([
    ["brackets", nested("(", "1", ")", 3000)],
    ["calls", nested("ABS(", "1", ")", 2000)],
    ["signs", "-".repeat(8000) + "1"],
    ["percent signs", "0" + "%".repeat(8000)],
    ["a million brackets", "(".repeat(1_000_000)],
    ["a million terms", "1+".repeat(1_000_000) + "1"],
  ])("too many are an error in the cell: %s", (_name, formula) => {
    expect(shown(formula)).toMatch(/^Err:51[24]$/);
  });

  test("names that each use the next one twice are not computed billions of times", () => {
    const document = open("private:factory/scalc");
    const cell = document.getSheets().getByIndex(0).getCellByPosition(0, 0);
    for (let level = 0; level <= 30; level++) {
      const content = level === 0 ? "1" : `level_${level - 1}+level_${level - 1}`;
      document.$getProperty("NamedRanges").addNewByName(`level_${level}`, content, cell.getCellAddress(), 0);
    }
    cell.setFormula("=level_10");
    expect(cell.getString()).toBe("1024");
    cell.setFormula("=level_30");
    expect(cell.getString()).toBe("Err:512");
  });

  test.each([
    ["sums", "1+".repeat(3999) + "1", "4000"],
    ["powers", "1^".repeat(3999) + "1", "1"],
  ])("the longest chain of %s is computed", (_name, formula, result) => {
    expect(shown(formula)).toBe(result);
  });
});
