import { spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { useWorkspace } from "../support/command.ts";
import { macro, statements } from "./support.ts";

const COMMAND = join(resolve(process.env.STARBASIC_PACKAGE ?? "."), "bin/starbasic.cjs");
const workspace = useWorkspace();
const files = () => readdirSync(workspace().folder).filter((name) => !/node_modules|\.bas$/.test(name));

function run(body: string, ...args: string[]) {
  workspace().write({ "Main.bas": macro(body) });
  return workspace().starbasic("run", "Main.bas", ...args);
}

/** Runs `meanwhile` once the macro has reached its end, and then kills it. */
async function runAndKill(body: string, args: string[] = [], meanwhile = () => {}) {
  workspace().write({ "Killed.bas": macro(`${body}\nMsgBox "ready"\nWait 50000`) });
  const child = spawn(process.execPath, [COMMAND, "run", "Killed.bas", ...args], { cwd: workspace().folder });
  const ended = once(child, "exit");
  try {
    expect(String(await Promise.race([once(child.stdout, "data"), once(child.stderr, "data")]))).toBe("ready\n");
    meanwhile();
  } finally {
    child.kill("SIGKILL");
    await ended;
  }
}

// The pending rows are more than the engine's cache holds, so that some of them have reached the disk.
const WORK = `${statements("CREATE TABLE T (N INTEGER, PAD VARCHAR(4000))", "INSERT INTO T (N) VALUES (1)")}
c.setAutoCommit(False)
${statements("INSERT INTO T (N) VALUES (2)")}
c.commit()
${statements(
  "UPDATE T SET N = N + 100",
  "INSERT INTO T WITH RECURSIVE R (I) AS (SELECT 1 UNION ALL SELECT I + 1 FROM R WHERE I < 1000) SELECT I, LPAD('', 4000, 'x') FROM R",
)}`;
const IN_NEW_ODB = `c = Source("shop.odb", "sdbc:embedded:firebird").getIsolatedConnection("", "")\n${WORK}`;
const READ_ODB = `c = Connect("shop.odb")\n${statements("SELECT N FROM T")}`;

test("rows committed to an .odb that was never stored again survive a kill, and pending ones do not", async () => {
  await runAndKill(IN_NEW_ODB);
  // Storing without connecting must not lose them either.
  run('Named(ConvertToURL(CurDir() & "/shop.odb")).DatabaseDocument.store()');
  expect(files()).toEqual(["shop.odb"]);
  expect(run(READ_ODB)).toMatchObject({ stdout: "(1)(2)\n", stderr: "" });
});

test("what a killed run left is not applied to another .odb of the same name", async () => {
  await runAndKill(IN_NEW_ODB);
  copyFileSync("test/database/stored/format-1.odb", workspace().path("shop.odb"));
  expect(run(`c = Connect("shop.odb")\nMsgBox c.Tables.hasByName("T")`).stdout).toBe("False\n");
  expect(files()).toEqual(["shop.odb"]);
});

test("rows committed to a --data-source file survive a kill, and no second process gets in before", async () => {
  workspace().write({ "crm.sqlite": "" });
  const args = ["--data-source", "Customers=crm.sqlite"];
  const read = () => run(`c = Named("Customers").getConnection("", "")\n${statements("SELECT N FROM T")}`, ...args);
  await runAndKill(`c = Named("Customers").getIsolatedConnection("", "")\n${WORK}`, args, () =>
    expect(read().stderr).toMatch(/crm\.sqlite is in use by process \d+/),
  );
  expect(read()).toMatchObject({ stdout: "(1)(2)\n", stderr: "" });
  expect(files()).toEqual(["crm.sqlite"]);
});

test("an unhandled error in a transaction leaves one complete file", () => {
  expect(run(`${IN_NEW_ODB}\nError 5`).status).toBe(1);
  expect(files()).toEqual(["shop.odb"]);
  expect(run(READ_ODB).stdout).toBe("(1)(2)\n");
});

test("--data-source names files outside the working directory, and a macro that only reads changes nothing", () => {
  workspace().write({ "data/crm.sqlite": "", "data/csv/towns.csv": "Town\nElmford\n", "work/empty": "" });
  const inWork = (body: string) => {
    workspace().write({ "work/Main.bas": macro(`c = Named("Crm").getConnection("", "")\n${body}`) });
    const args = ["run", "Main.bas", "--data-source", "Crm=../data/crm.sqlite", "--data-source", "Csv=../data/csv"];
    return workspace().node(["-e", `process.chdir("work"); require(process.argv[1])`, COMMAND, ...args]);
  };
  inWork(statements("CREATE TABLE Customer (Name VARCHAR(9))", "INSERT INTO Customer VALUES ('Ada')"));
  const before = readFileSync(workspace().path("data/crm.sqlite"));
  const read = `${statements("SELECT `NAME` FROM `Customer`")}\nc = Named("Csv").getConnection("", "")\n${statements("SELECT * FROM towns")}`;
  expect(inWork(read)).toMatchObject({ stdout: "(Ada)\n(Elmford)\n", stderr: "" });
  expect(readFileSync(workspace().path("data/crm.sqlite")).equals(before)).toBe(true);
  expect(readdirSync(workspace().path("data"))).toEqual(["crm.sqlite", "csv"]);
});

test.each([
  ["Customers", /Give a name and a file/],
  ["Customers=absent.sqlite", /There is no file absent\.sqlite/],
])("--data-source %s is a wrong call", (argument, message) => {
  expect(run("", "--data-source", argument)).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
