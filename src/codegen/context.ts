import type * as t from "@babel/types";
import type { Program } from "../analysis/program.ts";
import type { Procedure, Variable } from "../analysis/symbols.ts";
import type { Span } from "../diagnostics/diagnostic.ts";
import * as js from "./js.ts";
import type { ModuleContext, RuntimePart, TopLevel } from "./module/module-context.ts";
import { NameScope } from "./names.ts";

interface Local {
  readonly wanted: string;
  readonly isWritten: boolean;
  readonly uses: t.Identifier[];
}

/** The names within one emitted function. Locals get theirs last, when it is known what they must not hide. */
export class Context {
  readonly module: ModuleContext;
  readonly procedure: Procedure;
  /** The Basic variables that the function has mentioned so far, in order. */
  readonly mentioned = new Set<Variable>();
  /** The compiler's own variables that are declared at the top. */
  readonly temporaries: object[] = [];
  private readonly locals = new Map<object | string, Local>();
  private readonly outerNames = new Set<string>();

  constructor(module: ModuleContext, procedure: Procedure) {
    this.module = module;
    this.procedure = procedure;
  }

  get program(): Program {
    return this.module.program;
  }

  get vba(): boolean {
    return this.procedure.module.options.vba;
  }

  at<Node extends t.Node>(span: Span, node: Node): Node {
    return this.module.at(span, node);
  }

  /** A name from the top of the module, which no local may then hide. */
  outer(name: string): t.Identifier {
    this.outerNames.add(name);
    return js.id(name);
  }

  symbol(symbol: TopLevel): t.Identifier {
    return this.outer(this.module.nameOf(symbol));
  }

  runtime(exportName: string, shownAs?: string, part?: RuntimePart): t.Identifier {
    return this.outer(this.module.runtimeName(exportName, shownAs, part));
  }

  /** A call of a runtime export. */
  helper(exportName: string, ...args: js.Expression[]): t.CallExpression {
    return js.call(this.runtime(exportName), ...args);
  }

  /** A call of the export's VBA variant, in a VBA module. */
  dialectHelper(exportName: string, ...args: js.Expression[]): t.CallExpression {
    return js.call(this.runtime(this.vba ? `${exportName}Vba` : exportName, exportName), ...args);
  }

  private use(key: object | string, wanted: string, isWritten: boolean): t.Identifier {
    let local = this.locals.get(key);
    if (!local) this.locals.set(key, (local = { wanted, isWritten, uses: [] }));
    const identifier = js.id(wanted);
    local.uses.push(identifier);
    return identifier;
  }

  /** One of the compiler's own locals or labels. The same key gives the same name. */
  own(wanted: string, key: object | string = wanted): t.Identifier {
    return this.use(key, wanted, false);
  }

  temporary(wanted: string): () => t.Identifier {
    const key = {};
    this.temporaries.push(key);
    return () => this.own(wanted, key);
  }

  /** The binding of a variable: the value itself, or its cell. */
  binding(variable: Variable): js.Expression {
    if (variable.storage === "field") return js.member(js.self(), this.module.propertyOf(variable));
    if (variable.isShared) return this.symbol(variable);
    this.mentioned.add(variable);
    const isWritten = variable.storage === "local" || variable.storage === "parameter";
    return this.use(variable, variable.storage === "result" ? "result" : variable.name, isWritten);
  }

  /** Where the variable's value is. */
  variable(variable: Variable, span: Span): js.Expression {
    const binding = this.module.at(
      span,
      this.binding(variable),
      variable.storage === "temporary" ? undefined : variable.name,
    );
    return isInCell(variable) ? js.member(binding, "value") : binding;
  }

  nameLocals(): void {
    const scope = new NameScope("bindings", this.outerNames);
    const locals = [...this.locals.values()];
    for (const { wanted, uses } of [
      ...locals.filter((local) => local.isWritten),
      ...locals.filter((local) => !local.isWritten),
    ]) {
      const name = scope.take(wanted);
      for (const identifier of uses) identifier.name = name;
    }
  }
}

export function isInCell(variable: Variable): boolean {
  return variable.isCell || variable.isExported;
}
