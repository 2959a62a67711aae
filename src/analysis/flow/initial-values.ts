/** Finds the locals that are always assigned before they are read, and so are never Empty. */
import type { Procedure, Variable } from "../symbols.ts";
import type { Expression, Statement } from "../tree.ts";
import { expressionsOf, someStatement, walkExpression } from "../walk.ts";

/** An array or object with nothing to compute is made without fail. */
function cannotFail(value: Expression): boolean {
  if (value.kind === "newArray") return !value.previous && value.bounds.every(({ kind }) => kind === "constant");
  return value.kind === "constant" || (value.kind === "newObject" && value.of.record !== undefined);
}

class AssignmentTracker {
  readonly readEarly = new Set<Variable>();
  private readonly assigned = new Set<Variable>();
  /** In the order of assignment, so that leaving a block can take its assignments back. */
  private readonly trail: Variable[] = [];
  /** What was assigned before the first jump or handler, and so at any label. */
  private safeAtLabels: Set<Variable> | undefined;
  private depthMarks: number[] = [];
  private unreachable = false;
  private readonly procedure: Procedure;
  /** An assignment that fails can be passed over. */
  private readonly skipsErrors: boolean;

  constructor(procedure: Procedure) {
    this.procedure = procedure;
    this.skipsErrors = someStatement(
      procedure.body,
      (statement) =>
        (statement.kind === "onError" && statement.action === "resumeNext") ||
        (statement.kind === "resume" && statement.action === "next"),
    );
  }

  run(): void {
    this.procedure.body.forEach((statement) => this.visit(statement));
    this.leave();
  }

  private read(variable: Variable): void {
    if (!this.unreachable && !this.assigned.has(variable)) this.readEarly.add(variable);
  }

  private readAll(expression: Expression): void {
    walkExpression(expression, (part) => part.kind === "variable" && this.read(part.variable));
  }

  private assign(variable: Variable): void {
    if (this.assigned.has(variable)) return;
    this.assigned.add(variable);
    this.trail.push(variable);
  }

  private leave(): void {
    if (this.procedure.result) this.read(this.procedure.result);
    this.unreachable = true;
  }

  /** Runs a block that may be skipped. Gives what it assigns, or undefined if its end is never reached. */
  private branch(body: readonly Statement[], before?: () => void): Variable[] | undefined {
    const wasUnreachable = this.unreachable;
    this.depthMarks.push(this.trail.length);
    before?.();
    body.forEach((statement) => this.visit(statement));
    const gained = this.trail.splice(this.depthMarks.pop()!).filter((variable) => this.assigned.delete(variable));
    const ends = !this.unreachable;
    this.unreachable &&= wasUnreachable;
    return ends ? gained : undefined;
  }

  private noteJump(): void {
    this.safeAtLabels ??= new Set(this.trail.slice(0, this.depthMarks[0]));
  }

  private visitIf(statement: Statement & { kind: "if" }): void {
    const outcomes = [...statement.branches.map(({ body }) => body), statement.otherwise ?? []]
      .map((body) => this.branch(body))
      .filter((gained) => gained !== undefined);
    if (outcomes.length === 0) this.unreachable = true;
    const others = outcomes.slice(1).map((gained) => new Set(gained));
    for (const variable of outcomes[0] ?? []) if (others.every((gained) => gained.has(variable))) this.assign(variable);
  }

  /** A label within a loop lets the loop's own test and first statements run after any jump. */
  private visitLoop(statement: Statement & { kind: "for" | "forEach" | "loop" }): void {
    if (statement.kind === "for") statement.start.forEach((start) => this.visit(start));
    if (someStatement(statement.body, ({ kind }) => kind === "label")) this.reachLabel();
    expressionsOf(statement).forEach((expression) => this.readAll(expression));
    const element = statement.kind === "forEach" && !this.skipsErrors ? statement.element : undefined;
    const body = statement.kind === "for" ? [...statement.body, statement.advance] : statement.body;
    this.branch(body, () => element?.kind === "variable" && this.assign(element.variable));
  }

  private reachLabel(): void {
    this.noteJump();
    for (const variable of this.assigned) if (!this.safeAtLabels!.has(variable)) this.assigned.delete(variable);
    this.unreachable = false;
  }

  private visit(statement: Statement): void {
    if (statement.kind === "for" || statement.kind === "forEach" || statement.kind === "loop")
      return this.visitLoop(statement);
    expressionsOf(statement).forEach((expression) => this.readAll(expression));
    switch (statement.kind) {
      case "assign":
        if (statement.target.kind === "variable" && (!this.skipsErrors || cannotFail(statement.value))) {
          this.assign(statement.target.variable);
        }
        return;
      case "if":
        return this.visitIf(statement);
      case "label":
        return this.reachLabel();
      case "exitProcedure":
        return this.leave();
      case "goTo":
      case "goSub":
      case "onError":
        return this.noteJump();
      default:
    }
  }
}

export function findInitialReads(procedure: Procedure): void {
  const tracker = new AssignmentTracker(procedure);
  tracker.run();
  for (const variable of [...procedure.locals, ...(procedure.result ? [procedure.result] : [])]) {
    variable.initialValueRead = variable.isCell || tracker.readEarly.has(variable);
  }
}
