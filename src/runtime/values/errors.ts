/** The errors that the runtime itself raises. */
export const ErrorCode = {
  Exception: 1,
  ReturnWithoutGoSub: 3,
  InvalidCall: 5,
  Overflow: 6,
  OutOfMemory: 7,
  OutOfRange: 9,
  DivisionByZero: 11,
  VariableNotDefined: 12,
  TypeMismatch: 13,
  InvalidParameter: 14,
  ResumeWithoutError: 20,
  StackOverflow: 28,
  ProcedureNotDefined: 35,
  BadChannel: 52,
  FileNotFound: 53,
  BadFileMode: 54,
  FileAlreadyOpen: 55,
  InputOutput: 57,
  FileExists: 58,
  BadRecordLength: 59,
  DiskFull: 61,
  ReadPastEnd: 62,
  TooManyFiles: 67,
  AccessDenied: 70,
  NotImplemented: 73,
  PathAccess: 75,
  PathNotFound: 76,
  ObjectNotSet: 91,
  BadPattern: 93,
  BadPropertyValue: 380,
  ReadOnlyProperty: 382,
  MemberNotFound: 423,
  InvalidObjectUse: 425,
  NamedArgumentsUnsupported: 446,
  NamedArgumentNotFound: 448,
  NotOptional: 449,
} as const;

/** Macros show and compare these, so they are LibreOffice's texts to the letter. `$` stands for the detail. */
const TEXTS: Readonly<Record<number, string>> = {
  1: "An exception occurred $.",
  3: "Return without Gosub.",
  5: "Invalid procedure call.",
  6: "Overflow.",
  7: "Not enough memory.",
  9: "Index out of defined range.",
  11: "Division by zero.",
  12: "Variable not defined.",
  13: "Data type mismatch.",
  14: "Invalid parameter.",
  20: "Resume without error.",
  28: "Not enough stack memory.",
  35: "Sub-procedure or function procedure not defined.",
  52: "Invalid file name or file number.",
  53: "File not found.",
  54: "Incorrect file mode.",
  55: "File already open.",
  57: "Device I/O error.",
  58: "File already exists.",
  59: "Incorrect record length.",
  61: "Disk or hard drive full.",
  62: "Reading exceeds EOF.",
  67: "Too many files.",
  70: "Access denied.",
  73: "Not implemented.",
  75: "Path/File access error.",
  76: "Path not found.",
  91: "Object variable not set.",
  93: "Invalid string pattern.",
  380: "Incorrect property value.",
  382: "This property is read-only.",
  423: "Property or method not found: $.",
  425: "Invalid use of an object.",
  446: "Named arguments are not supported by given object.",
  448: "Named argument not found.",
  449: "Argument is not optional.",
};

/** The text of an error that the runtime can raise; `errorText` also knows the ones that only a macro raises. */
export function commonErrorText(number: number, detail?: string): string | undefined {
  const text = TEXTS[number];
  if (text?.includes("$")) return text.replace("$", () => detail ?? "");
  return text !== undefined && detail !== undefined ? `${text}\nAdditional information: ${detail}` : text;
}

/** One call on Basic's stack. */
export interface BasicFrame {
  readonly library: string;
  readonly module: string;
  readonly line: number;
}

export class BasicError extends Error {
  override name = "BasicError";
  /** What `Err` gives. */
  readonly number: number;
  /** What `Err.Source` gives. */
  source = "";
  /** Said to the person who runs the macro, never to the macro: `Error$` stays LibreOffice's text. */
  hint: string | undefined;
  /** Innermost first. Filled in when the error leaves Basic. */
  frames: BasicFrame[] = [];

  constructor(number: number, message: string, options?: ErrorOptions) {
    super(message, options);
    this.number = number;
  }

  get module(): string | undefined {
    return this.frames[0]?.module;
  }

  get line(): number | undefined {
    return this.frames[0]?.line;
  }
}

let isErrorExpected = false;

/** Says whether an `On Error` will take the next error. Such an error needs no stack, which is most of its cost. */
export function expectErrors(isExpected: boolean): void {
  isErrorExpected = isExpected;
}

export function errorWithText(number: number, message: string): BasicError {
  if (!isErrorExpected) return new BasicError(number, message);
  // Even with no stack, the constructor of `Error` costs as much again as the throw.
  const error = Object.create(BasicError.prototype) as { -readonly [Key in keyof BasicError]: BasicError[Key] };
  error.number = number;
  error.message = message;
  error.source = "";
  error.frames = [];
  return error;
}

/** `detail` becomes part of `Error$`; `hint` is shown only when nothing handles the error. */
export function basicError(number: number, detail?: string, hint?: string): BasicError {
  const error = errorWithText(number, commonErrorText(number, detail) ?? detail ?? `Error ${number}`);
  error.hint = hint;
  return error;
}

export function raise(number: number, detail?: string, hint?: string): never {
  throw basicError(number, detail, hint);
}

/** Unwinds the whole program past every `On Error`: `End`, `Stop`, or a host that stops the macro. */
export class Halt extends Error {
  override name = "Halt";
}

export function end(): never {
  throw new Halt("The macro ended.");
}

/** The engine's own checks stand in for Basic's: a member of Nothing, the depth of the stack, the size of a string. */
export function toBasicError(thrown: unknown): BasicError {
  if (thrown instanceof BasicError) return thrown;
  if (thrown instanceof Halt) throw thrown;
  const { name, message, stack } = (thrown ?? {}) as Partial<Error>;
  const description = `${name}: ${message}`;
  let error: BasicError;
  if (/^(RangeError: Maximum call stack|InternalError)/.test(description)) error = basicError(ErrorCode.StackOverflow);
  else if (/^RangeError: (Invalid .*length|Array buffer)/.test(description)) error = basicError(ErrorCode.OutOfMemory);
  else if (/^TypeError: .*(of null|is null|null is not)/.test(description)) error = basicError(ErrorCode.ObjectNotSet);
  else error = basicError(ErrorCode.Exception, `\n${message === undefined ? String(thrown) : description}`);
  error.cause = thrown;
  if (stack !== undefined) error.stack = stack;
  return error;
}
