import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { useWorkspace } from "../support/command.ts";

const workspace = useWorkspace();

function run(source: string, ...args: string[]) {
  workspace().write({ "Main.bas": source });
  return workspace().starbasic("run", "Main.bas", ...args);
}

test("the entry gets the arguments after --, converted to its parameters", () => {
  const source =
    "Private Sub Greet(who, times As Integer, Optional more)\nMsgBox who & times * 2 & IsMissing(more)\nEnd Sub";
  expect(run(source, "--entry", "standard.main.greet", "--", "--me", "21")).toEqual({
    status: 0,
    stdout: "--me42True\n",
    stderr: "",
  });
});

test("an event handler runs without its event", () => {
  expect(run('Sub Main(event As Object)\nMsgBox "ran"\nEnd Sub').stdout).toBe("ran\n");
});

test("an unhandled error shows its number, message, code and Basic calls, and no JavaScript", () => {
  const { status, stdout, stderr } = run(
    'Sub Main\n  MsgBox "before"\n  Inner 7\nEnd Sub\n\nSub Inner(n)\n  Dim a(3)\n  a(n) = 1\nEnd Sub\n',
  );
  expect([status, stdout]).toEqual([1, "before\n"]);
  expect(stderr).toMatchInlineSnapshot(`
   "Main.bas:8:3: error 9: Index out of defined range.
     6 | Sub Inner(n)
     7 |   Dim a(3)
   > 8 |   a(n) = 1
     9 | End Sub
     hint: The index is 7, and the bounds are 0 To 3.
       at Main.Inner (Main.bas:8:3)
       at Main.Main (Main.bas:3:3)
   "
  `);
});

test("recursion goes 5,000 deep, also through objects, and a runaway one is error 28", () => {
  workspace().write({
    "Walker.bas":
      "Option Compatible\nOption ClassModule\nFunction Down(o, n)\nIf n > 0 Then Down = o.Down(o, n - 1) + 1\nEnd Function",
  });
  const source = `Sub Main
    Dim w As New Walker
    MsgBox Depth(5000) & " " & w.Down(w, 5000)
    On Error GoTo failed
    Depth -1
failed:
    MsgBox Err
  End Sub
  Function Depth(n)
    If n <> 0 Then Depth = Depth(n - 1) + 1
  End Function`;
  expect(run(source, "Walker.bas")).toEqual({ status: 0, stdout: "5000 5000\n28\n", stderr: "" });
});

test("an unhandled runaway recursion shows a short stack", () => {
  const { status, stderr } = run("Sub Main\n  Main\nEnd Sub");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Main\.bas:\d:\d: error 28: Not enough stack memory\./);
  expect(stderr.split("\n").length).toBeLessThan(30);
});

test("End stops the program past every handler, with status 0", () => {
  expect(run("Sub Main\nOn Error Resume Next\nMsgBox 1\nLeave\nMsgBox 2\nEnd Sub\nSub Leave\nEnd\nEnd Sub")).toEqual({
    status: 0,
    stdout: "1\n",
    stderr: "",
  });
});

test.each(["Do\nx = 1 / n\nLoop", "Wait 100000"])(
  "--timeout stops %j whatever On Error says, and keeps what was written",
  (body) => {
    const { status, stderr } = run(
      `Sub Main\nOn Error Resume Next\nOpen "log.txt" For Output As #1\nPrint #1, "so far"\n${body}\nEnd Sub`,
      "--timeout",
      "1",
    );
    expect([status, stderr]).toEqual([1, expect.stringContaining("longer than --timeout 1 allows")]);
    expect(readFileSync(workspace().path("log.txt"), "utf8")).toBe("so far\n");
  },
);

test("--locale sets how numbers read and show", () => {
  expect(run('Sub Main\nMsgBox CDbl("1,5") * 3\nEnd Sub', "--locale", "de-DE").stdout).toBe("4,5\n");
});

test("a document with two libraries and a dialog runs and builds", () => {
  const document = resolve("fixtures/documents/two-libraries.ods");
  expect(workspace().starbasic("run", document)).toEqual({ status: 0, stdout: "Größe in € <125>\n", stderr: "" });
  expect(workspace().starbasic("build", document, "-o", "out").status).toBe(0);
  const script = 'const { Standard } = await import("./out/index.mjs"); Standard.Main();';
  expect(workspace().node(["--input-type=module", "-e", script]).stdout).toBe("Größe in € <125>\n");
});

test.each([
  [["run", "absent.bas"], "absent.bas"],
  [["run", "Main.bas", "--entry", "Mian"], "such as Main.Main"],
  [["run", "Main.bas", "--locale", "not a tag"], "language tag"],
  [["run", "Main.bas", "--timeout", "soon"], "seconds"],
  [["build", "Main.bas"], "--output"],
  [["frobnicate"], "unknown command"],
])("%j is a wrong call", (args, said) => {
  workspace().write({ "Main.bas": "Sub Main\nEnd Sub" });
  const { status, stderr } = workspace().starbasic(...args);
  expect([status, stderr]).toEqual([2, expect.stringContaining(said)]);
  expect(stderr).not.toMatch(/^\s+at /m);
});
