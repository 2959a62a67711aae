/** The ordinary and boundary values from which the trials are drawn, as Basic expressions. */

export interface Sample {
  /** The type of a variable that can hold it unchanged. */
  readonly type: string;
  readonly expression: string;
}

const of = (type: string, expressions: readonly string[]): Sample[] =>
  expressions.map((expression) => ({ type, expression }));
const converted = (type: string, conversion: string, values: readonly (number | string)[]): Sample[] =>
  of(
    type,
    values.map((value) => `${conversion}(${value})`),
  );
const texts = (values: readonly string[]): Sample[] =>
  of(
    "String",
    values.map((text) => `"${text.replaceAll('"', '""')}"`),
  );

export const SMALL_NUMBERS = of("Integer", ["0", "1", "1", "2", "2", "3", "4", "5", "7", "10", "12", "-1", "-2"]);

export const NUMBERS = [
  ...SMALL_NUMBERS,
  ...of("Integer", ["31", "59", "65", "100", "255", "256", "2024", "32767", "-32767"]),
  ...of("Long", ["32768", "65535", "65536", "100000", "16777215", "2147483647", "-2147483647", "CLng(3)", "CLng(-1)"]),
  ...of("Double", [
    "0.5",
    "-0.5",
    "1.5",
    "2.5",
    "-2.5",
    "0.1",
    "0.05",
    "2.675",
    "1234.5678",
    "-98765.4321",
    "45000.75",
  ]),
  ...of("Double", [
    "(1 / 3)",
    "0.00001234",
    "1.5E-20",
    "32767.5",
    "2147483647.5",
    "123456789012345",
    "1E+20",
    "1E+308",
  ]),
  ...converted("Single", "CSng", [0, 0.1, -2.5, 1234.5678, 16777216, "3E+38"]),
  ...converted("Currency", "CCur", [0, 1, 2.5, -7.75, 19.99, 0.0001, 123456789.1234]),
  ...converted("Byte", "CByte", [0, 2, 255]),
];

export const DATES = converted(
  "Date",
  "CDate",
  [0, 0.75, 1, -1.25, 60, 36526, 43890.5, 45291.999, 45358.590625, 2958465],
);

const WORDS = [
  ...texts([
    "",
    " ",
    "a",
    "A",
    "b",
    "an",
    "AN",
    ",",
    "abc",
    "Banana bandana",
    "  padded  ",
    "a,b,,c",
    "it's x-ray_b 2b",
    'say "hi"',
  ]),
  ...texts(["ä", "Ärger ärgert", "Straße", "ΟΔΟΣ", "日本語", "a😀b"]),
  ...of("String", ['("a" & Chr(10) & "b")', '(Chr(9) & "7")']),
];

const NUMBER_TEXTS = texts([
  "0",
  "5",
  "-3",
  "+7",
  "2.5",
  ".5",
  "5.",
  " 12 ",
  "1,234.5",
  "1e3",
  "1D2",
  "1e",
  "12abc",
  "1.2.3",
  "40000",
  "&HFF",
  "&HFFFF",
  "&O17",
  "-",
  "5%",
  "True",
  "false",
]);
const DATE_TEXTS = texts([
  "12/25/2019",
  "2020-02-29",
  "March 5, 2011",
  "14:30",
  "1/2/03 4:05:06 PM",
  "20200229",
  "2/30/2020",
]);

export const TEXTS = [...WORDS, ...NUMBER_TEXTS];

const ARRAYS = of("Variant", [
  "Array()",
  'Array("a", 2.5, True)',
  'Split("a b c")',
  "DimArray(1, 2)",
  "Array(-900, 300, 400, 500)",
]);
const CASH_FLOWS = of("Variant", ["Array(-900, 300, 400, 500)", "Array(-100.5, 20, -5, 150)", "Array(1, 2)"]);

export const SCALARS = [
  ...NUMBERS,
  ...TEXTS,
  ...DATES,
  ...DATE_TEXTS,
  ...of("Boolean", ["True", "False", "True", "False"]),
  ...of("Variant", ["Empty", "Empty", "Empty", "Null", "Null"]),
];

export const ANY_VALUE = [...SCALARS, ...ARRAYS.slice(0, 2), ...of("Variant", ["Nothing", "CVErr(7)"])];

export const PATTERNS = texts([
  "",
  "*",
  "?",
  "#",
  "a*",
  "*A*",
  "?b?",
  "[a-c]*",
  "[!a]*",
  "*[ ,]*",
  "#.#",
  "*#",
  "[A-Z]",
  "*ä*",
  "[",
  "a?b",
]);

export const PICTURES = texts([
  ...["0", "0.00", "#,##0.00", "#.##", "000", "0%", "0.00E+00", "0.0;(0.0);-", "$#,##0", "@", ">", "<"],
  ...["Fixed", "Standard", "Currency", "Percent", "Scientific", "General Number", "Yes/No", "Short Date", "Long Time"],
  ...["yyyy-mm-dd", "dd.mm.yy", "d mmm yyyy", "dddd, mmmm d", "hh:mm:ss", "h:mm AM/PM"],
]);

const PATHS = texts([
  "/data/a b.txt",
  "/tmp/größe#1?.ods",
  "/50%/x;y",
  "C:\\Data\\x y.txt",
  "notes.txt",
  "a/b c",
  "file:///a%20b/c",
  "file:///a b",
  "file://localhost/x",
  "https://example.org/a b?q=1",
  "private:factory/scalc",
  "",
]);
const RATES = of("Double", ["0", "0.005", "0.04", "0.1", "-0.02"]);
const AMOUNTS = of("Double", ["0", "100", "-250", "2000", "12000", "-50000.5"]);
const FLAGS = of("Integer", ["0", "1"]);

/** What suits a parameter, by `Function.parameter`. The first pattern that matches decides. */
export const SUITABLE: readonly (readonly [RegExp, readonly Sample[]])[] = [
  [/^Date\w+\.interval$/i, texts(["yyyy", "q", "m", "y", "d", "w", "ww", "h", "n", "s"])],
  [/^Format\.(format|picture)$/i, PICTURES],
  [/^Format(Number|Percent)\.(?!expression)/i, of("Integer", ["-2", "-1", "0", "0", "2", "3"])],
  [/^Convert/, PATHS],
  [/\.valueArray$/, CASH_FLOWS],
  [/\.(array|list)$/, ARRAYS],
  [/(rate|guess)$/i, RATES],
  [/\.(pv|fv|pmt|cost|salvage)$/, AMOUNTS],
  [/\.(due|compare)$/, FLAGS],
  [/\.conversion$/, of("Integer", ["1", "2", "3", "4", "8", "128"])],
  [/^(Val|CDbl|CSng|CCur|IsNumeric)\./, [...NUMBER_TEXTS, ...NUMBERS]],
  [/^(DateValue|TimeValue|CDate|IsDate|CDateFromIso)\./, DATE_TEXTS],
  [/\.year$/i, of("Integer", ["0", "29", "99", "1899", "1900", "2000", "2024", "9999"])],
  [/\.(date\d?|time)$/i, DATES],
  [/\.(per|nPer|life|period|factor)$/, SMALL_NUMBERS],
];

export const BY_TYPE: Readonly<Record<string, readonly Sample[]>> = {
  Integer: SMALL_NUMBERS,
  Long: SMALL_NUMBERS,
  Double: NUMBERS,
  Date: DATES,
  String: WORDS,
};
