/** Every spreadsheet function, by the name that LibreOffice's user interface shows. */
import type { FunctionDefinition, FunctionGroup } from "./definition.ts";
import { logicFunctions } from "./logic.ts";
import { mathFunctions } from "./math.ts";
import { roundingFunctions } from "./rounding.ts";

export const FUNCTION_GROUPS: Readonly<Record<string, () => FunctionGroup>> = {
  Mathematics: mathFunctions,
  Rounding: roundingFunctions,
  Logic: logicFunctions,
};

/** What LibreOffice has and starbasic lacks. A formula with one of these keeps its text and its stored value. */
export const LACKING_FUNCTIONS: readonly string[] = [
  "BAHTTEXT",
  "CONVERT_OOO",
  "CURRENT",
  "DDE",
  "EUROCONVERT",
  "FILTERXML",
  "FORECAST.ETS.ADD",
  "FORECAST.ETS.MULT",
  "FORECAST.ETS.PI.ADD",
  "FORECAST.ETS.PI.MULT",
  "FORECAST.ETS.SEASONALITY",
  "FORECAST.ETS.STAT.ADD",
  "FORECAST.ETS.STAT.MULT",
  "FOURIER",
  "GETPIVOTDATA",
  "INFO",
  "JIS",
  "ASC",
  "MULTIPLE.OPERATIONS",
  "ODDFPRICE",
  "ODDFYIELD",
  "OPT_BARRIER",
  "OPT_PROB_HIT",
  "OPT_PROB_INMONEY",
  "OPT_TOUCH",
  "STYLE",
  "WEBSERVICE",
];

let table: Map<string, FunctionDefinition> | undefined;

export function functionTable(): ReadonlyMap<string, FunctionDefinition> {
  return (table ??= new Map(Object.values(FUNCTION_GROUPS).flatMap((group) => Object.entries(group()))));
}
