/** Labels, and the statements that jump or leave. */
import type * as syntax from "../../grammar/syntax.ts";
import { analysisMessages } from "../messages.ts";
import { suggest } from "../suggest.ts";
import { constant, type Expression, type Label, type Statement } from "../tree.ts";
import { runtimeCall } from "./built-ins.ts";
import { bindExpression } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import { hold } from "./select.ts";

function blocksOf(node: syntax.Statement): (readonly syntax.Statement[] | undefined)[] {
  if (node.kind === "if") return [...node.branches.map(({ body }) => body), node.otherwise];
  if (node.kind === "select") return [...node.cases.map(({ body }) => body), node.otherwise];
  return "body" in node ? [node.body] : [];
}

/** Notes, ahead of binding, the labels and whether errors are passed over. */
export function declareLabels(scope: Scope, statements: readonly syntax.Statement[]): void {
  for (const node of statements) {
    scope.skipsErrors ||= "action" in node && (node.action === "resumeNext" || node.action === "next");
    if (node.kind !== "label") for (const block of blocksOf(node)) declareLabels(scope, block ?? []);
    else if (scope.labels.has(node.name.key)) scope.report(node.name, analysisMessages.duplicateLabel(node.name.text));
    else scope.labels.set(node.name.key, { name: node.name.text });
  }
}

export function labelNamed(scope: Scope, name: syntax.Identifier): Label {
  const label = scope.labels.get(name.key);
  if (label) return label;
  const known = Array.from(scope.labels.values(), (candidate) => candidate.name);
  scope.report(name, analysisMessages.unknownLabel(name.text, suggest(name.text, known)));
  return { name: name.text };
}

/** `On n GoTo a, b` is a `Select Case` of jumps. */
export function bindComputedJump(scope: Scope, node: syntax.StatementOf<"onGoTo" | "onGoSub">): Statement[] {
  const statements: Statement[] = [];
  const selector = runtimeCall(scope, "toInteger", "Integer", node, [bindExpression(scope, node.selector), "Variant"]);
  const subject = hold(scope, selector, "choice", statements, node);
  const branches = node.labels.map((name, position) => {
    const right = constant({ type: "Integer", value: position + 1 }, name);
    const test: Expression = { kind: "comparison", operator: "=", left: subject, right, vba: false, span: name };
    const jump: Statement = {
      kind: node.kind === "onGoTo" ? "goTo" : "goSub",
      label: labelNamed(scope, name),
      span: node,
    };
    return { span: node, condition: { kind: "anyOf", tests: [test], span: name } as const, body: [jump] };
  });
  return [...statements, { kind: "if", branches, otherwise: undefined, subject, span: node }];
}

const WORDS = { for: "For", do: "Do", sub: "Sub", function: "Function", property: "Property" } as const;

export function bindExit(scope: Scope, node: syntax.StatementOf<"exit">): Statement {
  const { what } = node;
  if (what === "for" || what === "do") {
    const loop = scope.loops.findLast(({ form }) => form === what);
    if (loop) return { kind: "exitLoop", identity: loop.identity, span: node };
    scope.report(node, analysisMessages.exitOutsideLoop(WORDS[what]));
  } else {
    const { form } = scope.procedure;
    const actual = form === "sub" || form === "function" ? form : "property";
    // LibreOffice also lets Exit Function leave a property.
    if (what !== actual && !(actual === "property" && what === "function")) {
      scope.report(node, analysisMessages.wrongExit(WORDS[what], WORDS[actual]));
    }
  }
  return { kind: "exitProcedure", span: node };
}
