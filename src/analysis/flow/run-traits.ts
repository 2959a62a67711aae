/** What the command must know of a program to set up its run. */
import type { Program } from "../program.ts";
import type { Procedure } from "../symbols.ts";
import type { Expression, Statement } from "../tree.ts";
import { blocksOf, someStatement, walkReads } from "../walk.ts";
import type { Effects } from "./effects.ts";
import { isLoop } from "./repeated.ts";

export interface RunTraits {
  /** It looks for an open document. */
  readonly usesDocument: boolean;
  readonly isRecursive: boolean;
  /** It has no UNO, or else loops within loops that never call UNO, where its time is likely to go. */
  readonly mostlyComputes: boolean;
}

function ownMemberNames({ modules }: Program): Set<string> {
  const names = modules.flatMap((module) => [
    ...(module.isClass ? module.members.keys() : []),
    ...[...module.types.values()].flatMap((type) => (type.kind === "record" ? [...type.fields.keys()] : [])),
  ]);
  return new Set([...names, "add", "item", "count", "remove"]);
}

function hasComputingLoops(program: Program, effects: Effects): boolean {
  const ownNames = ownMemberNames(program);
  const callsUno = (expression: Expression): boolean =>
    expression.kind === "member"
      ? !ownNames.has(expression.name.toLowerCase())
      : expression.kind === "runtimeCall" && expression.callee.uno === true;

  const computes = (loop: Statement): boolean => {
    const callees = new Set<Procedure>();
    let isPure = true;
    const visit = (expression: Expression): void => {
      isPure &&= !callsUno(expression);
      for (const callee of effects.calleesOf(expression)) callees.add(callee);
    };
    walkReads([loop], visit);
    // A set's iterator also visits what is added on the way.
    for (const callee of callees) if (isPure) walkReads(callee.body, visit);
    const bodies = [...blocksOf(loop), ...[...callees].map(({ body }) => body)];
    return isPure && bodies.some((body) => someStatement(body, isLoop));
  };

  return program.code.some(
    ({ body, module }) =>
      !module.library.offered && someStatement(body, (statement) => isLoop(statement) && computes(statement)),
  );
}

export function runTraitsOf(program: Program, effects: Effects): RunTraits {
  return {
    usesDocument: ["ThisComponent", "ThisDatabaseDocument", "StarDesktop"].some((name) =>
      program.runtimeCalls.has(name),
    ),
    isRecursive: effects.hasRecursion,
    mostlyComputes: !program.usesUno || hasComputingLoops(program, effects),
  };
}
