import { existsSync, readdirSync, rmSync } from "node:fs";
import { COMMAND, LIBRARY, Project, UNO_LIBRARY } from "./project.ts";

const BUILD = ["build", "basic", "-o", "out"];
const listing = (project: Project): string[] => readdirSync(project.path("out")).sort();

test("the output is repeatable and holds no absolute path", () => {
  const [first, second] = [new Project(LIBRARY), new Project(LIBRARY)];
  first.starbasic(...BUILD);
  second.starbasic("build", second.path("basic"), "-o", second.path("out"));
  expect(listing(first)).toEqual(expect.arrayContaining(["Tax.mjs", "Tax.mjs.map", "Tax.d.mts", "index.mjs"]));
  for (const name of listing(first)) {
    expect(second.read(`out/${name}`)).toBe(first.read(`out/${name}`));
    expect(first.read(`out/${name}`)).not.toContain(first.folder);
  }
});

test("plain Node imports it, and stack traces show the Basic", () => {
  const main = `import { Share, Vat } from "./out/Tax.mjs";
try { console.log(Vat(100)); Share(1, 0); } catch (error) { console.log(error.module, error.line, error.stack); }`;
  const project = new Project({ ...LIBRARY, "main.mjs": main });
  project.starbasic(...BUILD);
  expect(project.node("main.mjs")).toMatch(/^20\nTax 6 /);
  expect(project.node("--enable-source-maps", "main.mjs")).toMatch(
    /^20\nTax 6 [^]*at Share \(.*basic.Tax\.bas:6:\d+\)/,
  );
});

test("import, require and every part of the runtime share one state", () => {
  const main = `import { createRequire } from "node:module";
import { Width } from "./out/First.mjs";
import { Greet } from "./out/Hello.mjs";
Greet();
createRequire(import.meta.url)("starbasic/runtime").setHost({ messageBox: (text) => console.log("own", text) });
Greet();
console.log(Width());`;
  const project = new Project({ ...UNO_LIBRARY, "uno/Hello.bas": 'Sub Greet\nMsgBox "hi"\nEnd Sub', "main.mjs": main });
  project.starbasic("build", "uno", "-o", "out");
  expect(project.run(process.execPath, ["main.mjs"])).toEqual({ status: 0, stdout: "hi\nown hi\n3\n", stderr: "" });
});

test("a removed module's files go, unless they were edited, and no others", () => {
  const project = new Project({ ...LIBRARY, "basic/Old.bas": "Sub Old\nEnd Sub", "out/own.mjs": "// mine" });
  project.starbasic(...BUILD);
  project.write("out/Old.d.mts", "// edited");
  rmSync(project.path("basic/Old.bas"));
  project.starbasic(...BUILD);
  expect(listing(project).filter((name) => /^o/i.test(name))).toEqual(["Old.d.mts", "own.mjs"]);
});

test("someone's own file is not overwritten", () => {
  const project = new Project({ ...LIBRARY, "out/index.mjs": "// mine" });
  expect(project.starbasic(...BUILD)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("index.mjs was not written"),
  });
  expect([listing(project), project.read("out/index.mjs")]).toEqual([["index.mjs"], "// mine"]);
});

test("--watch outlives a mistake, and sees edited and new modules", async () => {
  const project = new Project(LIBRARY);
  const watcher = project.start(COMMAND, ...BUILD, "--watch");
  await watcher.until(/Built out/);
  project.write("basic/New.bas", "Sub Fresh(");
  await watcher.until(/New\.bas:1:[^]*The build failed/);
  expect(existsSync(project.path("out/Tax.mjs"))).toBe(true);
  project.write("basic/New.bas", "Sub Fresh\nEnd Sub");
  await watcher.until(/Built out/);
  expect(project.read("out/index.mjs")).toContain("Fresh");
});

test.each([
  ["text", 'StarDesktop.loadComponentFromURL("private:factory/swriter", "_blank", 0, Array()).Text'],
  ["sheets", 'StarDesktop.loadComponentFromURL("private:factory/scalc", "_blank", 0, Array()).Sheets(0).Charts'],
  ["drawing", 'StarDesktop.loadComponentFromURL("private:factory/sdraw", "_blank", 0, Array()).DrawPages(0)'],
  ["databases", 'CreateUnoService("com.sun.star.sdb.DatabaseContext").createInstance()'],
  ["dialogs", 'CreateUnoService("com.sun.star.awt.UnoControlDialogModel")'],
  ["forms", 'CreateUnoService("com.sun.star.form.component.Form")'],
])("--office %s is enough for that area", (area, expression) => {
  const project = new Project({
    "basic/Probe.bas": `Function Found()\n  Found = Not IsNull(${expression})\nEnd Function`,
  });
  project.starbasic(...BUILD, "--office", area);
  expect(project.node("-e", 'import("./out/Probe.mjs").then(({ Found }) => console.log(Found()))')).toBe("true\n");
});
