import { BasicError, basicError, commonErrorText, ErrorCode } from "../../values/errors.ts";
import { fullName } from "./idl.ts";

/** Every UNO exception is error 1 to Basic, and its text names the type. */
export class UnoException extends BasicError {
  /** In full: `com.sun.star.io.IOException`. */
  readonly type: string;

  constructor(type: string, message: string) {
    // LibreOffice's text ends in a full stop of its own.
    const detail = `\nType: ${fullName(type)}\nMessage: ${message.replace(/\.$/, "")}`;
    super(ErrorCode.Exception, commonErrorText(ErrorCode.Exception, detail)!);
    this.type = fullName(type);
  }
}

export function throwUno(type: string, message: string): never {
  throw new UnoException(type, message);
}

export function illegalArgument(message: string): never {
  return throwUno("lang.IllegalArgumentException", message);
}

export function runtimeException(message: string): never {
  return throwUno("uno.RuntimeException", message);
}

export function noSuchElement(name: string): never {
  return throwUno("container.NoSuchElementException", `There is no element named "${name}".`);
}

export function elementExists(name: string): never {
  return throwUno("container.ElementExistException", `There is already an element named "${name}".`);
}

export function unknownProperty(name: string): never {
  return throwUno("beans.UnknownPropertyException", `There is no property named "${name}".`);
}

/** Gives the index back if it lies in 0 to `count` - 1. */
export function checkIndex(index: number, count: number): number {
  if (index >= 0 && index < count) return index;
  const range = count === 0 ? "there are no elements" : `it must be from 0 to ${count - 1}`;
  return throwUno("lang.IndexOutOfBoundsException", `The index is ${index}, and ${range}.`);
}

/** For what LibreOffice has and this runtime lacks. `what` starts a sentence. */
export function notBuilt(what: string, hint?: string): never {
  throw basicError(ErrorCode.NotImplemented, `${what} is not built in starbasic.`, hint);
}

/** For an interface argument that has to be one of the runtime's own objects. `what` is such as "a cell range". */
export function requireInstance<Instance>(
  value: unknown,
  expected: abstract new (...args: never[]) => Instance,
  what: string,
): Instance {
  return value instanceof expected ? value : illegalArgument(`The argument must be ${what}.`);
}
