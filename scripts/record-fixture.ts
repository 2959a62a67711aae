/** Records each fixture's `.out` file by running it in a fresh LibreOffice. */
import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, dirname, extname, join } from "node:path";
import { program } from "commander";
import { type Outcome, withOffice } from "./office/office.ts";

const stem = (path: string): string => basename(path, extname(path));

/** A fixture is one `.bas` file, or a folder with `Main.bas`, further modules, dialogs and data files. */
function filesOf(fixture: string): { main: string; files: string[] } {
  const isFolder = existsSync(fixture) && statSync(fixture).isDirectory();
  const main = isFolder ? join(fixture, "Main.bas") : fixture;
  if (extname(main) !== ".bas" || !existsSync(main)) {
    program.error(`${fixture}: a fixture is a .bas file or a folder with Main.bas.`, { exitCode: 2 });
  }
  const files = isFolder
    ? readdirSync(fixture)
        .sort()
        .map((name) => join(fixture, name))
    : [main];
  return { main, files: files.filter((file) => statSync(file).isFile()) };
}

function run(main: string, files: readonly string[]): Promise<Outcome> {
  const locale = /^' locale: ([\w-]+)/m.exec(readFileSync(main, "utf8"))?.[1] ?? "en-US";
  return withOffice({ locale }, (office) => {
    const modules: Record<string, string> = {};
    const dialogs: Record<string, string> = {};
    for (const file of files) {
      if (extname(file) === ".bas") modules[stem(file)] = readFileSync(file, "utf8");
      else if (extname(file) === ".xdl") dialogs[stem(file)] = file;
      else if (extname(file) !== ".out") copyFileSync(file, join(office.folder, basename(file)));
    }
    return office.run({ modules, dialogs, entry: `${stem(main)}.Main` });
  });
}

program
  .name("record-fixture")
  .argument("<fixtures...>", ".bas files, or folders with Main.bas")
  .option("--check", "compare with the .out file, and write nothing")
  .parse();

for (const fixture of program.args) {
  const { main, files } = filesOf(fixture);
  const recorded = join(dirname(main), `${stem(main)}.out`);
  const { output, failure } = await run(main, files);
  let problem = failure;
  if (problem === undefined && !program.opts().check) writeFileSync(recorded, output);
  else if (!existsSync(recorded) || readFileSync(recorded, "utf8") !== output)
    problem ??= `it differs from ${recorded}`;
  if (problem !== undefined) {
    console.error(`${fixture}: ${problem}`);
    process.exitCode = 1;
  }
}
