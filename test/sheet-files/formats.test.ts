import fc from "fast-check";
import { openDocument, saveDocument, saveDocumentAs } from "../../src/runtime/office/index.ts";
import { edited, entry, firstSheet, flatSheet, newWorkbook, reloaded, text, useHost } from "./support.ts";

const host = useHost();

const TEXTS = [
  "=1+1",
  "+3",
  "-x",
  "@A1",
  "'q",
  "007",
  "1e3",
  "TRUE",
  "#N/A",
  " a  b ",
  "a\nb",
  "a\tb",
  "_x0041_",
  "<b>&amp;]]>",
];

function withColumn(values: readonly (string | number)[]) {
  const document = newWorkbook();
  values.forEach((value, row) => document.model.sheets[0].setContent(0, row, value));
  return document;
}
const columnOf = (document, length: number) =>
  Array.from({ length }, (_, row) => document.model.sheets[0].contentAt(0, row));

describe.each(["ods", "fods", "xlsx"])(".%s", (form) => {
  test("text stays text", () => {
    expect(columnOf(reloaded(withColumn(TEXTS), form), TEXTS.length)).toEqual(TEXTS);
  });

  test("any numbers and texts come back", () => {
    const value = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }).map((number) => number || 0),
      fc.string({ minLength: 1, unit: "grapheme" }),
    );
    fc.assert(
      fc.property(fc.array(value, { minLength: 30, maxLength: 60 }), (values) => {
        expect(columnOf(reloaded(withColumn(values), form), values.length)).toEqual(values);
      }),
      { seed: 6, numRuns: 5 },
    );
  });

  test("formatting every cell makes a small file", () => {
    const document = newWorkbook();
    firstSheet(document).$setProperty("CellBackColor", 255);
    expect(saveDocument(document, form).length).toBeLessThan(30_000);
    expect(firstSheet(reloaded(document, form)).getCellRangeByName("XFD1048576").$getProperty("CellBackColor")).toBe(
      255,
    );
  });
});

test("text stays text in HTML", () => {
  const document = withColumn(["<script>alert(1)</script>", "=1+1"]);
  firstSheet(document).setName("<i>");
  firstSheet(document).$setProperty("CharFontName", "</style><script>");
  const page = text(saveDocument(document, "html"));
  expect(page).toContain("&lt;script&gt;alert(1)&lt;/script&gt;</td>");
  expect(page).toContain(">=1+1</td>");
  expect(page).not.toMatch(/<script|<i>/);
});

test("empty rows that are repeated millions of times take no room", () => {
  const empty = '<table:table-cell table:number-columns-repeated="16384"/>';
  const filled = '<table:table-row><table:table-cell office:value-type="float" office:value="7"/></table:table-row>';
  const gap = (count: number) => `<table:table-row table:number-rows-repeated="${count}">${empty}</table:table-row>`;
  const document = openDocument(flatSheet(gap(1_000_000) + filled + gap(2_000_000_000)));
  expect(firstSheet(document).sheet.cells.list()).toEqual([{ column: 0, row: 1_000_000, item: 7 }]);
  for (const form of ["fods", "xlsx", "html"]) expect(saveDocument(document, form).length).toBeLessThan(30_000);
});

test("a file that repeats filled cells billions of times is refused", () => {
  const cell = '<table:table-cell table:number-columns-repeated="16384" office:value-type="float" office:value="1"/>';
  const bytes = flatSheet(`<table:table-row table:number-rows-repeated="1000000">${cell}</table:table-row>`);
  expect(() => openDocument(bytes, { fileName: "huge.fods" })).toThrow(
    /huge\.fods is refused: by row 1 of the sheet S/,
  );
});

test.each(["calc_pdf_Export", "MS Excel 97"])("the missing filter %s is named, and the old file stays", (filter) => {
  expect(() => saveDocumentAs(newWorkbook(), "old.ods", { filter })).toThrow(filter);
  expect(() => saveDocumentAs(newWorkbook(), "new.out", { filter })).toThrow(filter);
  const { files } = host();
  expect(files.status("new.out")).toBeUndefined();
  expect(files.status("old.ods")?.size).toBe("the old file".length);
});

describe("a file of Excel's", () => {
  const SHEET = "xl/worksheets/sheet1.xml";
  const withAfterRows = (xml: string) =>
    edited(saveDocument(withColumn(["n", 1, 2, 3]), "xlsx"), {
      [SHEET]: (old) => old.replace("</sheetData>", `</sheetData>${xml}`),
    });

  test.each([
    '<cfRule type="colorScale" priority="1"><colorScale><cfvo type="min" val="0"/><cfvo type="percentile" val="90"/><color rgb="FFFF0000"/><color rgb="FF00FF00"/></colorScale></cfRule>',
    '<cfRule type="dataBar" priority="1"><dataBar><cfvo type="num" val="1"/><cfvo type="max" val="0"/><color rgb="FF638EC6"/></dataBar></cfRule>',
    '<cfRule type="top10" dxfId="0" priority="1" percent="false" bottom="true" rank="2"/>',
  ])("keeps a scale or a ranking, also through ODF: %#", (rule) => {
    const document = openDocument(
      withAfterRows(`<conditionalFormatting sqref="A2:A4">${rule}</conditionalFormatting>`),
    );
    expect(entry(saveDocument(reloaded(document, "ods"), "xlsx"), SHEET)).toContain(rule);
    expect(host().warnings).toEqual([]);
  });

  test.each([
    '<filters blank="false"><filter val="1"/><filter val="3"/></filters>',
    '<customFilters and="false"><customFilter operator="lessThan" val="2"/><customFilter operator="notEqual" val="a*"/></customFilters>',
    '<top10 top="true" percent="true" val="20"/>',
  ])("keeps the conditions of a filter: %#", (conditions) => {
    const filter = `<autoFilter ref="A1:A4"><filterColumn colId="0">${conditions}</filterColumn></autoFilter>`;
    expect(entry(saveDocument(openDocument(withAfterRows(filter)), "xlsx"), SHEET)).toContain(filter);
  });

  test("keeps what a person may do on a protected sheet, and the fonts of its header", () => {
    const protection = '<sheetProtection password="cc3d" sheet="1" formatCells="0" sort="0"/>';
    const header = "<oddHeader>&amp;L&amp;B&amp;14 1&amp;B&amp;KFF0000&amp;P&amp;R&amp;G</oddHeader>";
    const bytes = edited(withAfterRows(protection), {
      [SHEET]: (old) => old.replace(/<oddHeader>.*<\/oddHeader>/, header),
    });
    const written = entry(saveDocument(openDocument(bytes), "xlsx"), SHEET).replaceAll("&amp;", "&");
    expect(written).toContain(protection);
    expect(written).toContain('<oddHeader>&L&14&"-,Bold" 1&"-,Regular"&KFF0000&P</oddHeader>');
    expect(host().warnings).toEqual([expect.stringContaining("pictures in headers")]);
  });

  test("says that comments lose their dates", () => {
    const document = newWorkbook();
    firstSheet(document).getAnnotations().insertNew({ Sheet: 0, Column: 0, Row: 0 }, "note");
    saveDocument(reloaded(document, "xlsx"), "xlsx");
    expect(host().warnings).toEqual([expect.stringContaining(": the dates of comments.")]);
  });

  test.each([
    '<gradientFill><stop position="0"><color rgb="FFFF0000"/></stop></gradientFill>',
    '<patternFill patternType="darkGrid"><fgColor rgb="FFFF0000"/></patternFill>',
  ])("says that a cell's fill became one colour: %#", (fill) => {
    const bytes = edited(withAfterRows(""), {
      "xl/styles.xml": (old) => old.replace('<patternFill patternType="none"/>', fill),
    });
    saveDocument(openDocument(bytes), "xlsx");
    expect(host().warnings).toEqual([expect.stringContaining("gradients and patterns in cells")]);
  });

  test("says that a shape's gradient became one colour", () => {
    const document = newWorkbook();
    firstSheet(document).getDrawPage().add(document.createInstance("com.sun.star.drawing.RectangleShape"));
    const bytes = edited(saveDocument(document, "xlsx"), {
      "xl/drawings/drawing1.xml": (old) =>
        old.replace(
          /<a:solidFill>(.*?)<\/a:solidFill>/,
          '<a:gradFill><a:gsLst><a:gs pos="0">$1</a:gs></a:gsLst></a:gradFill>',
        ),
    });
    saveDocument(openDocument(bytes), "xlsx");
    expect(host().warnings).toEqual([expect.stringContaining("gradients, hatches and bitmaps in shapes")]);
  });

  test("keeps its VBA project as .xlsm, and says that .xlsx lacks it", () => {
    const link =
      '<Relationship Id="vba" Type="http://schemas.microsoft.com/office/2006/relationships/vbaProject" Target="vbaProject.bin"/>';
    const document = openDocument(
      edited(withAfterRows(""), {
        "xl/vbaProject.bin": () => "the project",
        "xl/_rels/workbook.xml.rels": (old) => old.replace("</Relationships>", `${link}</Relationships>`),
      }),
    );
    expect(entry(saveDocument(document, "xlsm"), "xl/vbaProject.bin")).toBe("the project");
    expect(host().warnings).toEqual([]);
    saveDocument(document, "xlsx");
    expect(host().warnings).toEqual([expect.stringContaining("VBA macros")]);
  });

  test("is named, with the place, when it is damaged", () => {
    const bytes = edited(withAfterRows(""), { [SHEET]: (old) => old.replace('r="A2"', 'r="2A"') });
    expect(() => openDocument(bytes, { fileName: "bad.xlsx" })).toThrow(
      "bad.xlsx is damaged: the sheet Sheet1 has a cell 2A.",
    );
  });
});

test.each(["ods", "xlsx"])("turned shapes, lines and groups keep their places in .%s", (form) => {
  const document = newWorkbook();
  const sheet = firstSheet(document);
  const add = (kind: string, list = sheet.getDrawPage()) => {
    const shape = document.createInstance(`com.sun.star.drawing.${kind}Shape`);
    list.add(shape);
    shape.setPosition({ X: 5000, Y: 4000 });
    shape.setSize({ Width: 3000, Height: 1000 });
    return shape;
  };
  add("Rectangle").$setProperty("RotateAngle", 6000);
  add("Line").$setProperty("RotateAngle", 12000);
  const group = add("Group");
  add("Ellipse", group).setPosition({ X: 9000, Y: 500 });
  add("Rectangle", group);
  group.$setProperty("Anchor", sheet.getCellRangeByName("C9"));
  const bounds = (page) =>
    [0, 1, 2].flatMap((index) => Object.values<number>(page.getByIndex(index).$getProperty("BoundRect")));
  const [before, after] = [sheet, firstSheet(reloaded(document, form))].map((each) => bounds(each.getDrawPage()));
  after.forEach((length, index) => expect(Math.abs(length - before[index])).toBeLessThan(10));
});
