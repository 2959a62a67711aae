import { readdirSync, readFileSync } from "node:fs";
import { compile } from "../../src/index.ts";

const FOLDER = "test/compiler/samples";

// Shows a snapshot as it is, with no quotes or escapes.
expect.addSnapshotSerializer({ test: (value) => typeof value === "string", serialize: (value: string) => value });

test.each(readdirSync(FOLDER))("%s", (file) => {
  const source = readFileSync(`${FOLDER}/${file}`, "utf8");
  const { diagnostics, modules } = compile([{ name: "Sample", source }]);
  expect(diagnostics).toEqual([]);
  const code = modules[0].code.replace(/^\/\/ Compiled.*\n/, "").replace(/^basicLines\([^]*/m, "");
  expect(`\n${source}\n──────── compiles to ────────\n\n${code}`).toMatchSnapshot();
});
