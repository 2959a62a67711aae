import { copyFileSync, mkdirSync } from "node:fs";
import { macro, statements } from "../database/support.ts";
import { Project } from "../integrations/project.ts";
import { openPage } from "./chromium.ts";
import { viteBuild, viteServer } from "./site.ts";

const project = new Project(
  {
    "package.json": '{ "type": "module" }',
    "vite.config.js":
      'import starbasic from "starbasic/vite";\nexport default { plugins: [starbasic({ office: ["databases"] })] };',
    "index.html": '<!doctype html><title>Shop</title><script type="module" src="main.js"></script>',
    "basic/Shop.bas": macro(`c = Connect("shop.odb")
${statements("INSERT INTO `Item` (`Name`, `Price`) VALUES ('Saw', 7.505)", "SELECT `Label` FROM `Labels`")}`),
    "main.js": `import { createMemoryHost, setHost } from "starbasic/runtime";
import { loadSqlJs } from "starbasic/runtime/office";
import wasmUrl from "sql.js/dist/sql-wasm-browser.wasm?url";
import { Main } from "./basic/Shop.bas";
window.run = async () => {
  const host = createMemoryHost({ files: { "shop.odb": await (await fetch("shop.odb")).bytes() } });
  setHost(host);
  try {
    Main();
  } catch (error) {
    host.messages.push(error.message);
  }
  await loadSqlJs(wasmUrl);
  Main();
  return [...host.messages, host.files.readText("shop.odb").includes("Saw")];
};`,
  },
  ["starbasic", "vite", "sql.js"],
);

test("an .odb is read and written in a browser, once sql.js is loaded", async () => {
  mkdirSync(project.path("public"));
  copyFileSync("test/database/stored/format-1.odb", project.path("public/shop.odb"));
  viteBuild(project);
  const page = await openPage(await viteServer(project, "preview"));
  expect(await page.evaluate("run()")).toEqual([
    expect.stringContaining("await loadSqlJs"),
    "(HÄMMER: 12.50)(NAIL: 0.25)(SAW: 7.51)",
    true,
  ]);
});
