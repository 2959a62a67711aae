/** Chooses the plainest JavaScript control flow that can do what a procedure's jumps and handlers do. */
import type { Label, Statement } from "../tree.ts";
import { someStatement, walkStatements, withBlocks } from "../walk.ts";
import { structureJumps } from "./structure-jumps.ts";

export type ControlFlow =
  /** Blocks, loops and at most one `try`. */
  | { readonly kind: "structured"; readonly body: readonly Statement[] }
  /** The same, with no handler but `On Error Resume Next`: each statement has a `try` of its own. */
  | { readonly kind: "skipping"; readonly body: readonly Statement[] }
  /** A `switch` in a loop. With `resumes`, each statement is a step; otherwise only each label is. */
  | { readonly kind: "machine"; readonly body: readonly Statement[]; readonly resumes: boolean };

export function targetOf(statement: Statement): Label | undefined {
  if (statement.kind === "goTo" || statement.kind === "goSub" || statement.kind === "return") return statement.label;
  const action = statement.kind === "onError" || statement.kind === "resume" ? statement.action : undefined;
  return typeof action === "object" ? action : undefined;
}

function withoutUnusedLabels(body: readonly Statement[], used: ReadonlySet<Label | undefined>): Statement[] {
  return body.map((statement) => {
    if (statement.kind !== "label") return withBlocks(statement, (block) => withoutUnusedLabels(block, used));
    return used.has(statement.label)
      ? statement
      : { kind: "comment", text: ` ${statement.label.name}:`, trailing: false, span: statement.span };
  });
}

export const isCode = ({ kind }: Statement): boolean => kind !== "comment" && kind !== "declare";

/** `On Error GoTo h … Exit Sub / h: …` is a `try` with its `catch`. */
function asTryCatch(body: readonly Statement[]): Statement[] | undefined {
  const start = body.findIndex((statement) => statement.kind === "onError" && typeof statement.action === "object");
  const opener = body[start];
  const label = opener && targetOf(opener);
  const end = body.findIndex((statement) => statement.kind === "label" && statement.label === label);
  if (!opener || end < start) return undefined;
  const [before, guarded, handler] = [body.slice(0, start), body.slice(start + 1, end), body.slice(end + 1)];
  const code = guarded.filter(isCode);
  const exits = code.at(-1)?.kind === "exitProcedure";
  // Code that runs on into its handler is still guarded there, which a `catch` cannot be.
  if (!exits && handler.some(isCode)) return undefined;
  const last = code.at(exits ? -2 : -1);
  const isStrayOnError = (statement: Statement): boolean => statement.kind === "onError" && statement !== last;
  if (someStatement([...before, ...guarded], isStrayOnError)) return undefined;
  const parts = [before, guarded, handler].map(structureJumps);
  if (!parts.every((part) => part !== undefined)) return undefined;
  return [...parts[0]!, opener, { kind: "try", body: parts[1]!, handler: parts[2]!, span: opener.span }];
}

export function controlFlowOf(written: readonly Statement[]): ControlFlow {
  const targets = new Set<Label | undefined>();
  let [hasHandler, skips, resumes, needsMachine] = [false, false, false, false];
  walkStatements(written, (statement) => {
    targets.add(targetOf(statement));
    if (statement.kind === "onError") {
      hasHandler ||= typeof statement.action === "object";
      skips ||= statement.action === "resumeNext";
    }
    resumes ||= statement.kind === "resume" && typeof statement.action === "string";
    needsMachine ||= statement.kind === "resume" || statement.kind === "goSub" || statement.kind === "return";
  });
  const body = withoutUnusedLabels(written, targets);
  const structured = needsMachine ? undefined : hasHandler ? asTryCatch(body) : structureJumps(body);
  if (structured) return { kind: skips && !hasHandler ? "skipping" : "structured", body: structured };
  return { kind: "machine", body, resumes: resumes || skips };
}
