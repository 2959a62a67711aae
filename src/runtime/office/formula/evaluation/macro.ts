/** Calls a Basic function from a formula. */
import { callProcedure, findProcedure, type Procedure } from "../../../uno/kit.ts";
import { BasicArray, ValueArray } from "../../../values/array.ts";
import { toDouble } from "../../../values/convert.ts";
import { Type } from "../../../values/type.ts";
import { varType } from "../../../values/var-type.ts";
import { hasType, type Variant } from "../../../values/variant.ts";
import { ensure, ERROR, errorValue, fail } from "../errors.ts";
import type { Node } from "../syntax/tree.ts";
import { plain, toGrid } from "../values/convert.ts";
import { Matrix, MAX_ELEMENTS } from "../values/matrix.ts";
import { Range } from "../values/range.ts";
import type { Scalar, Value } from "../values/value.ts";
import type { Evaluation } from "./evaluation.ts";
import { BOOLEAN } from "./formats.ts";
import { finite } from "./operators.ts";

/** A formula can call a Function, and never a Sub. */
export function findFunction(name: string): Procedure | undefined {
  const procedure = findProcedure(name);
  return procedure?.signature.kind === "Function" ? procedure : undefined;
}

/** A range arrives as an array of rows and columns that count from 1, even if it is written A1:A1. */
function toBasic(node: Node, evaluation: Evaluation): Variant {
  const value = evaluation.evaluate(node);
  if (value === undefined) return 0;
  const grid = toGrid(value);
  const isSingle = value instanceof Range ? value.isCell && !evaluation.isWrittenAsRange(node) : grid !== value;
  if (isSingle) return plain(grid.at(0, 0)) ?? undefined;
  ensure(grid.rows * grid.columns <= MAX_ELEMENTS, ERROR.matrixSize);
  const array = new ValueArray(Type.Variant, [1, grid.rows, 1, grid.columns]);
  grid.forEach((element, row, column) => array.set2(row + 1, column + 1, plain(element)));
  return array;
}

function toScalar(value: Variant): Scalar {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return Number(value);
  const type = varType(value);
  if (type === Type.Empty || type === Type.Null) return 0;
  const isNumber = type !== Type.Object && type !== Type.Error && !(value instanceof BasicArray);
  return isNumber ? finite(toDouble(value)) : errorValue(ERROR.value);
}

function toMatrix(array: BasicArray): Matrix {
  ensure(array.size > 0 && array.rank <= 2, ERROR.value);
  const columns = array.upperBound(array.rank) - array.lowerBound(array.rank) + 1;
  return new Matrix(array.size / columns, columns, (row, column) => {
    const element = array.read(row * columns + column);
    return element === undefined ? "" : toScalar(element);
  });
}

export function callMacro(name: string, nodes: readonly Node[], evaluation: Evaluation): Value {
  const procedure = findFunction(name) ?? fail(ERROR.name);
  const args = nodes.map((node) => toBasic(node, evaluation));
  const result = callProcedure(procedure, args);

  evaluation.format = typeof result === "boolean" ? BOOLEAN : undefined;
  if (hasType(result, Type.Date)) {
    evaluation.format = { category: "date" };
    return toDouble(result) - evaluation.settings.nullDate;
  }
  return result instanceof BasicArray ? toMatrix(result) : toScalar(result);
}
