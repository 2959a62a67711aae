import { localeFor } from "../../src/runtime/number-format/index.ts";
import { TestBook } from "./book.ts";

describe("grammars", () => {
  test.each([
    ["=SUM(A1:$B$2;1.5)", "of:=SUM([.A1:.$B$2];1.5)", "SUM(A1:$B$2,1.5)"],
    ["=$'My data'.A1&\"a;b\"", "of:=[$'My data'.A1]&\"a;b\"", "'My data'!A1&\"a;b\""],
    ["=SUM($Sheet1.A1:$'My data'.B2)", "of:=SUM([$Sheet1.A1:$'My data'.B2])", "SUM('Sheet1:My data'!A1:B2)"],
    ["=SUM(A:B;$2:$3)", "of:=SUM([.A:.B];[.$2:.$3])", "SUM(A:B,$2:$3)"],
    ["=SUM((A1~B1);A1:B2!B2:C3)", "of:=SUM(([.A1]~[.B1]);[.A1:.B2]![.B2:.C3])", "SUM((A1,B1),A1:B2 B2:C3)"],
    ['={1;-2|"a";TRUE}', 'of:={1;-2|"a";TRUE}', '{1,-2;"a",TRUE}'],
    ["=CONCAT(IFNA(#N/A;1))", "of:=COM.MICROSOFT.CONCAT(IFNA(#N/A;1))", "_xlfn.CONCAT(_xlfn.IFNA(#N/A,1))"],
    ["=COM.SUN.STAR.SHEET.ADDIN.ANALYSIS.GETEDATE(1;2)", "of:=EDATE(1;2)", "EDATE(1,2)"],
    ["=FDIST(1;2;3)+F.DIST(1;2;3)", "of:=LEGACY.FDIST(1;2;3)+FDIST(1;2;3)", "FDIST(1,2,3)+_xlfn.F.DIST(1,2,3)"],
    ["=DURATION(1;2;3)+ISEVEN(1)", "of:=PDURATION(1;2;3)+ISEVEN(1)", "_xlfn.PDURATION(1,2,3)+ISEVEN(1)"],
    ["=WEBSERVICE(A1)", "of:=COM.MICROSOFT.WEBSERVICE([.A1])", "_xlfn.WEBSERVICE(A1)"],
  ])("%s is read and written in each", (api, odf, ooxml) => {
    const book = new TestBook();
    for (const cell of [book.set("E5", api), book.set("E5", odf, "odf"), book.set("E5", ooxml, "ooxml")]) {
      const texts = (["api", "odf", "ooxml"] as const).map((grammar) => book.engine.textOf(cell, grammar));
      expect(texts).toEqual([api, odf, ooxml]);
    }
  });

  test("a locale with a decimal comma", () => {
    const book = new TestBook();
    book.locale = localeFor("de-DE");
    const cell = book.set("A1", "=SUM(1,5;{1.2,5;3.4})", "local");
    expect(book.engine.textOf(cell)).toBe("=SUM(1.5;{1;2.5|3;4})");
    expect(book.engine.textOf(cell, "local")).toBe("=SUM(1,5;{1.2,5;3.4})");
  });

  test.each([
    ["odf", "of:=['file:///other.ods'#$Sheet1.A1]+Unknown([.A1])"],
    ["ooxml", "[1]Sheet1!A1+SUM(Table1[Amount])+_xlfn.XLOOKUP(A1,B:B,C:C)"],
  ] as const)("%s keeps what it cannot compute", (grammar, text) => {
    const book = new TestBook();
    expect(book.engine.textOf(book.set("E5", text, grammar), grammar)).toBe(text);
  });

  test("a sheet may be named by digits", () => {
    const book = new TestBook();
    book.sheets[1]!.name = "2024";
    expect(book.engine.textOf(book.set("A1", "=$2024.B2+'2024'.C3+2024.5"))).toBe("=$'2024'.B2+'2024'.C3+2024.5");
  });

  test("formulas that are the same relatively share one object", () => {
    const book = new TestBook();
    expect(book.set("C1", "=B1*2+$A$1").formula).toBe(book.set("C2", "=B2*2+$A$1").formula);
    expect(book.set("C1", "=B1*2").formula).not.toBe(book.set("C2", "=B1*2").formula);
  });
});

describe("limits", () => {
  const resultOf = (formula: string) => {
    const book = new TestBook();
    book.set("A1", formula);
    return book.get("A1");
  };

  test.each([
    ["100 levels", `=${"ABS(".repeat(100)}1`, 1],
    ["101 levels", `=${"ABS(".repeat(101)}1`, "Err:514"],
    ["many signs", `=${"-".repeat(5000)}1`, "Err:514"],
    ["a long sum", `=1${"+1".repeat(4000)}`, 4001],
    ["too many tokens", `=1${"+1".repeat(5000)}`, "Err:512"],
    ["endless figures", `=${"1".repeat(200_000)}x`, "#NAME?"],
    ["a huge text", '=REPT("ab";1E9)', "Err:513"],
    ["a huge array", "=SUMPRODUCT(B:XFD+1)", "Err:538"],
    ["many wildcards", `=COUNTIF({"${"a".repeat(200)}"};"${"*a".repeat(30)}*b")`, 0],
  ])("%s", (_title, formula, expected) => {
    expect(resultOf(formula)).toBe(expected);
  });
});
