import { readFileSync } from "node:fs";
import { useWorkspace } from "../support/command.ts";

const workspace = useWorkspace();

const MISTAKES = `Option Explicit
Sub Main
  Dim n As Interger
  Dim total = 5
  n += 2
  If n != 3 Then Shout totl
  If n > 1 Then
End Sub
`;

test("every mistake is reported, with its place, code, sentence and hint", () => {
  workspace().write({ "Main.bas": MISTAKES });
  const { status, stdout, stderr } = workspace().starbasic("check", "Main.bas");
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatchInlineSnapshot(`
   "Main.bas:3:12: error: There is no type Interger.
     1 | Option Explicit
     2 | Sub Main
   > 3 |   Dim n As Interger
       |            ^^^^^^^^
     4 |   Dim total = 5
     hint: Did you mean Integer?

   Main.bas:4:13: error: A declaration cannot give a variable its value.
     2 | Sub Main
     3 |   Dim n As Interger
   > 4 |   Dim total = 5
       |             ^
     5 |   n += 2
     hint: Declare it first, and assign it in a statement of its own: total = …

   Main.bas:5:5: error: Basic has no += operator.
     3 |   Dim n As Interger
     4 |   Dim total = 5
   > 5 |   n += 2
       |     ^^
     6 |   If n != 3 Then Shout totl
     hint: Write the assignment in full: n = n + …

   Main.bas:6:8: error: Basic has no != operator.
     4 |   Dim total = 5
     5 |   n += 2
   > 6 |   If n != 3 Then Shout totl
       |        ^^
     7 |   If n > 1 Then
     hint: Write <> instead.

   Main.bas:6:18: warning: There is no procedure or array Shout.
     4 |   Dim total = 5
     5 |   n += 2
   > 6 |   If n != 3 Then Shout totl
       |                  ^^^^^
     7 |   If n > 1 Then

   Main.bas:6:24: warning: totl is not declared, and this module has Option Explicit.
     4 |   Dim total = 5
     5 |   n += 2
   > 6 |   If n != 3 Then Shout totl
       |                        ^^^^
     7 |   If n > 1 Then
     hint: Did you mean total?

   Main.bas:7:3: error: This If is never closed.
     5 |   n += 2
     6 |   If n != 3 Then Shout totl
   > 7 |   If n > 1 Then
       |   ^^^^^^^^^^^^^
     8 | End Sub
     hint: End it with End If.

   "
  `);
});

test("warnings alone leave the status 0, and --json carries them", () => {
  workspace().write({
    "Main.bas": 'Sub Main\n  s = CreateUnoService("com.sun.star.mail.MailServiceProvider")\nEnd Sub\n',
  });
  const { status, stdout } = workspace().starbasic("check", "Main.bas", "--json");
  expect(status).toBe(0);
  expect(JSON.parse(stdout)).toEqual([
    expect.objectContaining({ file: "Main.bas", line: 2, column: 7, severity: "warning", code: "service-not-built" }),
  ]);
});

test("a failed build leaves earlier output as it was", () => {
  workspace().write({ "Main.bas": "Sub Main\nEnd Sub\n" });
  expect(workspace().starbasic("build", "Main.bas", "-o", "out").status).toBe(0);
  const built = readFileSync(workspace().path("out/Main.mjs"), "utf8");
  workspace().write({ "Main.bas": MISTAKES });
  expect(workspace().starbasic("build", "Main.bas", "-o", "out").status).toBe(1);
  expect(readFileSync(workspace().path("out/Main.mjs"), "utf8")).toBe(built);
});

test("modules with awkward names build within the output folder, and import", () => {
  const module = (name: string) =>
    `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="${name}" script:language="StarBasic">Function delete()\ndelete = "${name}"\nEnd Function</script:module>`;
  const names = ["0Main", "_tools", "my module", "index", "../../escape", "a`${b}"];
  workspace().write(Object.fromEntries(names.map((name, position) => [`source/m${position}.xba`, module(name)])));
  expect(workspace().starbasic("build", "source", "-o", "out")).toEqual({ status: 0, stdout: "", stderr: "" });
  const script =
    'const all = await import("./out/index.mjs"); console.log(JSON.stringify(Object.values(all).flatMap((m) => m.delete?.() ?? [])));';
  expect(JSON.parse(workspace().node(["--input-type=module", "-e", script]).stdout).sort()).toEqual(names.sort());
});
