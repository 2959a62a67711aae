import { ErrorCode, raise } from "../../values/errors.ts";

export interface Launch {
  readonly program: string;
  readonly programArguments: readonly string[];
  readonly waitForExit: boolean;
  readonly workingDirectory: string;
  readonly environment: NodeJS.ProcessEnv;
}

export function startProgram({ program, programArguments, waitForExit, workingDirectory, environment }: Launch): void {
  const { spawn, spawnSync } = process.getBuiltinModule("node:child_process");
  const options = { cwd: workingDirectory, env: environment, stdio: "inherit" } as const;
  const fail = (): never => raise(ErrorCode.FileNotFound, undefined, `The program ${program} could not be started.`);
  if (program === "" || [program, ...programArguments].some((text) => text.includes("\0"))) fail();
  if (waitForExit) {
    if (spawnSync(program, programArguments, options).error) fail();
    return;
  }
  const child = spawn(program, programArguments, options);
  // The event comes too late for the macro, which learns of the failure from the missing process id.
  child.on("error", () => undefined);
  child.unref();
  if (child.pid === undefined) fail();
}
