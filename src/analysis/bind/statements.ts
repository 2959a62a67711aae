import type * as syntax from "../../grammar/syntax.ts";
import { analysisMessages } from "../messages.ts";
import type { Expression, Statement } from "../tree.ts";
import { bindDim, bindErase, bindReDim } from "./arrays.ts";
import { bindAssignment, bindMid, evaluate } from "./assignments.ts";
import { runtimeCall } from "./built-ins.ts";
import { declareConstant } from "./declare.ts";
import { bindExpression } from "./expressions.ts";
import { bindFileStatement } from "./files.ts";
import { bindComputedJump, bindExit, declareLabels, labelNamed } from "./jumps.ts";
import { bindFor, bindForEach, bindLoop } from "./loops.ts";
import { apply, meaningOf } from "./references.ts";
import type { Scope } from "./scope.ts";
import { bindSelect } from "./select.ts";

function bindCallStatement(scope: Scope, node: syntax.StatementOf<"call">): Statement {
  const { call } = node;
  const [target, args] = call.kind === "apply" ? [call.target, call.args] : [call, []];
  const meaning = meaningOf(scope, target);
  if (meaning.kind === "builtIn" && meaning.builtIn.name === "Mid" && args[3]?.value) {
    return bindMid(scope, args.slice(0, 3), bindExpression(scope, args[3].value), node);
  }
  return evaluate(apply(scope, meaning, target, args, call), node);
}

/** LibreOffice evaluates the object again at each `.member`, and not at all at the `With`. */
function bindWith(scope: Scope, node: syntax.StatementOf<"with">): Statement[] {
  const object: Expression = bindExpression(scope, node.object);
  const statements: Statement[] = [];
  if (object.kind === "newObject") {
    const variable = scope.addTemporary("subject", node);
    const target = { kind: "variable", variable, span: node.object } as const;
    statements.push({ kind: "assign", target, value: object, span: node });
    scope.withObjects.push(target);
  } else scope.withObjects.push(object);
  const body = bindStatements(scope, node.body);
  scope.withObjects.pop();
  return [...statements, ...body];
}

function bindIf(scope: Scope, node: syntax.StatementOf<"if">): Statement {
  const branches = node.branches.map((branch) => ({
    span: branch,
    condition: bindExpression(scope, branch.condition),
    body: bindStatements(scope, branch.body),
  }));
  return { kind: "if", branches, otherwise: node.otherwise && bindStatements(scope, node.otherwise), span: node };
}

function bindConstants(scope: Scope, node: syntax.StatementOf<"const">): Statement[] {
  for (const declarator of node.declarators) {
    const constant = declareConstant(scope, declarator, false);
    constant.value();
    scope.define(constant);
  }
  return [];
}

function bindStatement(scope: Scope, node: syntax.Statement): Statement | Statement[] {
  const span = node;
  switch (node.kind) {
    case "comment":
      return { kind: "comment", text: node.text, trailing: node.trailing, span };
    case "label":
      return { kind: "label", label: labelNamed(scope, node.name), span };
    case "dim":
      return bindDim(scope, node);
    case "reDim":
      return bindReDim(scope, node);
    case "erase":
      return bindErase(scope, node);
    case "const":
      return bindConstants(scope, node);
    case "assign":
      return bindAssignment(scope, node);
    case "call":
      return bindCallStatement(scope, node);
    case "if":
      return bindIf(scope, node);
    case "select":
      return bindSelect(scope, node);
    case "for":
      return bindFor(scope, node);
    case "forEach":
      return bindForEach(scope, node);
    case "loop":
      return bindLoop(scope, node);
    case "with":
      return bindWith(scope, node);
    case "exit":
      return bindExit(scope, node);
    case "goTo":
    case "goSub":
      return { kind: node.kind, label: labelNamed(scope, node.label), span };
    case "onGoTo":
    case "onGoSub":
      return bindComputedJump(scope, node);
    case "return":
      if (node.label && !scope.labels.has(node.label.key) && scope.procedure.result) {
        scope.report(node, analysisMessages.returnWithValue(scope.procedure.name));
        return [];
      }
      return { kind: "return", label: node.label && labelNamed(scope, node.label), span };
    case "onError": {
      // `GoTo -1` does just what `GoTo 0` does in LibreOffice.
      const action = node.action === "clear" ? "disable" : node.action;
      return { kind: "onError", action: typeof action === "string" ? action : labelNamed(scope, action), span };
    }
    case "resume":
      return {
        kind: "resume",
        action: typeof node.action === "string" ? node.action : labelNamed(scope, node.action),
        span,
      };
    case "error":
      return evaluate(
        runtimeCall(scope, "raiseError", "Void", span, [bindExpression(scope, node.number), "Long"]),
        span,
      );
    case "end":
    case "stop":
      return evaluate(runtimeCall(scope, "end", "Void", span), span);
    default:
      return bindFileStatement(scope, node);
  }
}

export function bindStatements(scope: Scope, statements: readonly syntax.Statement[]): Statement[] {
  return statements.flatMap((statement) => bindStatement(scope, statement));
}

export function bindBody(scope: Scope, statements: readonly syntax.Statement[]): Statement[] {
  declareLabels(scope, statements);
  return bindStatements(scope, statements);
}
