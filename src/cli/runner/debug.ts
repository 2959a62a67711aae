/** The runner for `--inspect` and `--inspect-brk`. Its bundle has a source map that has debuggers step over it. */
import { open, Session, url } from "node:inspector";
import { describeValues } from "../../runtime/interop/node/describe-values.ts";
import { run as runWithOffice } from "./office.ts";
import { type Runner, type RunRequest, scriptName } from "./run-program.ts";

/** Node's own `--inspect-brk` would stop in the launcher. This stops at the macro's first statement. */
function pauseAtEntry({ modules, entry }: RunRequest): void {
  const lines = modules.find(({ path }) => path === entry.path)!.code.split("\n");
  const lineNumber = lines.findIndex((line) => line.startsWith(`function ${entry.name}(`));
  const session = new Session();
  session.connect();
  session.post("Debugger.enable");
  session.post("Debugger.setBreakpointByUrl", { url: scriptName(entry.path), lineNumber }, (error, breakpoint) => {
    if (error) throw error;
    const { breakpointId } = breakpoint;
    session.on("Debugger.paused", ({ params }) => {
      // V8 steps over the runtime only if every connected debugger says so, so this one must leave.
      if (params.hitBreakpoints?.includes(breakpointId)) session.post("Debugger.disable");
    });
  });
}

export const run: Runner = (request, surroundings) => {
  const { host, port, pause } = request.inspect!;
  describeValues();
  // An editor that started this process may have opened the inspector already.
  if (url() === undefined) open(port, host, pause);
  if (url() === undefined) {
    throw Object.assign(new Error(`The debugger cannot listen on ${host}:${port}.`), { syscall: "listen" });
  }
  if (pause) pauseAtEntry(request);
  return runWithOffice(request, surroundings);
};
