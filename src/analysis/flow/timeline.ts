/** The order in which a procedure reads its parameters, writes and calls, as far as aliasing needs it. */
import type { Procedure, Variable } from "../symbols.ts";
import type { Expression, Place, Statement } from "../tree.ts";
import { blocksOf, expressionsOf, walkExpression } from "../walk.ts";

export interface Timeline {
  /** In order. A call may write whatever its callee does. */
  readonly events: ({ readonly write: Place; readonly onlyIfMissing?: boolean } | { readonly call: Expression })[];
  /** For each parameter, how many events can come before some read of it. */
  readonly lastRead: Map<Variable, number>;
}

/** The `rate` of `If IsMissing(rate) Then`. */
function testedAsMissing(condition: Expression | undefined): Variable | undefined {
  const tested =
    condition?.kind === "runtimeCall" && condition.callee.name === "IsMissing" ? condition.args[0]?.value : undefined;
  return tested?.kind === "variable" ? tested.variable : undefined;
}

export function timelineOf(procedure: Procedure): Timeline {
  const { events, lastRead }: Timeline = { events: [], lastRead: new Map() };
  let readInLoop: Variable[] | undefined;
  let jumpsBack = false;
  const knownMissing: (Variable | undefined)[] = [];

  const visitExpression = (expression: Expression): void => {
    if (expression.kind === "call" || expression.kind === "member" || expression.kind === "runtimeCall") {
      events.push({ call: expression });
    } else if (expression.kind === "variable" && expression.variable.storage === "parameter") {
      lastRead.set(expression.variable, events.length);
      readInLoop?.push(expression.variable);
    }
  };

  const visit = (statement: Statement): void => {
    const isOutermostLoop = !readInLoop && "identity" in statement;
    if (isOutermostLoop) readInLoop = [];
    jumpsBack ||= statement.kind === "goTo" || statement.kind === "goSub" || statement.kind === "resume";
    for (const expression of expressionsOf(statement)) walkExpression(expression, visitExpression);
    if (statement.kind === "assign") {
      const { target } = statement;
      events.push({
        write: target,
        onlyIfMissing: target.kind === "variable" && knownMissing.includes(target.variable),
      });
    }
    if (statement.kind === "forEach") events.push({ write: statement.element });
    blocksOf(statement).forEach((block, position) => {
      knownMissing.push(statement.kind === "if" ? testedAsMissing(statement.branches[position]?.condition) : undefined);
      block.forEach(visit);
      knownMissing.pop();
    });
    if (!isOutermostLoop) return;
    for (const parameter of readInLoop!) lastRead.set(parameter, events.length);
    readInLoop = undefined;
  };

  procedure.body.forEach(visit);
  if (jumpsBack) for (const parameter of lastRead.keys()) lastRead.set(parameter, events.length);
  return { events, lastRead };
}
