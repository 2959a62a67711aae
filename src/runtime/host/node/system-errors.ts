import { basicError, ErrorCode } from "../../values/errors.ts";

export function systemCode(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | undefined)?.code;
}

function errorNumber(code: string): number {
  switch (code) {
    case "ENOENT":
      return ErrorCode.FileNotFound;
    case "ENOTDIR":
      return ErrorCode.PathNotFound;
    case "EEXIST":
    case "ENOTEMPTY":
      return ErrorCode.FileExists;
    case "EACCES":
    case "EPERM":
    case "EROFS":
    case "EISDIR":
      return ErrorCode.PathAccess;
    case "EMFILE":
    case "ENFILE":
      return ErrorCode.TooManyFiles;
    case "ENOSPC":
    case "EDQUOT":
      return ErrorCode.DiskFull;
    default:
      return ErrorCode.InputOutput;
  }
}

/** Runs `action`, and turns a failure of the operating system into the Basic error for it. */
export function systemCall<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (thrown) {
    const code = systemCode(thrown);
    throw code === undefined ? thrown : basicError(errorNumber(code), undefined, (thrown as Error).message);
  }
}
