/** The command's bundles, each a function expression that bin/load-bundle.cjs compiles and calls. */
import { build, type BuildOptions } from "esbuild";
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const COMMAND_BUNDLE: BuildOptions = {
  bundle: true,
  platform: "node",
  format: "cjs",
  target: "node20",
  // The launcher reads a bundle as Latin-1, the quickest way, so it must be ASCII with no comments.
  charset: "ascii",
  minifyWhitespace: true,
  legalComments: "none",
  lineLimit: 500,
  external: ["sql.js"],
  define: { "import.meta.url": "__filename" },
  banner: { js: '(function (module, require, __filename, __dirname) { "use strict";' },
  footer: { js: "})" },
  logLevel: "error",
};

const WARM_UP = `
Type Point
  X As Long
End Type
Function Twice(n)
  Twice = n * 2
End Function
Sub Main
  Dim i As Long, text As String, items(3)
  On Error GoTo failed
  For i = 0 To UBound(items) ' a comment
    If i Mod 2 = 0 Then items(i) = Twice(i) Else text = text & Left("ab", 1) & i / 4
  Next
  Do While i > 0 : i = i - 1 : Loop
  MsgBox text
  Exit Sub
failed:
End Sub
`;

const OFFICE_WARM_UP = `
Sub Main
  url = ConvertToURL(CurDir() & "/book.ods")
  book = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())
  book.Sheets(0).getCellRangeByName("A1").Formula = "=SUM(B1:B2)"
  book.storeToURL(url, Array())
  book = StarDesktop.loadComponentFromURL(url, "_blank", 0, Array())
  book.Sheets(0).getCellByPosition(1, 0).Value = 1
  book.store()
End Sub
`;

/** Runs typical macros, so that the code caches hold the functions that such runs need. */
function writeCaches(root: string): void {
  const folder = mkdtempSync(join(tmpdir(), "starbasic-"));
  try {
    for (const source of [WARM_UP, `Sub Main\nOn Error Resume Next${OFFICE_WARM_UP.replace("\nSub Main", "")}`]) {
      writeFileSync(join(folder, "Main.bas"), source);
      const env = { STARBASIC_WRITE_CACHE: "1" };
      execFileSync(process.execPath, [join(root, "bin/starbasic.cjs"), "run", "Main.bas"], { cwd: folder, env });
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export async function buildCommand(root: string): Promise<void> {
  const outdir = join(root, "dist/command");
  rmSync(outdir, { recursive: true, force: true });
  const entryPoints = {
    cli: "src/cli/main.ts",
    "runner-core": "src/cli/runner/core.ts",
    "runner-office": "src/cli/runner/office.ts",
  };
  await build({ ...COMMAND_BUNDLE, entryPoints, outdir });
  writeCaches(root);
}
