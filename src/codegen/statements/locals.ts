/** Declares each local where Basic first mentions it, if that is at the top of the procedure, and otherwise above. */
import { arrayShapeOf, scalarOf } from "../../analysis/static-type.ts";
import type { Variable } from "../../analysis/symbols.ts";
import type { Statement } from "../../analysis/tree.ts";
import { someExpression, walkStatements } from "../../analysis/walk.ts";
import type { Context } from "../context.ts";
import { emitElementType } from "../expressions/creation.ts";
import { initialValue } from "../expressions/value.ts";
import * as js from "../js.ts";
import { emitStored } from "./assignments.ts";
import type { Frame } from "./frame.ts";
import { emitStatement } from "./statements.ts";

/** What a variable holds before anything is assigned to it. */
export function emitFirstValue(context: Context, variable: Variable): js.Expression {
  const { declared, storedAs, isArray } = variable;
  if (isArray && variable.storage !== "result") return context.helper("dim", emitElementType(context, declared));
  if (declared.length) return js.method(js.string("\0"), "repeat", js.number(Math.max(0, Math.round(declared.length))));
  return initialValue(context, storedAs === "Variant" ? (scalarOf(variable.type) ?? storedAs) : storedAs);
}

export class Locals {
  private readonly context: Context;
  private readonly declared = new Set<Variable>();
  private readonly assignments = new Map<Variable, number>();

  constructor(context: Context) {
    this.context = context;
    walkStatements(context.procedure.body, (statement) => {
      const place =
        statement.kind === "assign" ? statement.target : statement.kind === "forEach" ? statement.element : undefined;
      if (place?.kind === "variable")
        this.assignments.set(place.variable, (this.assignments.get(place.variable) ?? 0) + 1);
    });
  }

  private isNew(variable: Variable): boolean {
    return !variable.isShared && variable.storage !== "parameter" && !this.context.mentioned.has(variable);
  }

  private name(variable: Variable): js.Identifier {
    this.declared.add(variable);
    return this.context.module.at(
      variable.span,
      this.context.binding(variable),
      variable.storage === "local" ? variable.name : undefined,
    ) as js.Identifier;
  }

  /** Variables with no first value to speak of share one `let`. */
  private declare(variables: readonly Variable[]): js.Statement[] {
    const statements: js.Statement[] = [];
    const bare: [js.Identifier][] = [];
    for (const variable of variables) {
      const isNeeded = variable.initialValueRead || (variable.storedAs !== "Variant" && !arrayShapeOf(variable.type));
      const value = isNeeded ? emitFirstValue(this.context, variable) : js.empty();
      if (variable.isCell)
        statements.push(js.declare("const", [this.name(variable), this.context.helper("cell", value)]));
      else if (value.type === "Identifier" && value.name === "undefined") bare.push([this.name(variable)]);
      else statements.push(js.declare("let", [this.name(variable), value]));
    }
    return bare.length > 0 ? [...statements, js.declare("let", ...bare)] : statements;
  }

  /** Emits a statement that stands at the top of the procedure. */
  readonly emitOutermost = (frame: Frame, statement: Statement): js.Statement[] => {
    const { context } = this;
    if (statement.kind === "declare") {
      return this.declare(statement.variables.filter((variable) => this.isNew(variable))).map((node) =>
        context.at(statement.span, node),
      );
    }
    const variable =
      statement.kind === "assign" && statement.target.kind === "variable" ? statement.target.variable : undefined;
    if (
      statement.kind !== "assign" ||
      !variable ||
      !this.isNew(variable) ||
      frame.skipping ||
      frame.returns.has(statement)
    ) {
      return emitStatement(frame, statement);
    }
    if (someExpression(statement.value, (part) => part.kind === "variable" && part.variable === variable))
      return emitStatement(frame, statement);
    const value = frame.counted(statement.span, emitStored(context, variable, statement.value, statement));
    const kind = variable.isCell || this.assignments.get(variable) === 1 ? "const" : "let";
    return [
      context.at(
        statement.span,
        js.declare(kind, [this.name(variable), variable.isCell ? context.helper("cell", value) : value]),
      ),
    ];
  };

  /** The declarations of all that was mentioned but not declared on the way. */
  hoisted(): js.Statement[] {
    const { context } = this;
    const variables = [...context.mentioned].filter(
      (variable) => variable.storage !== "parameter" && !this.declared.has(variable),
    );
    const temporaries = context.temporaries.map((key): [js.Identifier] => [context.own("", key)]);
    const declarations = this.declare(variables);
    // A breakpoint where a variable is first mentioned must not land up here.
    for (const node of declarations) {
      if (node.type === "VariableDeclaration") for (const { id } of node.declarations) id.loc = null;
    }
    return [...declarations, ...(temporaries.length > 0 ? [js.declare("let", ...temporaries)] : [])];
  }
}
