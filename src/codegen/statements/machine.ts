/**
 * A procedure as a `switch` in a loop. Steps are numbered in the order of the text, so `Resume Next` goes to the step
 * after the one that failed. Blocks that no jump enters stay ordinary JavaScript, unless each statement must be a step.
 */
import type * as t from "@babel/types";
import { canFail, canFailOrAct } from "../../analysis/flow/failures.ts";
import { ANY } from "../../analysis/static-type.ts";
import type { Branch, Expression, Label, LoopIdentity, Statement, StatementOf } from "../../analysis/tree.ts";
import { someStatement } from "../../analysis/walk.ts";
import type { Span } from "../../diagnostics/diagnostic.ts";
import { commentCarrier, CommentedList, lineComment } from "../comments.ts";
import { emitAs } from "../expressions/emit.ts";
import * as js from "../js.ts";
import { emitAdvance, emitAssignment, emitStore } from "./assignments.ts";
import { emitTest, emitTestApart, isTestedApart } from "./branches.ts";
import type { Frame, Jumps } from "./frame.ts";
import { emitStatement } from "./statements.ts";

type Target = Label | LoopIdentity | object;

interface Step {
  readonly list: CommentedList<js.Statement>;
  /** The step before it can run on into it, with `step` not yet set to its number. */
  isFallenInto: boolean;
  readonly labels: string[];
}

function mayRaise(statement: Statement): boolean {
  if (statement.kind === "if")
    return statement.branches.some(({ condition }) => canFailOrAct(condition) || isTestedApart(condition));
  return "identity" in statement ? statement.kind !== "exitLoop" : canFail(statement);
}

class Machine implements Jumps {
  private readonly frame: Frame;
  private readonly resumes: boolean;
  private readonly steps: Step[] = [{ list: new CommentedList(), isFallenInto: false, labels: [] }];
  private readonly numbers = new Map<Target, t.NumericLiteral>();
  /** Nothing can be resumed before the first `On Error` or label. */
  private isGuarded = false;

  constructor(frame: Frame, resumes: boolean) {
    this.frame = frame;
    this.resumes = resumes;
  }

  /** The literal is filled in when the target is placed. */
  stepOf(target: Target): t.NumericLiteral {
    let number = this.numbers.get(target);
    if (!number) this.numbers.set(target, (number = { type: "NumericLiteral", value: -1 }));
    return number;
  }

  jumpTo(step: js.Expression): js.Statement[] {
    const { context, enclosures } = this.frame;
    const isInLoop = enclosures.some(({ kind }) => kind === "loop");
    this.needsLabel ||= isInLoop;
    return [
      js.statement(js.assign(context.own("step"), step)),
      js.continues(isInLoop ? context.own("steps") : undefined),
    ];
  }

  needsLabel = false;

  private get current(): Step {
    return this.steps.at(-1)!;
  }

  private add(span: Span, statements: js.Statement[]): void {
    this.current.list.push(
      statements.map((statement) => (statement.loc ? statement : this.frame.context.at(span, statement))),
    );
  }

  /** Starts a step here, unless one has just started, and gives its number. */
  private startStep(): number {
    const { nodes } = this.current.list;
    if (nodes.length > 0)
      this.steps.push({ list: new CommentedList(), isFallenInto: !js.endsAbruptly(nodes), labels: [] });
    return this.steps.length - 1;
  }

  private place(target: Target): void {
    this.stepOf(target).value = this.startStep();
  }

  /** Adds what can fail as a step of its own, so that it can be run again or passed over. */
  private addResumable(span: Span, emit: () => js.Statement[]): void {
    if (!this.resumes) return this.add(span, emit());
    const number = this.startStep();
    if (this.current.isFallenInto)
      this.add(span, [js.statement(js.assign(this.frame.context.own("step"), js.number(number)))]);
    this.add(span, emit());
    this.startStep();
  }

  private jumpIf(span: Span, test: () => js.Expression, target: Target): void {
    this.addResumable(span, () => [
      js.ifThen(test(), js.block(this.jumpTo(this.stepOf(target)).map((jump) => this.frame.context.at(span, jump)))),
    ]);
  }

  private jumpUnless(span: Span, condition: Expression, target: Target): void {
    this.jumpIf(span, () => js.not(emitTest(this.frame, condition, span)), target);
  }

  private jump(span: Span, target: Target): void {
    if (!js.endsAbruptly(this.current.list.nodes)) this.add(span, this.jumpTo(this.stepOf(target)));
  }

  /** The span of the last statement so far, to which a jump that was not written belongs. */
  private spanOfEnd(body: readonly Statement[], fallback: Span): Span {
    return body.findLast(({ kind }) => kind !== "comment")?.span ?? fallback;
  }

  /** Converting the value is a step of its own: `Resume` there starts the test again, and `Resume Next` skips the branch. */
  private branchApart(branch: Branch, next: Target): void {
    const [test, taken, converting] = [{}, {}, {}];
    const { span } = branch;
    this.place(test);
    this.addResumable(span, () => {
      const holds = emitTestApart(
        this.frame,
        branch,
        js.assign(this.frame.context.own("step"), this.stepOf(converting)),
      );
      return this.jumpTo(js.conditional(holds, this.stepOf(taken), this.stepOf(next)));
    });
    this.jump(span, taken);
    this.place(converting);
    this.jump(span, test);
    this.startStep();
    this.jump(span, next);
    this.place(taken);
  }

  private flattenIf({ branches, otherwise, subject }: StatementOf<"if">): void {
    const end = {};
    branches.forEach((branch, position) => {
      const { span, condition, body } = branch;
      const next = {};
      if (subject && this.resumes) {
        // A Case that fails goes on to the next Case.
        const taken = {};
        this.jumpIf(span, () => emitTest(this.frame, condition, span), taken);
        this.jump(span, next);
        this.place(taken);
      } else if (this.resumes && isTestedApart(condition)) this.branchApart(branch, next);
      else this.jumpUnless(span, condition, next);
      this.flatten(body);
      if (otherwise || position < branches.length - 1) this.jump(this.spanOfEnd(body, span), end);
      this.place(next);
    });
    this.flatten(otherwise ?? []);
    this.place(end);
  }

  /** Runs `action`, and leaves the loop if it fails. */
  private addLoopHeader(span: Span, identity: LoopIdentity, action: () => js.Expression, next: Target): void {
    this.addResumable(span, () => [
      js.statement(this.frame.counted(span, action())),
      ...this.jumpTo(this.stepOf(next)),
    ]);
    if (this.resumes) this.jump(span, identity);
  }

  private flattenFor({ identity, start, test, advance, staysInRange, body, span }: StatementOf<"for">): void {
    const { context } = this.frame;
    const top = {};
    this.addLoopHeader(
      span,
      identity,
      () => js.sequence(start.map((assignment) => emitAssignment(context, assignment))),
      top,
    );
    this.place(top);
    this.jumpUnless(span, test, identity);
    this.flatten(body);
    this.addLoopHeader(advance.span, identity, () => emitAdvance(context, advance, staysInRange), top);
    this.place(identity);
  }

  private flattenForEach({ identity, element, collection, body, span }: StatementOf<"forEach">): void {
    const { context } = this.frame;
    const items = context.temporary("items");
    const [top, inside] = [{}, {}];
    this.add(span, [js.statement(js.assign(items(), js.empty()))]);
    const enumerator = (): js.Expression => ({
      ...js.construct(context.runtime("Enumerator")),
      arguments: [emitAs(context, collection, "Variant")],
    });
    this.addLoopHeader(span, inside as LoopIdentity, () => js.assign(items(), enumerator()), top);
    this.place(top);
    this.jumpIf(span, () => js.not(js.logical("&&", items(), js.method(items(), "moveNext"))), identity);
    this.addResumable(span, () => [
      js.statement(emitStore(context, element, { node: js.member(items(), "current"), type: ANY })),
    ]);
    this.place(inside);
    this.flatten(body);
    this.jump(span, top);
    this.place(identity);
  }

  private flattenLoop({ identity, test, body, span }: StatementOf<"loop">): void {
    const top = {};
    const condition = (wanted: boolean): js.Expression => {
      const node = emitTest(this.frame, test!.condition, test!.span);
      return wanted === test!.until ? js.not(node) : node;
    };
    this.place(top);
    if (test && !test.afterBody) this.jumpIf(test.span, () => condition(false), identity);
    this.flatten(body);
    if (test?.afterBody) this.jumpIf(test.span, () => condition(true), top);
    else this.jump(this.spanOfEnd(body, span), top);
    this.place(identity);
  }

  private flattenGoSub({ label, span }: StatementOf<"goSub">): void {
    const back = {};
    const remember = js.method(this.frame.context.own("returns"), "push", this.stepOf(back));
    this.addResumable(span, () => [js.statement(remember), ...this.jumpTo(this.stepOf(label))]);
    this.place(back);
  }

  private flattenOne(statement: Statement): void {
    this.isGuarded ||= someStatement([statement], ({ kind }) => kind === "onError" || kind === "label");
    const isEntered = someStatement([statement], ({ kind }) => kind === "label" || kind === "goSub");
    const isSplit = isEntered || (this.resumes && this.isGuarded && someStatement([statement], mayRaise));
    if (statement.kind === "comment") this.current.list.comment(statement.text, statement.trailing);
    else if (statement.kind === "label") {
      this.place(statement.label);
      this.current.labels.push(statement.label.name);
    } else if (statement.kind === "goSub") this.flattenGoSub(statement);
    else if (isSplit && statement.kind === "if") this.flattenIf(statement);
    else if (isSplit && statement.kind === "for") this.flattenFor(statement);
    else if (isSplit && statement.kind === "forEach") this.flattenForEach(statement);
    else if (isSplit && statement.kind === "loop") this.flattenLoop(statement);
    else if (isSplit && canFail(statement))
      this.addResumable(statement.span, () => emitStatement(this.frame, statement));
    else this.add(statement.span, emitStatement(this.frame, statement));
  }

  flatten(statements: readonly Statement[]): void {
    for (const statement of statements) this.flattenOne(statement);
  }

  toSwitch(end: js.Statement): js.Statement {
    if (!js.endsAbruptly(this.current.list.nodes)) this.current.list.push([end]);
    const cases = this.steps.map(({ list, labels }, number): t.SwitchCase => {
      const leadingComments = labels.map((label) => lineComment(`${label}:`));
      return { type: "SwitchCase", test: js.number(number), consequent: list.finish(commentCarrier), leadingComments };
    });
    return js.unmapped({ type: "SwitchStatement", discriminant: this.frame.context.own("step"), cases });
  }
}

/** `end` is the procedure's last `return`. */
export function emitMachine(
  frame: Frame,
  body: readonly Statement[],
  resumes: boolean,
  end: js.Statement,
): js.Statement[] {
  const { context } = frame;
  const machine = new Machine(frame, resumes);
  frame.machine = machine;
  machine.flatten(body);
  let dispatch = machine.toSwitch(end);
  if (frame.hasTrap) {
    const recovered = js.method(
      context.own("trap"),
      "recover",
      context.own("error"),
      context.own("step"),
      ...(frame.countsLines ? [context.own("line")] : []),
    );
    dispatch = js.tryCatch([dispatch], context.own("error"), [js.statement(js.assign(context.own("step"), recovered))]);
  }
  const loop: js.Statement = {
    ...js.forever(js.block([dispatch])),
    init: js.declare("let", [context.own("step"), js.number(0)]),
  };
  const usesGoSub = someStatement(body, ({ kind }) => kind === "goSub" || kind === "return");
  return [
    ...(usesGoSub ? [js.declare("const", [context.own("returns"), js.construct(context.runtime("GoSubStack"))])] : []),
    machine.needsLabel ? js.labelled(context.own("steps"), loop) : loop,
  ];
}
