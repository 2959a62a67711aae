import { canFail } from "../../analysis/flow/failures.ts";
import type { Statement, StatementOf } from "../../analysis/tree.ts";
import type { Span } from "../../diagnostics/diagnostic.ts";
import { commentCarrier, CommentedList } from "../comments.ts";
import { emitCall } from "../expressions/calls.ts";
import { emit } from "../expressions/emit.ts";
import { checked } from "../expressions/value.ts";
import * as js from "../js.ts";
import { emitAssignment, emitStored } from "./assignments.ts";
import { emitIf } from "./branches.ts";
import type { Frame } from "./frame.ts";
import { emitFor, emitForEach, emitLoop } from "./loops.ts";

/** An assignment or a call, as the expression that does it. */
export function emitAction(frame: Frame, statement: StatementOf<"assign" | "evaluate">): js.Expression {
  const { context } = frame;
  let node: js.Expression;
  if (statement.kind === "assign") node = emitAssignment(context, statement);
  else if (statement.expression.kind === "call") node = emitCall(context, statement.expression);
  else node = checked(context, emit(context, statement.expression));
  return canFail(statement) ? frame.counted(statement.span, node) : node;
}

function emitOnError(frame: Frame, { action }: StatementOf<"onError">): js.Expression {
  const { context } = frame;
  if (!frame.hasTrap) {
    frame.skipping = action === "resumeNext" && frame.skipsStatically;
    return context.helper("clearError");
  }
  const trap = context.own("trap");
  if (typeof action === "object") return js.method(trap, "onErrorGoTo", frame.machine!.stepOf(action));
  return js.method(trap, action === "resumeNext" ? "onErrorResumeNext" : "onErrorGoTo0");
}

function emitTry(frame: Frame, { body, handler }: StatementOf<"try">): js.Statement {
  const { context } = frame;
  const guarded = [...frame.expectErrors(true), ...emitStatements(frame, body)];
  const enter = context.helper(
    "handleError",
    context.own("error"),
    ...(frame.countsLines ? [context.own("line")] : []),
  );
  const handling = emitStatements(frame, handler);
  const leaving = context.vba ? [js.tryFinally(handling, [js.statement(context.helper("clearVbaError"))])] : handling;
  const finalizer = frame.announcesHandlers ? js.block(frame.expectErrors(false)) : null;
  return { ...js.tryCatch(guarded, context.own("error"), [js.statement(enter), ...leaving]), finalizer };
}

function emitRegion(frame: Frame, { kind, label, body }: StatementOf<"block" | "repeat">): js.Statement {
  return frame.enclose({ kind, key: label }, () => {
    const statements = emitStatements(frame, body);
    if (kind === "block") return js.block(statements);
    return js.forever(js.block(js.endsAbruptly(statements) ? statements : [...statements, js.breaks()]));
  });
}

function emitUnplaced(frame: Frame, statement: Statement): js.Statement[] {
  const { context } = frame;
  switch (statement.kind) {
    case "assign":
    case "evaluate": {
      if (statement.kind === "assign" && frame.returns.has(statement)) {
        return [
          js.returns(
            frame.counted(statement.span, emitStored(context, context.procedure.result!, statement.value, statement)),
          ),
        ];
      }
      const action = [context.at(statement.span, js.statement(emitAction(frame, statement)))];
      return canFail(statement) ? frame.guarded(action) : action;
    }
    case "if":
      return emitIf(frame, statement);
    case "for":
      return emitFor(frame, statement);
    case "forEach":
      return emitForEach(frame, statement);
    case "loop":
      return [emitLoop(frame, statement)];
    case "exitLoop":
      return frame.jump(statement.identity);
    case "goTo":
      return frame.jump(statement.label);
    case "exitProcedure":
      return [js.returns(frame.exitValue())];
    case "onError":
      return [
        js.statement(emitOnError(frame, statement)),
        ...(frame.skipsStatically ? frame.expectErrors(frame.skipping) : []),
      ];
    case "block":
    case "repeat":
      return [emitRegion(frame, statement)];
    case "try":
      return [emitTry(frame, statement)];
    case "resume":
    case "return":
      return emitReturnJump(frame, statement);
    default:
      return [];
  }
}

/** `Resume` and `Return`, which only a state machine has. */
function emitReturnJump(frame: Frame, statement: StatementOf<"resume" | "return">): js.Statement[] {
  const { context } = frame;
  const target = statement.kind === "resume" ? statement.action : statement.label;
  const from =
    statement.kind === "resume" ? js.method(context.own("trap"), "resume") : js.method(context.own("returns"), "pop");
  if (typeof target === "object") return [js.statement(frame.counted(statement.span, from)), ...frame.jump(target)];
  return frame.machine!.jumpTo(
    frame.counted(statement.span, target === "next" ? js.binary("+", from, js.number(1)) : from),
  );
}

export function emitStatement(frame: Frame, statement: Statement): js.Statement[] {
  const emitted = emitUnplaced(frame, statement);
  for (const node of emitted) if (!node.loc) frame.context.at(statement.span, node);
  return emitted;
}

/** Whether a blank line stands right above the span. */
export function followsBlankLine(source: string, { start }: Span): boolean {
  let position = start - 1;
  let lineEnds = 0;
  for (; position >= 0 && /\s/.test(source[position]!); position--) {
    if (source[position] === "\n" || (source[position] === "\r" && source[position + 1] !== "\n")) lineEnds++;
  }
  return lineEnds > 1;
}

/** Keeps the comments and blank lines. `emitOne` can replace how some statements come out. */
export function emitStatements(
  frame: Frame,
  statements: readonly Statement[],
  emitOne = emitStatement,
): js.Statement[] {
  const list = new CommentedList<js.Statement>();
  const { source } = frame.context.procedure.module.source;
  for (const statement of statements) {
    if (followsBlankLine(source, statement.span)) list.gap();
    if (statement.kind === "comment") list.comment(statement.text, statement.trailing);
    else if (statement.kind !== "exitProcedure" || !js.endsAbruptly(list.nodes)) list.push(emitOne(frame, statement));
  }
  return list.finish(commentCarrier);
}
