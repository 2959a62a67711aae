import { session } from "../../session.ts";
import { mismatch, toLong, toText } from "../../values/convert.ts";
import { clearVbaError, lastError, vbaError } from "../../values/error-handling.ts";
import { errorText } from "../../values/error-text.ts";
import { ErrorCode, errorWithText, raise } from "../../values/errors.ts";
import { BasicObject, memberNotFound } from "../../values/object.ts";
import { asLong, type Variant } from "../../values/variant.ts";
import { isGiven } from "./arguments.ts";

const HIGHEST_NUMBER = 65_535;

/** Where VBA's numbers differ from LibreOffice's own. */
const VBA_TEXTS: Readonly<Record<number, string>> = {
  1: "",
  2: "",
  4: "",
  8: "",
  10: "This array is fixed or temporarily locked.",
  12: "",
  14: "Out of string space.",
  16: "Expression Too Complex.",
  17: "Can't perform requested operation.",
  47: "Too many DLL application clients.",
  73: "",
  92: "For loop not initialized.",
};

function textOf(number: number): string {
  return (session.compatibility ? VBA_TEXTS[number] : undefined) ?? errorText(number) ?? "";
}

export const Err = (): number => lastError.number;
export const Erl = (): number => lastError.line;

export function ErrorText(number?: number): string {
  if (number === undefined) return lastError.message;
  if (number > HIGHEST_NUMBER) mismatch(`Error numbers end at ${HIGHEST_NUMBER}.`);
  if ((number & HIGHEST_NUMBER) === HIGHEST_NUMBER) return `Error ${HIGHEST_NUMBER}: No error text available!`;
  return textOf(number & HIGHEST_NUMBER);
}

export function ErrorTextVba(number?: number): string {
  return number === vbaError.number && currentDescription() !== "" ? currentDescription() : ErrorText(number);
}

/** The `Error` statement. LibreOffice passes over a number for which it has no text. */
export function raiseError(number: number): void {
  if (number < 0 || number > HIGHEST_NUMBER) raise(ErrorCode.Overflow);
  const text = ErrorText(number);
  if (text !== "") throw errorWithText(number, text);
}

/** `Err = value` */
export function setErr(value: Variant): void {
  const number = toLong(value);
  if (number <= HIGHEST_NUMBER) raiseError(number & HIGHEST_NUMBER);
}

/** In VBA the assignment only records the error. */
export function setErrVba(value: Variant): void {
  lastError.number = vbaError.number = toLong(value);
  lastError.message = vbaError.description = textOf(vbaError.number);
}

/** The last `Err.Raise`. `Error$` adds its description to the number's own text, and `Err.Description` does not. */
let raised: { readonly message: string; readonly description: string } | undefined;

function currentDescription(): string {
  return raised?.message === vbaError.description ? raised.description : vbaError.description;
}

function messageFor(number: number, description: string): string {
  const text = textOf(number);
  if (text === "" || description === "") return text || description;
  return text.endsWith(" .")
    ? `${text.slice(0, -1)}${description}.`
    : `${text}\nAdditional information: ${description}`;
}

class VbaErr extends BasicObject {
  private helpFile = "";
  private helpContext = 0;

  /** What is not given stays as the last error left it. */
  private raise([number, source, description, helpFile, helpContext]: readonly Variant[]): void {
    if (!isGiven(number)) raise(ErrorCode.Exception, "\nErr.Raise needs a number");
    const code = toLong(number);
    if (isGiven(source)) this.$set("Source", source);
    if (isGiven(description)) this.$set("Description", description);
    if (isGiven(helpFile)) this.$set("HelpFile", helpFile);
    if (isGiven(helpContext)) this.$set("HelpContext", helpContext);
    if (code === 0) return;
    const described = currentDescription();
    raised = { message: messageFor(code, described), description: described };
    const error = errorWithText(code, raised.message);
    error.source = vbaError.source;
    if (error.message === "") error.hint = `The macro raised error ${code} with no description.`;
    throw error;
  }

  private clear(): void {
    clearVbaError();
    raised = undefined;
    this.helpFile = "";
    this.helpContext = 0;
  }

  $get(name: string): Variant {
    return this.$call(name, []);
  }

  $call(name: string, args: readonly Variant[]): Variant {
    switch (name.toLowerCase()) {
      case "number":
        return this.$value();
      case "description":
        return currentDescription();
      case "source":
        return vbaError.source;
      case "helpfile":
        return this.helpFile;
      case "helpcontext":
        return asLong(this.helpContext);
      case "clear":
        this.clear();
        return undefined;
      case "raise":
        this.raise(args);
        return undefined;
      default:
        return memberNotFound(name);
    }
  }

  $set(name: string, value: Variant): void {
    const member = name.toLowerCase();
    if (member === "number") setErrVba(value);
    else if (member === "description") vbaError.description = toText(value);
    else if (member === "source") vbaError.source = toText(value);
    else if (member === "helpfile") this.helpFile = toText(value);
    else if (member === "helpcontext") this.helpContext = toLong(value);
    else memberNotFound(name);
  }

  $has(name: string): boolean {
    return /^(number|description|source|helpfile|helpcontext|clear|raise)$/i.test(name);
  }

  override $parameterNames(): readonly string[] {
    return ["Number", "Source", "Description", "HelpFile", "HelpContext"];
  }

  override $value(): Variant {
    return asLong(vbaError.number);
  }
}

let errObject: VbaErr | undefined;

export function ErrObject(): BasicObject {
  return (errObject ??= new VbaErr());
}
