/** The syntax tree. It records what was written and decides nothing that needs a symbol table. */
import type { Problem, Span } from "../diagnostics/diagnostic.ts";

export type TypeSuffix = "%" | "&" | "!" | "#" | "@" | "$";

export interface Identifier extends Span {
  /** As written, without square brackets or type suffix. */
  readonly text: string;
  /** The lower-case form, by which names are matched. */
  readonly key: string;
  readonly suffix?: TypeSuffix;
}

export interface TypeReference extends Span {
  /** As written; the parts of `com.sun.star.awt.Point` are joined by full stops. */
  readonly name: string;
  readonly isNew: boolean;
  /** The `n` of `String * n`. */
  readonly length?: Expression;
}

export type BinaryOperator =
  | "^" | "*" | "/" | "\\" | "mod" | "+" | "-" | "&"
  | ComparisonOperator | "like" | "is"
  | "and" | "or" | "xor" | "eqv" | "imp"; // prettier-ignore
export type ComparisonOperator = "=" | "<>" | "<" | "<=" | ">" | ">=";

export interface Argument extends Span {
  /** Absent where the argument is left out, as in `F(1, , 3)`. */
  readonly value?: Expression;
  readonly name?: Identifier;
  readonly byValue?: boolean;
}

type Node<Kind extends string, Fields = unknown> = Span & { readonly kind: Kind } & Readonly<Fields>;

export type NumberType = "Integer" | "Long" | "Single" | "Double" | "Currency";

export type Expression =
  /** Also a date literal, which is a Double. `digits` is the text without its suffix, for an exact Currency. */
  | Node<"number", { value: number; type: NumberType; digits: string }>
  | Node<"string", { value: string }>
  /** Also `True`, `False`, `Nothing`, `Null`, `Empty` and `Me`. */
  | Node<"name", { name: Identifier }>
  /** `object` is absent for `.name` in a `With` block. `a!b` is a member too. */
  | Node<"member", { object?: Expression; name: Identifier }>
  /** A call or an index: only the symbol tells which. */
  | Node<"apply", { target: Expression; args: readonly Argument[] }>
  | Node<"parentheses", { inner: Expression }>
  | Node<"unary", { operator: "-" | "not"; operand: Expression }>
  | Node<"binary", { operator: BinaryOperator; left: Expression; right: Expression }>
  | Node<"new", { type: TypeReference }>
  | Node<"typeOf", { operand: Expression; type: TypeReference }>;

export interface Bounds {
  readonly lower?: Expression;
  readonly upper: Expression;
}

export interface Declarator extends Span {
  readonly name: Identifier;
  /** Absent for a scalar, empty for `name()`. */
  readonly bounds?: readonly Bounds[];
  readonly type?: TypeReference;
}

export interface ReDimTarget extends Span {
  /** A name, or a member such as `record.list`. */
  readonly target: Expression;
  readonly bounds: readonly Bounds[];
  readonly type?: TypeReference;
}

export interface ConstantDeclarator extends Span {
  readonly name: Identifier;
  readonly type?: TypeReference;
  readonly value: Expression;
}

export type Visibility = "public" | "private" | "global";

/** An `If` or `ElseIf`. Its span is that of its header. */
export interface Branch extends Span {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

export type CaseTest =
  /** A plain value has the operator `=`. */
  | Node<"compare", { operator: ComparisonOperator; value: Expression }>
  | Node<"range", { from: Expression; to: Expression }>;

/** Its span is that of its header. */
export interface CaseClause extends Span {
  readonly tests: readonly CaseTest[];
  readonly body: readonly Statement[];
}

/** Its span runs from `While` or `Until` to the end of the condition. */
export interface LoopTest extends Span {
  readonly until: boolean;
  readonly afterBody: boolean;
  readonly condition: Expression;
}

export interface PrintItem {
  /** Absent where a separator has nothing before it. */
  readonly value?: Expression;
  /** What follows the value. */
  readonly separator?: ";" | ",";
}

export type OpenMode = "input" | "output" | "append" | "random" | "binary";

/** The span of a block statement is that of its header; `closer` is that of its `Next`, `Loop` or `End …`. */
export type Statement =
  /** The text without its `'` or `Rem`; `trailing` where it follows code on its line. */
  | Node<"comment", { text: string; trailing: boolean }>
  /** A line number is a label whose text is its digits. */
  | Node<"label", { name: Identifier }>
  | Node<"dim", { visibility?: Visibility; isStatic: boolean; declarators: readonly Declarator[] }>
  | Node<"reDim", { preserve: boolean; targets: readonly ReDimTarget[] }>
  | Node<"const", { visibility?: Visibility; declarators: readonly ConstantDeclarator[] }>
  | Node<"erase", { targets: readonly Expression[] }>
  /** Also `Mid(s, 1) = t`, `Date = d` and `Err = n`. */
  | Node<"assign", { mode: "let" | "set" | "lset" | "rset"; target: Expression; value: Expression }>
  /** `Foo 1, 2`, `Foo(1, 2)` and `Call Foo(1, 2)` all hold the same `apply`; a bare `Foo` holds a `name`. */
  | Node<"call", { call: Expression }>
  | Node<"if", { branches: readonly Branch[]; otherwise?: readonly Statement[] }>
  | Node<"select", { subject: Expression; cases: readonly CaseClause[]; otherwise?: readonly Statement[] }>
  | Node<
      "for",
      {
        counter: Expression;
        from: Expression;
        to: Expression;
        step?: Expression;
        body: readonly Statement[];
        closer: Span;
      }
    >
  | Node<"forEach", { element: Expression; collection: Expression; body: readonly Statement[]; closer: Span }>
  /** `While … Wend` has the form `while`; `Exit Do` does not leave it. */
  | Node<"loop", { form: "do" | "while"; test?: LoopTest; body: readonly Statement[]; closer: Span }>
  | Node<"with", { object: Expression; body: readonly Statement[] }>
  | Node<"exit", { what: "for" | "do" | "sub" | "function" | "property" }>
  | Node<"goTo" | "goSub", { label: Identifier }>
  | Node<"onGoTo" | "onGoSub", { selector: Expression; labels: readonly Identifier[] }>
  | Node<"return", { label?: Identifier }>
  /** `disable` is `GoTo 0`, and `clear` is `GoTo -1`. */
  | Node<"onError", { action: "resumeNext" | "disable" | "clear" | Identifier }>
  /** `retry` is `Resume` or `Resume 0`. */
  | Node<"resume", { action: "retry" | "next" | Identifier }>
  | Node<"error", { number: Expression }>
  | Node<"end" | "stop">
  | Node<
      "open",
      {
        path: Expression;
        mode: OpenMode;
        access?: "read" | "write" | "readWrite";
        channel: Expression;
        recordLength?: Expression;
      }
    >
  | Node<"close", { channels: readonly Expression[] }>
  | Node<"print" | "write", { channel?: Expression; items: readonly PrintItem[] }>
  | Node<"input" | "lineInput", { channel?: Expression; targets: readonly Expression[] }>
  /** `Name a As b`. `Get`, `Put` and `Seek` are calls, with the `#` of their channel dropped. */
  | Node<"rename", { from: Expression; to: Expression }>;

export interface Parameter extends Span {
  readonly name: Identifier;
  readonly type?: TypeReference;
  readonly isArray: boolean;
  readonly byValue: boolean;
  readonly optional: boolean;
  readonly paramArray: boolean;
  readonly defaultValue?: Expression;
}

export type ProcedureForm = "sub" | "function" | "get" | "let" | "set";

export interface ProcedureHeader {
  readonly form: ProcedureForm;
  readonly name: Identifier;
  readonly visibility?: Visibility;
  readonly parameters: readonly Parameter[];
  readonly returns?: TypeReference;
  /** `As String()`. */
  readonly returnsArray: boolean;
}

export interface EnumMember extends Span {
  readonly name: Identifier;
  readonly value?: Expression;
}

export type Declaration =
  | Extract<Statement, { kind: "comment" | "dim" | "const" }>
  | Node<"procedure", ProcedureHeader & { body: readonly Statement[]; closer: Span }>
  | Node<"declare", ProcedureHeader & { library: string }>
  | Node<"type", { name: Identifier; visibility?: Visibility; fields: readonly Declarator[] }>
  | Node<"enum", { name: Identifier; visibility?: Visibility; members: readonly EnumMember[] }>
  /** `DefInt A-C, X` has the type name `Integer` and the letters `abcx`. */
  | Node<"defType", { typeName: string; letters: string }>
  | Node<"implements", { type: TypeReference }>;

export interface ModuleOptions {
  readonly explicit: boolean;
  readonly base: 0 | 1;
  readonly compareText: boolean;
  /** Also set by `Option VBASupport 1`. */
  readonly compatible: boolean;
  readonly vba: boolean;
  readonly classModule: boolean;
  readonly privateModule: boolean;
}

export interface ModuleSyntax {
  readonly options: ModuleOptions;
  readonly declarations: readonly Declaration[];
}

/** With problems, `module` still holds all that could be read, so that analysis finds the other mistakes. */
export interface ParseResult {
  readonly module: ModuleSyntax;
  readonly problems: readonly Problem[];
}

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement["kind"]> = Statement & { kind: Kind };
export type DeclarationOf<Kind extends Declaration["kind"]> = Extract<Declaration, { kind: Kind }>;
