/** Builds dist/. Given a folder, builds a copy of the command there instead. */
import { cpSync, existsSync, symlinkSync } from "node:fs";
import { join, resolve } from "node:path";
import { buildCommand } from "./build/command.ts";

const root = resolve(process.argv[2] ?? ".");
if (root !== resolve(".")) {
  for (const part of ["bin", "package.json"]) cpSync(part, join(root, part), { recursive: true });
  if (!existsSync(join(root, "node_modules"))) symlinkSync(resolve("node_modules"), join(root, "node_modules"));
}
await buildCommand(root);
