import type { Program } from "./program.ts";
import { suggest } from "./suggest.ts";
import type { Procedure } from "./symbols.ts";

/** The program has no procedure of the name that it was to start at. */
export class EntryError extends Error {
  override name = "EntryError";
}

const fullName = ({ module, name }: Procedure): string => `${module.library.name}.${module.name}.${name}`;

/** Of several that fit, the first is taken, as LibreOffice does; but one in a module named Main goes first. */
export function findEntry(program: Program, name: string): Procedure {
  const runnable = program.modules
    .flatMap((module) => (module.isClass ? [] : module.procedures))
    .filter(({ form }) => form === "sub" || form === "function");
  const matches = runnable.filter((procedure) =>
    `.${fullName(procedure)}`.toLowerCase().endsWith(`.${name.toLowerCase()}`),
  );
  const entry = matches.find(({ module }) => module.name.toLowerCase() === "main") ?? matches[0];
  if (entry) return entry;
  const own = runnable.filter(({ module }) => !module.library.offered);
  const similar = suggest(
    name.slice(name.lastIndexOf(".") + 1),
    own.map((procedure) => procedure.name),
  );
  const example = own.find((procedure) => procedure.name === similar) ?? own[0];
  const hint = example ? ` Name one with --entry, such as ${example.module.name}.${example.name}.` : "";
  throw new EntryError(`There is no procedure ${name} to run.${hint}`);
}
