import { ErrorCode, expectErrors, raise, toBasicError } from "./errors.ts";

/** What `Err`, `Error$` and `Erl` give. */
export const lastError = { number: 0, message: "", line: 0 };

/** What VBA's `Err` object gives. Unlike `lastError`, it outlives `On Error Resume Next`. */
export const vbaError = { number: 0, description: "", source: "" };

function clearLastError(): void {
  lastError.number = 0;
  lastError.message = "";
  lastError.line = 0;
}

/** Also run when a VBA procedure is left from within its handler. */
export function clearVbaError(): void {
  vbaError.number = 0;
  vbaError.description = "";
  vbaError.source = "";
}

/** Every `On Error` and `Resume` does this. */
export function clearError(): void {
  if (lastError.number !== 0) clearLastError();
  if (vbaError.number !== 0) clearVbaError();
}

function noteError(thrown: unknown, line: number): void {
  const error = toBasicError(thrown);
  lastError.number = vbaError.number = error.number;
  lastError.message = vbaError.description = error.message;
  lastError.line = line;
  vbaError.source = error.source;
}

/** Makes `thrown` the current error, as a handler is entered. */
export function handleError(thrown: unknown, line = 0): void {
  expectErrors(false);
  noteError(thrown, line);
}

/** Passes over `thrown`, as `On Error Resume Next` does. */
export function ignoreError(thrown: unknown): void {
  noteError(thrown, 0);
  clearLastError();
}

const NO_HANDLER = -1;

/** The `On Error` state of one call, for procedures in which it is not known at compile time. */
export class ErrorTrap {
  private handler = NO_HANDLER;
  private skipping = false;
  private handling = false;
  private failedStep = 0;
  private readonly announces: boolean;

  /** A trap that `announces` itself with `expectErrors` relies on its procedure to withdraw that. */
  constructor(announces = false) {
    this.announces = announces;
  }

  private changed(): void {
    clearError();
    if (this.announces) expectErrors(!this.handling && (this.skipping || this.handler !== NO_HANDLER));
  }

  /** After `Resume Next`, LibreOffice heeds this only once `On Error GoTo 0` has run. */
  onErrorGoTo(step: number): void {
    this.handler = step;
    this.changed();
  }

  onErrorResumeNext(): void {
    this.skipping = true;
    this.changed();
  }

  onErrorGoTo0(): void {
    this.handler = NO_HANDLER;
    this.skipping = false;
    this.changed();
  }

  /** Passes over `thrown` if `On Error Resume Next` is in force. */
  skip(thrown: unknown): void {
    if (!this.skipping || this.handling) throw thrown;
    ignoreError(thrown);
  }

  /** The step at which to go on after `thrown`. An error within a handler goes to the caller. */
  recover(thrown: unknown, step: number, line?: number): number {
    if (this.handling || (!this.skipping && this.handler === NO_HANDLER)) throw thrown;
    if (this.skipping) {
      ignoreError(thrown);
      return step + 1;
    }
    handleError(thrown, line);
    this.handling = true;
    this.failedStep = step;
    return this.handler;
  }

  /** Ends the handler, and gives the step that failed. */
  resume(): number {
    if (!this.handling) raise(ErrorCode.ResumeWithoutError);
    this.handling = false;
    this.changed();
    return this.failedStep;
  }

  leaveVbaProcedure(): void {
    if (this.handling) clearVbaError();
  }
}

const MAXIMUM_GOSUB_DEPTH = 500;

/** The steps to which `Return` goes back. */
export class GoSubStack {
  private readonly steps: number[] = [];

  push(step: number): void {
    if (this.steps.length >= MAXIMUM_GOSUB_DEPTH) raise(ErrorCode.StackOverflow);
    this.steps.push(step);
  }

  pop(): number {
    return this.steps.pop() ?? raise(ErrorCode.ReturnWithoutGoSub);
  }
}
