import { PackageError } from "../runtime/package/package-error.ts";
import { InputError } from "./project.ts";

/** Runs `read`, so that its callers have one kind of error to report. */
export function withInputErrors<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (thrown) {
    throw thrown instanceof PackageError ? new InputError(thrown.message, { cause: thrown }) : thrown;
  }
}
