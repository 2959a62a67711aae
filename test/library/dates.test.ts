import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import fc from "fast-check";
import * as basic from "../../src/runtime/library/temporal/index.ts";
import { temporalBuiltIns } from "../../src/runtime/library/temporal/table.ts";
import { dateToText, parseDate } from "../../src/runtime/locale/date-text.ts";

const raises = (number) => expect.objectContaining({ number });

test("the table and the exports name the same functions", () => {
  const names = temporalBuiltIns.flatMap((entry) => [entry.name, ...Object.values(entry.variants ?? {})]);
  expect(Object.keys(basic).sort()).toEqual(names.sort());
});

test.each([
  [45000.6, "03/15/2023 14:24:00"],
  [-0.5, "12:00:00"],
  [-1.25, "12/28/1899 18:00:00"],
  [0.9999999, "23:59:59"],
  [1.9999999, "01/01/1900 00:00:00"],
  [-600000, "04/02/0257"],
  [-700000, "06/20/-0018"],
  [1e9, "#FMT"],
])("%d shows as %s", (serial, text) => {
  expect(dateToText(serial)).toBe(text);
});

test.each([
  ["3/15/23", 45000],
  ["2023-03-15T12:00:00", 45000.5],
  ["Wednesday, March 15, 2023 6:00 PM", 45000.75],
  ["15-Mar-23", 45000],
  ["1/1/1500", -146086],
  ["30:00", 1.25],
])("reads %s", (text, serial) => {
  expect(parseDate(text)).toBe(serial);
});

test.each(["45000", "15 Mar 2023", "2023/03/15", "2/29/2023", "10:75", "13:00 PM", "Due March 5, 2023", "10/10/1582"])(
  "%s is no date",
  (text) => {
    expect(parseDate(text)).toBeUndefined();
  },
);

test("every day reads back from its text", () => {
  const roundTrip = fc.property(
    fc.integer({ min: -690_000, max: 3_000_000 }),
    (day) => parseDate(dateToText(day)) === day,
  );
  fc.assert(roundTrip, { seed: 1, numRuns: 2000 });
});

test("only VBA rolls a date's parts over", () => {
  expect(() => basic.DateSerial(2021, 2, 30)).toThrow(raises(5));
  expect(basic.DateSerialVba(2021, 2, 30)).toBe(44257);
});

test("adding months stops at the end of the month and keeps the time", () => {
  expect(basic.DateAdd("m", 1, basic.DateSerial(2024, 1, 31) + 0.5)).toBe(basic.DateSerial(2024, 2, 29) + 0.5);
});

test("no time zone shifts a date", () => {
  const contents = `
    import { DateAdd, DateValue, Format } from "./src/runtime/library/temporal/index.ts";
    import { setLocale } from "./src/runtime/locale/locale.ts";
    setLocale("de-DE");
    const starts = ["30.12.2011", "14.3.2021", "28.3.2021", "4.11.2018"].map((text) => DateValue(text));
    console.log(starts.map((day) => Format(DateAdd("n", 150, day), "ddd d mmmm hh:mm")).join());`;
  const { outputFiles } = buildSync({ stdin: { contents, resolveDir: process.cwd() }, bundle: true, write: false });
  for (const TZ of ["Pacific/Apia", "America/New_York", "Europe/Berlin", "America/Sao_Paulo"]) {
    const output = execFileSync(process.execPath, { input: outputFiles[0].text, env: { TZ }, encoding: "utf8" });
    expect(output).toBe("Fr 30 Dezember 02:30,So 14 März 02:30,So 28 März 02:30,So 4 November 02:30\n");
  }
});
