import { spawnSync } from "node:child_process";
import { SourceMapConsumer } from "source-map";
import { LIBRARY, Project } from "./project.ts";

/** Each writes out/bundle.mjs and its map. */
const BUILDS = {
  esbuild: `import { build } from "esbuild";
await build({ entryPoints: ["main.js"], plugins: [plugin], bundle: true, format: "esm", sourcemap: true, outfile: "out/bundle.mjs" });`,
  rollup: `import { rollup } from "rollup";
const bundle = await rollup({ input: "main.js", plugins: [plugin] });
await bundle.write({ file: "out/bundle.mjs", sourcemap: true });`,
  vite: `import { build } from "vite";
const lib = { entry: "main.js", formats: ["es"], fileName: () => "bundle.mjs" };
await build({ plugins: [plugin], logLevel: "error", build: { lib, outDir: "out", sourcemap: true, minify: false } });`,
  webpack: `import webpack from "webpack";
const output = { path: process.cwd() + "/out", filename: "bundle.mjs" };
const settings = { mode: "production", optimization: { minimize: false }, devtool: "source-map" };
webpack({ ...settings, entry: "./main.js", plugins: [plugin], output }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
});`,
};

const OFFICE_LIBRARY = {
  "office/script.xlb": `<library:library xmlns:library="http://openoffice.org/2000/library" library:name="Words">
<library:element library:name="Text"/></library:library>`,
  "office/Text.xba": `<script:module xmlns:script="http://openoffice.org/2000/script" script:name="Text">Dim n
Function Count() : n = n + 1 : Count = n : End Function</script:module>`,
};

const MAIN = `import { Rounded } from "./basic/Rounding.bas";
import { CallsSoFar, Share, Vat } from "./basic/Tax.bas";
import { Letter } from "./cyrillic/Буквы 1.bas";
import { Count } from "./office/script.xlb";
import { Count as SameCount } from "./office/Text.xba";
import { Double2 } from "./book.fods";
console.log(Vat(100), Rounded(1.4), CallsSoFar(), Letter(), Count(), SameCount(), Double2(4));
try { Share(1, 0); } catch (error) { console.log(error.number, error.module, error.line); }`;

const BOOK = `<?xml version="1.0"?>
<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0" xmlns:ooo="http://openoffice.org/2004/office"
 xmlns:script="urn:oasis:names:tc:opendocument:xmlns:script:1.0"><office:scripts><office:script script:language="ooo:Basic">
<ooo:libraries><ooo:library-embedded ooo:name="Standard"><ooo:module ooo:name="Module1"><ooo:source-code>Function Double2(n)
Double2 = n * 2
End Function</ooo:source-code></ooo:module></ooo:library-embedded></ooo:libraries></office:script></office:scripts></office:document>`;

describe.each(Object.entries(BUILDS))("%s", (bundler, script) => {
  const projectWith = (files: Record<string, string | Uint8Array>): Project => {
    const head = `import starbasic from "starbasic/${bundler}";\nconst plugin = starbasic({ encoding: "windows-1251" });`;
    return new Project({ ...files, "build.mjs": `${head}\n${script}` }, ["starbasic", bundler]);
  };

  test("bundles modules, a library and a document, with a map to the Basic", async () => {
    const letter = Buffer.from('Function Letter()\nLetter = "\xff"\nEnd Function', "latin1");
    const project = projectWith({
      ...LIBRARY,
      ...OFFICE_LIBRARY,
      "cyrillic/Буквы 1.bas": letter,
      "book.fods": BOOK,
      "main.js": MAIN,
    });
    expect(project.run(process.execPath, ["build.mjs"])).toMatchObject({ status: 0, stderr: "" });
    expect(project.node("out/bundle.mjs")).toBe("20 1 2 я 1 2 8\n11 Tax 6\n");

    const code = project.read("out/bundle.mjs");
    expect(code).not.toMatch(/["']node:|\beval\(|new Function\(/);
    const lines = code.split("\n");
    const at = lines.findIndex((line) => /divide\)?\(amount/.test(line));
    await SourceMapConsumer.with(JSON.parse(project.read("out/bundle.mjs.map")), null, (map) => {
      const { source, line } = map.originalPositionFor({ line: at + 1, column: lines[at]!.search(/divide\)?\(/) });
      expect([source, line]).toEqual([expect.stringMatching(/basic\/Tax\.bas$/), 6]);
      expect(map.sourceContentFor(source!)).toBe(LIBRARY["basic/Tax.bas"]);
    });
  });

  test("fails at the place of a mistake in any module of the library", () => {
    const project = projectWith({
      ...LIBRARY,
      "basic/Bad.bas": "Sub Bad\n  x = (1\nEnd Sub",
      "main.js": 'import "./basic/Tax.bas";',
    });
    expect(project.run(process.execPath, ["build.mjs"])).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/Bad\.bas:2:\d+: error/),
    });
  });
});

test("a CommonJS configuration can require the webpack plugin", () => {
  expect(new Project().node("--print", 'typeof require("starbasic/webpack")().apply')).toBe("function\n");
});

test("the sample bundles are within their limits", () => {
  const { status, stdout } = spawnSync(process.execPath, ["--import", "tsx", "scripts/sizes.ts"], { encoding: "utf8" });
  expect([status, stdout]).toEqual([0, expect.stringContaining("gzipped")]);
});
