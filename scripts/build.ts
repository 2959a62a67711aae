/** Builds dist/. Given a folder, builds a copy of the package there instead. `--command` builds only the command. */
import { cpSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { buildCommand } from "./build/command.ts";
import { buildDebugRunner, buildNodeRuntime, buildPortableRuntime, buildTools } from "./build/modules.ts";

const { values, positionals } = parseArgs({ options: { command: { type: "boolean" } }, allowPositionals: true });
const root = resolve(positionals[0] ?? ".");
if (root !== resolve(".")) {
  for (const part of ["bin", "package.json"]) cpSync(part, join(root, part), { recursive: true });
  if (!existsSync(join(root, "node_modules"))) symlinkSync(resolve("node_modules"), join(root, "node_modules"));
}

await buildCommand(root);
if (!values.command) {
  const dist = join(root, "dist");
  await Promise.all([buildDebugRunner(dist), buildPortableRuntime(dist), buildNodeRuntime(dist), buildTools(dist)]);
  // Loading TypeScript takes a second, which a build of the command alone is spared.
  const { buildTypes } = await import("./build/types.ts");
  buildTypes(dist);
  // scripts/ready.mjs compares the sources' times with this file's.
  writeFileSync(join(dist, ".built"), "");
}
