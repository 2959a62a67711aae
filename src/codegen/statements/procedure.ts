import { type ControlFlow, controlFlowOf } from "../../analysis/flow/structure.ts";
import type { Procedure } from "../../analysis/symbols.ts";
import { constant } from "../../analysis/tree.ts";
import { blocksOf, someStatement } from "../../analysis/walk.ts";
import type { Span } from "../../diagnostics/diagnostic.ts";
import { Context } from "../context.ts";
import { initialValue } from "../expressions/value.ts";
import * as js from "../js.ts";
import type { ModuleContext } from "../module/module-context.ts";
import { emitStored } from "./assignments.ts";
import { Frame } from "./frame.ts";
import { emitFirstValue, Locals } from "./locals.ts";
import { emitMachine } from "./machine.ts";
import { directReturns } from "./returns.ts";
import { emitStatements } from "./statements.ts";

function emitDefaults(context: Context): js.Statement[] {
  return context.procedure.parameters.flatMap((parameter) => {
    const { defaultValue, span, storedAs } = parameter;
    if (!defaultValue) return [];
    const value =
      defaultValue.type === "Empty" && storedAs !== "Variant"
        ? initialValue(context, storedAs)
        : emitStored(context, parameter, constant(defaultValue, span), { isDeclaration: true });
    const isMissing = js.binary("===", context.variable(parameter, span), context.runtime("Missing"));
    return [context.at(span, js.ifThen(isMissing, js.statement(js.assign(context.variable(parameter, span), value))))];
  });
}

function prepareFrame(context: Context, flow: ControlFlow): Frame {
  const { procedure, program } = context;
  const frame = new Frame(context);
  const handlesErrors = someStatement(flow.body, ({ kind }) => kind === "onError" || kind === "resume");
  const isNested = flow.body.some((statement) =>
    blocksOf(statement).some((block) => someStatement(block, ({ kind }) => kind === "onError")),
  );
  frame.skipsStatically = flow.kind === "skipping" && !isNested;
  frame.skipping = flow.kind === "skipping" && isNested;
  frame.hasTrap = frame.skipping || (flow.kind === "machine" && handlesErrors);
  frame.announcesHandlers = handlesErrors && procedure.repeats;
  const needsErl = handlesErrors && flow.kind !== "skipping" && program.runtimeCalls.has("Erl");
  frame.countsLines = procedure.syntax !== undefined && (needsErl || context.module.build.options.lines === "counter");

  const { result, syntax } = procedure;
  if (!result) return frame;
  const returns = flow.kind === "machine" ? undefined : directReturns(flow.body, result, flow.kind === "skipping");
  if (returns) frame.returns = returns;
  frame.exitValue = () => (returns ? emitFirstValue(context, result) : context.variable(result, syntax!.name));
  return frame;
}

function emitBody(frame: Frame, flow: ControlFlow, locals: Locals, closer: Span | undefined): js.Statement[] {
  const { context } = frame;
  const end = (): js.Statement => {
    const value = frame.exitValue();
    if (value) value.loc = null;
    return closer ? context.at(closer, js.returns(value)) : js.returns(value);
  };
  if (flow.kind === "machine") return emitMachine(frame, flow.body, flow.resumes, end());
  const body = emitStatements(frame, flow.body, locals.emitOutermost);
  return context.procedure.result && !js.endsAbruptly(body) ? [...body, end()] : body;
}

/** Ends what `On Error` began, however the procedure is left. A structured handler has its own `finally`. */
function withHandlersEnded(frame: Frame, flow: ControlFlow, body: js.Statement[]): js.Statement[] {
  const { context } = frame;
  const endsVbaHandler = flow.kind === "machine" && context.vba && frame.hasTrap;
  const endings = [
    ...(endsVbaHandler ? [js.statement(js.method(context.own("trap"), "leaveVbaProcedure"))] : []),
    ...(flow.kind === "structured" ? [] : frame.expectErrors(false)),
  ];
  return endings.length > 0 ? [js.tryFinally(body, endings)] : body;
}

/** Has an error note this procedure's line as it leaves. */
function withFrameNote(context: Context, body: js.Statement[]): js.Statement[] {
  const { module } = context.procedure;
  const noted = context.helper(
    "leaving",
    context.own("error"),
    js.string(module.library.name),
    js.string(module.name),
    context.own("line"),
  );
  return [js.tryCatch(body, context.own("error"), [js.throws(noted)])];
}

function newTrap({ context, announcesHandlers }: Frame): js.Expression {
  return { ...js.construct(context.runtime("ErrorTrap")), arguments: announcesHandlers ? [js.boolean(true)] : [] };
}

export interface EmittedProcedure {
  readonly params: js.Identifier[];
  readonly body: js.Statement[];
}

export function emitProcedure(module: ModuleContext, procedure: Procedure): EmittedProcedure {
  const context = new Context(module, procedure);
  const { syntax } = procedure;
  const params = procedure.parameters.map(
    (parameter) => module.at(parameter.span, context.binding(parameter), parameter.name) as js.Identifier,
  );
  const flow = controlFlowOf(procedure.body);
  const frame = prepareFrame(context, flow);
  const locals = new Locals(context);
  const defaults = emitDefaults(context);
  const closer = syntax?.kind === "procedure" ? syntax.closer : undefined;
  const statements = withHandlersEnded(frame, flow, emitBody(frame, flow, locals, closer));
  const prologue = [
    ...(context.vba && syntax ? [js.statement(context.helper("enterVba"))] : []),
    ...(frame.countsLines
      ? [js.declare("let", [context.own("line"), js.number(context.program.lineOf(procedure.module, syntax!))])]
      : []),
    ...(frame.hasTrap ? [js.declare("const", [context.own("trap"), newTrap(frame)])] : []),
    ...locals.hoisted(),
  ];
  if (syntax) for (const node of prologue) context.at(syntax, node);
  const notesFrame = frame.countsLines && module.build.options.lines === "counter";
  const body = [...defaults, ...prologue, ...(notesFrame ? withFrameNote(context, statements) : statements)];
  context.nameLocals();
  return { params, body };
}
