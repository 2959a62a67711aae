/** Every spreadsheet function, by the name that LibreOffice's user interface shows. */
import { arrayFunctions } from "./arrays.ts";
import { complexFunctions } from "./complex.ts";
import { conditionalFunctions } from "./conditional.ts";
import { conversionFunctions } from "./conversion.ts";
import { correlationFunctions } from "./correlation.ts";
import { databaseFunctions } from "./database.ts";
import { dateTimeFunctions } from "./date-time.ts";
import type { FunctionDefinition, FunctionGroup } from "./definition.ts";
import { depreciationFunctions } from "./depreciation.ts";
import { distributionFunctions } from "./distributions.ts";
import { engineeringFunctions } from "./engineering.ts";
import { euroFunctions } from "./euro.ts";
import { financeFunctions } from "./finance.ts";
import { informationFunctions } from "./information.ts";
import { logicFunctions } from "./logic.ts";
import { lookupFunctions } from "./lookup.ts";
import { mathFunctions } from "./math.ts";
import { pivotFunctions } from "./pivot.ts";
import { referenceFunctions } from "./reference.ts";
import { roundingFunctions } from "./rounding.ts";
import { securityFunctions } from "./securities.ts";
import { statisticsFunctions } from "./statistics.ts";
import { subtotalFunctions } from "./subtotals.ts";
import { textFunctions } from "./text.ts";
import { unitFunctions } from "./units.ts";
import { workdayFunctions } from "./workdays.ts";

export const FUNCTION_GROUPS: Readonly<Record<string, () => FunctionGroup>> = {
  Mathematics: mathFunctions,
  Rounding: roundingFunctions,
  Logic: logicFunctions,
  Information: informationFunctions,
  Text: textFunctions,
  Conversion: conversionFunctions,
  "Dates and times": dateTimeFunctions,
  "Working days": workdayFunctions,
  Lookup: lookupFunctions,
  References: referenceFunctions,
  Statistics: statisticsFunctions,
  Subtotals: subtotalFunctions,
  Criteria: conditionalFunctions,
  Database: databaseFunctions,
  "Pivot tables": pivotFunctions,
  "Correlation and tests": correlationFunctions,
  Distributions: distributionFunctions,
  Arrays: arrayFunctions,
  Finance: financeFunctions,
  Depreciation: depreciationFunctions,
  Securities: securityFunctions,
  Engineering: engineeringFunctions,
  "Complex numbers": complexFunctions,
  Units: unitFunctions,
  "The euro": euroFunctions,
};

/** What LibreOffice has and starbasic lacks. A formula with one of these keeps its text and its stored value. */
export const LACKING_FUNCTIONS: readonly string[] = [
  "BAHTTEXT",

  "DDE",

  "FILTERXML",
  "FORECAST.ETS.ADD",
  "FORECAST.ETS.MULT",
  "FORECAST.ETS.PI.ADD",
  "FORECAST.ETS.PI.MULT",
  "FORECAST.ETS.SEASONALITY",
  "FORECAST.ETS.STAT.ADD",
  "FORECAST.ETS.STAT.MULT",
  "FOURIER",

  "JIS",
  "ASC",

  "ODDFPRICE",
  "ODDFYIELD",
  "OPT_BARRIER",
  "OPT_PROB_HIT",
  "OPT_PROB_INMONEY",
  "OPT_TOUCH",

  "WEBSERVICE",
];

let table: Map<string, FunctionDefinition> | undefined;

export function functionTable(): ReadonlyMap<string, FunctionDefinition> {
  return (table ??= new Map(Object.values(FUNCTION_GROUPS).flatMap((group) => Object.entries(group()))));
}
