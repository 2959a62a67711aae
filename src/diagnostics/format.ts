import { codeFrameColumns } from "@babel/code-frame";
import type { Diagnostic } from "./diagnostic.ts";

const MAXIMUM_WIDTH = 160;

/** The lines around a place, with the place marked. Columns count from 1; without them the whole line is marked. */
export function codeFrame(
  source: string,
  line: number,
  columns?: { readonly start: number; readonly end: number },
): string {
  const lines = source.split(/\r\n?|\n/, line + 1);
  // A long line is cut to the part around the mark, and control characters must not reach a terminal.
  const shift = Math.max(0, (columns?.start ?? 0) - MAXIMUM_WIDTH + 40);
  const shown = lines.map((text, at) =>
    at < line - 3 ? "" : text.slice(shift, shift + MAXIMUM_WIDTH).replace(/[^\P{Cc}\t]|[\u2028\u2029]/gu, " "),
  );
  const width = (shown[line - 1] ?? "").length + 1;
  const column = columns && Math.min(columns.start - shift, width);
  const end = columns && { line, column: Math.min(columns.end - shift, width) };
  return codeFrameColumns(
    shown.join("\n"),
    { start: { line, column }, end },
    { highlightCode: false, linesAbove: 2, linesBelow: 1 },
  );
}

/** `file:line:column: severity: message`, then the code frame if `source` is given, then the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, source?: string): string {
  const { file, line, column, endLine, endColumn, severity, message, hint } = diagnostic;
  const frame =
    source === undefined
      ? []
      : [codeFrame(source, line, { start: column, end: endLine === line ? endColumn : Infinity })];
  return [
    `${file}:${line}:${column}: ${severity}: ${message}`,
    ...frame,
    ...(hint === undefined ? [] : [`  hint: ${hint}`]),
  ].join("\n");
}
