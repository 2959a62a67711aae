import type { Workspace } from "./workspace.ts";

const FILES = import.meta.glob<string>("../samples/*/*", { query: "?raw", import: "default", eager: true });

/** By folder, in the order of the Basic programming guide: the title, and the kind of `ThisComponent`. */
const SAMPLES: Readonly<Record<string, readonly [title: string, kind?: string]>> = {
  language: ["The language"],
  library: ["Runtime library"],
  api: ["The UNO API"],
  documents: ["Working with documents"],
  text: ["Text document", "swriter"],
  spreadsheet: ["Spreadsheet", "scalc"],
  presentation: ["Drawing and presentation", "simpress"],
  chart: ["Chart", "scalc"],
  database: ["Database", "swriter"],
  dialog: ["Dialog"],
  form: ["Form", "scalc"],
  empty: ["Your own macro"],
};

export const FIRST_SAMPLE = "Chart";

/** `Main` comes first. */
function filesIn(folder: string, extension: string): [name: string, text: string][] {
  const found = Object.entries(FILES).flatMap(([path, text]): [string, string][] => {
    const [, inFolder, name, type] = /([^/]+)\/([^/]+)\.(\w+)$/.exec(path)!;
    return inFolder === folder && type === extension ? [[name!, text]] : [];
  });
  return found.sort(([first], [second]) => Number(second === "Main") - Number(first === "Main"));
}

export function samples(): Workspace[] {
  return Object.entries(SAMPLES).map(([folder, [title, kind]]) => {
    const modules = filesIn(folder, "bas").map(([name, source]) => ({ name, source }));
    const dialogs = filesIn(folder, "xdl").map(([name, xml]) => ({ name, xml }));
    const libraries = [{ name: "Standard", modules, dialogs }];
    return { title, original: libraries, libraries, files: {}, component: kind ? `private:factory/${kind}` : "" };
  });
}
