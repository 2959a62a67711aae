/** The statements that read and write files and the console. */
import type * as syntax from "../../grammar/syntax.ts";
import type { ParameterType } from "../../runtime/library/declaration.ts";
import { constant, type Expression, type RuntimeArgument, type Statement } from "../tree.ts";
import { assign, bindPlace, evaluate } from "./assignments.ts";
import { runtimeCall } from "./built-ins.ts";
import { bindExpression, text } from "./expressions.ts";
import type { Scope } from "./scope.ts";

type FileStatement = syntax.StatementOf<"open" | "close" | "print" | "write" | "input" | "lineInput" | "rename">;
type Operand = readonly [Expression | undefined, ParameterType];

function operand(scope: Scope, node: syntax.Expression | undefined, type: ParameterType): Operand {
  return [node && bindExpression(scope, node), type];
}

function bindOpen(scope: Scope, node: syntax.StatementOf<"open">): Expression {
  const entries: [string, RuntimeArgument][] = [];
  if (node.access) entries.push(["access", { value: text(node.access, node), type: "String" }]);
  if (node.recordLength)
    entries.push(["recordLength", { value: bindExpression(scope, node.recordLength), type: "Long" }]);
  const options: Operand[] = entries.length > 0 ? [[{ kind: "options", entries, span: node }, "Variant"]] : [];
  const path = operand(scope, node.path, "String");
  return runtimeCall(
    scope,
    "openFile",
    "Void",
    node,
    path,
    [text(node.mode, node), "String"],
    operand(scope, node.channel, "Long"),
    ...options,
  );
}

function bindOutput(scope: Scope, node: syntax.StatementOf<"print" | "write">): Expression {
  const marker = (exportName: string): Operand => [{ kind: "runtimeValue", exportName, span: node }, "Variant"];
  const operands = node.channel ? [operand(scope, node.channel, "Long")] : [];
  for (const { value, separator } of node.items) {
    operands.push(value ? operand(scope, value, "Variant") : [text("", node), "Variant"]);
    if (separator === "," && node.kind === "print") operands.push(marker("NextZone"));
  }
  if (node.items.at(-1)?.separator) operands.push(marker("SameLine"));
  return runtimeCall(scope, node.channel ? `${node.kind}To` : node.kind, "Void", node, ...operands);
}

function bindInput(scope: Scope, node: syntax.StatementOf<"input" | "lineInput">): Statement[] {
  const channel = node.channel
    ? operand(scope, node.channel, "Long")
    : ([constant({ type: "Empty" }, node), "Variant"] as const);
  return node.targets.map((written) => {
    const target = bindPlace(scope, written);
    const value =
      node.kind === "input"
        ? runtimeCall(scope, { exportName: "input", observesSubtype: true }, "Variant", node, channel, [
            target,
            "Variant",
          ])
        : runtimeCall(scope, "lineInput", "String", node, channel);
    return assign(target, value, node);
  });
}

export function bindFileStatement(scope: Scope, node: FileStatement): Statement[] {
  switch (node.kind) {
    case "open":
      return [evaluate(bindOpen(scope, node), node)];
    case "close": {
      const channels = node.channels.map((channel) => operand(scope, channel, "Long"));
      return [evaluate(runtimeCall(scope, "closeFiles", "Void", node, ...channels), node)];
    }
    case "rename": {
      const names = [node.from, node.to].map((name) => operand(scope, name, "String"));
      return [evaluate(runtimeCall(scope, "rename", "Void", node, ...names), node)];
    }
    case "print":
    case "write":
      return [evaluate(bindOutput(scope, node), node)];
    default:
      return bindInput(scope, node);
  }
}
