/** How each grammar spells a function. The table of functions has the names of the user interface. */
import { functionTable, LACKING_FUNCTIONS } from "../functions/table.ts";
import type { GrammarName } from "../workbook.ts";

const ADD_IN = "COM.SUN.STAR.SHEET.ADDIN.";
const OPEN_OFFICE = "CURRENT ERRORTYPE STYLE EASTERSUNDAY";
const LIBRE_OFFICE = `RAND.NV COLOR RAWSUBTRACT WEEKNUM_OOO FORECAST.ETS.MULT FORECAST.ETS.PI.MULT
  FORECAST.ETS.STAT.MULT ROUNDSIG REGEX FOURIER RANDBETWEEN.NV`;
const LEGACY = "NORMSDIST NORMSINV TDIST FDIST CHIDIST CHIINV FINV CHITEST";
/** With these, every other name that has a full stop is one that Excel brought. */
const FROM_EXCEL = "BAHTTEXT ENCODEURL FILTERXML WEBSERVICE CONCAT TEXTJOIN IFS SWITCH MINIFS MAXIFS AGGREGATE";
const WITHOUT_EXCEL_PREFIX = "ISO.CEILING NETWORKDAYS.INTL WORKDAY.INTL";
const WITH_EXCEL_PREFIX = `IFNA COT ACOT COTH ACOTH CSC SEC CSCH SECH PHI GAUSS ISFORMULA ARABIC UNICODE UNICHAR GAMMA
  ISOWEEKNUM DAYS COMBINA PERMUTATIONA PDURATION RRI MUNIT BASE SHEET SHEETS DECIMAL NUMBERVALUE BITAND BITOR BITXOR
  BITRSHIFT BITLSHIFT XOR`;

type Spellings = Partial<Record<GrammarName, string>>;

const IRREGULAR: Readonly<Record<string, Spellings>> = {
  PDURATION: { api: "DURATION" },
  RRI: { api: "ZGZ" },
  EFFECT: { api: "EFFECTIVE" },
  CONVERT_OOO: { api: "CONVERT", odf: "ORG.OPENOFFICE.CONVERT", ooxml: "_xlfn.ORG.OPENOFFICE.CONVERT" },
  B: { odf: "BINOM.DIST.RANGE" },
  "F.DIST": { odf: "FDIST" },
  "F.INV": { odf: "FINV" },
  "ERROR.TYPE": { odf: "ERROR.TYPE", ooxml: "ERROR.TYPE" },
  CEILING: { ooxml: "_xlfn.CEILING.MATH" },
  FLOOR: { ooxml: "_xlfn.FLOOR.MATH" },
  "CEILING.XCL": { odf: "COM.MICROSOFT.CEILING", ooxml: "CEILING" },
  "FLOOR.XCL": { odf: "COM.MICROSOFT.FLOOR", ooxml: "FLOOR" },
  FORMULA: { ooxml: "_xlfn.FORMULATEXT" },
  SKEWP: { ooxml: "_xlfn.SKEW.P" },
  "FORECAST.ETS.ADD": { odf: "COM.MICROSOFT.FORECAST.ETS", ooxml: "_xlfn.FORECAST.ETS" },
  "FORECAST.ETS.PI.ADD": { odf: "COM.MICROSOFT.FORECAST.ETS.CONFINT", ooxml: "_xlfn.FORECAST.ETS.CONFINT" },
  "FORECAST.ETS.STAT.ADD": { odf: "COM.MICROSOFT.FORECAST.ETS.STAT", ooxml: "_xlfn.FORECAST.ETS.STAT" },
  "MULTIPLE.OPERATIONS": { api: "TABLE", odf: "MULTIPLE.OPERATIONS", ooxml: "MULTIPLE.OPERATIONS" },
};

const isIn = (list: string, name: string): boolean => list.split(/\s+/).includes(name);

function regularSpellings(name: string): Spellings {
  const addIn = functionTable().get(name)?.addIn;
  if (addIn === "analysis") {
    const plain = name.replace(/_(ADD|EXCEL2003)$/, "");
    return { api: `${ADD_IN}ANALYSIS.GET${plain}`, odf: plain, ooxml: plain };
  }
  if (addIn === "date") {
    const api = `${ADD_IN}DATEFUNCTIONS.GET${isIn("WEEKS MONTHS YEARS", name) ? "DIFF" : ""}${name}`;
    return { api, odf: `ORG.OPENOFFICE.${name}`, ooxml: `ORG.OPENOFFICE.${name}` };
  }
  if (name.startsWith("OPT_")) {
    const api = `${ADD_IN}PRICINGFUNCTIONS.GET${name.replaceAll("_", "")}`;
    return { api, odf: api, ooxml: api };
  }
  if (isIn(OPEN_OFFICE, name)) return { odf: `ORG.OPENOFFICE.${name}`, ooxml: `_xlfn.ORG.OPENOFFICE.${name}` };
  if (isIn(LIBRE_OFFICE, name)) return { odf: `ORG.LIBREOFFICE.${name}`, ooxml: `_xlfn.ORG.LIBREOFFICE.${name}` };
  if (isIn(LEGACY, name)) return { odf: `LEGACY.${name}` };
  if (isIn(WITHOUT_EXCEL_PREFIX, name)) return { odf: `COM.MICROSOFT.${name}` };
  if (name.includes(".") || isIn(FROM_EXCEL, name)) return { odf: `COM.MICROSOFT.${name}`, ooxml: `_xlfn.${name}` };
  return isIn(WITH_EXCEL_PREFIX, name) ? { ooxml: `_xlfn.${name}` } : {};
}

const spellings: Record<string, Spellings> = {};

export function spellFunction(name: string, grammar: GrammarName): string {
  return (spellings[name] ??= { ...regularSpellings(name), ...IRREGULAR[name] })[grammar] ?? name;
}

const isFunction = (name: string): boolean => functionTable().has(name) || LACKING_FUNCTIONS.includes(name);
const readings: Partial<Record<GrammarName, Map<string, string>>> = {};

function readingsOf(grammar: GrammarName): Map<string, string> {
  const found = new Map<string, string>();
  for (const name of [...functionTable().keys(), ...LACKING_FUNCTIONS]) {
    const spelling = spellFunction(name, grammar).toUpperCase();
    if (!found.has(spelling) || spelling.endsWith(name)) found.set(spelling, name);
  }
  return found;
}

/** The function that an upper-case word means. Every grammar also takes the user interface's and the API's names. */
export function readFunctionName(word: string, grammar: GrammarName): string | undefined {
  // Most words mean themselves, which spares a short program the making of the whole map.
  if (isFunction(word) && spellFunction(word, grammar) === word) return word;
  const own = (readings[grammar] ??= readingsOf(grammar)).get(word);
  return own ?? (isFunction(word) ? word : (readings.api ??= readingsOf("api")).get(word));
}
