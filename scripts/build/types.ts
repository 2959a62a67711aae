/** The type declarations that the entry points lead to. `npm run typecheck` does the checking. */
import { join, posix } from "node:path";
import ts from "typescript";
import { NODE_RUNTIME, PORTABLE_RUNTIME, TOOLS } from "./entries.ts";
import { replaceFolder, withBuiltSpecifiers } from "./files.ts";

export function buildTypes(dist: string): void {
  const entries = [...Object.values(NODE_RUNTIME), ...PORTABLE_RUNTIME, ...Object.values(TOOLS)];
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile("tsconfig.json", ts.sys.readFile).config,
    ts.sys,
    ".",
  );
  const emitOnly = { noEmit: false, noCheck: true, incremental: false, declaration: true, emitDeclarationOnly: true };
  const program = ts.createProgram(entries, { ...options, ...emitOnly });

  const files = new Map<string, string>();
  // The set grows as declarations name further files.
  const reached = new Set(entries);
  for (const path of reached) {
    const source = program.getSourceFile(path);
    if (!source) throw new Error(`${path} is imported, but does not exist.`);
    const { diagnostics } = program.emit(source, (_, text) => {
      files.set(posix.relative("src", path).replace(/\.ts$/, ".d.ts"), withBuiltSpecifiers(text));
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (fileName.startsWith(".")) reached.add(posix.join(posix.dirname(path), fileName.replace(/\.js$/, ".ts")));
      }
    });
    if (diagnostics.length > 0) {
      throw new Error(
        `${path} has no declarations: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, " ")}`,
      );
    }
  }
  replaceFolder(join(dist, "types"), files);
  replaceFolder(join(dist, "commonjs/types"), [...files, ["package.json", '{ "type": "commonjs" }\n']]);
}
