/** Files that are dropped or chosen. */
import type { LibrarySource } from "starbasic";
import { askCompiler } from "./compiler.ts";
import { byId } from "./dom.ts";

const DOCUMENT = /\.(f?od[tspg]|ot[tspg]|odb|docx|xlsx|csv)$/i;
const CODE = /\.(bas|cls|xba|xdl|oxt|zip)$/i;

export interface Opened {
  readonly libraries: readonly LibrarySource[];
  readonly files: Record<string, Uint8Array>;
  readonly document: string | undefined;
  /** Why a file gave no macros. */
  readonly remarks: readonly string[];
}

function merged(libraries: readonly LibrarySource[]): LibrarySource[] {
  const byName = new Map<string, LibrarySource>();
  const lastOfEach = <Part extends { name: string }>(...lists: (readonly Part[] | undefined)[]): Part[] => [
    ...new Map(lists.flatMap((list = []) => list.map((part) => [part.name.toLowerCase(), part]))).values(),
  ];
  for (const library of libraries) {
    const known = byName.get(library.name);
    const [modules, dialogs] = [
      lastOfEach(known?.modules, library.modules),
      lastOfEach(known?.dialogs, library.dialogs),
    ];
    byName.set(library.name, { ...known, ...library, modules, dialogs });
  }
  return [...byName.values()];
}

/** What is neither code nor a document is data for the macro. */
export async function readFiles(given: readonly File[]): Promise<Opened> {
  const contents = await Promise.all(
    given.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())] as const),
  );
  const mayHoldCode = contents.filter(
    ([name]) => CODE.test(name) || (DOCUMENT.test(name) && !/\.(docx|xlsx|csv)$/i.test(name)),
  );
  const found = await Promise.all(mayHoldCode.map(([name, bytes]) => askCompiler("read", name, bytes)));
  const documents = given.map(({ name }) => name).filter((name) => DOCUMENT.test(name));
  return {
    libraries: merged(found.flatMap((each) => (typeof each === "string" ? [] : each))),
    files: Object.fromEntries(contents.filter(([name]) => !CODE.test(name))),
    document: documents.find((name) => !/\.csv$/i.test(name)) ?? documents[0],
    remarks: found.filter((each) => typeof each === "string"),
  };
}

export function onFiles(open: (files: File[]) => void): void {
  const [input, veil] = [byId<HTMLInputElement>("files"), byId("drop")];
  byId("open").addEventListener("click", () => input.click());
  input.addEventListener("change", () => {
    if (input.files!.length > 0) open([...input.files!]);
    input.value = "";
  });
  // In the capture phase, or the editor would take a dropped file for text.
  const listen = (type: "dragover" | "drop", action: (files: File[]) => void): void => {
    const ifFiles = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      veil.hidden = type === "drop";
      action([...event.dataTransfer.files]);
    };
    addEventListener(type, ifFiles, true);
  };
  listen("dragover", () => undefined);
  listen("drop", open);
  veil.addEventListener("dragleave", () => (veil.hidden = true));
}
