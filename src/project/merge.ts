import { InputError, type LibrarySource } from "./project.ts";

function requireDistinctNames({ name: library, modules, dialogs = [] }: LibrarySource): void {
  const files = new Map<string, string | undefined>();
  for (const { name, file } of modules) {
    const key = name.toLowerCase();
    if (files.has(key)) {
      throw new InputError(`${files.get(key)} and ${file} are both the module ${name} of the library ${library}.`);
    }
    files.set(key, file);
  }
  const repeated = dialogs.find(({ name }, position) => dialogs.findIndex((other) => other.name === name) < position);
  if (repeated) throw new InputError(`The library ${library} was given two dialogs named ${repeated.name}.`);
}

/** Joins the given libraries that share a name. An offered library gives way to any earlier one of its name. */
export function mergeLibraries(libraries: readonly LibrarySource[]): LibrarySource[] {
  const byName = new Map<string, LibrarySource>();
  for (const library of libraries) {
    const key = library.name.toLowerCase();
    const earlier = byName.get(key);
    if (!earlier) byName.set(key, library);
    else if (!library.offered) {
      const dialogs = [...(earlier.dialogs ?? []), ...(library.dialogs ?? [])];
      byName.set(key, { ...library, ...earlier, modules: [...earlier.modules, ...library.modules], dialogs });
    }
  }
  const merged = [...byName.values()];
  merged.forEach(requireDistinctNames);
  return merged;
}
