/** `starbasic/webpack`. */
import { createWebpackPlugin } from "unplugin";
import type { WebpackPluginInstance } from "webpack";
import { createPrograms, pluginFor } from "./plugin.ts";
import type { Options } from "./programs.ts";

export type { Options };

export default function starbasic(options?: Options): WebpackPluginInstance {
  return createWebpackPlugin<undefined, false>(() => pluginFor(createPrograms(options)))();
}

// What `require` gives, since a webpack.config.js is often CommonJS.
export { starbasic as "module.exports" };
