import type { BuiltIn } from "../declaration.ts";
import { arrayBuiltIns } from "./tables/arrays.ts";
import { conversionBuiltIns, typeBuiltIns } from "./tables/conversions.ts";
import { financialBuiltIns, mathBuiltIns } from "./tables/numbers.ts";
import { choiceBuiltIns, colorBuiltIns, runningBuiltIns, urlBuiltIns } from "./tables/others.ts";
import { stringBuiltIns } from "./tables/strings.ts";

export { generalConstants } from "./tables/constants.ts";

/** By the heading under which the reference lists them. */
export const generalTopics: Readonly<Record<string, readonly BuiltIn[]>> = {
  Conversions: conversionBuiltIns,
  Types: typeBuiltIns,
  Strings: stringBuiltIns,
  Mathematics: mathBuiltIns,
  Finance: financialBuiltIns,
  Arrays: arrayBuiltIns,
  Choices: choiceBuiltIns,
  Colours: colorBuiltIns,
  URLs: urlBuiltIns,
  "Errors and the running program": runningBuiltIns,
};

export const generalBuiltIns: readonly BuiltIn[] = Object.values(generalTopics).flat();
