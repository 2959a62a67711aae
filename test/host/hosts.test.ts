import { buildSync } from "esbuild";
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { setHost } from "../../src/runtime/host/current.ts";
import { terminalConversation } from "../../src/runtime/host/node/conversation.ts";
import * as basic from "../../src/runtime/library/system/index.ts";
import { onIdle } from "../../src/runtime/library/system/waiting.ts";
import { session } from "../../src/runtime/session.ts";
import { scratch } from "./scratch.ts";

afterEach(() => setHost({}));

function bundle(contents: string) {
  const stdin = { contents, resolveDir: join(process.cwd(), "src/runtime") };
  return buildSync({ stdin, bundle: true, write: false, platform: "node" }).outputFiles[0].text;
}

test("setHost replaces single parts, and the locale follows", () => {
  setHost({ locale: "de-DE", messageBox: () => 7 });
  expect([session.locale, basic.MsgBox("?"), basic.Environ("PATH")]).toEqual(["de-DE", 7, ""]);
  setHost({ locale: undefined });
  expect(session.locale).toBe("en-US");
});

test("the memory host records messages and plays back answers", () => {
  const host = basic.createMemoryHost({ buttons: [7], answers: ["Ada", '1,"a, b"'] });
  setHost(host);
  expect([basic.MsgBox("note"), basic.MsgBox("sure?", 4), basic.MsgBox("again?", 3 + 512)]).toEqual([1, 7, 2]);
  expect(basic.InputBox("name")).toBe("Ada");
  expect([basic.input(undefined, 0), basic.input(undefined, ""), basic.input(undefined, "")]).toEqual([1, "a, b", ""]);
  expect(basic.InputBox("name", "", "nobody")).toBe("nobody");
  basic.print("a", basic.NextZone, 1);
  expect(host.transcript()).toBe("note\nsure?\nagain?\na              1\n");
});

test("Wait moves a stopped clock and delivers events", () => {
  const time = new Date(2024, 1, 29, 7, 5, 9, 900);
  setHost(basic.createMemoryHost({ time }));
  expect([basic.today(), basic.Time(), basic.Timer()]).toEqual([45_351, "07:05:09 AM", 25_509]);
  const ticks = basic.GetSystemTicks();
  const deliver = jest.fn();
  const stop = onIdle(deliver);
  basic.Wait(100);
  stop();
  expect([basic.GetSystemTicks() - ticks, basic.Timer(), deliver.mock.calls.length]).toEqual([100, 25_510, 6]);
  setHost(basic.createMemoryHost({ time, locale: "de-DE" }));
  expect(basic.Time()).toBe("07:05:09");
});

test("at a terminal MsgBox shows its buttons and asks until it understands", () => {
  const answers = ["what", "N"];
  let shown = "";
  const terminal = terminalConversation({ write: (text) => (shown += text), readLine: () => answers.shift() });
  expect(terminal.messageBox("Save?", 3, "Report")).toBe(7);
  expect(shown).toBe("Report\nSave?\n[Yes] / No / Cancel [Yes] / No / Cancel ");
});

test("a program that uses no files carries none", () => {
  const using = (name: string) => bundle(`import { ${name} } from "./library/system/index.ts"; ${name}("x");`);
  expect(using("MsgBox")).not.toContain("MemoryFiles");
  expect(using("FileExists")).toContain("MemoryFiles");
});

describe("through pipes", () => {
  function run(program: string, pipeline: string, input = "") {
    const source = `import { createNodeHost } from "./host/node/node-host.ts"; const host = createNodeHost();${program}`;
    const cwd = scratch({ "main.cjs": bundle(source) });
    return spawnSync("sh", ["-c", `"$0" main.cjs ${pipeline}`, process.execPath], { cwd, input, encoding: "utf8" });
  }

  test("MsgBox writes only its text, and InputBox reads lines", () => {
    const program = 'for (let i = 0; i < 3; i++) host.messageBox(host.inputBox("?", "", "default"), 4, "title");';
    expect(run(program, "", "één\r\ntwo").stdout).toBe("één\ntwo\ndefault\n");
  });

  test("nothing is lost to a slow reader of a non-blocking pipe", () => {
    const program = 'void process.stdout; host.output("x".repeat(1e6));';
    expect(run(program, "| (sleep 0.3; wc -c)").stdout.trim()).toBe("1000000");
  });

  test("a closed pipe ends the macro", () => {
    const program = 'try { for (;;) host.output("line\\n"); } catch (error) { host.warn(error.name); }';
    expect(run(program, "| head -1")).toMatchObject({ stdout: "line\n", stderr: "warning: Halt\n" });
  });
});
