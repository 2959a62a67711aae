import type { Span } from "../diagnostics/diagnostic.ts";
import type { DeclarationOf, ModuleOptions, ModuleSyntax, ProcedureForm } from "../grammar/syntax.ts";
import type { DialogSource, ModuleSource } from "../project/project.ts";
import { type DeclaredName, NEVER, type StaticType } from "./static-type.ts";
import type { ConstantValue, Expression, Statement } from "./tree.ts";

/** A type as a declaration gives it. For an array it is that of the elements. */
export interface DeclaredType {
  readonly name: DeclaredName;
  readonly record?: RecordType;
  /** The class module, `Collection` or UNO type that was named. */
  readonly className?: string;
  readonly classModule?: Module;
  readonly isNew?: boolean;
  /** The first length of a `String * n`. */
  readonly length?: number;
}

export const VARIANT: DeclaredType = { name: "Variant" };

export type Storage = "local" | "parameter" | "result" | "temporary" | "static" | "module" | "global" | "field";

export class Variable {
  readonly kind = "variable";
  readonly name: string;
  readonly storage: Storage;
  readonly module: Module;
  readonly span: Span;
  declared: DeclaredType;
  /** Declared with brackets. Such a variable can be given any other array, so it is held like a Variant. */
  isArray = false;
  /** False for a scalar that has come to hold an array, through `ReDim` or a call. */
  hasBrackets = false;
  /** How many indexes its `Dim` or `ReDim` gave it. */
  rank: number | undefined;
  /** As it was declared in its module. A plain `Dim` is neither. */
  visibility: "public" | "private" | undefined;
  /** VBA's `Erase` keeps the bounds of an array that was declared with some. */
  hasFixedBounds = false;
  /** For a temporary: the expression whose value it keeps. */
  standsFor: Expression | undefined;

  // What the flow analyses find.
  /** Held in a `Ref`: a callee writes to it, or it is a parameter that needs its argument's storage. */
  isCell = false;
  /** Other modules use it. An imported binding cannot be assigned, so it too is held in a `Ref`. */
  isExported = false;
  /** Something can tell whether it holds an Integer, a Long or a Double. */
  subtypeObserved = false;
  /** Its first value can be read. */
  initialValueRead = true;
  /** No other variable ever holds its array while it may still be resized. */
  ownsItsArray = false;
  type: StaticType = NEVER;

  constructor(name: string, storage: Storage, declared: DeclaredType, module: Module, span: Span) {
    this.name = name;
    this.storage = storage;
    this.declared = declared;
    this.module = module;
    this.span = span;
  }

  get isPrivate(): boolean {
    return this.visibility === "private";
  }

  /** The type to which an assignment converts. */
  get storedAs(): DeclaredName {
    return this.isArray ? "Variant" : this.declared.name;
  }

  /** Whether it outlives a call, so that other procedures can change it. */
  get isShared(): boolean {
    return (
      this.storage === "static" || this.storage === "module" || this.storage === "global" || this.storage === "field"
    );
  }
}

export class Parameter extends Variable {
  byValue = false;
  optional = false;
  paramArray = false;
  /** The procedure assigns to the elements of this `ParamArray`, which are its caller's variables. */
  elementsWritten = false;
  defaultValue: ConstantValue | undefined;
  /** It can hold `Missing`, beside the values of its `type`. */
  mayBeMissing = false;
  /** The types of the declared variables that a Variant parameter stands for, and whether it also gets other values. */
  declaredArguments = 0;
  hasUndeclaredArguments = false;
}

export interface Constant {
  readonly kind: "constant";
  readonly name: string;
  readonly module: Module;
  readonly span: Span;
  readonly isPublic: boolean;
  /** Computed on first use, since it may depend on another module's constants. */
  readonly value: () => ConstantValue;
}

export interface EnumType {
  readonly kind: "enum";
  readonly name: string;
  readonly members: ReadonlyMap<string, Constant>;
}

export interface RecordType {
  readonly kind: "record";
  readonly name: string;
  readonly module: Module;
  readonly syntax: DeclarationOf<"type">;
  readonly fields: Map<string, Variable>;
  /** Sets up the fields that hold arrays and objects. */
  readonly initializer: Statement[];
}

export class Procedure {
  readonly kind = "procedure";
  readonly name: string;
  readonly form: ProcedureForm;
  readonly module: Module;
  /** Absent for the code that sets up a module's variables. */
  readonly syntax: DeclarationOf<"procedure" | "declare"> | undefined;
  readonly parameters: Parameter[] = [];
  result: Variable | undefined;
  readonly locals: Variable[] = [];
  body: Statement[] = [];
  isPrivate = false;
  /** JavaScript or UNO can call it, with any values that fit its declaration. */
  isEntry = false;
  /** Its module exports it to JavaScript. */
  isExposed = false;
  /** It has a loop, or is called from within one. */
  repeats = false;

  constructor(name: string, form: ProcedureForm, module: Module, syntax?: Procedure["syntax"]) {
    this.name = name;
    this.form = form;
    this.module = module;
    this.syntax = syntax;
  }
}

export interface Property {
  readonly kind: "property";
  readonly name: string;
  get?: Procedure;
  let?: Procedure;
  set?: Procedure;
}

export type MemberSymbol = Variable | Constant | EnumType | Procedure | Property;

export class Module {
  readonly kind = "module";
  readonly source: ModuleSource;
  readonly library: Library;
  readonly syntax: ModuleSyntax;
  /** By lower-case name. */
  readonly members = new Map<string, MemberSymbol>();
  readonly types = new Map<string, RecordType | EnumType>();
  readonly procedures: Procedure[] = [];
  /** Module variables, the fields of a class, and the procedures' `Static` variables. */
  readonly variables: Variable[] = [];
  /** What each declaration declares, so that the output can follow the source's order. */
  readonly declared = new Map<object, (Constant | RecordType | Procedure | Variable)[]>();
  /** The code that sets up the arrays and objects among the variables of each lifetime. */
  readonly initializers: Readonly<Record<"module" | "global" | "field", Procedure>>;
  readonly defTypes: readonly DeclarationOf<"defType">[];
  /** The program uses the module itself as an object. */
  isValue = false;

  constructor(source: ModuleSource, library: Library, syntax: ModuleSyntax) {
    this.source = source;
    this.library = library;
    this.syntax = syntax;
    this.defTypes = syntax.declarations.filter((declaration) => declaration.kind === "defType");
    const initializer = (): Procedure => new Procedure("", "sub", this);
    this.initializers = { module: initializer(), global: initializer(), field: initializer() };
  }

  get name(): string {
    return this.source.name;
  }

  get options(): ModuleOptions {
    return this.syntax.options;
  }

  get isClass(): boolean {
    return this.options.classModule || this.source.isClass === true;
  }

  /** Whether its members can be reached by a name that is looked up at run time. */
  get isLateBound(): boolean {
    return this.isClass || this.isValue;
  }

  /** Its procedures, and the code that sets up its variables. */
  get code(): Procedure[] {
    return [...this.procedures, ...Object.values(this.initializers)];
  }
}

export interface Library {
  readonly kind: "library";
  readonly name: string;
  readonly offered: boolean;
  readonly modules: Module[];
  readonly dialogs: readonly DialogSource[];
  readonly dialogStrings?: Readonly<Record<string, string>> | undefined;
}
