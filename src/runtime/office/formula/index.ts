/** The formula engine, as workbooks and filters see it. */
export * from "./address.ts";
export { type CellResult, FormulaCell } from "./cell.ts";
export { FormulaEngine } from "./engine.ts";
export { ERROR, errorFromText, errorValue, FormulaError } from "./errors.ts";
export { installFormulas } from "./function-access.ts";
export { wildcardPattern } from "./functions/patterns.ts";
export { type AnchoredFormula, isValidName, type NamedExpression } from "./names.ts";
export { rearrangedArea, targetOf } from "./references/rearrange.ts";
export type { RewriteListener } from "./structure.ts";
export type * from "./workbook.ts";
