/** What the recorded fixtures cannot show: deliberate differences from LibreOffice, and properties of the quick paths. */
import fc from "fast-check";
import * as basic from "../../src/runtime/index.ts";

const SEEDED = { seed: 1, numRuns: 300 };

afterEach(basic.reset);

describe("CDec", () => {
  test.each([
    ["79228162514264337593543950335", "79228162514264337593543950335"],
    ["0.1234567890123456789012345678", "0.1234567890123456789012345678"],
    ["1,234.50", "1234.5"],
    ["", "0"],
    [0.1, "0.1"],
    [basic.asSingle(Math.fround(0.1)), "0.1"],
    [true, "-1"],
  ])("of %p is %s", (value, text) => {
    expect(basic.CStr(basic.CDec(value))).toBe(text);
  });

  test("computes exactly", () => {
    expect(basic.CStr(basic.divide(basic.CDec(1), 3))).toBe("0.3333333333333333333333333333");
    expect(basic.equals(basic.add(basic.CDec("0.1"), basic.CDec("0.2")), basic.CDec("0.3"))).toBe(true);
    expect(basic.TypeName(basic.CDec(1))).toBe("Decimal");
  });

  test("refuses what is no number, or too large", () => {
    expect(() => basic.CDec("12abc")).toThrow("Data type mismatch.");
    expect(() => basic.CDec("79228162514264337593543950336")).toThrow("Overflow.");
  });
});

describe("where LibreOffice has a defect", () => {
  test("Chr in VBA gives the characters from 128 to 255", () => {
    expect(basic.ChrVba(228)).toBe("ä");
  });

  test("StrReverse keeps a surrogate pair", () => {
    expect(basic.StrReverse("a😀b")).toBe("b😀a");
  });

  test("StrConv combines conversions, and lowers letters beyond ASCII", () => {
    expect(basic.StrConv("ab", 1 + 4)).toBe("ＡＢ");
    expect(basic.StrConv("MÜLLER ΟΔΟΣ", 3)).toBe("Müller Οδος");
  });

  test("IIf and Switch pass an array", () => {
    const array = basic.VariantArray(1);
    expect(basic.IIf(true, array, 0)).toBe(array);
    expect(basic.Switch(true, array)).toBe(array);
  });

  test("a large Currency keeps its digits", () => {
    expect(basic.CStr(basic.CCur(123456789012345))).toBe("123456789012345.0000");
  });

  test("Rate has no result where nothing is borrowed", () => {
    expect(() => basic.Rate(1, 100, 0)).toThrow("Invalid procedure call.");
  });
});

test("Val's quick path reads digits as JavaScript does", () => {
  const digits = fc.stringMatching(/^\d{1,9}(\.\d{0,9})?$/);
  fc.assert(
    fc.property(digits, (text) => basic.Val(text) === Number(text)),
    SEEDED,
  );
});

test("pow gives the nearest Double to a whole power", () => {
  const exact = (base: number, exponent: number) =>
    basic.pow(base, exponent) === Number(BigInt(base) ** BigInt(exponent));
  fc.assert(fc.property(fc.integer({ min: -999, max: 999 }), fc.nat(80), exact), SEEDED);
  for (let exponent = -22; exponent < 0; exponent++) expect(basic.pow(10, exponent)).toBe(Number(`1e${exponent}`));
});

describe("Like", () => {
  test("agrees with a regular expression", () => {
    const parts = { a: "a", b: "b", "*": ".*", "?": ".", "#": "\\d", "[a-b]": "[a-b]", "[!a]": "[^a]" };
    const patterns = fc.array(fc.constantFrom(...Object.entries(parts)), { maxLength: 6 });
    const agrees = (pattern: [string, string][], text: string) =>
      basic.likeVba(text, pattern.map(([part]) => part).join("")) ===
      new RegExp(`^${pattern.map(([, source]) => source).join("")}$`).test(text);
    fc.assert(fc.property(patterns, fc.stringMatching(/^[ab1]{0,6}$/), agrees), { ...SEEDED, numRuns: 3000 });
  });

  test("answers a pattern on which backtracking would never finish", () => {
    expect(basic.like("a".repeat(2000), `${"*a".repeat(40)}b`)).toBe(false);
  });
});

test("Join undoes Split, with any limit", () => {
  const undoes = (text: string, delimiter: string, limit: number) =>
    basic.Join(basic.Split(text, delimiter, limit), delimiter) === text;
  const texts = fc.stringMatching(/^[a,;]{0,9}$/);
  fc.assert(fc.property(texts, fc.constantFrom(",", ",,", ",;", ""), fc.integer({ min: -1, max: 4 }), undoes), SEEDED);
});
