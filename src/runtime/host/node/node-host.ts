import { ErrorCode, raise } from "../../values/errors.ts";
import type { FileSystem } from "../file-system.ts";
import type { Host } from "../host.ts";
import { sleep } from "../sleep.ts";
import { type Conversation, terminalConversation, unattendedConversation } from "./conversation.ts";
import { NodeFiles, type NodeFilesOptions } from "./node-files.ts";
import { nodeSqlite } from "./sqlite.ts";
import {
  isTerminal,
  readLine,
  STANDARD_ERROR,
  STANDARD_INPUT,
  STANDARD_OUTPUT,
  writeText,
} from "./standard-streams.ts";
import { startProgram } from "./start-program.ts";

export interface NodeHostOptions extends NodeFilesOptions {
  readonly locale?: string;
  readonly allowShell?: boolean;
  /** What `Environ` and started programs see, in place of the process's own environment. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
  /** Takes what would go to standard output. The host then leaves standard input alone, and asks nothing. */
  readonly output?: (text: string) => void;
}

function chooseConversation(output: NodeHostOptions["output"], write: (text: string) => void): Conversation {
  if (output) return unattendedConversation({ write, readLine: () => undefined });
  const isAttended = isTerminal(STANDARD_OUTPUT) && isTerminal(STANDARD_INPUT);
  return (isAttended ? terminalConversation : unattendedConversation)({ write, readLine });
}

/** Lets a macro use the working directory and a private temporary folder, and whatever else `options` allow. */
export function createNodeHost(options: NodeHostOptions = {}): Host & { readonly files: FileSystem } {
  const files = new NodeFiles(options);
  const environment = options.environment ?? process.env;
  const output = options.output ?? ((text: string) => writeText(STANDARD_OUTPUT, text));
  let chosen: Conversation | undefined;
  const conversation = (): Conversation => (chosen ??= chooseConversation(options.output, output));

  return {
    locale: options.locale ?? "en-US",
    files,
    sqlite: nodeSqlite,
    messageBox: (text, style, title) => conversation().messageBox(text, style, title),
    inputBox: (prompt, title, defaultText) => conversation().inputBox(prompt, title, defaultText),
    output,
    warn: (message) => writeText(STANDARD_ERROR, `warning: ${message}\n`),
    beep: () => conversation().beep(),
    now: () => Date.now(),
    wait: sleep,
    environmentVariable: (name) => (Object.hasOwn(environment, name) ? environment[name] : undefined),
    shell(program, programArguments, waitForExit) {
      if (!options.allowShell) {
        raise(ErrorCode.AccessDenied, `The macro may not start ${program}; allow it with --allow-shell.`);
      }
      startProgram({ program, programArguments, waitForExit, workingDirectory: files.resolve("."), environment });
    },
    pickFiles: (request) => conversation().pickFiles(request),
    pickFolder: (request) => conversation().pickFolder(request),
    printDocument: ({ title }) =>
      raise(ErrorCode.NotImplemented, `There is no printer for "${title}"; supply printDocument with setHost.`),
  };
}
