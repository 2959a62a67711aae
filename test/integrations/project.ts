/** A user's project in a temporary folder, with the built package linked in. */
import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const COMMAND = resolve("bin/starbasic.cjs");

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  /** The first match in what the process has written since the last one. */
  until(pattern: RegExp): Promise<RegExpExecArray>;
}

const folders: string[] = [];
const children: ChildProcess[] = [];

afterAll(() => {
  for (const child of children) child.kill();
  for (const folder of folders) rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

/** Without the settings of the npm script and the Jest that run these tests. */
const environment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|JEST_|NODE_ENV|FORCE_COLOR)/.test(name),
  ),
);

export class Project {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "starbasic-test-")));

  /** `packages` are linked from this checkout. */
  constructor(files: Record<string, string | Uint8Array> = {}, packages = ["starbasic"]) {
    folders.push(this.folder);
    for (const name of packages) {
      mkdirSync(dirname(this.path(`node_modules/${name}`)), { recursive: true });
      symlinkSync(
        resolve(name === "starbasic" ? (process.env.STARBASIC_PACKAGE ?? ".") : `node_modules/${name}`),
        this.path(`node_modules/${name}`),
        "junction",
      );
    }
    for (const [name, content] of Object.entries(files)) this.write(name, content);
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  read(name: string): string {
    return readFileSync(this.path(name), "utf8");
  }

  write(name: string, content: string | Uint8Array): void {
    mkdirSync(dirname(this.path(name)), { recursive: true });
    writeFileSync(this.path(name), content);
  }

  run(program: string, args: string[], variables: Record<string, string> = {}): Outcome {
    const env = { ...environment, NO_COLOR: "1", ...variables };
    const { status, stdout, stderr } = spawnSync(program, args, { cwd: this.folder, env, encoding: "utf8" });
    return { status, stdout, stderr };
  }

  /** The standard output of a program that must succeed. */
  output(program: string, args: string[], variables?: Record<string, string>): string {
    const { status, stdout, stderr } = this.run(program, args, variables);
    if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${stdout}\n${stderr}`);
    return stdout;
  }

  node(...args: string[]): string {
    return this.output(process.execPath, args);
  }

  starbasic(...args: string[]): Outcome {
    return this.run(process.execPath, [COMMAND, ...args]);
  }

  /** Starts Node, until the end of the test file at the latest. */
  start(...args: string[]): Running {
    const child = spawn(process.execPath, args, { cwd: this.folder, env: { ...environment, NO_COLOR: "1" } });
    children.push(child);
    let unread = "";
    let hasEnded = false;
    for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (unread += chunk));
    child.on("close", () => (hasEnded = true));
    return {
      async until(pattern) {
        while (!pattern.test(unread)) {
          if (hasEnded) throw new Error(`The process ended without writing ${pattern}:\n${unread}`);
          await new Promise((done) => setTimeout(done, 20));
        }
        const match = pattern.exec(unread)!;
        unread = unread.slice(match.index + match[0].length);
        return match;
      },
    };
  }
}

/** Two modules that call each other and share a variable. Line 6 of Tax can fail. */
export const LIBRARY = {
  "basic/Tax.bas": `Public Calls
Function Vat(amount)
  Vat = Rounded(amount * 0.2)
End Function
Function Share(amount, people)
  Share = amount / people
End Function
Function CallsSoFar
  CallsSoFar = Calls
End Function
`,
  "basic/Rounding.bas": `Function Rounded(amount)
  Calls = Calls + 1
  Rounded = Int(amount + 0.5)
End Function
`,
};

/** Modules whose program uses UNO, and so has an index with no file of its own. */
export const UNO_LIBRARY = {
  "uno/First.bas": `Function Width()
  size = CreateUnoStruct("com.sun.star.awt.Size")
  size.Width = Three()
  Width = size.Width
End Function
`,
  "uno/Second.bas": "Function Three()\n  Three = 3\nEnd Function\n",
};
