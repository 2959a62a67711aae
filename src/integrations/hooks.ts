/** Node's module hooks. They run on a thread of their own, so the compiler never loads into the application. */
import type { InitializeHook, LoadHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { withInlineMap } from "./inline-map.ts";
import { BASIC_FILE, type Options, PART, Programs } from "./programs.ts";

let programs: Programs;

export const initialize: InitializeHook<Options> = (options) => {
  programs = new Programs(options, { escape: encodeURIComponent, sourcePath: (file) => pathToFileURL(file).href });
};

export const load: LoadHook = (url, context, nextLoad) => {
  const { protocol, pathname, searchParams } = new URL(url);
  if (protocol !== "file:" || !BASIC_FILE.test(pathname)) return nextLoad(url, context);
  const module = programs.moduleOf(fileURLToPath(url), searchParams.get(PART) ?? undefined);
  return { format: "module", source: withInlineMap(module), shortCircuit: true };
};
