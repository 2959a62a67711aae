import { COMMAND, Project, type Running } from "../integrations/project.ts";
import { Debugger } from "./debugger.ts";

const MAIN = `Sub Main
  Dim total As Long, prices(1 To 2) As Double
  total = 1
  For i = 1 To 2
    prices(i) = Twice(i)
  Next
  If total > 1 Then
    total = 0
  Else
    total = total + 1
  End If
  Select Case total
    Case 1
      total = 5
    Case 2
      due = DateSerial(2024, 1, 31)
  End Select
  Do While total < 3
    Bump total
  Loop
  Jumps
  Recovers
  MsgBox total & " " & TypeName(due) & prices(2)
End Sub
`;

const OTHER = `Function Twice(n)
  Twice = n * 2
End Function
Sub Bump(n As Long)
  n = n + 1
End Sub
Sub Jumps
  n = 0
  If n = 0 Then GoTo inside
again:
  n = n + 1
inside:
  n = n + 10
  If n < 20 Then GoTo again
  GoSub extra
  Exit Sub
extra:
  n = 0
  Return
End Sub
Sub Recovers
  On Error GoTo failed
  divisor = 0
  result = 1 / divisor
  result = result + 1
  Exit Sub
failed:
  divisor = 1
  Resume
End Sub
`;

async function debug(): Promise<[Debugger, Running]> {
  const project = new Project({ "Main.bas": MAIN, "Other.bas": OTHER });
  const running = project.start(COMMAND, "run", "--inspect-brk=0", ".");
  const [url] = await running.until(/ws:\/\/\S+(?=\s)/);
  return [await Debugger.attach(url), running];
}

/** The lines at which single steps stop, from here until `last`. */
async function stepTo(session: Debugger, last: string): Promise<string> {
  const places = [session.place()];
  while (places.at(-1) !== last && places.length < 40) places.push(await session.step());
  return places.map((place) => place.replace(/^\w+\.bas:/, "")).join(" ");
}

test("it stops at the first statement, a step is a statement, and variables are readable", async () => {
  const [session, running] = await debug();
  expect(await stepTo(session, "Main.bas:23")).toBe("1 2 3 4 5 4 5 4 7 10 12 16 18 19 18 21 22 23");
  expect(await Promise.all(["total", "prices"].map((name) => session.describe(name)))).toEqual([
    "3",
    "Double(1 To 2) [2, 4]",
  ]);
  expect(await session.describe("due")).toBe("01/31/2024 (Date)");
  session.detach();
  await running.until(/3 Date4/);
});

test("stepping in passes over the runtime", async () => {
  const [session] = await debug();
  await session.setBreakpoint("Main.bas", 16);
  await session.untilPause("Debugger.resume");
  const places = [await session.step("Into"), await session.step("Into"), await session.step("Into")];
  expect(places).toEqual(["Main.bas:18", "Main.bas:19", "Other.bas:5"]);
  session.detach();
});

test("a step is a statement among GoTo, GoSub and Resume", async () => {
  const [session] = await debug();
  await session.setBreakpoint("Other.bas", 8);
  await session.setBreakpoint("Other.bas", 22);
  await session.untilPause("Debugger.resume");
  const jumps = await stepTo(session, "Other.bas:16");
  await session.untilPause("Debugger.resume");
  expect([jumps, await stepTo(session, "Other.bas:26")]).toEqual([
    "8 9 13 14 11 13 14 15 18 19 16",
    "22 23 24 28 29 24 25 26",
  ]);
  session.detach();
});

test("a breakpoint on any statement is hit", async () => {
  const [session] = await debug();
  const lines = {
    "Main.bas": [3, 4, 5, 7, 10, 12, 16, 18, 19, 21, 22, 23],
    "Other.bas": [2, 5, 8, 9, 11, 13, 14, 15, 16, 18, 19, 22, 23, 24, 25, 26, 28, 29],
  };
  const wanted = new Set<string>();
  for (const [file, numbers] of Object.entries(lines)) {
    for (const line of numbers) {
      await session.setBreakpoint(file, line);
      wanted.add(`${file}:${line}`);
    }
  }
  while (session.place() !== "Main.bas:23") wanted.delete(await session.untilPause("Debugger.resume"));
  expect([...wanted]).toEqual([]);
  session.detach();
});
