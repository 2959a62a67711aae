/** `starbasic/rollup`. */
import { createRollupPlugin } from "unplugin";
import type { Plugin } from "rollup";
import { createPrograms, pluginFor } from "./plugin.ts";
import type { Options } from "./programs.ts";

export type { Options };

export default function starbasic(options?: Options): Plugin {
  return createRollupPlugin<undefined, false>(() => pluginFor(createPrograms(options)))() as Plugin;
}
