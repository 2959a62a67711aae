import { Format } from "../../src/runtime/library/temporal/index.ts";
import { dateToText, parseDate } from "../../src/runtime/locale/date-text.ts";
import { scanNumber } from "../../src/runtime/locale/number-text.ts";
import { setLocale } from "../../src/runtime/locale/locale.ts";

afterEach(() => {
  setLocale("en-US");
  jest.restoreAllMocks();
});

// As LibreOffice 7.4.7 shows them.
test.each([
  ["en-GB", "15/03/2023 12:00:00", "Wednesday 15 March 2023", "Wed Mar", "-1,234,567.89"],
  ["en-IN", "15/03/2023 12:00:00", "Wednesday 15 March 2023", "Wed Mar", "-12,34,567.89"],
  ["de-AT", "15.03.2023 12:00:00", "Mittwoch, 15. März 2023", "Mi Mär", "-1.234.567,89"],
  ["de-CH", "15.03.2023 12:00:00", "Mittwoch, 15. März 2023", "Mi Mär", "-1'234'567.89"],
  ["fr-FR", "15/03/2023 12:00:00", "mercredi 15 mars 2023", "mer. mars", "-1\u00a0234\u00a0567,89"],
  ["fr-CA", "2023-03-15 12:00:00", "mercredi 15 mars 2023", "mer. mars", "-1\u00a0234\u00a0567,89"],
  ["es-MX", "15/03/2023 12:00:00", "miércoles 15 de marzo de 2023", "mié mar", "-1,234,567.89"],
  ["it-IT", "15/03/2023 12:00:00", "mercoledì 15 marzo 2023", "mer mar", "-1.234.567,89"],
  ["pt-PT", "15-03-2023 12:00:00", "quarta-feira, 15 de março de 2023", "qua mar", "-1\u00a0234\u00a0567,89"],
  ["nl-NL", "15-03-2023 12:00:00", "woensdag 15 maart 2023", "wo mrt", "-1.234.567,89"],
  ["sv-SE", "2023-03-15 12:00:00", "onsdag 15 mars 2023", "on mar", "-1\u00a0234\u00a0567,89"],
  ["fi-FI", "15.03.2023 12:00:00", "keskiviikko 15. maaliskuuta 2023", "ke maalis", "-1\u00a0234\u00a0567,89"],
  ["pl-PL", "15.03.2023 12:00:00", "środa 15 marca 2023", "śr. III", "-1\u00a0234\u00a0567,89"],
  ["cs-CZ", "15.03.2023 12:00:00", "středa, 15. března 2023", "st III", "-1\u00a0234\u00a0567,89"],
  ["hu-HU", "2023.03.15 12:00:00", "2023. március 15., szerda", "Sze III.", "-1\u00a0234\u00a0567,89"],
  ["ru-RU", "15.03.2023 12:00:00", "среда, 15 марта, 2023", "Ср мар", "-1\u00a0234\u00a0567,89"],
  ["tr-TR", "15.03.2023 12:00:00", "Çarşamba 15.Mart.2023", "Çar Mar", "-1.234.567,89"],
  ["ja-JP", "2023/03/15 12:00:00", "2023年03月15日（水曜日）", "水 3月", "-1,234,567.89"],
  ["zh-CN", "2023/03/15 12:00:00", "2023年3月15日\u3000星期三", "三 3月", "-1,234,567.89"],
  ["ko-KR", "2023/03/15 12:00:00", "2023년 3월 15일 수요일", "수 Mar", "-1,234,567.89"],
])("%s", (tag, ...expected) => {
  setLocale(tag);
  const shown = [
    dateToText(45000.5),
    Format(45000, "Long Date"),
    Format(45000, "ddd mmm"),
    Format(-1234567.891, "#,##0.00"),
  ];
  expect(shown).toEqual(expected);
});

test.each(["ar-EG", "fa-IR", "th-TH", "is", "sw-KE", "sr-Latn-RS"])("%s reads back the dates that it writes", (tag) => {
  setLocale(tag);
  expect(parseDate(dateToText(45000.5))).toBe(45000.5);
  expect(Format(45000, "Long Date")).toContain("2023");
});

test("en-US does not use Intl", () => {
  const spies = ["DateTimeFormat", "NumberFormat", "Locale"].map((name) => jest.spyOn(Intl as never, name as never));
  expect(Format("Wed March 15, 2023", "Long Date")).toBe("Wednesday, March 15, 2023");
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test.each(["1e+", "1.2,3", "5,", "1E400", "&H1FFFFFFFF"])("%s is a malformed number", (text) => {
  expect(scanNumber(text)).toBeUndefined();
});
