import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { runBasic, type RunOptions } from "../support/run-basic.ts";

/** `Run` takes SQL with backticks for its double quotes, and shows its rows or its error. */
const HELPERS = `
Function Source(name, url)
  Dim made : made = CreateUnoService("com.sun.star.sdb.DatabaseContext").createInstance()
  made.URL = url
  made.DatabaseDocument.storeAsURL(ConvertToURL(CurDir() & "/" & name), Array())
  Source = made
End Function
Function Named(name)
  Named = CreateUnoService("com.sun.star.sdb.DatabaseContext").getByName(name)
End Function
Function Connect(file)
  Connect = Named(ConvertToURL(CurDir() & "/" & file)).getConnection("", "")
End Function
Sub Run(connection, sql)
  Dim statement, rows, text, i
  On Error GoTo Failed
  statement = connection.createStatement()
  If Not statement.execute(Replace(sql, "\`", """")) Then Exit Sub
  rows = statement.getResultSet()
  Do While rows.next()
    For i = 1 To rows.MetaData.ColumnCount
      text = text & IIf(i = 1, "(", "|") & rows.getString(i)
    Next
    text = text & ")"
  Loop
  MsgBox text
  Exit Sub
Failed:
  MsgBox "error " & Err & " " & Replace(Error$, Chr(10), " ")
End Sub
`;

export const macro = (body: string) => `Sub Main\n${body}\nEnd Sub\n${HELPERS}`;
export const statements = (...list: string[]) => list.map((sql) => `Run c, "${sql}"`).join("\n");

/** A fresh folder for each test, and a way to run a macro in it. */
export function useFolder() {
  let root: string;
  beforeEach(() => (root = realpathSync(mkdtempSync(join(tmpdir(), "starbasic-database-")))));
  afterEach(() => rmSync(root, { recursive: true, force: true }));
  const path = (name = "") => join(root, name);
  const run = (body: string, options: RunOptions = {}) => {
    const { output, problem } = runBasic(macro(body), {
      ...options,
      host: { workingDirectory: root, ...options.host },
    });
    return problem ? [problem] : output.trimEnd().split("\n");
  };
  return { path, run };
}
