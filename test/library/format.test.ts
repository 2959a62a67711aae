import fc from "fast-check";
import { Format, FormatCurrency } from "../../src/runtime/library/temporal/index.ts";
import {
  formatNumber,
  formatText,
  fromLocalCode,
  localeFor,
  parseFormatCode,
  recognizeInput,
  toLocalCode,
  US_ENGLISH,
} from "../../src/runtime/number-format/index.ts";

test.each([
  [1.005, "0.00", "1.01"],
  [1.005, "0%", "100%"],
  [-0.004, "0.00", "0.00"],
  [1234.5, "#,##0.--", "1,234.50"],
  [12345.678, "##0.0E+0", "12.3E+3"],
  [3.14159, "# ??/??", "3 14/99"],
  [-7.25, '"a"', "a"],
  [12, "0 kg", "12"],
  [-1.25, "[h]:mm", "-30:00"],
  [45000.6, "hh dd mm", "14 15 03"],
  [45000.6, "[$-407]dddd mmmm", "Mittwoch März"],
  ["5%", "0.00", "0.05"],
  ["abc", "\\  \\", "abc "],
])("Format(%p, %p) is %p", (value, picture, text) => {
  expect(Format(value, picture)).toBe(text);
});

test("named formats keep the carry that LibreOffice loses", () => {
  expect([Format(99.995, "Fixed"), Format(999999.5, "Scientific")]).toEqual(["100.00", "1.00E+06"]);
});

test("FormatCurrency groups by default", () => {
  expect([FormatCurrency(1234.5), FormatCurrency(-5, 0, -2, -1)]).toEqual(["$1,234.50", "($5)"]);
});

test.each(
  Object.entries({ "0.0%": "percent", "[$€-407] 0": "currency", "MM:SS": "time", "D.M. H": "datetime", "@": "text" }),
)("%s is a %s code", (code, category) => {
  expect(parseFormatCode(code).category).toBe(category);
});

test("a section gives its colour, and the fourth takes text", () => {
  const code = parseFormatCode('0;[RED]-0;"nil";<@>');
  expect(formatNumber(code, -3, US_ENGLISH)).toEqual({ text: "-3", color: 0xff0000 });
  expect(formatText(code, "x").text).toBe("<x>");
});

test.each([
  ["de-DE", "DD.MM.YYYY", "TT.MM.JJJJ"],
  ["de-DE", "#,##0.00;[RED]-#,##0.00", "#.##0,00;[ROT]-#.##0,00"],
  ["nl-NL", "[HH]:MM:SS.00", "[UU]:MM:SS,00"],
  ["fi-FI", "NNNND MMMM YYYY", "NNNNP KKKK VVVV"],
])("%s spells %s as %s", (tag, english, local) => {
  expect(toLocalCode(english, localeFor(tag))).toBe(local);
  expect(fromLocalCode(local, localeFor(tag))).toBe(english);
});

test.each([
  ["en-US", "15%", 0.15, "percent"],
  ["en-US", "-$3", -3, "currency"],
  ["en-US", "(8)", -8, "number"],
  ["en-US", "1 1/2", 1.5, "fraction"],
  ["de-DE", "1.234,50 €", 1234.5, "currency"],
  ["de-DE", "wahr", 1, "boolean"],
  ["de-DE", "3:00 nachm.", 0.625, "time"],
])("%s recognizes %s", (tag, text, value, category) => {
  expect(recognizeInput(text, localeFor(tag))).toEqual({ value, category });
});

test("a damaged picture still gives text", () => {
  const pictures = fc.constantFrom(
    "#,##0.00;[RED](0.0%)",
    "# ??/16",
    "##0.0E+00",
    "[HH]:MM:SS.00",
    '[>5]NNNN"x"D MMMM YY;@',
  );
  const insertions = fc.string({ unit: fc.constantFrom(...'0#?.,;/%"\\[]_*@$E+-hms 9'), maxLength: 4 });
  const values = fc.oneof(fc.double(), fc.integer(), fc.string());
  const survives = fc.property(
    pictures,
    fc.nat(20),
    fc.nat(3),
    insertions,
    values,
    (picture, at, cut, inserted, value) => {
      const text = Format(value, picture.slice(0, at) + inserted + picture.slice(at + cut));
      return !text.includes("undefined") && (text.includes("NaN") ? Number.isNaN(value) : true);
    },
  );
  fc.assert(survives, { seed: 1, numRuns: 5000 });
});
