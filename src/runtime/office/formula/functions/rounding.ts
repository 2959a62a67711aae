import { ensure } from "../errors.ts";
import { ceiling, floor, roundTo, tidy } from "../values/arithmetic.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";

type Round = (value: number) => number;

const toMultiple = (value: number, step: number, round: Round): number =>
  step === 0 ? 0 : round(value / Math.abs(step)) * Math.abs(step);

const toPlaces = (round?: Round): FunctionDefinition =>
  define("number integer?", (value, places = 0) => {
    ensure(Math.abs(places) < 2 ** 15);
    return roundTo(value, places, round);
  });

/** The five ways of CEILING or FLOOR. With a mode, a negative number goes the `opposite` way. */
function multiples(name: string, round: Round, opposite: Round): FunctionGroup {
  const withMode = (value: number, step: number, mode = false): number =>
    toMultiple(value, step, mode && value < 0 ? opposite : round);
  return {
    [name]: define("number number?? logical?", (value, step = Math.sign(value), mode) => {
      ensure(value * step >= 0);
      return withMode(value, step, mode);
    }),
    [`${name}.MATH`]: define("number number?? logical?", (value, step = 1, mode) => withMode(value, step, mode)),
    [`${name}.PRECISE`]: define("number number??", (value, step = 1) => withMode(value, step)),
    [`${name}.XCL`]: define("number number", (value, step) => {
      ensure(value <= 0 || step >= 0);
      ensure(step !== 0 || value === 0 || name === "CEILING");
      return withMode(value, step, step < 0);
    }),
  };
}

export function roundingFunctions(): FunctionGroup {
  const ceilings = multiples("CEILING", ceiling, floor);
  return {
    INT: define("number", floor),
    ROUND: toPlaces(),
    ROUNDUP: toPlaces(Math.ceil),
    ROUNDDOWN: toPlaces(Math.floor),
    TRUNC: toPlaces(Math.floor),
    ROUNDSIG: define("number integer", (value, digits) => {
      ensure(digits >= 1);
      return value === 0 ? 0 : roundTo(value, digits - 1 - Math.floor(Math.log10(Math.abs(value))));
    }),
    EVEN: define("number", (value) => Math.sign(value) * ceiling(Math.abs(value) / 2) * 2),
    ODD: define("number", (value) => (value < 0 ? -1 : 1) * (ceiling((Math.abs(value) + 1) / 2) * 2 - 1)),
    ...ceilings,
    "ISO.CEILING": ceilings["CEILING.PRECISE"]!,
    ...multiples("FLOOR", floor, ceiling),
    ...addIn("analysis", {
      MROUND: define("number number", (value, step) => toMultiple(value, step, (steps) => roundTo(tidy(steps), 0))),
    }),
  };
}
