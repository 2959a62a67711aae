/** Which procedures can run their statements many times, and so are worth code that is only there for speed. */
import type { Program } from "../program.ts";
import type { Procedure } from "../symbols.ts";
import type { Statement } from "../tree.ts";
import { blocksOf, walkReads } from "../walk.ts";
import type { Effects } from "./effects.ts";

export const isLoop = ({ kind }: Statement): boolean => kind === "for" || kind === "forEach" || kind === "loop";

function outermostLoops(statements: readonly Statement[]): Statement[] {
  return statements.flatMap((statement) =>
    isLoop(statement) ? statement : blocksOf(statement).flatMap(outermostLoops),
  );
}

export function findRepeatedProcedures(program: Program, effects: Effects): void {
  const calledInLoops = new Set<Procedure>();
  const addCallees = (statements: readonly Statement[]): void =>
    walkReads(statements, (expression) => effects.calleesOf(expression).forEach((callee) => calledInLoops.add(callee)));
  for (const procedure of program.code) {
    const loops = outermostLoops(procedure.body);
    procedure.repeats = loops.length > 0;
    addCallees(loops);
  }
  // A set's iterator also visits what is added on the way.
  for (const procedure of calledInLoops) {
    procedure.repeats = true;
    addCallees(procedure.body);
  }
}
