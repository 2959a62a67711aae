/** Writer's own formulas, for table cells, variables and conditions: `sum <A1:A3>`, `Price * 2`, `Name EQ "x"`. */

export type Operand = number | string;
type Result = Operand | readonly number[];

export interface Variables {
  variable(name: string): Operand | undefined;
  /** The numbers in `A1` or `A1:B3`. */
  cells?(reference: string): readonly number[] | undefined;
}

class FaultyFormula extends Error {}

const TOKEN = /<[^<>\s=]*\d>|"[^"]*"|\[[^\]]*\]|\d*\.?\d+(?:e[-+]?\d+)?|[\p{L}_][\p{L}\p{N}_.]*|[=!<>]=|<>|\S/giu;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const mean = (values: readonly number[]): number => sum(values) / values.length;

const AGGREGATES: Readonly<Record<string, (values: readonly number[]) => number>> = {
  sum,
  mean,
  average: mean,
  count: (values) => values.length,
  min: (values) => Math.min(...values),
  max: (values) => Math.max(...values),
  product: (values) => values.reduce((total, value) => total * value, 1),
};

const FUNCTIONS = ["sqrt", "sin", "cos", "tan", "asin", "acos", "atan", "abs", "sign"] as const;

function numberOf(result: Result): number {
  if (typeof result === "object") return sum(result);
  return typeof result === "number" ? result : parseFloat(result) || 0;
}

const isTrue = (result: Result): boolean => (typeof result === "string" ? result !== "" : numberOf(result) !== 0);

type Operator = (left: Result, right: Result) => number;

function numeric(operate: (left: number, right: number) => number | boolean): Operator {
  return (left, right) => Number(operate(numberOf(left), numberOf(right)));
}

function equals(left: Result, right: Result): boolean {
  return typeof left === "string" && typeof right === "string" ? left === right : numberOf(left) === numberOf(right);
}

/** By precedence, the loosest first. */
function operators(): Map<string, Operator>[] {
  const levels: Record<string, Operator>[] = [
    { or: numeric((left, right) => !!(left || right)), xor: numeric((left, right) => !left !== !right) },
    { "and &": numeric((left, right) => !!(left && right)) },
    {
      "eq == =": (left, right) => Number(equals(left, right)),
      "neq != <>": (left, right) => Number(!equals(left, right)),
      "l lt <": numeric((left, right) => left < right),
      "g gt >": numeric((left, right) => left > right),
      "leq <=": numeric((left, right) => left <= right),
      "geq >=": numeric((left, right) => left >= right),
    },
    { "add +": numeric((left, right) => left + right), "sub -": numeric((left, right) => left - right) },
    {
      "mul *": numeric((left, right) => left * right),
      "div /": numeric((left, right) => left / right),
      round: numeric((left, right) => (Math.sign(left) * Math.round(Math.abs(left) * 10 ** right)) / 10 ** right),
    },
    { "pow ^": numeric((left, right) => left ** right) },
  ];
  const spellings = (level: Record<string, Operator>): [string, Operator][] =>
    Object.entries(level).flatMap(([names, operate]) =>
      names.split(" ").map((name): [string, Operator] => [name, operate]),
    );
  return levels.map((level) => new Map(spellings(level)));
}

let levels: Map<string, Operator>[] | undefined;

class Calculation {
  private readonly tokens: string[];
  private readonly variables: Variables;

  constructor(formula: string, variables: Variables) {
    this.tokens = (formula.match(TOKEN) ?? []).reverse();
    this.variables = variables;
  }

  run(): Result {
    const result = this.tokens.length === 0 ? 0 : this.binary(0);
    if (this.tokens.length > 0) throw new FaultyFormula();
    return result;
  }

  private accept(token: string): boolean {
    return this.tokens.at(-1) === token && this.tokens.pop() !== undefined;
  }

  private list(element: () => Result): Result {
    const results = [element()];
    while (this.accept("|")) results.push(element());
    return results.length === 1 ? results[0]! : results.flatMap(numbersOf);
  }

  private binary(depth: number): Result {
    const level = (levels ??= operators())[depth];
    if (!level) return this.operand();
    let result = this.binary(depth + 1);
    for (let operate; (operate = level.get(this.tokens.at(-1)?.toLowerCase() ?? ""));) {
      this.tokens.pop();
      result = operate(result, this.binary(depth + 1));
    }
    return this.accept("%") ? numberOf(result) / 100 : result;
  }

  private operand(): Result {
    const token = this.tokens.pop() ?? "";
    const name = token.toLowerCase();
    if (token === "(") {
      const result = this.list(() => this.binary(0));
      if (this.accept(")")) return result;
    }
    if (token === "-" || token === "+") return numberOf(this.operand()) * (token === "-" ? -1 : 1);
    if (name === "not" || token === "!") return Number(!isTrue(this.operand()));
    if (Object.hasOwn(AGGREGATES, name)) return AGGREGATES[name]!(numbersOf(this.list(() => this.operand())));
    const known = FUNCTIONS.find((other) => other === name);
    if (known) return Math[known](numberOf(this.operand()));
    return this.value(token);
  }

  private value(token: string): Result {
    if (token.startsWith('"')) return token.slice(1, -1);
    if (/^\.?\d/.test(token)) return Number(token);
    const cells = /^<.+>$/.test(token) ? this.variables.cells?.(token.slice(1, -1)) : undefined;
    if (cells) return cells;
    if (!/^[\p{L}_[]/u.test(token)) throw new FaultyFormula();
    const constants: Record<string, number> = { pi: Math.PI, e: Math.E, true: 1, false: 0 };
    const name = token.replace(/^\[|\]$/g, "").toLowerCase();
    return this.variables.variable(name) ?? (Object.hasOwn(constants, name) ? constants[name]! : 0);
  }
}

function numbersOf(result: Result): readonly number[] {
  return typeof result === "object" ? result : [numberOf(result)];
}

/** NaN if the formula is faulty. Variables are asked for in lower case, and one that is unknown is 0. */
export function calculate(formula: string, variables: Variables): number {
  try {
    const result = numberOf(new Calculation(formula.replace(/^\s*=/, ""), variables).run());
    return Number.isFinite(result) ? result : NaN;
  } catch (error) {
    if (error instanceof FaultyFormula) return NaN;
    throw error;
  }
}
