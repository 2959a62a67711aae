/** The bound tree: names point to symbols, `With` is spelt out, and statements that only call the runtime are calls. */
import type { Span } from "../diagnostics/diagnostic.ts";
import type { BinaryOperator, ComparisonOperator } from "../grammar/syntax.ts";
import type { BuiltIn, ParameterType } from "../runtime/library/declaration.ts";
import type { ScalarName, StaticType } from "./static-type.ts";
import type { Constant, DeclaredType, Module, Parameter, Procedure, Variable } from "./symbols.ts";

type Node<Kind extends string, Fields = unknown> = { readonly kind: Kind; readonly span: Span } & Readonly<Fields>;

export type ConstantValue =
  | { readonly type: Exclude<ScalarName, "String" | "Boolean" | "Currency">; readonly value: number }
  | { readonly type: "Currency"; readonly value: number; readonly digits: string }
  | { readonly type: "String"; readonly value: string }
  | { readonly type: "Boolean"; readonly value: boolean }
  | { readonly type: "Empty" | "Null" | "Nothing" | "Missing"; readonly value?: undefined };

export type ValueOperator = Exclude<BinaryOperator, ComparisonOperator | "&" | "like">;

/** A function of the runtime: a built-in in the form that this call takes, or what stands behind a statement. */
export interface RuntimeFunction extends Omit<BuiltIn, "parameters" | "summary"> {
  readonly exportName: string;
}

export interface RuntimeArgument {
  /** Absent where an optional argument is left out. */
  readonly value: Expression | undefined;
  readonly type: ParameterType;
}

export interface LateArgument {
  readonly value: Expression;
  readonly name?: string | undefined;
}

export type Expression = ExpressionNode & {
  /** Kept by `typeOf`. */
  type?: StaticType | undefined;
  /** For `\` and `Mod`: something can tell that the result is a Long. */
  subtypeObserved?: boolean;
};

type ExpressionNode =
  | Node<
      "constant",
      {
        constant: ConstantValue;
        /** LibreOffice folds literals and a module's own constants. It computes with any other at run time. */
        folds: boolean;
        /** How it was written, so that the output can say the same. */
        origin?: Constant | string | { operator: "+" | "-" | "*" | "/"; left: Expression; right: Expression };
      }
    >
  | Node<"variable", { variable: Variable }>
  /** One argument for each parameter; `ignored` are surplus ones, which are still evaluated. */
  | Node<"call", { procedure: Procedure; args: readonly Expression[]; ignored: readonly Expression[] }>
  | Node<"runtimeCall", { callee: RuntimeFunction; args: readonly RuntimeArgument[] }>
  /** An export of the runtime, or the options of `Open`. */
  | Node<"runtimeValue", { exportName: string }>
  | Node<"options", { entries: readonly (readonly [string, RuntimeArgument])[] }>
  | Node<"index", { target: Expression; indexes: readonly Expression[] }>
  /** A field of a record, if the object's type turns out to be known; otherwise bound at run time. */
  | Node<"member", { object: Expression; name: string; args: readonly LateArgument[] | undefined }>
  | Node<"unary", { operator: "-" | "not"; operand: Expression }>
  | Node<
      "binary",
      {
        operator: ValueOperator;
        left: Expression;
        right: Expression;
        vba: boolean;
        /** The step of a `For` that would need tens of millions of rounds to leave the range of a Long. */
        countsInLongs?: boolean;
      }
    >
  /** `numeric`: the test of a `For` over a Variant, in which text is read as a number. */
  | Node<
      "comparison",
      { operator: ComparisonOperator; left: Expression; right: Expression; vba: boolean; numeric?: boolean }
    >
  | Node<"concat", { parts: readonly Expression[] }>
  /** True if any test is; stops at the first. */
  | Node<"anyOf", { tests: readonly Expression[] }>
  | Node<"conditional", { test: Expression; then: Expression; otherwise: Expression }>
  /** The arguments that a `ParamArray` gathers. */
  | Node<"list", { items: readonly Expression[] }>
  /** `previous` is the array whose elements `ReDim Preserve` keeps. */
  | Node<"newArray", { element: DeclaredType; bounds: readonly Expression[]; previous?: Expression | undefined }>
  | Node<"newObject", { of: DeclaredType }>
  | Node<"byValue", { value: Expression }>
  | Node<"self">
  | Node<"module", { module: Module }>
  /** What LibreOffice finds wrong only when the line runs. */
  | Node<"failure", { number: number; detail?: string | undefined; hint: string }>;

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** What can be assigned to. */
export type Place = ExpressionOf<"variable" | "index" | "member">;

export interface Label {
  readonly name: string;
}

export interface Branch {
  readonly span: Span;
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

/** Stands for a loop in the `Exit` statements that leave it. */
export interface LoopIdentity {
  readonly name: string;
}

/** `isSet`: written with `Set`, so that the value must be an object. `isDeclaration`: part of a `Dim` or `ReDim`. */
export type Assignment = Node<"assign", { target: Place; value: Expression; isSet?: boolean; isDeclaration?: boolean }>;

export type Statement =
  | Node<"comment", { text: string; trailing: boolean }>
  | Node<"label", { label: Label }>
  /** Where a `Dim` stood. It does nothing. */
  | Node<"declare", { variables: readonly Variable[] }>
  | Assignment
  | Node<"evaluate", { expression: Expression }>
  /** Also a `Select Case`, which has a `subject`, and whose tests do not fall into their branch on an error. */
  | Node<"if", { branches: readonly Branch[]; otherwise: readonly Statement[] | undefined; subject?: Expression }>
  | Node<
      "for",
      {
        identity: LoopIdentity;
        start: readonly Assignment[];
        test: Expression;
        /** Its span is that of the `Next`. */
        advance: Assignment;
        /** The counter cannot leave its type's range. */
        staysInRange: boolean;
        body: readonly Statement[];
      }
    >
  | Node<"forEach", { identity: LoopIdentity; element: Place; collection: Expression; body: readonly Statement[] }>
  | Node<
      "loop",
      {
        identity: LoopIdentity;
        test: { span: Span; condition: Expression; until: boolean; afterBody: boolean } | undefined;
        body: readonly Statement[];
      }
    >
  | Node<"exitLoop", { identity: LoopIdentity }>
  | Node<"exitProcedure">
  | Node<"goTo", { label: Label }>
  | Node<"goSub", { label: Label }>
  | Node<"return", { label: Label | undefined }>
  | Node<"onError", { action: "resumeNext" | "disable" | Label }>
  | Node<"resume", { action: "retry" | "next" | Label }>
  // The rest are made from the above when jumps are given structure.
  /** A `goTo` of `label` within it leaves it. */
  | Node<"block", { label: Label; body: readonly Statement[] }>
  /** A `goTo` of `label` within it starts it again. */
  | Node<"repeat", { label: Label; body: readonly Statement[] }>
  | Node<"try", { body: readonly Statement[]; handler: readonly Statement[] }>;

export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };

export function constant(value: ConstantValue, span: Span, folds = false): ExpressionOf<"constant"> {
  return { kind: "constant", constant: value, folds, span };
}

export function reference(variable: Variable, span: Span): ExpressionOf<"variable"> {
  return { kind: "variable", variable, span };
}

export function isPlace(expression: Expression): expression is Place {
  return expression.kind === "variable" || expression.kind === "index" || expression.kind === "member";
}

export function isMissing(expression: Expression): boolean {
  return expression.kind === "constant" && expression.constant.type === "Missing";
}

export function mayBeMissing(expression: Expression): boolean {
  const parameter =
    expression.kind === "variable" && expression.variable.storage === "parameter"
      ? (expression.variable as Parameter)
      : undefined;
  return isMissing(expression) || (parameter !== undefined && parameter.mayBeMissing && !parameter.defaultValue);
}

/** An Optional parameter that may have been left out. It can be handed on, where any other is error 449. */
export function isOmittable(expression: Expression): boolean {
  return expression.kind === "variable" && mayBeMissing(expression) && (expression.variable as Parameter).optional;
}

export function numberIn(expression: Expression | undefined): number | undefined {
  const value = expression?.kind === "constant" ? expression.constant.value : undefined;
  return typeof value === "number" ? value : undefined;
}
