/** `starbasic/browser`: a page calls `runMacro`, and the script of its worker calls `serveMacros`. */
export { type DocumentRun, showDocument, type ShowOptions } from "./page/documents/show.ts";
export { isolatePage } from "./page/isolation.ts";
export { type MacroRun, runMacro, type RunOptions } from "./page/run.ts";
export { serveDocuments } from "./worker/documents/serve.ts";
export { serveMacros } from "./worker/serve.ts";
