import type * as syntax from "../../grammar/syntax.ts";
import { type Expression, reference, type Statement } from "../tree.ts";
import { assign } from "./assignments.ts";
import { bindExpression } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import { bindStatements } from "./statements.ts";

function bindTest(scope: Scope, subject: Expression, test: syntax.CaseTest): Expression {
  const { vba } = scope.module.options;
  const compare = (operator: syntax.ComparisonOperator, value: syntax.Expression): Expression => {
    return { kind: "comparison", operator, left: subject, right: bindExpression(scope, value), vba, span: test };
  };
  if (test.kind === "compare") return compare(test.operator, test.value);
  return {
    kind: "binary",
    operator: "and",
    left: compare(">=", test.from),
    right: compare("<=", test.to),
    vba,
    span: test,
  };
}

/** Evaluates `value` once, into a variable that compares as the value itself would. */
export function hold(
  scope: Scope,
  value: Expression,
  name: string,
  statements: Statement[],
  node: syntax.Statement,
): Expression {
  if (value.kind === "variable" || value.kind === "constant") return value;
  const variable = scope.addTemporary(name, value.span);
  variable.standsFor = value;
  const held = reference(variable, value.span);
  statements.push(assign(held, value, node));
  return held;
}

export function bindSelect(scope: Scope, node: syntax.StatementOf<"select">): Statement[] {
  const statements: Statement[] = [];
  const subject = hold(scope, bindExpression(scope, node.subject), "subject", statements, node);
  const branches = node.cases.map((clause) => {
    const tests = clause.tests.map((test) => bindTest(scope, subject, test));
    const condition: Expression = { kind: "anyOf", tests, span: clause };
    return { span: clause, condition, body: bindStatements(scope, clause.body) };
  });
  const otherwise = node.otherwise && bindStatements(scope, node.otherwise);
  if (branches.length === 0) return [...statements, ...(otherwise ?? [])];
  return [...statements, { kind: "if", branches, otherwise, subject, span: node }];
}
