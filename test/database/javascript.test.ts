/** Through the package's own entry points, as a user's program would. */
import { copyFileSync } from "node:fs";
import { useWorkspace } from "../support/command.ts";
import { macro, statements } from "./support.ts";

const workspace = useWorkspace();

function runWith(body: string, script: string) {
  workspace().write({
    "Main.bas": macro(body),
    "main.mjs": `import { createMemoryHost, setHost } from "starbasic/runtime";
import { loadSqlJs, registerDatabaseDriver, registerDataSource } from "starbasic/runtime/office";
import { createRequire } from "node:module";
import { readFileSync } from "node:fs";
import { Main } from "./out/index.mjs";
const hasNodeEngine = () => Object.keys(createRequire(import.meta.url).cache).some((path) => path.includes("node-sqlite3"));
${script}`,
  });
  expect(workspace().starbasic("build", "Main.bas", "-o", "out").status).toBe(0);
  const { stdout, stderr } = workspace().node(["main.mjs"]);
  expect(stderr).toBe("");
  return stdout.trimEnd().split("\n");
}

test("a user's driver serves statements, parameters, tables and errors, and no engine is loaded", () => {
  const body = `c = Named("Rates").getConnection("ada", "secret")
p = c.prepareStatement("rate :code")
p.setString(1, "CHF")
r = p.executeQuery() : r.next()
MsgBox r.getString(1) & " " & r.getDouble(2) * 2 & " " & r.MetaData.getColumnTypeName(2) & " " & c.Tables(0).Name
${statements("nonsense")}
c.close()`;
  const script = `registerDatabaseDriver("sdbc:rates:", ({ url, user, password }) => ({
  execute(sql, parameters) {
    if (sql !== "rate ?") throw new Error("Only rates are known");
    console.log(url, user, password);
    return { columns: [{ name: "Code" }, { name: "Rate" }], rows: [[parameters[0], 0.95]] };
  },
  tables: () => [{ name: "Rate", columns: [] }],
  close: () => console.log("closed"),
}));
registerDataSource("Rates", "sdbc:rates:daily");
Main();
console.log(hasNodeEngine());`;
  expect(runWith(body, script)).toEqual([
    "sdbc:rates:daily ada secret",
    "CHF 1.9 DOUBLE Rate",
    expect.stringMatching(/^error 1 .*SQLException.*Only rates are known/),
    "closed",
    "false",
  ]);
});

const IN_MEMORY = `const host = createMemoryHost({ files: { "shop.odb": readFileSync("shop.odb") } });
setHost(host);
registerDataSource("Shop", "shop.odb");`;
const ADD = `c = Named("Shop").getIsolatedConnection("", "")
c.setAutoCommit(False)
${statements("INSERT INTO `Item` (`Name`, `Price`) VALUES ('Saw', 7)")}
c.commit()
${statements("DELETE FROM `Item` WHERE `Id` > 1")}
c.rollback()
c.Parent.DatabaseDocument.storeToURL(ConvertToURL(CurDir() & "/copy.odb"), Array())
${statements("INSERT INTO `Sale` (`Item`) VALUES (99)", "INSERT INTO `Item` (`Name`) VALUES (LPAD('', 50, 'x'))")}
c.close()
c = Connect("copy.odb")
${statements("SELECT COUNT(*), MAX(`Id`) / 2, MAX(`Id`) || '', SUM(`Price`) FROM `Item`", "SELECT FIRST 1 * FROM `Labels`")}`;

test.each([
  ["sql.js", "await loadSqlJs();", false],
  ["Node's engine", "", true],
])("%s works on files in memory", (_, prepare, usesNodeEngine) => {
  copyFileSync("test/database/stored/format-1.odb", workspace().path("shop.odb"));
  const script = `${IN_MEMORY}\n${prepare}\nMain();\nconsole.log(host.messages.join("\\n"));
console.log(host.files.list(".").join(), host.files.readText("shop.odb").includes("Saw"), hasNodeEngine());`;
  expect(runWith(ADD, script)).toEqual([
    expect.stringContaining("FOREIGN KEY constraint failed"),
    expect.stringContaining('is too long for VARCHAR(20) ("Item"."Name")'),
    "(3|1|3|19.75)",
    "(HÄMMER: 12.50|4.16|2020-03-29|2020)",
    `copy.odb,shop.odb true ${usesNodeEngine}`,
  ]);
});
