/** `--timeout` against each way in which a macro can run for ever. */
import { useWorkspace } from "../support/command.ts";

const workspace = useWorkspace();

const SHEET = 'd = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())';
const CONNECT = `s = CreateUnoService("com.sun.star.sdb.DatabaseContext").createInstance()
s.URL = "sdbc:embedded:firebird"
c = s.getConnection("", "")`;
const BACKTRACKS = '"(a+)+b"';

test.each([
  ["a handler that resumes", "On Error GoTo 0\nOn Error GoTo again\nx = 1 / n\nagain:\nResume"],
  ["a loop of GoSub", "top:\nGoSub inner\nGoTo top\ninner:\nReturn"],
  [
    "recursion that branches",
    "Fork 200\nEnd Sub\nSub Fork(n)\nOn Error Resume Next\nIf n > 0 Then Fork n - 1 : Fork n - 1",
  ],
  ["recursion that overflows again and again", "Fall\nEnd Sub\nSub Fall\nOn Error Resume Next\nFall\nFall"],
  ["Wait in a recursive program", "Nap 3\nEnd Sub\nSub Nap(n)\nIf n > 0 Then Nap n - 1 Else Wait 1000000"],
  ["a loop of DoEvents", "Do\nDoEvents\nLoop"],
  [
    "a query",
    `${CONNECT}
c.createStatement().executeQuery("WITH RECURSIVE n (i) AS (SELECT 1 FROM RDB$DATABASE UNION ALL SELECT i FROM n) SELECT COUNT(*) FROM n")`,
  ],
  [
    "a regular expression",
    `Dim o As New com.sun.star.util.SearchOptions
o.algorithmType = 1 : o.searchString = ${BACKTRACKS}
t = CreateUnoService("com.sun.star.util.TextSearch")
t.setOptions(o)
t.searchForward(String(60, "a"), 0, 60)`,
  ],
  [
    "a function that a formula calls",
    `${SHEET}\nc = d.Sheets(0).getCellByPosition(0, 0)\nc.Formula = "=SPIN()"\nx = c.Value\nEnd Sub\nFunction Spin\nDo\nLoop\nEnd Function\nSub Unused`,
  ],
])("--timeout stops %s", (_name, body) => {
  workspace().write({ "Main.bas": `Sub Main\nOn Error Resume Next\n${body}\nEnd Sub` });
  const { status, stderr } = workspace().starbasic("run", "Main.bas", "--timeout", "0.5");
  expect([status, stderr]).toEqual([1, expect.stringContaining("longer than --timeout 0.5 allows")]);
});
