/** Whole processes, started with an empty environment. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { COMMAND, milliseconds, node, output, ratio, report, scratchFolder } from "./measure.ts";

const FIVE_LINES = `Sub Main
  Dim i As Integer
  For i = 1 To 3 : text = text & i : Next
  MsgBox "hello " & text
End Sub
`;

const CREATE = `Sub Main
  book = StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array())
  For row = 0 To 19 : book.Sheets(0).getCellByPosition(0, row).Formula = "=B1+" & row : Next
  book.storeAsURL(ConvertToURL(Environ("BOOK")), Array())
End Sub
`;

const CHANGE = `Sub Main
  book = StarDesktop.loadComponentFromURL(ConvertToURL(Environ("BOOK")), "_blank", 0, Array())
  target = book.Sheets(0).getCellByPosition(1, 0)
  target.Value = target.Value + 1
  book.store()
  book.close(True)
End Sub
`;

export function startUp(): void {
  const folder = scratchFolder();
  writeFileSync(join(folder, "Main.bas"), FIVE_LINES);
  const times = ratio(
    21,
    () => milliseconds(() => node([COMMAND, "run", "Main.bas"], folder)),
    () => milliseconds(() => node(["-e", "0"])),
  );
  report("A five-line run, over node -e 0", times);
}

export function smallDocument(): void {
  const folder = scratchFolder();
  const env = { PATH: process.env.PATH, HOME: folder, BOOK: join(folder, "book.ods") };
  const soffice = (...args: string[]): string =>
    output(
      "soffice",
      ["--headless", "--norestore", `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`, ...args],
      folder,
      env,
    );
  const install = (source: string): void => {
    const path = join(folder, "profile/user/basic/Standard/Module1.xba");
    const escaped = source.replaceAll("&", "&amp;");
    writeFileSync(
      path,
      readFileSync(path, "utf8").replace(
        /(<script:module[^>]*>)[^]*(<\/script:module>)/,
        (_, open, close) => open + escaped + close,
      ),
    );
  };
  const runInOffice = (): string => soffice("macro:///Standard.Module1.Main");

  soffice("--terminate_after_init");
  install(CREATE.replace("End Sub", "  book.close(True)\nEnd Sub"));
  runInOffice();
  install(CHANGE);
  writeFileSync(join(folder, "Main.bas"), CHANGE);
  const runHere = (): string => output(process.execPath, [COMMAND, "run", "Main.bas"], folder, env);
  report(
    "Changing a cell of a small .ods: LibreOffice over ours",
    ratio(
      7,
      () => milliseconds(runInOffice),
      () => milliseconds(runHere),
    ),
  );
}
