import type { Label, LoopIdentity, Statement } from "../../analysis/tree.ts";
import type { Span } from "../../diagnostics/diagnostic.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";

/** A JavaScript statement that `break` or `continue` can refer to. */
export interface Enclosure {
  readonly kind: "loop" | "switch" | "block" | "repeat";
  readonly key?: LoopIdentity | Label;
  needsLabel?: boolean;
}

export interface Jumps {
  stepOf(target: Label | LoopIdentity): js.Expression;
  jumpTo(step: js.Expression): js.Statement[];
}

/** How the statements of one procedure deal with errors and leave their blocks. */
export class Frame {
  readonly context: Context;
  readonly enclosures: Enclosure[] = [];
  /** The assignments of the result that become `return` statements. */
  returns: ReadonlySet<Statement> = new Set();
  /** Whether `On Error Resume Next` can be in force at the statement that is being emitted. */
  skipping = false;
  /** Each `On Error` is at the top of the procedure, so that its reach is known. */
  skipsStatically = false;
  /** The `On Error` state is kept in an `ErrorTrap`. */
  hasTrap = false;
  /** It tells the runtime when an error will be handled, which makes that error cheap. */
  announcesHandlers = false;
  /** The procedure keeps its current line in a variable, for `Erl` or for a `BasicError`. */
  countsLines = false;
  /** Set within a state machine, which does the jumps that leave structured code. */
  machine: Jumps | undefined;
  /** What `Exit Sub` or `Exit Function` returns. */
  exitValue: () => js.Expression | undefined = () => undefined;

  constructor(context: Context) {
    this.context = context;
  }

  /** Runs `emitBody` within the enclosure, and labels the statement if something needs that. */
  enclose(enclosure: Enclosure, emitBody: () => js.Statement): js.Statement {
    this.enclosures.push(enclosure);
    const statement = emitBody();
    this.enclosures.pop();
    return enclosure.needsLabel ? js.labelled(this.labelOf(enclosure), statement) : statement;
  }

  private labelOf({ key }: Enclosure): js.Identifier {
    return this.context.own(key!.name, key);
  }

  jump(target: Label | LoopIdentity): js.Statement[] {
    const enclosure = this.enclosures.findLast(({ key }) => key === target);
    if (!enclosure) return this.machine!.jumpTo(this.machine!.stepOf(target));
    if (enclosure.kind === "loop" && this.enclosures.findLast(({ kind }) => kind !== "block") === enclosure)
      return [js.breaks()];
    enclosure.needsLabel = true;
    return [(enclosure.kind === "repeat" ? js.continues : js.breaks)(this.labelOf(enclosure))];
  }

  /** Notes the line before `node` is evaluated. */
  counted(span: Span, node: js.Expression): js.Expression {
    if (!this.countsLines) return node;
    const { program, procedure } = this.context;
    const line = program.lineOf(procedure.module, span);
    return js.sequence([js.assign(this.context.own("line"), js.number(line)), node]);
  }

  expectErrors(isExpected: boolean): js.Statement[] {
    return this.announcesHandlers ? [js.statement(this.context.helper("expectErrors", js.boolean(isExpected)))] : [];
  }

  /** Wraps what `On Error Resume Next` may pass over. `after` runs once an error has been passed over. */
  guarded(statements: js.Statement[], after: js.Statement[] = []): js.Statement[] {
    if (!this.skipping) return statements;
    const { context } = this;
    const error = (): js.Identifier => context.own("error");
    const skip = this.hasTrap
      ? js.method(context.own("trap"), "skip", error())
      : context.helper("ignoreError", error());
    return [js.tryCatch(statements, error(), [js.statement(skip), ...after])];
  }
}
