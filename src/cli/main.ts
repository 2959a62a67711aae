import { existsSync } from "node:fs";
import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { EntryError } from "../analysis/entry.ts";
import { OFFICE_AREAS } from "../codegen/options.ts";
import { InputError } from "../project/project.ts";
import { build, type BuildOptions } from "./build.ts";
import { check, type CheckOptions } from "./check.ts";
import { extract } from "./extract.ts";
import { parseAddress, withDefaultPort } from "./inspect.ts";
import { ExitStatus, say } from "./report.ts";
import { type Launch, run, type RunOptions } from "./run.ts";
import { watch } from "./watch.ts";

export { compileInserted } from "../compile-inserted.ts";

const PATHS = "Basic files, documents, extensions, library folders or a profile";

export interface Launcher {
  readonly version: () => string;
  readonly run: Launch;
}

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function parseLocale(tag: string): string {
  try {
    return tag === "en-US" ? tag : Intl.getCanonicalLocales(tag.replace("_", "-"))[0]!;
  } catch {
    throw new InvalidArgumentError("Give a language tag, such as de-DE.");
  }
}

function parseSource(text: string, earlier: [string, string][] = []): [string, string][] {
  const [, name, file] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
  if (!name || !file) throw new InvalidArgumentError("Give a name and a file, such as Customers=crm.sqlite.");
  if (!existsSync(file)) throw new InvalidArgumentError(`There is no file ${file}.`);
  return [...earlier, [name, file]];
}

function parseSeconds(text: string): number {
  const seconds = Number(text);
  if (!(seconds > 0 && seconds <= 4_000_000)) throw new InvalidArgumentError("Give a number of seconds above 0.");
  return seconds;
}

function inputCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("<paths...>", PATHS)
    .option("--library <path>", "offer a library, or a folder of them, to LoadLibrary (repeatable)", collect)
    .option("--encoding <name>", "the code page of files that are not Unicode (default: windows-1252)");
}

function inspectOption(name: string, description: string): Option {
  return new Option(`--${name} [address]`, `${description}; =[host:]port says where (default: 9229)`).argParser(
    parseAddress,
  );
}

function defineCommands(
  program: Command,
  macroArguments: readonly string[],
  launcher: Launcher,
  finish: (status: ExitStatus) => void,
): void {
  inputCommand(program, "run", "compile and run a macro; arguments after -- go to it")
    .option("--entry <name>", "the procedure to run, as [Library.][Module.]Procedure", "Main")
    .option("--locale <tag>", "the locale of numbers and dates", parseLocale, "en-US")
    .option("--document <file>", "open this as ThisComponent (default: the document that holds the macro)")
    .option("--save-as <file>", "afterwards, save ThisComponent here, in the format that the extension names")
    .option("--data-source <name=file>", "register a SQLite, .odb or .ods file or CSV folder (repeatable)", parseSource)
    .option("--allow-read <path>", "let the macro read here too (repeatable)", collect)
    .option("--allow-write <path>", "let the macro read and write here too (repeatable)", collect)
    .option("--allow-shell", "let the macro start programs")
    .option("--timeout <seconds>", "stop the macro if it runs for longer", parseSeconds)
    .addOption(inspectOption("inspect", "let a debugger connect"))
    .addOption(inspectOption("inspect-brk", "wait for a debugger, and stop at the first statement"))
    .action(async (paths: string[], options: RunOptions) =>
      finish(await run(paths, macroArguments, options, launcher.run)),
    );
  inputCommand(program, "build", "write an ES module, a source map and type declarations for each module")
    .requiredOption("-o, --output <folder>", "where to write")
    .addOption(
      new Option("--office <areas...>", "the only parts of the office that the macros need").choices(OFFICE_AREAS),
    )
    .option("--count-lines", "let errors know their Basic lines even after the output is bundled")
    .option("-w, --watch", "build again whenever an input changes")
    .action((paths: string[], options: BuildOptions) => finish((options.watch ? watch : build)(paths, options)));
  inputCommand(program, "check", "report mistakes, and what starbasic cannot run")
    .option("--json", "print the diagnostics as JSON on standard output")
    .action((paths: string[], options: CheckOptions) => finish(check(paths, options)));
  program
    .command("extract")
    .description("write a document's or extension's modules and dialogs as plain files")
    .argument("<path>", "a document, an extension, a library folder or a profile")
    .requiredOption("-o, --output <folder>", "where to write")
    .option("--encoding <name>", "the code page of files that are not Unicode (default: windows-1252)")
    .action(extract);
}

function statusOfError(error: unknown): ExitStatus {
  if (error instanceof CommanderError) return error.exitCode === 0 ? ExitStatus.Fine : ExitStatus.WrongCall;
  const isSystemError = error instanceof Error && "syscall" in error;
  const isExpected = error instanceof InputError || error instanceof EntryError || isSystemError;
  const message = error instanceof Error ? error.message : String(error);
  say(
    isExpected
      ? `starbasic: ${message}`
      : `starbasic: internal error: ${message}\nThis is a fault in starbasic, not in the macro.`,
  );
  if (!isExpected && process.env.STARBASIC_DEBUG) say(String((error as Error).stack));
  return isExpected ? ExitStatus.WrongCall : ExitStatus.BasicError;
}

export async function main(argv: readonly string[], launcher: Launcher): Promise<ExitStatus> {
  const separator = argv.includes("--") ? argv.indexOf("--") : argv.length;
  let status: ExitStatus = ExitStatus.Fine;
  const program = new Command("starbasic").description("Compiles LibreOffice Basic to JavaScript.").exitOverride();
  if (argv.includes("--version") || argv.includes("-V") || argv.length < 2) program.version(launcher.version());
  defineCommands(program, argv.slice(separator + 1), launcher, (result) => (status = result));
  try {
    await program.parseAsync(argv.slice(0, separator).map(withDefaultPort), { from: "user" });
  } catch (error) {
    return statusOfError(error);
  }
  return status;
}
