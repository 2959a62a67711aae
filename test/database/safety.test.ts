import { copyFileSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { strToU8, unzipSync, zipSync } from "fflate";
import { statements, useFolder } from "./support.ts";

const { path, run } = useFolder();
const NEW = 'c = Source("new.odb", "sdbc:embedded:firebird").getConnection("", "")';
const byUrl = (file: string) =>
  `c = CreateUnoService("com.sun.star.sdbc.DriverManager").getConnection("sdbc:sqlite:${path(file)}")`;

describe("the file permissions", () => {
  const inside = (body: string, host = {}) => run(body, { host: { workingDirectory: path("inside"), ...host } });
  const outside = () => readdirSync(path("outside")).map((name) => [name, readFileSync(path(`outside/${name}`))]);

  beforeEach(() => {
    mkdirSync(path("inside"));
    run(`${byUrl("outside/secret.sqlite")}\n${statements("CREATE TABLE S (V INTEGER)", "INSERT INTO S VALUES (42)")}`);
  });

  test.each([
    ["an embedded database", () => NEW],
    ["a SQLite file", () => byUrl("inside/own.sqlite")],
  ])("hold against the SQL of %s", (_, connect) => {
    const before = outside();
    const attempts = [
      `ATTACH DATABASE '${path("outside/secret.sqlite")}' AS other`,
      `/* c */ attach '${path("outside/made.sqlite")}' as other`,
      `VACUUM INTO '${path("outside/copy.sqlite")}'`,
      `-- c" & Chr(10) & "Vacuum main Into '${path("outside/copy.sqlite")}'`,
      `SELECT 1; VACUUM INTO '${path("outside/copy.sqlite")}'`,
      `EXPLAIN ATTACH '${path("outside/made.sqlite")}' AS other`,
      "PRAGMA writable_schema = ON",
      "SELECT * FROM pragma_database_list",
      `SELECT load_extension('${path("outside/secret.sqlite")}')`,
      "SELECT * FROM other.S",
    ];
    const prepared = `On Error GoTo Refused\nc.prepareStatement("VACUUM INTO ?")\nRefused:\nMsgBox "error " & Err`;
    const lines = inside(`${connect()}\n${statements(...attempts)}\n${prepared}`);
    expect(lines).toEqual([...attempts, prepared].map(() => expect.stringMatching(/^error 1/)));
    expect(lines[0]).toContain("ATTACH is not allowed");
    expect(lines[2]).toContain("VACUUM is not allowed");
    expect(outside()).toEqual(before);
  });

  test("refuse a URL that leads outside, and name the flag", () => {
    expect(inside(byUrl("outside/secret.sqlite"))[0]).toMatch(/may not read .*secret\.sqlite.*--allow-read/);
    expect(inside(`Source("a.odb", "sdbc:flat:${path("outside")}").getConnection("", "")`)[0]).toContain(
      "--allow-read",
    );
  });

  test("let a file that may only be read be read, with nothing put beside it", () => {
    const before = outside();
    const body = `${byUrl("outside/secret.sqlite")}\n${statements("SELECT V FROM S", "DELETE FROM S")}`;
    expect(inside(body, { allowRead: [path("outside")] })).toEqual([
      "(42)",
      expect.stringMatching(/^error 70 .*--allow-write/),
    ]);
    expect(outside()).toEqual(before);
  });

  test.each(["new.odb.data", "new.odb.data-wal"])("are not passed by a link named %s", (name) => {
    const before = outside();
    symlinkSync(path("outside/secret.sqlite"), path(`inside/${name}`));
    expect(inside(NEW)[0]).toContain("is a link");
    expect(outside()).toEqual(before);
  });
});

describe("what cannot be opened is left untouched", () => {
  const firebird = () => readFileSync("test/database/stored/firebird.odb");
  function changed(original: Uint8Array, entries: Record<string, string | undefined>) {
    const files = unzipSync(original);
    for (const [name, text] of Object.entries(entries)) {
      if (text === undefined) delete files[name];
      else files[name] = strToU8(text);
    }
    return zipSync(files);
  }
  const content = () => Buffer.from(unzipSync(firebird())["content.xml"]!).toString();
  const withUrl = (url: string, entries = {}) =>
    changed(firebird(), {
      "database/firebird.fbk": undefined,
      "content.xml": content().replace("sdbc:embedded:firebird", url),
      ...entries,
    });
  const marked = (mark: string) =>
    changed(readFileSync("test/database/stored/format-1.odb"), { "database/starbasic.json": mark });

  test.each([
    ["Firebird data", firebird, /old\.odb holds Firebird data.*--data-source NAME=FILE/],
    [
      "HSQLDB data",
      () => withUrl("sdbc:embedded:hsqldb", { "database/script": "CREATE SCHEMA PUBLIC" }),
      /old\.odb holds HSQLDB data.*sdbc:flat:/,
    ],
    [
      "an unknown URL",
      () => withUrl("sdbc:example:secret"),
      /no driver for URLs that start with sdbc:example:\..*registerDatabaseDriver/,
    ],
    ["a later format", () => marked('{"format":2}'), /old\.odb has format 2.*update it/],
    ["a damaged mark", () => marked("{"), /old\.odb is damaged/],
    ["a file that is no package", () => strToU8("text"), /old\.odb is no database document/],
  ])("%s", (_, make, message) => {
    const bytes = Buffer.from(make());
    writeFileSync(path("old.odb"), bytes);
    expect(run('Connect("old.odb")')[0]).toMatch(message);
    expect(readdirSync(path())).toEqual(["old.odb"]);
    expect(readFileSync(path("old.odb")).equals(bytes)).toBe(true);
  });

  test("a file that is not SQLite's", () => {
    writeFileSync(path("notes.db"), "Only some notes, and no database.");
    expect(run('Connect("notes.db")')[0]).toMatch(/notes\.db cannot be opened: file is not a database/);
    expect(readdirSync(path())).toEqual(["notes.db"]);
  });

  test("storing a Firebird document keeps its data and its URL", () => {
    copyFileSync("test/database/stored/firebird.odb", path("old.odb"));
    run('s = Named(ConvertToURL(CurDir() & "/old.odb"))\ns.User = "new"\ns.DatabaseDocument.store()');
    const stored = unzipSync(readFileSync(path("old.odb")));
    expect(stored["database/firebird.fbk"]).toEqual(unzipSync(firebird())["database/firebird.fbk"]);
    expect(Buffer.from(stored["content.xml"]!).toString()).toMatch(/sdbc:embedded:firebird.*user-name="new"/);
  });
});

test("a parameter is bound, and never becomes SQL", () => {
  const text = 'x\'); DROP TABLE T; -- ? :name ""';
  const lines = run(`${NEW}
${statements("CREATE TABLE T (V VARCHAR(60), B BLOB)")}
p = c.prepareStatement("INSERT INTO T VALUES (?, ?)")
p.setString(1, "${text}") : p.setBytes(2, Array(0, 39, -1)) : p.executeUpdate()
p = c.prepareStatement("SELECT V, B, '?', ':name' FROM T WHERE V = :wanted /* ? */")
p.setString(1, "' OR '' = '") : MsgBox p.executeQuery().next()
p.setString(1, "${text}") : r = p.executeQuery() : r.next()
MsgBox r.getString(1) & "|" & Join(r.getBytes(2)) & "|" & r.getString(3) & r.getString(4)`);
  expect(lines).toEqual(["False", `${text.replace('""', '"')}|0 39 -1|?:name`]);
});

test("a second connection cannot join a transaction that may be rolled back", () => {
  const lines = run(`${NEW}
${statements("CREATE TABLE T (N INTEGER)")}
other = c.Parent.getIsolatedConnection("", "") : other.setAutoCommit(False)
Run other, "INSERT INTO T VALUES (1)"
${statements("INSERT INTO T VALUES (2)")}
other.close()
${statements("INSERT INTO T VALUES (3)", "SELECT N FROM T")}`);
  expect(lines).toEqual([expect.stringContaining("Another connection has changes"), "(3)"]);
});
