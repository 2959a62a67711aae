/** One run of one formula. */
import type { Locale } from "../../../number-format/index.ts";
import { type ArrayBlock, FormulaCell } from "../cell.ts";
import { ensure, ERROR, errorValue, fail } from "../errors.ts";
import { areaOf, areasOf, type Reference, spansSheets } from "../references/reference.ts";
import type { Formula } from "../syntax/formula.ts";
import { buildTree, type Node, type Tree } from "../syntax/tree.ts";
import { isGrid } from "../values/convert.ts";
import { Matrix } from "../values/matrix.ts";
import { Range, RangeList } from "../values/range.ts";
import type { Argument, Scalar, Value } from "../values/value.ts";
import type { Area, CalculationSettings, Position } from "../workbook.ts";
import type { Calculator } from "./calculator.ts";
import { callFunction } from "./call.ts";
import { formatOfOperation, inherited, PERCENT, type Suggestion } from "./formats.ts";
import { callMacro } from "./macro.ts";
import { applyOperator, caught, combineReferences, elementOf, mapElements } from "./operators.ts";
import type { WhatIf } from "./what-if.ts";

/** Thrown on meeting something that LibreOffice computes and starbasic does not. */
export class Lacking extends Error {}

/** Names that use names may nest this deep. */
const MAX_NAME_DEPTH = 32;
/** Names that each use the next one twice double the work with each level. */
const MAX_NAMES_IN_NAME = 100_000;

export const treeOf = ({ template }: Formula): Tree => (template.tree ??= buildTree(template.tokens));

export class Evaluation {
  readonly calculator: Calculator;
  readonly position: Position;
  readonly locale: Locale;
  readonly settings: CalculationSettings;
  /** The size of the array formula that is being computed. */
  readonly block: ArrayBlock | undefined;
  /** Whether a range stands for all its values where a single one is expected. */
  isArray: boolean;
  /** What the value computed last suggests. The formats of cells are looked up only if `tracksFormat` is set. */
  format: Suggestion = undefined;
  tracksFormat = false;
  /** The cells that were read although no reference names them. */
  watched: Area[] | undefined = undefined;
  /** For CURRENT: the left operand that was computed last. */
  current: Value = 0;
  /** Set while the formula is tried with other inputs. */
  whatIf: WhatIf | undefined = undefined;
  private references: readonly Reference[] = [];
  private nameDepth = 0;
  private namesInName = 0;

  constructor(calculator: Calculator, position: Position, block?: ArrayBlock) {
    this.calculator = calculator;
    this.position = position;
    this.locale = calculator.scope.workbook.locale;
    this.settings = calculator.scope.settings;
    this.block = block;
    this.isArray = block !== undefined;
  }

  run(formula: Formula): Argument {
    const outer = this.references;
    this.references = formula.references;
    const value = this.evaluate(treeOf(formula).root);
    this.references = outer;
    return value;
  }

  /** An error is a value here: none is thrown. */
  evaluate(node: Node): Argument {
    this.format = undefined;
    if (node.kind === "constant") return node.value;
    if (node.kind === "reference") return this.resolve(this.references[node.slot]!);
    const { calculator } = this;
    let value: Argument;
    calculator.depth++;
    try {
      value = this.evaluateCompound(node);
    } catch (thrown) {
      value = caught(thrown);
    }
    calculator.depth--;
    return value;
  }

  evaluateAsArray(node: Node): Argument {
    const { isArray } = this;
    this.isArray = true;
    const value = this.evaluate(node);
    this.isArray = isArray;
    return value;
  }

  range(area: Area): Range {
    return new Range(area, this.whatIf ?? this.calculator);
  }

  /** For cells that a function finds by itself: a change in them must reach this formula. */
  watchedRange(area: Area): Range {
    (this.watched ??= []).push(area);
    return this.range(area);
  }

  resolve(reference: Reference): Value {
    if (spansSheets(reference)) {
      const ranges = areasOf(reference, this.position, this.calculator.scope.workbook).map((area) => this.range(area));
      return ranges.length > 1 ? new RangeList(ranges) : (ranges[0] ?? errorValue(ERROR.reference));
    }
    const area = areaOf(reference, this.position);
    return area ? (this.whatIf?.resolve(area) ?? this.range(area)) : errorValue(ERROR.reference);
  }

  isWrittenAsRange(node: Node): boolean {
    return node.kind === "reference" && this.references[node.slot]!.last !== undefined;
  }

  /** A range gives the cell in the formula's own row or column, and a matrix its first element. */
  scalar(value: Argument): Scalar {
    if (value instanceof Range) {
      const cell = this.intersect(value);
      return cell ? this.read(cell) : errorValue(ERROR.value);
    }
    if (value instanceof Matrix) return value.at(0, 0);
    return value instanceof RangeList ? errorValue(ERROR.value) : (value ?? null);
  }

  /** The one cell that a range stands for outside array formulas. */
  intersect(range: Range): Range | undefined {
    if (range.isCell) return range;
    const row = range.rows === 1 ? 0 : this.position.row - range.top;
    const column = range.columns === 1 ? 0 : this.position.column - range.left;
    const isInside = row >= 0 && row < range.rows && column >= 0 && column < range.columns;
    return isInside && (range.rows === 1 || range.columns === 1) ? range.part(row, column, 1, 1) : undefined;
  }

  /** One value, or a grid whose elements are to be taken one by one. */
  operand(value: Argument): Scalar | Matrix | Range {
    const isSpread = value instanceof Range ? this.isArray && !value.isCell : value instanceof Matrix;
    return isSpread ? (value as Matrix | Range) : this.scalar(value);
  }

  /** A formula that merely refers to an empty cell is "0" as a text. */
  textOperand(value: Argument): Scalar | Matrix | Range {
    const operand = this.operand(value);
    const content = operand === null && value instanceof Range && this.intersect(value)?.contentAt(0, 0);
    return content instanceof FormulaCell && !content.showsNothing ? 0 : operand;
  }

  /** Reads a cell, and notes its format. */
  private read(cell: Range): Scalar {
    const value = cell.at(0, 0);
    if (this.tracksFormat)
      this.format = typeof value === "number" ? cell.sheet.formatAt(cell.left, cell.top) : undefined;
    return value;
  }

  private evaluateCompound(node: Exclude<Node, { kind: "constant" | "reference" }>): Argument {
    switch (node.kind) {
      case "operators":
        return this.evaluateOperators(node.operators, node.operands);
      case "call":
        return callFunction(node.definition, node.args, this);
      case "negate": {
        const operand = this.evaluate(node.operand);
        const negated = this.operate("*", this.operand(operand), -1);
        this.format = operand instanceof Range ? undefined : inherited(this.format);
        return negated;
      }
      case "percent": {
        const share = this.operate("/", this.operand(this.evaluate(node.operand)), 100);
        this.format = PERCENT;
        return share;
      }
      case "name":
        return this.evaluateName(node.name);
      case "macro":
        return callMacro(node.name, node.args, this);
      case "lacking":
        throw new Lacking(node.what);
    }
  }

  private evaluateOperators(operators: readonly string[], operands: readonly Node[]): Argument {
    const first = this.evaluate(operands[0]!);
    if ("~!:".includes(operators[0]!)) {
      const combine = (left: Argument, operator: string, index: number): Value =>
        combineReferences(operator, left, this.evaluate(operands[index + 1]!), this);
      return operators.reduce(combine, first);
    }
    const joins = operators[0] === "&";
    let result = joins ? this.textOperand(first) : this.operand(first);
    for (let index = 0; index < operators.length; index++) {
      const leftFormat = this.format;
      this.current = result;
      const next = this.evaluate(operands[index + 1]!);
      const right = joins ? this.textOperand(next) : this.operand(next);
      result = this.operate(operators[index]!, result, right);
      if (this.tracksFormat) this.format = formatOfOperation(operators[index]!, leftFormat, this.format);
    }
    return result;
  }

  private operate(operator: string, left: Scalar | Matrix | Range, right: Scalar | Matrix | Range): Scalar | Matrix {
    if (!isGrid(left) && !isGrid(right)) return applyOperator(operator, left, right, this);
    return mapElements([left, right].filter(isGrid), (row, column) =>
      applyOperator(operator, elementOf(left, row, column), elementOf(right, row, column), this),
    );
  }

  evaluateName(name: string): Argument {
    const { scope } = this.calculator;
    const { names } = scope;
    const formula = names.formulaFor(name, this.position);
    if (!formula) return this.range(scope.areaCalled(name) ?? fail(ERROR.name));
    ensure(this.nameDepth < MAX_NAME_DEPTH && !names.isCircular(name, this.position), ERROR.circular);
    this.namesInName = this.nameDepth === 0 ? 0 : this.namesInName + 1;
    ensure(this.namesInName <= MAX_NAMES_IN_NAME, ERROR.formulaOverflow);
    this.nameDepth++;
    const value = this.run(formula);
    this.nameDepth--;
    return value;
  }
}
