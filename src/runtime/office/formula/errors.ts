/** LibreOffice's codes, which `getError` gives. */
export const ERROR = {
  invalidCharacter: 501,
  illegalArgument: 502,
  number: 503,
  parameterList: 504,
  pairMissing: 507,
  bracket: 508,
  operatorMissing: 509,
  operandMissing: 510,
  argumentMissing: 511,
  formulaOverflow: 512,
  textOverflow: 513,
  stackOverflow: 514,
  value: 519,
  syntax: 520,
  null: 521,
  circular: 522,
  noConvergence: 523,
  reference: 524,
  name: 525,
  divisionByZero: 532,
  nestedArray: 533,
  matrixSize: 538,
  inlineArray: 539,
  notAvailable: 32_767,
} as const;

export const ERROR_NAMES: Readonly<Record<number, string>> = {
  503: "#NUM!",
  519: "#VALUE!",
  521: "#NULL!",
  524: "#REF!",
  525: "#NAME?",
  532: "#DIV/0!",
  32_767: "#N/A",
};

/** An error value. There is one for each code, and `message` is what a cell shows. Functions throw it to give up. */
export class FormulaError extends Error {
  readonly code: number;

  constructor(code: number) {
    super(ERROR_NAMES[code] ?? `Err:${code}`);
    this.code = code;
  }
}

const errors: Record<number, FormulaError> = {};

export function errorValue(code: number): FormulaError {
  return (errors[code] ??= new FormulaError(code));
}

/** The error that shows as `text`, such as `#N/A` or `Err:502`. */
export function errorFromText(text: string): FormulaError | undefined {
  const spelling = text.toUpperCase();
  const code = /^#?ERR:?(\d{3})!?$/.exec(spelling)?.[1];
  const found = code ?? Object.entries(ERROR_NAMES).find(([, name]) => name === spelling)?.[0];
  return found === undefined ? undefined : errorValue(Number(found));
}

export function fail(code: number): never {
  throw errorValue(code);
}

/** Gives up with Err:502, LibreOffice's answer to most arguments out of range. */
export function ensure(condition: boolean, code: number = ERROR.illegalArgument): asserts condition {
  if (!condition) fail(code);
}
