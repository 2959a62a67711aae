import type { Message, Span } from "../../diagnostics/diagnostic.ts";
import { analysisMessages } from "../messages.ts";
import type { Program } from "../program.ts";
import { type Constant, type DeclaredType, type Module, type Procedure, VARIANT, Variable } from "../symbols.ts";
import type { Expression, Label, LoopIdentity } from "../tree.ts";
import type { ProgramScope } from "./program-scope.ts";

/** Where a name is being bound: in a procedure, or in the head of a module. */
export class Scope {
  readonly global: ProgramScope;
  readonly module: Module;
  readonly procedure: Procedure;
  /** By lower-case name. */
  readonly locals = new Map<string, Variable | Constant>();
  readonly labels = new Map<string, Label>();
  /** The locals that came into being by use. */
  readonly implicit = new Set<Variable>();
  readonly withObjects: Expression[] = [];
  readonly loops: { readonly form: "for" | "do" | "while"; readonly identity: LoopIdentity }[] = [];
  /** The procedure has `Resume Next` in some form. */
  skipsErrors = false;

  constructor(global: ProgramScope, module: Module, procedure: Procedure = module.initializers.module) {
    this.global = global;
    this.module = module;
    this.procedure = procedure;
  }

  get program(): Program {
    return this.global.program;
  }

  report(span: Span, message: Message): void {
    this.program.report(this.module, span, message);
  }

  /** A run-time error, of which `check` warns. */
  failure(span: Span, number: number, message: Message, detail?: string): Expression {
    this.report(span, message);
    return { kind: "failure", number, detail, hint: [message.message, message.hint].join(" ").trim(), span };
  }

  addLocal(name: string, declared: DeclaredType, span: Span): Variable {
    const variable = new Variable(name, "local", declared, this.module, span);
    this.procedure.locals.push(variable);
    this.define(variable);
    return variable;
  }

  addTemporary(name: string, span: Span, declared = VARIANT): Variable {
    const variable = new Variable(name, "temporary", declared, this.module, span);
    this.procedure.locals.push(variable);
    return variable;
  }

  define(symbol: Variable | Constant): void {
    const key = symbol.name.toLowerCase();
    const { result } = this.procedure;
    const earlier = this.locals.get(key) ?? (result?.name.toLowerCase() === key ? result : undefined);
    if (earlier) {
      const wasUsed = earlier.kind === "variable" && this.implicit.has(earlier);
      const describe = wasUsed ? analysisMessages.declaredAfterUse : analysisMessages.duplicateName;
      this.report(symbol.span, describe(symbol.name, this.program.lineOf(this.module, earlier.span)));
    }
    this.locals.set(key, symbol);
  }
}
