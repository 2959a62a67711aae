/** `starbasic/browser`: a page calls `runMacro`, and the script of its worker calls `serveMacros`. */
export { isolatePage } from "./page/isolation.ts";
export { type MacroRun, runMacro, type RunOptions } from "./page/run.ts";
export { serveMacros } from "./worker/serve.ts";
