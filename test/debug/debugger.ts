/** A debugger's side of the inspector protocol, with positions read through the source maps. */
import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { Debugger as Protocol, Runtime } from "node:inspector";
import { fileURLToPath, pathToFileURL } from "node:url";
import { type RawSourceMap, SourceMapConsumer } from "source-map";
import WebSocket from "ws";

interface Script extends Protocol.ScriptParsedEventDataType {
  map: RawSourceMap & { ignoreList?: number[] };
  consumer: SourceMapConsumer;
}

function readMap({ url, sourceMapURL }: Protocol.ScriptParsedEventDataType): Script["map"] {
  const data = /^data:.*?base64,(.*)/.exec(sourceMapURL!);
  if (data) return JSON.parse(Buffer.from(data[1]!, "base64").toString());
  const base = url.startsWith("file:") ? url : pathToFileURL(url);
  return JSON.parse(readFileSync(fileURLToPath(new URL(sourceMapURL!, base)), "utf8"));
}

export class Debugger {
  private readonly socket: WebSocket;
  private readonly replies = new Map<number, (reply: { result: never; error?: object }) => void>();
  private readonly parsed: Protocol.ScriptParsedEventDataType[] = [];
  private readonly scripts = new Map<string, Script>();
  private onPause?: (frames: Protocol.CallFrame[]) => void;
  private frames: Protocol.CallFrame[] = [];

  private constructor(socket: WebSocket) {
    this.socket = socket;
    socket.on("message", (text) => {
      const message = JSON.parse(String(text));
      if (message.id !== undefined) this.replies.get(message.id)!(message);
      if (message.method === "Debugger.scriptParsed" && message.params.sourceMapURL) this.parsed.push(message.params);
      if (message.method === "Debugger.paused") this.onPause?.(message.params.callFrames);
    });
  }

  /** Connects to a process that waits for a debugger, and lets it run to its first stop. */
  static async attach(url: string): Promise<Debugger> {
    const session = new Debugger(new WebSocket(url));
    await once(session.socket, "open");
    await session.send("Debugger.enable");
    await session.untilPause("Runtime.runIfWaitingForDebugger");
    return session;
  }

  send<Result>(method: string, params = {}): Promise<Result> {
    const id = this.replies.size;
    this.socket.send(JSON.stringify({ id, method, params }));
    return new Promise((resolve, reject) => {
      this.replies.set(id, ({ result, error }) => (error ? reject(new Error(JSON.stringify(error))) : resolve(result)));
    });
  }

  /** As Chrome does, this has V8 step over each script whose sources are all on its map's ignore list. */
  private async readScripts(): Promise<void> {
    for (const event of this.parsed.splice(0)) {
      const map = readMap(event);
      this.scripts.set(event.scriptId, { ...event, map, consumer: await new SourceMapConsumer(map) });
      if (map.ignoreList?.length !== map.sources.length) continue;
      const positions = [{ lineNumber: 0, columnNumber: 0 }];
      await this.send("Debugger.setBlackboxedRanges", { scriptId: event.scriptId, positions });
    }
  }

  /** Gives the place of the next stop. */
  async untilPause(method: string): Promise<string> {
    const paused = new Promise<Protocol.CallFrame[]>((resolve) => (this.onPause = resolve));
    await this.send(method);
    this.frames = await paused;
    await this.readScripts();
    return this.place();
  }

  /** Such as `Main.bas:3`. */
  place(): string {
    const { scriptId, lineNumber, columnNumber } = this.frames[0]!.location;
    const position = { line: lineNumber + 1, column: columnNumber! };
    const { source, line } = this.scripts.get(scriptId)?.consumer.originalPositionFor(position) ?? {};
    return source ? `${source.split("/").at(-1)}:${line}` : "unmapped";
  }

  /** As VS Code does, this steps again until another line of the source is reached. */
  async step(kind: "Over" | "Into" | "Out" = "Over"): Promise<string> {
    const start = this.place();
    while ([start, "unmapped"].includes(await this.untilPause(`Debugger.step${kind}`)));
    return this.place();
  }

  async setBreakpoint(file: string, line: number): Promise<void> {
    const script = [...this.scripts.values()].find(({ map }) => map.sources[0]!.endsWith(`/${file}`))!;
    const source = (script.consumer as unknown as { sources: string[] }).sources[0]!;
    const bias = SourceMapConsumer.LEAST_UPPER_BOUND;
    const generated = script.consumer.generatedPositionFor({ source, line, column: 0, bias });
    const location = { scriptId: script.scriptId, lineNumber: generated.line! - 1, columnNumber: generated.column };
    await this.send("Debugger.setBreakpoint", { location });
  }

  /** As VS Code shows a value. */
  async describe(name: string): Promise<unknown> {
    const expression = `${name}?.[Symbol.for("debug.description")]?.() ?? ${name}`;
    const { callFrameId } = this.frames[0]!;
    const { result } = await this.send<{ result: Runtime.RemoteObject }>("Debugger.evaluateOnCallFrame", {
      callFrameId,
      expression,
    });
    return result.value ?? result.description;
  }

  detach(): void {
    this.socket.close();
  }
}
