import { PackageError } from "../../package/package-error.ts";
import { throwUno } from "../../uno/kit.ts";

/** A damaged file becomes an error that a macro can handle. */
export function withIoErrors<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof PackageError) throwUno("io.IOException", error.message);
    throw error;
  }
}
