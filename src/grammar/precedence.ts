/** Builds an expression's tree from its operands and operators in the order written, without recursion. */
import type { BinaryOperator, Expression } from "./syntax.ts";

/**
 * LibreOffice has one level for all logical operators, and `Is` shares it. `Like` is looser than a comparison.
 * Every level groups from the left, `^` too.
 */
// prettier-ignore
const LEVELS: Readonly<Record<BinaryOperator, number>> = {
  and: 1, or: 1, xor: 1, eqv: 1, imp: 1, is: 1,
  like: 2,
  "=": 4, "<>": 4, "<": 4, "<=": 4, ">": 4, ">=": 4,
  "&": 5,
  "+": 6, "-": 6,
  mod: 7,
  "\\": 8,
  "*": 9, "/": 9,
  "^": 10,
};
/** With VBASupport, `Not` takes a whole comparison. Without, it binds as tightly as a minus sign. */
const VBA_NOT_LEVEL = 3;
/** Tighter than `^`: `-2 ^ 2` is 4. */
const PREFIX_LEVEL = 11;
/** With VBASupport, `Is` takes just the operand before it, so that `Not a Is Nothing` works. */
const VBA_IS_LEVEL = 12;

/** An operator that waits for its right operand. */
type Pending =
  | { readonly level: number; readonly left: Expression; readonly operator: BinaryOperator }
  | { readonly level: number; readonly left: undefined; readonly operator: "-" | "not"; readonly start: number };

export class OperatorStack {
  private readonly pending: Pending[] = [];
  private readonly vba: boolean;

  constructor(vba: boolean) {
    this.vba = vba;
  }

  get depth(): number {
    return this.pending.length;
  }

  pushPrefix(operator: "-" | "not", start: number): void {
    const level = operator === "not" && this.vba ? VBA_NOT_LEVEL : PREFIX_LEVEL;
    this.pending.push({ level, left: undefined, operator, start });
  }

  pushBinary(operand: Expression, operator: BinaryOperator): void {
    const level = LEVELS[operator];
    const left = this.reduce(operand, operator === "is" && this.vba ? VBA_IS_LEVEL : level);
    this.pending.push({ level, left, operator });
  }

  finish(lastOperand: Expression): Expression {
    return this.reduce(lastOperand, 0);
  }

  private reduce(operand: Expression, level: number): Expression {
    let right = operand;
    while (this.pending.length > 0 && this.pending[this.pending.length - 1]!.level >= level) {
      const top = this.pending.pop()!;
      const { end } = right;
      right = top.left
        ? { kind: "binary", start: top.left.start, end, operator: top.operator, left: top.left, right }
        : { kind: "unary", start: top.start, end, operator: top.operator, operand: right };
    }
    return right;
  }
}
