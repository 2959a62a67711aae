/** The source of each entry point in package.json's `exports`, by its name in dist/. */
import { existsSync } from "node:fs";

export const NODE_RUNTIME = {
  core: "src/runtime/node.ts",
  uno: "src/runtime/uno/index.ts",
  office: "src/runtime/office/index.ts",
};

export const PORTABLE_RUNTIME = [
  "src/runtime/index.ts",
  NODE_RUNTIME.uno,
  NODE_RUNTIME.office,
  "src/runtime/browser/index.ts",
  "src/runtime/browser/service-worker.ts",
].filter((path) => existsSync(path));

const INTEGRATIONS = ["register", "hooks", "jest", "vite", "rollup", "webpack", "esbuild"];

export const TOOLS: Record<string, string> = {
  index: "src/index.ts",
  ...Object.fromEntries(INTEGRATIONS.map((name) => [name, `src/integrations/${name}.ts`])),
};
