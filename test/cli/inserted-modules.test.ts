import { useWorkspace } from "../support/command.ts";

const workspace = useWorkspace();

const inserting = (body: string, head = ""): string => `${head}
Sub Main
  BasicLibraries.Standard.insertByName("Late", "Function Answer()" & Chr(10) & "${body}" & Chr(10) & "End Function")
  MsgBox Answer()
End Sub`;

function run(source: string) {
  workspace().write({ "Main.bas": source });
  return workspace().starbasic("run", "Main.bas");
}

test("an inserted module can call a program that recurses, and so runs in a thread", () => {
  const depth = "Function Depth(n)\nIf n > 0 Then Depth = Depth(n - 1) + 1\nEnd Function";
  expect(run(inserting("Answer = Depth(42)", depth))).toEqual({ status: 0, stdout: "42\n", stderr: "" });
});

test("a mistake in it names the module and the line", () => {
  const { status, stderr } = run(inserting("Answer = (1"));
  expect(status).toBe(1);
  expect(stderr).toMatch(/^Main\.bas:4:3: error 2: Syntax error\.\nLate\.bas:2:\d+: error/);
});

test("a variable of the program is an error there, and not a new Empty one", () => {
  expect(run(inserting("Answer = total", "Global total")).stderr).toMatch(
    /^Late\.bas:2:1: error 73: .*\n.*inserted as text cannot use total/,
  );
});

test("a compiled module cannot be replaced", () => {
  const { stderr } = run('Sub Main\nBasicLibraries.Standard.replaceByName("Main", "")\nEnd Sub');
  expect(stderr).toContain("Replacing the compiled module Main is not built");
});

test("built output says that it has no compiler", () => {
  workspace().write({ "Main.bas": inserting("Answer = 1") });
  workspace().starbasic("build", "Main.bas", "-o", "out");
  const { stderr } = workspace().node(["--input-type=module", "-e", '(await import("./out/Main.mjs")).Main()']);
  expect(stderr).toContain("The module Late was inserted as text, and built output has no compiler.");
});
