import { ErrorCode, raise } from "../../values/errors.ts";

/** Error 5, with a hint that says which argument is wrong. */
export function invalidCall(hint: string): never {
  return raise(ErrorCode.InvalidCall, undefined, hint);
}

export function badStart(start: number): never {
  return invalidCall(`The start is ${start}, and positions count from 1.`);
}
