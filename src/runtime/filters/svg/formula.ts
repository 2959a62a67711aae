/** The formulas of a custom shape's equations. */

const FUNCTIONS: Readonly<Record<string, (...numbers: number[]) => number>> = {
  abs: Math.abs,
  sqrt: Math.sqrt,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  atan: Math.atan,
  atan2: Math.atan2,
  min: Math.min,
  max: Math.max,
  if: (test, whenPositive, otherwise) => (test > 0 ? whenPositive : otherwise),
};
/** Real formulas are far shorter, and this bounds how deep they nest. */
const MOST_WORDS = 200;

/** `valueOf` gives numbers, names, modifiers and other equations. What cannot be worked out is 0. */
export function evaluateFormula(formula: string, valueOf: (word: string) => number): number {
  const words = formula.match(/[?$]?[\w.]+|\S/g)?.slice(0, MOST_WORDS) ?? [];

  /** What follows an opening bracket, with the closing one. */
  function list(): number[] {
    const numbers = [sum()];
    while (words.shift() === ",") numbers.push(sum());
    return numbers;
  }

  function factor(): number {
    const word = words.shift() ?? "0";
    if (word === "-") return -factor();
    if (word === "(") return list()[0]!;
    return Object.hasOwn(FUNCTIONS, word) && words.shift() ? FUNCTIONS[word]!(...list()) : valueOf(word);
  }

  function product(): number {
    let value = factor();
    while (words[0] === "*" || words[0] === "/") value = words.shift() === "*" ? value * factor() : value / factor();
    return value;
  }

  function sum(): number {
    let value = product();
    while (words[0] === "+" || words[0] === "-") value += words.shift() === "+" ? product() : -product();
    return value;
  }

  const value = sum();
  return Number.isFinite(value) ? value : 0;
}
