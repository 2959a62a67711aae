import { ErrorCode, raise } from "../values/errors.ts";
import { defaultButton } from "./buttons.ts";
import type { OpenDialog } from "./dialogs.ts";
import type { Host, PrintJob } from "./host.ts";
import { MemoryFiles, type MemoryFilesOptions } from "./memory-files.ts";

export interface MemoryHostOptions extends MemoryFilesOptions {
  readonly locale?: string;
  readonly environment?: Readonly<Record<string, string>>;
  /** The results of `MsgBox`, in turn, for the messages with more than one button. After them, the default button. */
  readonly buttons?: readonly number[];
  /** The results of `InputBox`, in turn. After them, the default text. */
  readonly answers?: readonly string[];
  /** What the file and folder pickers give, in turn. After them, the pickers are cancelled. */
  readonly picks?: readonly (string | readonly string[])[];
  /** What a person does at each dialog that opens, in turn. After them, `Execute` is an error. */
  readonly dialogs?: readonly ((dialog: OpenDialog) => void)[];
  /** Stops the clock at this time. Without it the clock runs. */
  readonly time?: Date | number;
}

export interface MemoryHost extends Host {
  readonly files: MemoryFiles;
  /** The text of each `MsgBox`. */
  readonly messages: string[];
  readonly warnings: string[];
  readonly printJobs: PrintJob[];
  /** What `MsgBox` and `Print` would have written to a console. */
  transcript(): string;
  /** Stops the clock at `time`. */
  setTime(time: Date | number): void;
}

/** A host that touches nothing outside itself. `Wait` returns at once, and moves the clock on. */
export function createMemoryHost(options: MemoryHostOptions = {}): MemoryHost {
  const buttons = [...(options.buttons ?? [])];
  const answers = [...(options.answers ?? [])];
  const picks = [...(options.picks ?? [])];
  const dialogs = [...(options.dialogs ?? [])];
  const environment = new Map(Object.entries(options.environment ?? {}));
  const messages: string[] = [];
  const warnings: string[] = [];
  const printJobs: PrintJob[] = [];
  let transcript = "";
  let stoppedAt = options.time?.valueOf();
  let waited = 0;
  const now = (): number => (stoppedAt ?? Date.now()) + waited;
  const pick = (): string[] => [picks.shift() ?? []].flat();

  return {
    locale: options.locale ?? "en-US",
    files: new MemoryFiles(options, now),
    messages,
    warnings,
    printJobs,
    transcript: () => transcript,
    setTime(time) {
      stoppedAt = time.valueOf();
      waited = 0;
    },
    messageBox(text, style) {
      messages.push(text);
      transcript += `${text}\n`;
      const offersChoice = (style & 15) !== 0;
      return (offersChoice ? buttons.shift() : undefined) ?? defaultButton(style).result;
    },
    inputBox: (_prompt, _title, defaultText) => answers.shift() ?? defaultText,
    runDialog: options.dialogs && ((dialog) => dialogs.shift()?.(dialog)),
    output: (text) => void (transcript += text),
    warn: (message) => void warnings.push(message),
    beep: () => undefined,
    now,
    wait: (milliseconds) => void (waited += milliseconds),
    environmentVariable: (name) => environment.get(name),
    shell: (program) => raise(ErrorCode.AccessDenied, `This host cannot start ${program}.`),
    pickFiles: pick,
    pickFolder: () => pick()[0],
    printDocument: (job) => void printJobs.push(job),
  };
}
