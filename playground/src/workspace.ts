/** What is being edited: a sample, or what was opened. */
import type { LibrarySource } from "starbasic";

export interface Workspace {
  /** Unique, and shown in the list. */
  readonly title: string;
  /** As they came. */
  readonly original: readonly LibrarySource[];
  libraries: readonly LibrarySource[];
  /** What a macro finds in its working directory. */
  readonly files: Record<string, Uint8Array>;
  /** `ThisComponent`: one of `files`, a `private:factory/` address, or "". */
  component: string;
}

/** A module or a dialog. */
export interface Part {
  readonly library: string;
  readonly name: string;
  readonly isDialog: boolean;
}

export const keyOf = ({ library, name, isDialog }: Part): string => JSON.stringify([library, name, isDialog]);

export function partsOf({ libraries }: Workspace): Part[] {
  return libraries.flatMap(({ name: library, modules, dialogs = [] }) => [
    ...modules.map(({ name }) => ({ library, name, isDialog: false })),
    ...dialogs.map(({ name }) => ({ library, name, isDialog: true })),
  ]);
}

export function textOf({ libraries }: Workspace, { library, name, isDialog }: Part): string {
  const { modules, dialogs = [] } = libraries.find((each) => each.name === library)!;
  return isDialog
    ? dialogs.find((each) => each.name === name)!.xml
    : modules.find((each) => each.name === name)!.source;
}

export function setText(workspace: Workspace, part: Part, text: string): void {
  const edited = (library: LibrarySource): LibrarySource =>
    part.isDialog
      ? {
          ...library,
          dialogs: library.dialogs?.map((each) => (each.name === part.name ? { ...each, xml: text } : each)),
        }
      : {
          ...library,
          modules: library.modules.map((each) => (each.name === part.name ? { ...each, source: text } : each)),
        };
  workspace.libraries = workspace.libraries.map((library) =>
    library.name === part.library ? edited(library) : library,
  );
}

export function addModule(workspace: Workspace, library: string): Part {
  const taken = new Set(partsOf(workspace).map(({ name }) => name.toLowerCase()));
  let number = 1;
  while (taken.has(`module${number}`)) number++;
  const name = `Module${number}`;
  workspace.libraries = workspace.libraries.map((each) =>
    each.name === library ? { ...each, modules: [...each.modules, { name, source: "" }] } : each,
  );
  return { library, name, isDialog: false };
}

export const isEdited = ({ libraries, original }: Workspace): boolean =>
  JSON.stringify(libraries) !== JSON.stringify(original);
