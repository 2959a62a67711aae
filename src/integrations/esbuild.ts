/** `starbasic/esbuild`. */
import { createEsbuildPlugin } from "unplugin";
import type { Plugin } from "esbuild";
import { createPrograms, pluginFor } from "./plugin.ts";
import type { Options } from "./programs.ts";

export type { Options };

export default function starbasic(options?: Options): Plugin {
  return createEsbuildPlugin<undefined, false>(() => pluginFor(createPrograms(options)))();
}
