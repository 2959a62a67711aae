import { loadProject } from "../project/node/load.ts";
import type { LibrarySource } from "../project/project.ts";

export interface InputOptions {
  readonly library?: string[];
  readonly encoding?: string;
}

export function loadInput(paths: readonly string[], { library, encoding }: InputOptions): LibrarySource[] {
  return loadProject(paths, { libraries: library, encoding });
}
