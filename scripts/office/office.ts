/** Runs Basic programs in a private, headless LibreOffice, many in one process. */
import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath, pathToFileURL } from "node:url";

export interface Program {
  /** The source of each module of the library Standard, by name. */
  readonly modules: Readonly<Record<string, string>>;
  /** The path of each dialog's `.xdl` file, by name. */
  readonly dialogs?: Readonly<Record<string, string>>;
  /** `Module.Procedure` */
  readonly entry: string;
}

export interface Outcome {
  /** One line for each `MsgBox`. */
  readonly output: string;
  /** Set where the entry did not run to its end. */
  readonly failure?: string;
}

export interface OfficeOptions {
  readonly locale?: string;
  readonly timeoutSeconds?: number;
}

/** Debian's own Python, which is the one that can import `uno`. */
const PYTHON = "/usr/bin/python3";
const BRIDGE = fileURLToPath(new URL("bridge.py", import.meta.url));

/** It hides the built-in. It goes at a module's end, where it moves no line. */
const RECORDING_MSGBOX = `
Private Function MsgBox(ByVal recordedLine As String, Optional ignoredButtons, Optional ignoredTitle) As Integer
  OfficeRecorder.RecordLine recordedLine
  MsgBox = 1
End Function
`;

/** The results are Global and fetched by a second call, so that they outlive an `End` statement. */
const recorder = (entry: string): string => `
Global RecordedOutput As String, RecordedFailure As String, RecordingBegan As Boolean
Sub RecordLine(recordedLine As String)
  RecordedOutput = RecordedOutput & recordedLine & Chr(10)
End Sub
Sub RecordEntry
  RecordingBegan = True
  On Error GoTo Unhandled
  ${entry}
  Exit Sub
Unhandled:
  RecordedFailure = "error " & Err & " was not handled: " & Error$
End Sub
Function Recording
  If RecordingBegan Then Recording = Array(RecordedOutput, RecordedFailure)
End Function
`;

function settings(locale: string): string {
  const item = (path: string, name: string): string =>
    `<item oor:path="/org.openoffice.${path}"><prop oor:name="${name}"><value>${locale}</value></prop></item>`;
  const items = item("Setup/L10N", "ooSetupSystemLocale") + item("Office.Linguistic/General", "DefaultLocale");
  return `<?xml version="1.0"?><oor:items xmlns:oor="http://openoffice.org/2001/registry">${items}</oor:items>`;
}

interface Connection {
  readonly office: ChildProcess;
  readonly bridge: ChildProcess;
  readonly answers: AsyncIterator<string>;
  complaints: string;
}

export class Office {
  private readonly home = mkdtempSync(join(tmpdir(), "starbasic-office-"));
  /** The programs' working directory, which is also `Environ("CASE_DIR")`. */
  readonly folder = join(this.home, "case");
  private readonly options: OfficeOptions;
  private connection: Connection | undefined;
  private starts = 0;

  constructor(options: OfficeOptions = {}) {
    this.options = options;
    mkdirSync(this.folder);
  }

  /** After a crash or a timeout, the next run starts a new LibreOffice. */
  async run({ modules, dialogs = {}, entry }: Program): Promise<Outcome> {
    const connection = (this.connection ??= await this.start());
    const sources = Object.entries(modules).map(([name, source]) => [name, `${source}\n${RECORDING_MSGBOX}`]);
    const request = {
      modules: Object.fromEntries([...sources, ["OfficeRecorder", recorder(entry)]]) as Record<string, string>,
      dialogs: Object.fromEntries(Object.entries(dialogs).map(([name, path]) => [name, pathToFileURL(path).href])),
      calls: ["OfficeRecorder.RecordEntry", "OfficeRecorder.Recording"],
    };
    connection.bridge.stdin!.write(`${JSON.stringify(request)}\n`);

    const { timeoutSeconds = 60 } = this.options;
    const timer = setTimeout(() => {
      connection.complaints = `no answer in ${timeoutSeconds} s`;
      this.stop();
    }, timeoutSeconds * 1000);
    const answer = await connection.answers.next();
    clearTimeout(timer);
    if (answer.done) {
      this.stop();
      return { output: "", failure: `LibreOffice failed: ${connection.complaints.trim().split("\n").at(-1)}` };
    }
    const [output, failure] = (JSON.parse(answer.value) as [string, string] | null) ?? ["", "it does not compile"];
    return failure === "" ? { output } : { output, failure };
  }

  close(): void {
    this.stop();
    rmSync(this.home, { recursive: true, force: true, maxRetries: 5 });
  }

  private async launch(option: string): Promise<ChildProcess> {
    const profile = `-env:UserInstallation=${pathToFileURL(join(this.home, "profile")).href}`;
    const office = spawn("soffice", ["--headless", "--norestore", "--nolockcheck", profile, option], {
      cwd: this.folder,
      env: { ...process.env, CASE_DIR: this.folder, TZ: "UTC", LC_ALL: "C.UTF-8" },
      stdio: "ignore",
      // `soffice` only launches the real process, so the two get a group that can be ended together.
      detached: true,
    });
    await once(office, "spawn").catch((cause: unknown) => {
      throw new Error("Cannot start soffice. Install LibreOffice and python3-uno.", { cause });
    });
    return office;
  }

  private async start(): Promise<Connection> {
    // LibreOffice restarts itself after making a profile, which would cut a connection.
    if (this.starts === 0) await once(await this.launch("--terminate_after_init"), "exit");
    const configuration = join(this.home, "profile/user/registrymodifications.xcu");
    writeFileSync(configuration, settings(this.options.locale ?? "en-US"));
    const pipe = `${basename(this.home)}-${++this.starts}`;
    const office = await this.launch(`--accept=pipe,name=${pipe};urp;`);
    const bridge = spawn(PYTHON, ["-B", BRIDGE, pipe]);
    const answers = createInterface({ input: bridge.stdout })[Symbol.asyncIterator]();
    const connection = { office, bridge, answers, complaints: "" };
    bridge.stderr.on("data", (chunk) => (connection.complaints += String(chunk)));
    bridge.stdin.on("error", (error) => (connection.complaints ||= error.message));
    return connection;
  }

  private stop(): void {
    if (!this.connection) return;
    const { office, bridge } = this.connection;
    this.connection = undefined;
    bridge.kill();
    try {
      process.kill(-office.pid!, "SIGKILL");
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ESRCH") throw error;
    }
  }
}

export async function withOffice<Result>(
  options: OfficeOptions,
  use: (office: Office) => Promise<Result>,
): Promise<Result> {
  const office = new Office(options);
  const interrupt = (): void => {
    office.close();
    process.exit(130);
  };
  process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
  try {
    return await use(office);
  } finally {
    process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
    office.close();
  }
}
