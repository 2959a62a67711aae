import { execFileSync } from "node:child_process";
import { mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync, mkdirSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { officeLibraries } from "../support/cases.ts";
import { describeCases } from "../support/describe-cases.ts";

describeCases("shipped", { needsOffice: true });

test("all of LibreOffice's own libraries build, and Node imports every module", () => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "starbasic-shipped-")));
  try {
    mkdirSync(join(folder, "node_modules"));
    symlinkSync(resolve("."), join(folder, "node_modules/starbasic"));
    execFileSync(process.execPath, ["bin/starbasic.cjs", "build", officeLibraries(), "-o", join(folder, "out")], {
      stdio: "pipe",
    });
    const modules = readdirSync(join(folder, "out"), { recursive: true, encoding: "utf8" }).filter((name) =>
      name.endsWith(".mjs"),
    );
    const script = `for (const name of ${JSON.stringify(modules)}) await import("./out/" + name); console.log("imported");`;
    expect(modules.length).toBeGreaterThan(130);
    expect(
      execFileSync(process.execPath, ["--input-type=module", "-e", script], { cwd: folder, encoding: "utf8" }),
    ).toBe("imported\n");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}, 300_000);
