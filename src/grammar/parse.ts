/** Text in, syntax tree and problems out. */
import { tokenize } from "./lexer.ts";
import { ModuleBuilder } from "./module-builder.ts";
import { ModuleParser } from "./module-parser.ts";
import type { ParseResult } from "./syntax.ts";

export { NESTING_LIMIT } from "./limits.ts";

/** Building the parser costs more than reading a small module, so one serves all. */
let parser: ModuleParser | undefined;

/** Reads one module. It never throws: every mistake becomes a problem, and the tree holds all that could be read. */
export function parse(source: string): ParseResult {
  const { tokens, problems, isExportedClass } = tokenize(source);
  const builder = new ModuleBuilder();
  builder.options.classModule = isExportedClass;
  for (const { span, ...message } of problems) builder.report(message, span);
  parser ??= new ModuleParser(false);
  parser.read(tokens, builder);
  return builder.finish({ start: source.length, end: source.length });
}
