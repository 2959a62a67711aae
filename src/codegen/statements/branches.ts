import type * as t from "@babel/types";
import { canFailOrAct } from "../../analysis/flow/failures.ts";
import { typeOf } from "../../analysis/flow/type-of.ts";
import { Bit, isWithin, mayBe, scalarOf, WHOLE } from "../../analysis/static-type.ts";
import type { Branch, Expression, StatementOf } from "../../analysis/tree.ts";
import type { Span } from "../../diagnostics/diagnostic.ts";
import { emit, emitAs, emitCondition } from "../expressions/emit.ts";
import * as js from "../js.ts";
import type { Frame } from "./frame.ts";
import { emitStatements } from "./statements.ts";

type If = StatementOf<"if">;

export function emitTest(frame: Frame, condition: Expression, span: Span): js.Expression {
  const test = emitCondition(frame.context, condition);
  return frame.context.at(span, frame.countsLines ? frame.counted(span, test) : { ...test });
}

/** Whether evaluating the condition needs a guard here. */
export function mayBeSkipped(frame: Frame, condition: Expression): boolean {
  const tests = condition.kind === "anyOf" ? condition.tests : [condition];
  return frame.skipping && tests.some((test) => canFailOrAct(test) || !isWithin(typeOf(test), Bit.Boolean));
}

/** After a condition that fails, LibreOffice goes on at `Then`; after one whose value is no Boolean, at `Else`. */
export function isTestedApart(condition: Expression): boolean {
  const type = typeOf(condition);
  const isComparison = isWithin(type, Bit.Boolean | Bit.Null) && condition.kind === "comparison";
  return !isComparison && mayBe(type, Bit.Null | Bit.String | Bit.Nothing | Bit.Object | Bit.Array | Bit.Other);
}

/** Evaluates the condition, runs `between`, and only then converts the value. */
export function emitTestApart(frame: Frame, { condition, span }: Branch, between: js.Expression): js.Expression {
  const { context } = frame;
  const value = context.temporary("condition");
  const evaluate = frame.counted(span, js.assign(value(), emitAs(context, condition, "Variant")));
  return js.sequence([evaluate, between, context.helper(context.vba ? "toConditionVba" : "toBoolean", value())]);
}

/** The values of a `Case` that a JavaScript `case` can stand for. */
function caseValues({ condition }: Branch, mask: number): Expression[] | undefined {
  const tests = condition.kind === "anyOf" ? condition.tests : [];
  const values = tests.flatMap((test) => (test.kind === "comparison" && test.operator === "=" ? [test.right] : []));
  const fit =
    values.length === tests.length &&
    values.every((value) => value.kind === "constant" && isWithin(typeOf(value), mask));
  return fit ? values : undefined;
}

function emitSwitch(frame: Frame, { subject, branches, otherwise, span }: If): js.Statement | undefined {
  if (!subject || !scalarOf(typeOf(subject)) || (frame.skipping && canFailOrAct(subject))) return undefined;
  const mask = [Bit.String, WHOLE | Bit.Double].find((candidate) => isWithin(typeOf(subject), candidate));
  const values = branches.map((branch) => (mask === undefined ? undefined : caseValues(branch, mask)));
  if (values.includes(undefined)) return undefined;
  const { context } = frame;
  return frame.enclose({ kind: "switch" }, () => {
    const cases = branches.flatMap((branch, position) => {
      const labels = values[position]!.map((value): t.SwitchCase => ({
        type: "SwitchCase",
        test: emit(context, value).node,
        consequent: [],
      }));
      const body = emitStatements(frame, branch.body);
      labels.at(-1)!.consequent = js.endsAbruptly(body) ? body : [...body, js.breaks()];
      return labels.map((label) => context.at(branch.span, label));
    });
    if (otherwise) cases.push({ type: "SwitchCase", test: null, consequent: emitStatements(frame, otherwise) });
    return context.at(span, { type: "SwitchStatement", discriminant: emit(context, subject).node, cases });
  });
}

/** A lone jump needs no braces. */
function consequentOf(statements: js.Statement[], standsAlone: boolean): js.Statement {
  const [only] = statements;
  const isJump =
    only?.type === "ReturnStatement" || only?.type === "BreakStatement" || only?.type === "ContinueStatement";
  return standsAlone && statements.length === 1 && isJump && !only.leadingComments && only.type !== "ReturnStatement"
    ? only
    : js.block(statements);
}

/** Under `On Error Resume Next` a failing `If` runs its `Then`, and a failing `Case` goes on to the next. */
function emitBranch(frame: Frame, statement: If, branch: Branch): { before: js.Statement[]; node: t.IfStatement } {
  const { context } = frame;
  let test: js.Expression;
  let before: js.Statement[] = [];
  if (mayBeSkipped(frame, branch.condition)) {
    const holds = context.temporary("holds");
    const steps = isTestedApart(branch.condition)
      ? emitTestApart(frame, branch, js.assign(holds(), js.boolean(false)))
      : emitTest(frame, branch.condition, branch.span);
    before = [
      js.statement(js.assign(holds(), js.boolean(statement.subject === undefined))),
      ...frame.guarded([context.at(branch.span, js.statement(js.assign(holds(), steps)))]),
    ];
    test = holds();
  } else test = emitTest(frame, branch.condition, branch.span);
  const standsAlone = statement.branches.length === 1 && !statement.otherwise;
  return {
    before,
    node: context.at(branch.span, js.ifThen(test, consequentOf(emitStatements(frame, branch.body), standsAlone))),
  };
}

export function emitIf(frame: Frame, statement: If): js.Statement[] {
  const asSwitch = emitSwitch(frame, statement);
  if (asSwitch) return [asSwitch];
  const branches = statement.branches.map((branch) => emitBranch(frame, statement, branch));
  const otherwise = statement.otherwise && emitStatements(frame, statement.otherwise);
  branches.forEach(({ node }, position) => {
    const next = branches[position + 1];
    if (next) node.alternate = next.before.length > 0 ? js.block([...next.before, next.node]) : next.node;
    else if (otherwise) node.alternate = js.block(otherwise);
  });
  return [...branches[0]!.before, branches[0]!.node];
}
