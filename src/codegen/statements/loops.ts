import { ANY } from "../../analysis/static-type.ts";
import type { StatementOf } from "../../analysis/tree.ts";
import { isInCell } from "../context.ts";
import { emitAs } from "../expressions/emit.ts";
import * as js from "../js.ts";
import { emitAdvance, emitAssignment, emitStore } from "./assignments.ts";
import { emitTest, mayBeSkipped } from "./branches.ts";
import type { Frame } from "./frame.ts";
import { emitStatements } from "./statements.ts";

/** An error in the header ends the loop. Under `On Error Resume Next`, LibreOffice stops with an internal error. */
export function emitFor(frame: Frame, statement: StatementOf<"for">): js.Statement[] {
  const { context } = frame;
  const { span, advance } = statement;
  const loop = frame.enclose({ kind: "loop", key: statement.identity }, () => {
    const init = frame.counted(span, js.sequence(statement.start.map((start) => emitAssignment(context, start))));
    const test = emitTest(frame, statement.test, span);
    const body = js.block(emitStatements(frame, statement.body));
    const update = frame.counted(advance.span, emitAdvance(context, advance, statement.staysInRange));
    return context.at(span, { type: "ForStatement", init, test, update, body });
  });
  return frame.guarded([loop]);
}

export function emitForEach(frame: Frame, statement: StatementOf<"forEach">): js.Statement[] {
  const { context } = frame;
  const { element, span } = statement;
  const before: js.Statement[] = [];
  let right = frame.counted(span, context.helper("each", emitAs(context, statement.collection, "Variant")));
  if (frame.skipping) {
    // LibreOffice goes on into the body, once, with the element as it was.
    const items = context.temporary("items");
    const once = js.assign(items(), js.array([emitAs(context, element, "Variant")]));
    before.push(...frame.guarded([context.at(span, js.statement(js.assign(items(), right)))], [js.statement(once)]));
    right = items();
  }
  const isDirect =
    element.kind === "variable" && element.variable.storedAs === "Variant" && !isInCell(element.variable);
  const loop = frame.enclose({ kind: "loop", key: statement.identity }, () => {
    const next = (): js.Identifier => context.own("next", statement);
    const left = isDirect
      ? (context.variable(element.variable, element.span) as js.Identifier)
      : js.declare("const", [next()]);
    const store = isDirect
      ? []
      : frame.guarded([context.at(span, js.statement(emitStore(context, element, { node: next(), type: ANY })))]);
    const body = js.block([...store, ...emitStatements(frame, statement.body)]);
    return context.at(span, { type: "ForOfStatement", left, right, body, await: false });
  });
  return [...before, loop];
}

export function emitLoop(frame: Frame, { identity, test, body, span }: StatementOf<"loop">): js.Statement {
  return frame.enclose({ kind: "loop", key: identity }, () => {
    if (!test) return js.forever(js.block(emitStatements(frame, body)));
    const emitGoesOn = (): js.Expression => {
      const condition = emitTest(frame, test.condition, test.span);
      return test.until ? frame.context.at(test.span, js.not(condition)) : condition;
    };
    if (!mayBeSkipped(frame, test.condition)) {
      if (test.afterBody)
        return { type: "DoWhileStatement", body: js.block(emitStatements(frame, body)), test: emitGoesOn() };
      return frame.context.at(span, {
        type: "WhileStatement",
        test: emitGoesOn(),
        body: js.block(emitStatements(frame, body)),
      });
    }
    // After an error in the test, the statement that follows it in the text runs next.
    const leave = frame.context.at(test.span, js.ifThen(js.not(emitGoesOn()), js.breaks()));
    const statements = emitStatements(frame, body);
    return js.forever(
      js.block(
        test.afterBody
          ? [...statements, ...frame.guarded([leave], [js.breaks()])]
          : [...frame.guarded([leave]), ...statements],
      ),
    );
  });
}
