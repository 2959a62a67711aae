import { BasicError, ErrorCode, raise } from "../../../values/errors.ts";

/** LibreOffice has one error number for each statement, whatever went wrong. A refusal by the host stays 70. */
export function failingAs<Result>(number: number, action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    if (!(thrown instanceof BasicError) || thrown.number === ErrorCode.AccessDenied) throw thrown;
    return raise(number, undefined, thrown.hint);
  }
}
