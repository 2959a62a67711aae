/** Each quick path against a plain statement of what it must give. */
import fc from "fast-check";
import { dateFromSerial, serialFromDate } from "../../src/runtime/locale/calendar.ts";
import { numberToText, plainDecimal } from "../../src/runtime/locale/number-text.ts";
import { dim, reDimPreserve, resize } from "../../src/runtime/values/dim.ts";
import { Type } from "../../src/runtime/values/type.ts";

const SEEDED = { seed: 1, numRuns: 1000 };

test("the calendar agrees with Date", () => {
  const check = (serial: number) => {
    const date = new Date((serial - 25_569) * 86_400_000);
    const [year, month, day] = [date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate()];
    const found = dateFromSerial(serial + 0.5);
    const rolled = serialFromDate(year + 2, month - 24, day + 40);
    return found.year === year && found.month === month && found.day === day && rolled === serial + 40;
  };
  const fourCenturies = Array.from({ length: 146_097 }, (_, serial) => serial);
  expect(fourCenturies.filter((serial) => !check(serial))).toEqual([]);
  fc.assert(fc.property(fc.integer({ min: -12_661_859, max: 11_274_306 }), check), SEEDED);
});

test("short decimals are read and shown as JavaScript does", () => {
  const decimal = fc.tuple(fc.integer({ min: -99_999_999, max: 99_999_999 }), fc.nat(5));
  fc.assert(
    fc.property(decimal, ([units, places]) => {
      const value = units / 10 ** places;
      expect(plainDecimal(String(value).replace(".", ","), ",")).toBe(value);
      expect(numberToText(value, undefined, ",")).toBe(String(value).replace(".", ","));
    }),
    SEEDED,
  );
  for (const text of ["", "-", ".", "1.", "1.2.3", " 1", "1e3", "1,5"]) expect(plainDecimal(text, ".")).toBeNaN();
});

test.each(["Variant", "Long", "Double"] as const)("ReDim Preserve of %s leaves every other array as it was", (name) => {
  const step = fc.tuple(fc.constantFrom("copy", "resize", "write"), fc.nat(), fc.nat(6));
  fc.assert(
    fc.property(fc.array(step, { minLength: 10, maxLength: 40 }), (steps) => {
      const first = name === "Variant" ? undefined : 0;
      const arrays = [dim(Type[name], 1, 2)];
      const models: unknown[][] = [[first, first]];
      steps.forEach(([action, which, upper], stamp) => {
        const at = which % arrays.length;
        const fitted = Array.from({ length: upper + 1 }, (_, index) => models[at][index] ?? first);
        if (action === "write") {
          const index = upper % models[at].length;
          arrays[at].set(index + 1, (models[at][index] = stamp + 1));
        } else {
          const to = action === "copy" ? arrays.length : at;
          arrays[to] = (action === "copy" ? reDimPreserve : resize)(arrays[at], Type[name], 1, upper + 1);
          models[to] = fitted;
        }
      });
      expect(arrays.map((array) => Array.from({ length: array.size }, (_, at) => array.get(at + 1)))).toEqual(models);
    }),
    { ...SEEDED, numRuns: 300 },
  );
});
