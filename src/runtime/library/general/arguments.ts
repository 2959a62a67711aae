import { BasicArray } from "../../values/array.ts";
import { BasicError, ErrorCode, raise } from "../../values/errors.ts";
import { BasicObject } from "../../values/object.ts";
import { Missing, type Variant } from "../../values/variant.ts";

export const isGiven = (argument: Variant): boolean => argument !== undefined && argument !== Missing;

/** Error 5, with a hint that says which argument is wrong. */
export function invalidCall(hint: string): never {
  return raise(ErrorCode.InvalidCall, undefined, hint);
}

export function badStart(start: number): never {
  return invalidCall(`The start is ${start}, and positions count from 1.`);
}

function notAnArray(value: Variant): never {
  if (value === null || value instanceof BasicObject) throw new BasicError(971, "Array must be dimensioned.");
  return raise(ErrorCode.ObjectNotSet, undefined, "A number, text or Empty was used where an array is needed.");
}

export function requireArray(value: Variant): BasicArray {
  return value instanceof BasicArray ? value : notAnArray(value);
}
