/** Loading and storing a sheet of a million filled cells, against one of a tenth of that. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { COMMAND, median, node, report, scratchFolder } from "./measure.ts";

const FILTERS = { ods: "calc8", xlsx: "Calc MS Excel 2007 XML", csv: "Text - txt - csv (StarCalc)" };

/** Ten columns: seven of numbers, two of texts and one of formulas. */
const MACROS = `
Function FilterArguments(filterName)
  Dim filter As New com.sun.star.beans.PropertyValue
  filter.Name = "FilterName"
  filter.Value = filterName
  FilterArguments = Array(filter)
End Function

Sub Make(path As String, filterName As String, rowCount As Long)
  doc = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())
  For first = 0 To rowCount - 1 Step 1000
    ReDim rows(999)
    For n = first To first + 999
      rows(n - first) = Array(n, n / 7, n * 3, n Mod 97, n / 8, -n, 45000 + n Mod 365, "item " & n, "kind " & n Mod 50, "=A" & (n + 1) & "*2")
    Next
    doc.Sheets(0).getCellRangeByPosition(0, first, 9, first + 999).setFormulaArray(rows)
  Next
  doc.storeToURL(ConvertToURL(path), FilterArguments(filterName))
End Sub

Sub LoadAndStore(path As String, filterName As String)
  started = GetSystemTicks()
  doc = StarDesktop.loadComponentFromURL(ConvertToURL(path), "_blank", 0, FilterArguments(filterName))
  doc.storeToURL(ConvertToURL(path & ".copy"), FilterArguments(filterName))
  MsgBox GetSystemTicks() - started
End Sub
`;

export function largeSheet(): void {
  const folder = scratchFolder();
  writeFileSync(join(folder, "Large.bas"), MACROS);
  writeFileSync(join(folder, "peak.cjs"), 'process.on("exit", () => console.log(process.resourceUsage().maxRSS));');
  const run = (entry: string, ...args: string[]): number[] =>
    node(["--require", "./peak.cjs", COMMAND, "run", "Large.bas", "--entry", entry, "--", ...args], folder)
      .split("\n")
      .map(Number);
  console.log(`${"Loading and storing 1,000,000 cells".padEnd(56)}  seconds over 1/10  peak MB`);
  for (const [extension, filter] of Object.entries(FILTERS)) {
    const paths = [10_000, 100_000].map((rows) => {
      const path = join(folder, `${rows}.${extension}`);
      run("Make", path, filter, String(rows));
      return path;
    });
    const turns = [1, 2, 3].map(() => paths.map((path) => run("LoadAndStore", path, filter)));
    report(
      `  .${extension}`,
      median(turns.map(([, large]) => large[0] / 1000)),
      median(turns.map(([small, large]) => large[0] / small[0])),
      Math.max(...turns.map(([, large]) => large[1] / 1024)),
    );
  }
}
