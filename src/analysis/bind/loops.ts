import type * as syntax from "../../grammar/syntax.ts";
import {
  type Assignment,
  constant,
  type Expression,
  isPlace,
  type LoopIdentity,
  numberIn,
  type Place,
  reference,
  type Statement,
} from "../tree.ts";
import type { DeclaredName } from "../static-type.ts";
import { someExpression } from "../walk.ts";
import { bindPlace, evaluate } from "./assignments.ts";
import { bindExpression } from "./expressions.ts";
import type { Scope } from "./scope.ts";
import { bindStatements } from "./statements.ts";

const HIGHEST: Partial<Record<string, number>> = { Byte: 255, Integer: 32_767, Long: 2_147_483_647 };
/** From a start and a step this small, a Long would need tens of millions of rounds to overflow. */
const SMALL = 100;

function bindLoopBody(
  scope: Scope,
  form: "for" | "do" | "while",
  name: string,
  body: readonly syntax.Statement[],
): { identity: LoopIdentity; body: Statement[] } {
  const identity = { name };
  scope.loops.push({ form, identity });
  const bound = bindStatements(scope, body);
  scope.loops.pop();
  return { identity, body: bound };
}

const nameOf = (place: Expression): string => (place.kind === "variable" ? place.variable.name : "counter");

function mayDependOn(part: Expression, counter: Place): boolean {
  if (counter.kind !== "variable") return true;
  return part.kind === "variable"
    ? part.variable === counter.variable
    : part.kind === "call" && counter.variable.isShared;
}

function staysInRange(type: DeclaredName, from: Expression, to: Expression, step: Expression): boolean {
  const [highest, stride, end, start] = [HIGHEST[type], numberIn(step), numberIn(to), numberIn(from)];
  if (highest === undefined || stride === undefined || !Number.isInteger(stride)) return false;
  if (end !== undefined) return end + stride <= highest && end + stride >= (type === "Byte" ? 0 : -highest);
  if (type !== "Long" || Math.abs(stride) > SMALL) return false;
  return (
    (start !== undefined && Math.abs(start) <= SMALL) ||
    (to.kind === "runtimeCall" && /^([LU]Bound|Len)$/.test(to.callee.name))
  );
}

export function bindFor(scope: Scope, node: syntax.StatementOf<"for">): Statement[] {
  const counter = bindPlace(scope, node.counter);
  const name = nameOf(counter);
  const from = bindExpression(scope, node.from);
  const to = bindExpression(scope, node.to);
  const by = node.step ? bindExpression(scope, node.step) : constant({ type: "Integer", value: 1 }, node);
  const { identity, body } = bindLoopBody(scope, "for", `${name}Loop`, node.body);
  if (!isPlace(counter)) return [evaluate(counter, node), ...body];

  const start: Assignment[] = [];
  // The end and the step are evaluated once, but where one is a variable LibreOffice goes on watching that variable.
  const held = (value: Expression, role: string): Expression => {
    if (value.kind === "constant" || value.kind === "variable") return value;
    const target = reference(scope.addTemporary(name + role, value.span), value.span);
    start.push({ kind: "assign", target, value, span: node });
    return target;
  };
  const { vba } = scope.module.options;
  // The counter is assigned last, which shows only if the end or the step reads it or has an effect.
  const assignsLast = [to, by].some(
    (value) => value.kind !== "variable" && someExpression(value, (part) => mayDependOn(part, counter)),
  );
  const first: Assignment = {
    kind: "assign",
    target: counter,
    value: assignsLast ? held(from, "Start") : from,
    span: node,
  };
  const [end, step] = [held(to, "End"), held(by, "Step")];
  start.splice(assignsLast ? start.length : 0, 0, first);
  const type = counter.kind === "variable" ? counter.variable.storedAs : "Variant";
  const numeric = type === "Variant";
  const within = (operator: "<=" | ">="): Expression => ({
    kind: "comparison",
    operator,
    left: counter,
    right: end,
    numeric,
    vba,
    span: node,
  });
  const stride = numberIn(step);
  const zero = constant({ type: "Integer", value: 0 }, node);
  const descends: Expression = {
    kind: "comparison",
    operator: "<",
    left: step,
    right: zero,
    numeric: true,
    vba,
    span: node,
  };
  const test: Expression =
    stride === undefined
      ? { kind: "conditional", test: descends, then: within(">="), otherwise: within("<="), span: node }
      : within(stride < 0 ? ">=" : "<=");
  const countsInLongs = staysInRange("Long", from, to, by);
  const sum: Expression = {
    kind: "binary",
    operator: "+",
    left: counter,
    right: step,
    vba,
    countsInLongs,
    span: node.closer,
  };
  const advance: Assignment = { kind: "assign", target: counter, value: sum, span: node.closer };
  return [
    {
      kind: "for",
      identity,
      start,
      test,
      advance,
      staysInRange: staysInRange(type, from, to, by),
      body,
      span: node,
    },
  ];
}

export function bindForEach(scope: Scope, node: syntax.StatementOf<"forEach">): Statement[] {
  const element = bindPlace(scope, node.element);
  const collection = bindExpression(scope, node.collection);
  const loop = bindLoopBody(scope, "for", `${nameOf(element)}Loop`, node.body);
  return isPlace(element)
    ? [{ kind: "forEach", ...loop, element, collection, span: node }]
    : [evaluate(element, node), ...loop.body];
}

export function bindLoop(scope: Scope, node: syntax.StatementOf<"loop">): Statement {
  const written = node.test;
  const bindTest = (): NonNullable<(Statement & { kind: "loop" })["test"]> | undefined =>
    written && {
      span: written,
      until: written.until,
      afterBody: written.afterBody,
      condition: bindExpression(scope, written.condition),
    };
  const before = written?.afterBody ? undefined : bindTest();
  const loop = bindLoopBody(scope, node.form, "loop", node.body);
  return { kind: "loop", ...loop, test: before ?? bindTest(), span: node };
}
