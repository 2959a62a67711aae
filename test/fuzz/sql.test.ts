import { nodeSqlite } from "../../src/runtime/host/node/sqlite.ts";
import { DataSource } from "../../src/runtime/office/database/api/data-source.ts";
import { useEngine } from "../../src/runtime/office/database/sqlite/storage.ts";
import { endCall } from "../../src/runtime/session.ts";
import { nested } from "./support.ts";

useEngine(nodeSqlite);

function valueOf(expression: string): string {
  const source = new DataSource();
  source.$setProperty("URL", "sdbc:embedded:firebird");
  try {
    const rows = source.getConnection("", "").createStatement().executeQuery(`SELECT ${expression} FROM RDB$DATABASE`);
    rows.next();
    return rows.getString(1);
  } finally {
    endCall();
  }
}

test.each([
  ["brackets", "(", ")"],
  ["calls", "ABS(", ")"],
  ["signs", "- ", ""],
  ["negations", "NOT ", ""],
  ["cases", "CASE WHEN TRUE THEN ", " END"],
  ["queries", "(SELECT ", " FROM RDB$DATABASE)"],
  ["tables", "1 FROM (SELECT ", " FROM RDB$DATABASE) t"],
  ["joined texts", "'a' || - ", ""],
])("%s nested 20,000 deep are refused by name", (_name, start, end) => {
  expect(() => valueOf(nested(start, "1", end, 20_000))).toThrow(/nested more than 200 levels deep/);
});

test.each([
  ["NULLIF", "NULLIF(", ", 2)"],
  ["COALESCE", "COALESCE(", ", 2)"],
  ["MAXVALUE", "MAXVALUE(", ", 0)"],
  ["division", "(1 / ", ")"],
  ["SELECT", "(SELECT ", " FROM RDB$DATABASE)"],
])("%s nested 40 deep does not double the work with each level", (_name, start, end) => {
  expect(valueOf(nested(start, "1", end, 40))).toBe("1");
});

test.each([
  ["DECODE", "DECODE(", ", 1, 1, 2, 2, 3)"],
  ["CASE", "CASE ", " WHEN 1 THEN 1 WHEN 2 THEN 2 END"],
])("%s, which repeats its operand, is refused before it fills the memory", (_name, start, end) => {
  expect(valueOf(nested(start, "1", end, 8))).toBe("1");
  expect(() => valueOf(nested(start, "1", end, 40))).toThrow(/grows by more than 2000000 characters/);
});

test("a run of wildcards in SIMILAR TO counts as one", () => {
  expect(valueOf(`'${"a".repeat(40)}' SIMILAR TO '${"%".repeat(40)}b'`)).toBe("false");
});
