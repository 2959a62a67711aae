/** com.sun.star.sheet.FunctionAccess: spreadsheet functions without a document. */
import { currentLocale } from "../../locale/locale.ts";
import { dateFromSerial, serialFromDate } from "../../locale/calendar.ts";
import {
  any,
  illegalArgument,
  noSuchElement,
  notBuilt,
  type PropertyTable,
  registerServices,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../uno/kit.ts";
import { ERROR, errorValue, FormulaError } from "./errors.ts";
import { Calculator } from "./evaluation/calculator.ts";
import { Evaluation, Lacking } from "./evaluation/evaluation.ts";
import { Tracker } from "./evaluation/tracker.ts";
import { functionTable } from "./functions/table.ts";
import { FormulaScope } from "./scope.ts";
import { ScratchSheet } from "./scratch-sheet.ts";
import { calculationProperties } from "./settings-properties.ts";
import { readFunctionName } from "./syntax/function-names.ts";
import { arityError, type Node } from "./syntax/tree.ts";
import { Matrix } from "./values/matrix.ts";
import { Range } from "./values/range.ts";
import type { Argument, Scalar } from "./values/value.ts";

function toScalar(value: UnoValue): Scalar {
  if (typeof value === "number" || typeof value === "string") return value;
  if (typeof value === "boolean") return Number(value);
  return value === undefined ? null : illegalArgument("An array's elements must be numbers or texts.");
}

function hasDataArray(value: object): value is { getDataArray(): UnoValue[][] } {
  return "getDataArray" in value;
}

/** The rows of a cell range or of an array of arrays. */
function toRows(value: object): Scalar[][] {
  if (hasDataArray(value)) {
    // A data array has "" for an empty cell and nothing for an error.
    const fromCell = (cell: UnoValue): Scalar => (cell === undefined ? errorValue(ERROR.notAvailable) : toScalar(cell));
    return value.getDataArray().map((row) => row.map((cell) => (cell === "" ? null : fromCell(cell))));
  }
  if (!Array.isArray(value) || !value.every(Array.isArray)) {
    return illegalArgument("An argument must be a number, a text, a cell range or an array of rows.");
  }
  return (value as UnoValue[][]).map((row) => row.map(toScalar));
}

function toResult(name: string, value: Scalar): UnoValue {
  if (!(value instanceof FormulaError)) return value ?? 0;
  return value.code === ERROR.notAvailable ? undefined : illegalArgument(`${name} gives ${value.message}.`);
}

class FunctionAccess extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.StarCalc.ScFunctionAccess",
    services: ["sheet.FunctionAccess", "sheet.SpreadsheetDocumentSettings"],
    properties: {
      IsArrayFunction: { type: "boolean", default: true },
      ...calculationProperties(({ settings }: FunctionAccess) => settings),
      NullDate: {
        type: "util.Date",
        get: ({ settings }) => {
          const { year, month, day } = dateFromSerial(settings.nullDate);
          return { Year: year, Month: month, Day: day };
        },
        set: ({ settings }, date) => {
          const { Year, Month, Day } = date as Record<"Year" | "Month" | "Day", number>;
          settings.nullDate = serialFromDate(Year, Month, Day);
        },
      },
    } satisfies PropertyTable<FunctionAccess>,
  };
  private readonly sheet = new ScratchSheet([]);
  private readonly scope = new FormulaScope({ sheets: [this.sheet], locale: currentLocale() });
  private readonly calculator = new Calculator(this.scope, new Tracker(this.scope));
  readonly settings = this.scope.settings;

  callFunction(spelling: string, values: UnoValue[]): UnoValue {
    const name =
      readFunctionName(spelling.toUpperCase(), "local") ?? noSuchElement(`There is no function ${spelling}.`);
    const definition = functionTable().get(name) ?? notBuilt(`The spreadsheet function ${name}`);
    if (arityError(definition, values.length) !== undefined) {
      illegalArgument(`${name} does not take ${values.length} arguments.`);
    }
    const evaluation = new Evaluation(this.calculator, { sheet: this.sheet, column: 0, row: 0 });
    evaluation.isArray = this.$getProperty("IsArrayFunction") === true;
    const args = values.map((value): Node => ({ kind: "constant", value: this.toArgument(value) }));
    try {
      const result = evaluation.operand(evaluation.evaluate({ kind: "call", definition, args }));
      if (!(result instanceof Matrix || result instanceof Range)) return toResult(name, result);
      return evaluation.isArray ? toArray(name, result) : toResult(name, result.at(0, 0));
    } catch (thrown) {
      if (thrown instanceof Lacking) notBuilt(thrown.message);
      throw thrown;
    } finally {
      this.calculator.tracker.lookups.clear();
    }
  }

  /** LibreOffice puts arrays into cells, so they serve where a function needs a range. */
  private toArgument(value: UnoValue): Argument {
    if (value === undefined || value === null) return undefined;
    if (typeof value !== "object") return toScalar(value);
    const sheet = new ScratchSheet(toRows(value));
    if (sheet.columnCount === 0) illegalArgument("An array needs at least one element.");
    const area = { sheet, left: 0, top: 0, right: sheet.columnCount - 1, bottom: sheet.lastRow() };
    return new Range(area, this.calculator);
  }
}

function toArray(name: string, grid: Matrix | Range): UnoValue {
  toResult(name, grid.at(0, 0));
  const element = (value: Scalar): UnoValue => (value instanceof FormulaError ? undefined : (value ?? ""));
  const rowAt = (row: number): UnoValue[] =>
    Array.from({ length: grid.columns }, (_, column) => element(grid.at(row, column)));
  return any(
    "[][]any",
    Array.from({ length: grid.rows }, (_, row) => rowAt(row)),
  );
}

export function installFormulas(): void {
  registerServices({ "sheet.FunctionAccess": () => new FunctionAccess() });
}
