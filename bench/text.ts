/** How the time of work on a text grows with its length. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, node, ratio, report, scratchFolder } from "./measure.ts";

/** A round is twenty paragraphs. */
const TIMED = `
Sub Paragraphs(rounds As Long)
  Work(100)
  started = GetSystemTicks()
  Work(rounds)
  MsgBox GetSystemTicks() - started
End Sub

Sub Bookmarks(rounds As Long)
  doc = StarDesktop.loadComponentFromURL("private:factory/swriter", "_blank", 0, Array())
  started = GetSystemTicks()
  cursor = doc.Text.createTextCursor()
  For n = 1 To rounds * 20
    cursor.gotoStart(False)
    doc.Text.insertString(cursor, "Dear " & Chr(13), False)
    cursor.goLeft(1, False)
    mark = doc.createInstance("com.sun.star.text.Bookmark")
    mark.Name = "Name" & n
    doc.Text.insertTextContent(cursor, mark, False)
    doc.Bookmarks.getByName("Name" & n).Anchor.String = "customer " & n
  Next
  doc.storeToURL(ConvertToURL(CurDir() & "/long.odt"), Array())
  StarDesktop.loadComponentFromURL(ConvertToURL(CurDir() & "/long.odt"), "_blank", 0, Array())
  MsgBox GetSystemTicks() - started
End Sub
`;

export function longText(): void {
  const folder = scratchFolder();
  writeFileSync(join(folder, "Long.bas"), readFileSync("bench/workloads/writer_paragraphs.bas", "utf8") + TIMED);
  const time = (entry: string, rounds: number) => (): number =>
    Number(node([COMMAND, "run", "Long.bas", "--entry", entry, "--", String(rounds)], folder));
  console.log("Time for ten times the paragraphs");
  report("  writing, replacing and walking, 200,000", ratio(3, time("Paragraphs", 10_000), time("Paragraphs", 1000)));
  report(
    "  bookmarks at the start, stored and loaded, 50,000",
    ratio(3, time("Bookmarks", 2500), time("Bookmarks", 250)),
  );
}
