import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { useWorkspace } from "../support/command.ts";
import { describeCases } from "../support/describe-cases.ts";
import { offeredNames } from "./offered.ts";

/** One process runs them all, as an application with many libraries would. */
const RUN_ALL = `import { readdirSync } from "node:fs";
  import { createNodeHost, reset, setHost } from "starbasic/runtime";
  const outputs = {};
  for (const name of readdirSync("built")) {
    outputs[name] = "";
    setHost(createNodeHost({ output: (text) => (outputs[name] += text) }));
    (await import("./built/" + name + "/Main.mjs")).Main();
    reset();
  }
  console.log(JSON.stringify(outputs));`;

const workspace = useWorkspace();

describe.each(readdirSync("fixtures/releases"))("release %s", (version) => {
  const folder = `fixtures/releases/${version}`;

  test("all that it offered is still there", () => {
    const offered = new Set(offeredNames());
    const promised = readFileSync(join(folder, "offered.txt"), "utf8").trim().split("\n");
    expect(promised.filter((name) => !offered.has(name))).toEqual([]);
  });

  test("what it built still runs", () => {
    cpSync(join(folder, "built"), workspace().path("built"), { recursive: true });
    const { stdout, stderr } = workspace().node(["--input-type=module", "-e", RUN_ALL]);
    expect(stderr).toBe("");
    const expected = readdirSync(join(folder, "built")).map((name) => [
      name,
      readFileSync(join(folder, "built", name, "Main.out"), "utf8"),
    ]);
    expect(JSON.parse(stdout)).toEqual(Object.fromEntries(expected));
  });

  describeCases(`releases/${version}/stored`);
});
