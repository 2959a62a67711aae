import { throwUno } from "../../uno/kit.ts";
import { BasicError } from "../../values/errors.ts";

export function sqlError(message: string): never {
  return throwUno("sdbc.SQLException", message);
}

/** For what runs within a driver, whose errors `withSqlErrors` completes. */
export function fail(cause: string): never {
  throw new Error(cause);
}

/** Turns what a driver or an engine throws into an exception that a macro can handle. */
export function withSqlErrors<Result>(action: () => Result, sql?: string): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof BasicError) throw error;
    const message = (error as Partial<Error> | null)?.message ?? String(error);
    return sqlError(sql === undefined ? message : `${message.replace(/\.$/, "")}, in: ${sql}`);
  }
}
