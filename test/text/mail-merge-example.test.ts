import { readdirSync, readFileSync } from "node:fs";
import { useWorkspace } from "../support/command.ts";

const workspace = useWorkspace();

const SHOW = `Sub Main
  doc = StarDesktop.loadComponentFromURL(ConvertToURL(CurDir() & "/letters/all.odt"), "_blank", 0, Array())
  MsgBox doc.CurrentController.PageCount & " pages"
  For Each paragraph In doc.Text
    For Each portion In paragraph
      If portion.CharWeight > 100 Or InStr(portion.String, "Kiel") Then MsgBox portion.String
    Next
  Next
End Sub`;

test("the mail merge writes each letter, and all of them in one file", () => {
  const names = ["MailMerge.bas", "Letter.fodt", "customers.csv"];
  workspace().write(Object.fromEntries(names.map((name) => [name, readFileSync(`examples/mail-merge/${name}`)])));
  workspace().write({ "Show.bas": SHOW });
  expect(workspace().starbasic("run", "MailMerge.bas")).toEqual({
    status: 0,
    stdout: "3 letters are in the folder letters.\n",
    stderr: "",
  });
  expect(readdirSync(workspace().path("letters")).sort()).toEqual([
    "all.odt",
    "letter1.odt",
    "letter2.odt",
    "letter3.odt",
  ]);
  expect(workspace().starbasic("run", "Show.bas").stdout.trimEnd().split("\n")).toEqual([
    "3 pages",
    ...["Your invoice", "EUR 249.90"],
    ...["Brandt & Söhne, GmbH", "Hafenstraße 4", "Kiel", "Your invoice", "EUR 1320.00"],
    ...["Your invoice", "EUR 75.25"],
  ]);
});
