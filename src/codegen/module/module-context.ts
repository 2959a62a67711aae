import type * as t from "@babel/types";
import type { Effects } from "../../analysis/flow/effects.ts";
import type { Program } from "../../analysis/program.ts";
import type { Constant, Module, Procedure, RecordType, Variable } from "../../analysis/symbols.ts";
import type { Span } from "../../diagnostics/diagnostic.ts";
import * as js from "../js.ts";
import { identifierFrom, NameScope } from "../names.ts";
import type { GenerateOptions } from "../options.ts";

/** What has a name at the top of an emitted module. A module stands for its class, or for itself as an object. */
export type TopLevel = Variable | Constant | Procedure | RecordType | Module;

export type RuntimePart = "" | "/uno";

/** What the modules of one build share. */
export interface Build {
  readonly program: Program;
  readonly effects: Effects;
  readonly options: GenerateOptions;
  readonly contexts: ReadonlyMap<Module, ModuleContext>;
}

const ACCESSOR_PREFIXES = { sub: "", function: "", get: "get", let: "let", set: "set" } as const;

const wantedName = (symbol: TopLevel): string =>
  symbol.kind === "procedure" ? ACCESSOR_PREFIXES[symbol.form] + symbol.name : symbol.name;

/** The names, imports and exports of one emitted module. */
export class ModuleContext {
  readonly build: Build;
  readonly module: Module;
  /** Without its extension, from the output folder. */
  readonly path: string;
  /** From each export to its name here. */
  readonly runtimeImports: Record<RuntimePart, Map<string, string>> = { "": new Map(), "/uno": new Map() };
  readonly imports = new Map<ModuleContext, Map<string, string>>();
  /** The names that other modules import. Each is exported with a `$` before it. */
  readonly sharedNames = new Set<string>();
  /** By what each one accesses. */
  readonly shortcuts = new Map<string, { readonly name: string; readonly declaration: js.Statement }>();
  private readonly scope = new NameScope("bindings");
  private readonly names = new Map<TopLevel, string>();
  private readonly properties = new Map<Variable | Procedure, string>();
  /** Every name that the macro gave to a local, which an import must not take. */
  private readonly localNames = new Set<string>();

  constructor(build: Build, module: Module, path: string) {
    this.build = build;
    this.module = module;
    this.path = path;
    for (const { parameters, locals } of module.procedures) {
      for (const { name } of [...parameters, ...locals]) this.localNames.add(identifierFrom(name));
    }
    const members = new NameScope("properties");
    if (module.isClass) this.names.set(module, this.scope.take(module.name));
    for (const symbol of [...module.declared.values()].flat()) {
      const isMember =
        symbol.kind === "procedure" ? module.isClass : symbol.kind === "variable" && symbol.storage === "field";
      if (isMember) this.properties.set(symbol as Variable | Procedure, members.take(wantedName(symbol)));
      else this.names.set(symbol, this.scope.take(wantedName(symbol)));
      if (symbol.kind !== "record") continue;
      const fields = new NameScope("properties");
      for (const field of symbol.fields.values()) this.properties.set(field, fields.take(field.name));
    }
    for (const variable of module.variables) {
      if (variable.storage === "static") this.names.set(variable, this.scope.take(variable.name));
    }
    if (!module.isClass) this.names.set(module, "$module");
  }

  get program(): Program {
    return this.build.program;
  }

  declares(symbol: TopLevel): boolean {
    return (symbol.kind === "module" ? symbol : symbol.module) === this.module && this.names.has(symbol);
  }

  /** The name here of a symbol of any module, which is imported if need be. */
  nameOf(symbol: TopLevel): string {
    let name = this.names.get(symbol);
    if (name !== undefined) return name;
    const owner = this.build.contexts.get(symbol.kind === "module" ? symbol : symbol.module)!;
    const theirs = owner.nameOf(symbol);
    name = this.scope.take(wantedName(symbol), this.localNames);
    owner.sharedNames.add(theirs);
    this.imports.set(owner, (this.imports.get(owner) ?? new Map<string, string>()).set(`$${theirs}`, name));
    this.names.set(symbol, name);
    return name;
  }

  takeName(wanted: string): string {
    return this.scope.take(wanted, this.localNames);
  }

  /** The property that holds a field, or a method of a class. */
  propertyOf(symbol: Variable | Procedure): string {
    return this.build.contexts.get(symbol.module)!.properties.get(symbol)!;
  }

  /** `shownAs` lets a dialect's variant go by the plain name. A name that the macro uses gets a `$` after it. */
  runtimeName(exportName: string, shownAs = exportName, part: RuntimePart = ""): string {
    const imports = this.runtimeImports[part];
    let name = imports.get(exportName);
    if (name === undefined) {
      const isFree = (candidate: string): boolean => !this.scope.has(candidate) && !this.localNames.has(candidate);
      const free = [shownAs, exportName].find(isFree);
      imports.set(exportName, (name = free === undefined ? `${exportName}$` : this.scope.take(free)));
    }
    return name;
  }

  runtime(exportName: string): t.Identifier {
    return js.id(this.runtimeName(exportName));
  }

  /** Gives a node its place in the Basic text, and an identifier its Basic name. */
  at<Node extends t.Node>(span: Span, node: Node, identifierName?: string): Node {
    const start = this.program.lines(this.module).position(span.start);
    node.loc = { start, end: start, identifierName } as t.SourceLocation;
    return node;
  }

  /** A procedure's block, whose closing brace is its `End Sub`. */
  blockOf({ syntax }: Procedure, body: t.Statement[]): t.BlockStatement {
    const block = this.at(syntax!, js.block(body));
    if (syntax?.kind !== "procedure" || !syntax.closer) return block;
    block.loc!.end = this.program.lines(this.module).position(syntax.closer.start + 1) as t.SourceLocation["end"];
    return block;
  }
}
