/** Edits outlast a reload. A browser may refuse storage, and they then last as long as the page. */
import type { LibrarySource } from "starbasic";
import { isEdited, type Workspace } from "./workspace.ts";

const keyFor = ({ title }: Workspace): string => `starbasic playground: ${title}`;

interface Draft {
  /** A draft is for the text that it began with, and not for another file of the same name. */
  readonly original: readonly LibrarySource[];
  readonly libraries: readonly LibrarySource[];
}

/** Tells whether it could. */
export function keepDraft(workspace: Workspace): boolean {
  const { original, libraries } = workspace;
  try {
    if (isEdited(workspace)) localStorage.setItem(keyFor(workspace), JSON.stringify({ original, libraries }));
    else localStorage.removeItem(keyFor(workspace));
    return true;
  } catch {
    return false;
  }
}

export function withDraft(workspace: Workspace): Workspace {
  try {
    const draft = JSON.parse(localStorage.getItem(keyFor(workspace)) ?? "null") as Draft | null;
    const fits = draft && JSON.stringify(draft.original) === JSON.stringify(workspace.original);
    return fits ? { ...workspace, libraries: draft.libraries } : workspace;
  } catch {
    return workspace;
  }
}
