import { endCall, initializeVariables, reset } from "../session.ts";
import { Halt } from "../values/errors.ts";
import { located } from "./locate.ts";

let depth = 0;

/** Runs Basic on behalf of JavaScript. `End` gives undefined, and an unhandled error is thrown as a `BasicError`. */
export function enterBasic<Result>(action: () => Result): Result | undefined {
  depth++;
  try {
    initializeVariables();
    return action();
  } catch (thrown) {
    if (depth > 1) throw thrown instanceof Halt ? thrown : located(thrown);
    if (!(thrown instanceof Halt)) throw located(thrown);
    reset();
    return undefined;
  } finally {
    if (--depth === 0) endCall();
  }
}
