import type { SheetArea } from "../model/sheet.ts";
import { valueAt } from "../model/display.ts";

const MOST_STEPS = 200;
const TOLERANCE = 1e-10;

/** The value of the variable cell at which the formula gives the goal, by the secant method. The cell keeps its own. */
export function seekGoal(formula: SheetArea, variable: SheetArea, goal: number): number | undefined {
  const { sheet, left, top } = variable;
  const content = sheet.contentAt(left, top);
  const missAt = (value: number): number => {
    sheet.setContent(left, top, value);
    const result = valueAt(formula.sheet, formula.left, formula.top);
    return typeof result === "number" ? result - goal : NaN;
  };
  try {
    let previous = typeof content === "number" ? content : 0;
    let previousMiss = missAt(previous);
    let guess = previous + Math.max(Math.abs(previous) / 100, 0.01);
    for (let step = 0; step < MOST_STEPS && Number.isFinite(guess); step++) {
      const miss = missAt(guess);
      if (Math.abs(miss) <= TOLERANCE * Math.max(Math.abs(goal), 1)) {
        const rounded = Number(guess.toPrecision(9));
        return Math.abs(missAt(rounded)) <= Math.abs(miss) ? rounded : guess;
      }
      if (Number.isNaN(miss)) guess = (guess + previous) / 2;
      else [previous, previousMiss, guess] = [guess, miss, guess - (miss * (guess - previous)) / (miss - previousMiss)];
    }
    return undefined;
  } finally {
    sheet.setContent(left, top, content);
  }
}
