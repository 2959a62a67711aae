/** Runs the built command in a folder of the test's own. */
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

const ROOT = resolve(process.env.STARBASIC_PACKAGE ?? ".");

export interface Finished {
  status: number | null;
  stdout: string;
  stderr: string;
}

export class Workspace {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), "starbasic-command-")));

  constructor() {
    mkdirSync(this.path("node_modules"));
    symlinkSync(ROOT, this.path("node_modules/starbasic"));
  }

  path(name: string): string {
    return join(this.folder, name);
  }

  write(files: Record<string, string | Uint8Array>): void {
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(dirname(this.path(name)), { recursive: true });
      writeFileSync(this.path(name), content);
    }
  }

  node(args: string[], input = ""): Finished {
    const { status, stdout, stderr } = spawnSync(process.execPath, args, {
      cwd: this.folder,
      encoding: "utf8",
      input,
      timeout: 50_000,
    });
    return { status, stdout, stderr };
  }

  starbasic(...args: string[]): Finished {
    return this.node([join(ROOT, "bin/starbasic.cjs"), ...args]);
  }

  remove(): void {
    rmSync(this.folder, { recursive: true, force: true });
  }
}

/** A fresh workspace for each test. */
export function useWorkspace(): () => Workspace {
  let workspace: Workspace;
  beforeEach(() => (workspace = new Workspace()));
  afterEach(() => workspace.remove());
  return () => workspace;
}
