import { canFail } from "../../analysis/flow/failures.ts";
import { isCode } from "../../analysis/flow/structure.ts";
import type { Variable } from "../../analysis/symbols.ts";
import type { Statement } from "../../analysis/tree.ts";
import { blocksOf, someStatement, walkReads } from "../../analysis/walk.ts";

function collect(body: readonly Statement[], endsProcedure: boolean, result: Variable, found: Set<Statement>): void {
  const code = body.filter(isCode);
  code.forEach((statement, position) => {
    const next = code[position + 1];
    const isLast = next ? next.kind === "exitProcedure" : endsProcedure;
    if (isLast && assignsTo(statement, result)) found.add(statement);
    const runsOn = statement.kind === "if" || statement.kind === "try" || statement.kind === "block";
    for (const block of blocksOf(statement)) collect(block, isLast && runsOn, result, found);
  });
}

function assignsTo(statement: Statement, result: Variable): boolean {
  const place =
    statement.kind === "assign" ? statement.target : statement.kind === "forEach" ? statement.element : undefined;
  return place?.kind === "variable" && place.variable === result;
}

/** Where a function only assigns its result as it leaves, those assignments are `return`s and it needs no variable. */
export function directReturns(
  body: readonly Statement[],
  result: Variable,
  skipsErrors: boolean,
): ReadonlySet<Statement> | undefined {
  let isRead = result.isCell;
  walkReads(body, (expression) => (isRead ||= expression.kind === "variable" && expression.variable === result));
  if (isRead) return undefined;
  const found = new Set<Statement>();
  collect(body, true, result, found);
  const isOtherwiseAssigned = someStatement(
    body,
    (statement) => assignsTo(statement, result) && (statement.kind === "forEach" || !found.has(statement)),
  );
  return isOtherwiseAssigned || (skipsErrors && [...found].some(canFail)) ? undefined : found;
}
