/** The form of the built-ins' table, which the analysis, the code generator and the docs all read. */

export type ScalarName = "Byte" | "Integer" | "Long" | "Single" | "Double" | "Currency" | "Date" | "String" | "Boolean";

/** The compiler converts each argument as an assignment would, and passes the bare value. */
export type ParameterType =
  | ScalarName
  | "Variant"
  /** A `Ref` to the argument, holding Variants, which the built-in may write to. */
  | "Ref";

export type ResultType =
  /** The bare value. */
  | ScalarName
  | "Variant"
  /** A `BasicObject` or null. */
  | "Object"
  /** A `BasicArray` whose elements are stored as Variants. */
  | "Variant()"
  /** The same, and each element is a string. */
  | "String()"
  /** A statement. */
  | "Void";

export interface BuiltIn {
  /** As Basic spells it, without a type suffix. It is also the runtime's export, unless `exportName` is given. */
  readonly name: string;
  /** One sentence for the reference. */
  readonly summary: string;
  /**
   * By name, in order. A name that ends in `?` is optional, and is passed as `undefined` where left out, or as
   * `Missing` if it is a Variant or a Ref. A last name that starts with `...` takes all further arguments.
   * Too few or too many arguments are error 5.
   */
  readonly parameters: Readonly<Record<string, ParameterType>>;
  readonly returns: ResultType;
  readonly exportName?: string;
  /** Other exports, of the same signature, for modules with these options. The first that applies is taken. */
  readonly variants?: {
    readonly vbaBaseOne?: string;
    readonly vba?: string;
    readonly baseOne?: string;
  };
  /** Other forms, chosen by the number of arguments, as `InStr` needs for its leading start. */
  readonly overloads?: Readonly<Record<number, Pick<BuiltIn, "parameters" | "returns" | "exportName" | "variants">>>;
  /** `vba`: exists only under `Option VBASupport` or `CompatibilityMode(True)`. */
  readonly dialect?: "vba";
  /** The export that `Name(args) = value` calls with the arguments, converted as `parameters` say, and the Variant. */
  readonly assignment?: Pick<BuiltIn, "parameters" | "variants"> & { readonly exportName: string };
  readonly ignoresExtraArguments?: boolean;
  /** Its result depends on whether a Variant argument is an Integer, a Long or a Double. */
  readonly observesSubtype?: boolean;
  /** Its result, or its result's elements, may be the very Variants that it was given. */
  readonly passesArguments?: boolean;
  /** It takes an argument that was left out of the calling procedure, which others get as the error value 448. */
  readonly acceptsMissing?: boolean;
  /** It has no effect and raises no error once its arguments are converted, so a call can be skipped. */
  readonly total?: boolean;
  /** It can run Basic procedures, which can change variables. */
  readonly callsBack?: boolean;
  /** It raises an error here, and `check` warns with this reason. */
  readonly unsupported?: string;
  /** It is exported by `starbasic/runtime/uno`, and a program that uses it is open to calls from UNO. */
  readonly uno?: boolean;
}

/** Folded at compile time. */
export interface BuiltInConstant {
  readonly name: string;
  readonly type: "Integer" | "Long" | "Double" | "String" | "Boolean";
  readonly value: number | string | boolean;
  /** The option that a module needs to see it. */
  readonly dialect?: "compatible" | "vba";
}
