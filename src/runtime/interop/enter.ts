import { endCall, initializeVariables, reset } from "../session.ts";
import { expectErrors, Halt, toBasicError } from "../values/errors.ts";
import { locator } from "./locate.ts";

let depth = 0;

/** Runs Basic on behalf of JavaScript. `End` gives undefined, and an unhandled error is thrown as a `BasicError`. */
export function enterBasic<Result>(action: () => Result): Result | undefined {
  if (depth++ === 0) locator?.enter();
  // JavaScript may catch the error before any Basic does.
  expectErrors(false);
  try {
    initializeVariables();
    return action();
  } catch (thrown) {
    if (thrown instanceof Halt && depth === 1) return void reset();
    const error = toBasicError(thrown);
    locator?.locate(error);
    throw error;
  } finally {
    if (--depth === 0) {
      locator?.leave();
      endCall();
    }
  }
}
