/** A stretch of a module's text, as offsets in UTF-16 units; `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export type Severity = "error" | "warning";

/** What a catalogue entry says about one mistake. */
export interface Message {
  /** A stable kebab-case name, which tools may match on. */
  readonly code: string;
  readonly severity: Severity;
  /** One plain sentence. */
  readonly message: string;
  readonly hint?: string;
}

/** A message with its place in a module's text. */
export interface Problem extends Message {
  readonly span: Span;
}

/** A problem as users get it. Lines and columns count from 1. */
export interface Diagnostic extends Message {
  readonly file: string;
  readonly library: string;
  readonly module: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function error(code: string, message: string, hint?: string): Message {
  return { code, severity: "error", message, ...(hint === undefined ? {} : { hint }) };
}

export function warning(code: string, message: string, hint?: string): Message {
  return { ...error(code, message, hint), severity: "warning" };
}
