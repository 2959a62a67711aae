/** Builds the tree that is computed from a formula's tokens. */
import { ensure, ERROR, fail, FormulaError } from "../errors.ts";
import type { FunctionDefinition } from "../functions/definition.ts";
import { functionTable } from "../functions/table.ts";
import { Matrix } from "../values/matrix.ts";
import type { Argument } from "../values/value.ts";
import type { Token } from "./formula.ts";

export type Node =
  /** Undefined is an argument that was left empty. */
  | { readonly kind: "constant"; readonly value: Argument }
  | { readonly kind: "reference"; readonly slot: number }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "negate" | "percent"; readonly operand: Node }
  /** Operators of one rank, applied from the left. They stay flat so that a long sum needs no deep stack. */
  | { readonly kind: "operators"; readonly operators: readonly string[]; readonly operands: readonly Node[] }
  | { readonly kind: "call"; readonly definition: FunctionDefinition; readonly args: readonly Node[] }
  | { readonly kind: "macro"; readonly name: string; readonly args: readonly Node[] }
  | { readonly kind: "lacking"; readonly what: string };

export interface Tree {
  readonly root: Node;
  /** Whether SUBTOTAL or AGGREGATE occurs, which makes an enclosing one skip the cell. */
  readonly isSubtotal: boolean;
}

/** Deeper nesting is Err:514. */
const MAX_NESTING = 100;

/** From the loosest. Signs and `%` bind tighter than `^`, and looser than the operators on references. */
const RANKS = [["=", "<>", "<", ">", "<=", ">="], ["&"], ["+", "-"], ["*", "/"], ["^"], ["~"], ["!"], [":"]];
const UNION_RANK = 5;
const EMPTY: Node = { kind: "constant", value: undefined };

/** The error for a call with that many arguments, if the function does not take them. */
export function arityError({ required, maximum, addIn }: FunctionDefinition, count: number): number | undefined {
  if (count >= required && count <= maximum) return undefined;
  if (addIn) return ERROR.parameterList;
  if (count < required) return ERROR.argumentMissing;
  return maximum <= 1 ? ERROR.bracket : ERROR.parameterList;
}

class TreeBuilder {
  private readonly tokens: readonly Token[];
  private index = 0;
  private slot = 0;
  private nesting = 0;

  constructor(tokens: readonly Token[]) {
    this.tokens = tokens.filter((token) => token.kind !== "space");
  }

  build(): Node {
    for (const token of this.tokens) if (token.kind === "bad") fail(token.code);
    this.accept("=");
    const root = this.readRank(0);
    if (this.index < this.tokens.length) fail(this.accept(")") ? ERROR.bracket : ERROR.operatorMissing);
    return root;
  }

  private peek(): string {
    const token = this.tokens[this.index];
    return token?.kind === "symbol" ? token.text : "";
  }

  private accept(symbol: string): boolean {
    if (this.peek() !== symbol) return false;
    this.index++;
    return true;
  }

  private nested<Result>(read: () => Result): Result {
    ensure(++this.nesting <= MAX_NESTING, ERROR.stackOverflow);
    const result = read();
    this.nesting--;
    return result;
  }

  private readRank(rank: number): Node {
    const readOperand = (): Node => {
      if (rank + 1 === UNION_RANK) return this.readSigned();
      return rank + 1 === RANKS.length ? this.readPrimary() : this.readRank(rank + 1);
    };
    const operands = [readOperand()];
    const operators: string[] = [];
    while (RANKS[rank]!.includes(this.peek())) {
      operators.push(this.peek());
      this.index++;
      operands.push(readOperand());
    }
    if (operators.length === 0) return operands[0]!;
    // The copies shed the spare room that growing left in the arrays.
    return { kind: "operators", operators: operators.slice(), operands: operands.slice() };
  }

  private readSigned(): Node {
    if (this.accept("+")) return this.nested(() => this.readSigned());
    if (this.accept("-")) return { kind: "negate", operand: this.nested(() => this.readSigned()) };
    return this.readPercents(this.readRank(UNION_RANK));
  }

  private readPercents(operand: Node): Node {
    return this.accept("%") ? this.nested(() => this.readPercents({ kind: "percent", operand })) : operand;
  }

  private readPrimary(): Node {
    const token = this.tokens[this.index++] ?? fail(ERROR.syntax);
    switch (token.kind) {
      case "constant":
        return token;
      case "array": {
        const rows = token.rows.map((row) => row.map((item) => (typeof item === "boolean" ? Number(item) : item)));
        return { kind: "constant", value: Matrix.ofRows(rows) };
      }
      case "reference":
        return { kind: "reference", slot: this.slot++ };
      case "name":
        return { kind: "name", name: token.text };
      case "foreign":
        return { kind: "lacking", what: `The reference ${token.text}` };
      case "macro":
        return { kind: "macro", name: token.text, args: this.readArguments() };
      case "function":
        return this.readCall(token.text);
      default:
        return this.readBrackets(token.text);
    }
  }

  private readBrackets(symbol: string): Node {
    ensure(symbol === "(", symbol === ")" || symbol === ";" ? ERROR.argumentMissing : ERROR.operandMissing);
    const inner = this.nested(() => this.readRank(0));
    ensure(this.accept(")"), ERROR.operatorMissing);
    return inner;
  }

  private readCall(name: string): Node {
    const args = this.readArguments();
    const definition = functionTable().get(name);
    if (!definition) return { kind: "lacking", what: `The spreadsheet function ${name}` };
    const error = arityError(definition, args.length);
    return error === undefined ? { kind: "call", definition, args } : fail(error);
  }

  private readArguments(): Node[] {
    this.accept("(");
    if (this.accept(")")) return [];
    const args: Node[] = [];
    do {
      const isEmpty = this.peek() === ";" || this.peek() === ")";
      args.push(isEmpty ? EMPTY : this.nested(() => this.readRank(0)));
    } while (this.accept(";"));
    ensure(this.accept(")"), ERROR.bracket);
    return args.slice();
  }
}

export function buildTree(tokens: readonly Token[]): Tree {
  const isSubtotal = tokens.some((token) => token.kind === "function" && /^(SUBTOTAL|AGGREGATE)$/.test(token.text));
  try {
    return { root: new TreeBuilder(tokens).build(), isSubtotal };
  } catch (thrown) {
    if (!(thrown instanceof FormulaError)) throw thrown;
    return { root: { kind: "constant", value: thrown }, isSubtotal };
  }
}
