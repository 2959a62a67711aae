import { hasWindowsPaths } from "../../../library/system/platform.ts";
import { columnName, quoteSheetName } from "../address.ts";
import { FormulaCell } from "../cell.ts";
import { ERROR, errorValue, fail, FormulaError } from "../errors.ts";
import { type Evaluation, Lacking } from "../evaluation/evaluation.ts";
import { cellArea } from "../references/reference.ts";
import { Trait } from "../syntax/formula.ts";
import { floor } from "../values/arithmetic.ts";
import { plain } from "../values/convert.ts";
import { Matrix } from "../values/matrix.ts";
import { Range, RangeList } from "../values/range.ts";
import type { Argument, Scalar, Value } from "../values/value.ts";
import { addIn, define, type FunctionDefinition, type FunctionGroup } from "./definition.ts";

const EXCEL_ERRORS: readonly number[] = [
  ERROR.null,
  ERROR.divisionByZero,
  ERROR.value,
  ERROR.reference,
  ERROR.name,
  ERROR.number,
  ERROR.notAvailable,
];

/** That of the LibreOffice whose results the functions give. */
const OFFICE_BUILD = "40(Build:2)";

const isError = (value: Scalar): value is FormulaError => value instanceof FormulaError;
const isNotAvailable = (value: Scalar): boolean => isError(value) && value.code === ERROR.notAvailable;
const check = (holds: (value: Scalar) => boolean): FunctionDefinition => define("scalar", holds, { format: "boolean" });
const parity = (rest: number): FunctionDefinition =>
  define(
    "plain",
    (value) => (typeof value === "number" ? floor(Math.abs(value)) % 2 === rest : fail(ERROR.parameterList)),
    { format: "boolean" },
  );

function formulaCellAt(context: Evaluation, reference: Argument): FormulaCell | undefined {
  const content = reference instanceof Range ? context.intersect(reference)?.contentAt(0, 0) : undefined;
  return content instanceof FormulaCell ? content : undefined;
}

/** Calc has no type for truth: only a number's format tells. */
function inspect(
  context: Evaluation,
  argument: () => Argument,
): { given: Argument; value: Scalar; isLogical: boolean } {
  const { tracksFormat } = context;
  context.tracksFormat = true;
  const given = argument();
  const value = context.scalar(given);
  context.tracksFormat = tracksFormat;
  return { given, value, isLogical: typeof value === "number" && context.format?.category === "boolean" };
}

function typeNumber(context: Evaluation, argument: () => Argument): number {
  const { given, value, isLogical } = inspect(context, argument);
  if (given instanceof Matrix) return 64;
  if (isError(value)) return 16;
  if (formulaCellAt(context, given)) return 8;
  return typeof value === "string" ? 2 : isLogical && given instanceof Range ? 4 : 1;
}

function cellInformation(context: Evaluation, what: string, reference?: Range): Value {
  const { workbook } = context.calculator.scope;
  const cell = reference ?? context.range(cellArea(context.position));
  const { sheet, left, top } = cell;
  const address = `$${columnName(left)}$${top + 1}`;
  switch (what.toUpperCase()) {
    case "COL":
      return left + 1;
    case "ROW":
      return top + 1;
    case "SHEET":
      return workbook.sheets.indexOf(sheet) + 1;
    case "ADDRESS":
      return sheet === context.position.sheet ? address : `$${quoteSheetName(sheet.name)}.${address}`;
    case "COORD":
      return `$${columnName(workbook.sheets.indexOf(sheet))}:${address}`;
    case "FILENAME":
      return `'${decodeURI(workbook.url ?? "")}'#$${sheet.name}`;
    case "CONTENTS":
      return cell.at(0, 0) ?? 0;
    case "TYPE":
      return typeof cell.at(0, 0) === "string" ? "l" : typeof cell.at(0, 0) === "number" ? "v" : "b";
    case "PROTECT":
      return Number(sheet.isCellLocked?.(left, top) ?? true);
    default:
      if (/^(WIDTH|PREFIX|FORMAT|COLOR|PARENTHESES)$/i.test(what)) throw new Lacking(`CELL("${what}")`);
      return fail(ERROR.illegalArgument);
  }
}

/** LibreOffice shows the first style for some seconds, and then the second, which stays. */
function applyStyle(
  { position: { sheet, column, row } }: Evaluation,
  first: string,
  _seconds?: number,
  second?: string,
): number {
  sheet.adoptStyle?.(column, row, second ?? first);
  return 0;
}

function environment({ calculator }: Evaluation, what: string): Value {
  switch (what.toLowerCase()) {
    case "system":
      return hasWindowsPaths() ? "WNT" : "LINUX";
    case "osversion":
      return hasWindowsPaths() ? "Windows" : "Linux";
    case "release":
      return OFFICE_BUILD;
    case "numfile":
      return 1;
    case "recalc":
      return calculator.isAutomatic ? "Automatic" : "Manual";
    default:
      return fail(
        /^(directory|memavail|memused|origin|totmem)$/i.test(what) ? ERROR.notAvailable : ERROR.illegalArgument,
      );
  }
}

export function informationFunctions(): FunctionGroup {
  const boolean = { format: "boolean" } as const;
  return {
    ISNUMBER: check((value) => typeof value === "number"),
    ISTEXT: check((value) => typeof value === "string"),
    ISNONTEXT: check((value) => typeof value !== "string"),
    ISERROR: check(isError),
    ISERR: check((value) => isError(value) && !isNotAvailable(value)),
    ISNA: check(isNotAvailable),
    ISBLANK: define(
      "context any",
      (context, given) => {
        const operand = context.operand(given);
        if (!(operand instanceof Range || operand instanceof Matrix))
          return operand === null && !formulaCellAt(context, given);
        return new Matrix(
          operand.rows,
          operand.columns,
          (row, column) => Number(operand.at(row, column) === null),
          operand.distinctRows,
        );
      },
      boolean,
    ),
    ISLOGICAL: define("context lazy", (context, argument) => inspect(context, argument).isLogical, boolean),
    ISREF: define("any", (value) => value instanceof Range || value instanceof RangeList, boolean),
    ISFORMULA: define("context any", (context, reference) => formulaCellAt(context, reference) !== undefined, boolean),
    ISEVEN: parity(0),
    ISODD: parity(1),
    TYPE: define("context lazy", typeNumber),
    N: define("scalar", (value) => (typeof value === "string" ? 0 : (plain(value) ?? 0))),
    NA: define("", () => errorValue(ERROR.notAvailable)),
    ERRORTYPE: define("scalar", (value) => (isError(value) ? value.code : fail(ERROR.notAvailable))),
    "ERROR.TYPE": define("scalar", (value) => {
      const code = isError(value) ? value.code : 0;
      return EXCEL_ERRORS.indexOf(code) + 1 || fail(ERROR.notAvailable);
    }),
    FORMULA: define(
      "context any",
      (context, reference) => {
        const cell = formulaCellAt(context, reference) ?? fail(ERROR.notAvailable);
        return context.calculator.scope.textOf(cell, "local");
      },
      { traits: Trait.positional },
    ),
    CELL: define("context text range?", cellInformation, { traits: Trait.positional | Trait.volatile }),
    CURRENT: define("context", ({ current }) => current),
    STYLE: define("context text number? text?", applyStyle),
    INFO: define("context text", environment, { traits: Trait.volatile }),
    ...addIn("analysis", { ISEVEN_ADD: parity(0), ISODD_ADD: parity(1) }),
  };
}
