/**
 * Whether a program handles modules as text, through `BasicLibraries`. It must be known before names are bound, so it
 * goes by the words of the source, and errs towards yes.
 */
import type { Program } from "./program.ts";

const OPENS_LIBRARY =
  /\bBasicLibraries\b(?![ \t]*\.[ \t]*(?:loadLibrary|isLibrary\w+|hasByName|(?:get)?ElementNames)\b)/i;
const CHANGES_ELEMENTS = /\b(?:insert|replace)ByName\b/i;

export type ModuleTextUse = "none" | "reads" | "inserts";

export function moduleTextUseOf({ modules }: Program): ModuleTextUse {
  const sources = modules.map(({ source }) => source.source);
  if (!sources.some((source) => OPENS_LIBRARY.test(source))) return "none";
  return sources.some((source) => CHANGES_ELEMENTS.test(source)) ? "inserts" : "reads";
}
