import { notBuilt } from "../../../uno/kit.ts";
import type { SqlColumn } from "../driver.ts";
import { type Change, deletion, insert, merge, update, updateOrInsert } from "./changes.ts";
import { alter, create, type Definition, drop, setSequence } from "./definitions.ts";
import { expression } from "./expressions.ts";
import { query, startsQuery } from "./queries.ts";
import { quoteName } from "./tokens.ts";
import { type Catalog, Translation } from "./translation.ts";

type Action =
  | { readonly kind: "query"; readonly sql: string; readonly columns: readonly SqlColumn[] }
  | ({ readonly kind: "change" } & Change)
  | { readonly kind: "definition"; readonly define: Definition }
  | { readonly kind: "savepoint"; readonly sql: string }
  | { readonly kind: "commit" | "rollback" | "begin" };

export type Plan = Action & Pick<Translation, "parameters" | "usesSequences">;

const change = (made: Change): Action => ({ kind: "change", ...made });
const definition = (define: Definition): Action => ({ kind: "definition", define });

function transaction(t: Translation): Action | undefined {
  const savepoint = t.take("SAVEPOINT", "RELEASE SAVEPOINT", "ROLLBACK TO SAVEPOINT", "ROLLBACK TO");
  if (savepoint) return { kind: "savepoint", sql: `${savepoint} ${quoteName(`user ${t.name().text}`)}` };
  const word = t.take("COMMIT", "ROLLBACK", "BEGIN", "START TRANSACTION", "CHECKPOINT", "SHUTDOWN");
  if (!word) return undefined;
  t.take("WORK", "TRANSACTION", "RETAIN", "DEFRAG", "COMPACT");
  return { kind: word === "ROLLBACK" ? "rollback" : /^(BEGIN|START)/.test(word) ? "begin" : "commit" };
}

function action(t: Translation): Action {
  if (startsQuery(t) || t.sees("(")) return { kind: "query", ...query(t) };
  if (t.take("CALL")) {
    const value = expression(t);
    return { kind: "query", sql: `SELECT ${value.sql}`, columns: [value] };
  }
  if (t.take("INSERT")) return change(insert(t));
  if (t.take("UPDATE OR INSERT INTO")) return change(updateOrInsert(t));
  if (t.take("UPDATE")) return change(update(t));
  if (t.take("DELETE FROM", "TRUNCATE TABLE")) return change(deletion(t));
  if (t.take("MERGE INTO")) return change(merge(t));
  const verb = t.take("CREATE OR ALTER", "CREATE", "RECREATE");
  if (verb) return definition(create(t, verb));
  if (t.take("ALTER")) return definition(alter(t));
  if (t.take("DROP")) return definition(drop(t));
  if (t.take("SET GENERATOR")) return definition(setSequence(t, "TO"));
  const refused = t.take("ATTACH", "DETACH", "VACUUM", "PRAGMA", "SCRIPT", "BACKUP");
  if (refused) t.fail(`${refused} is not allowed, because SQL must not reach other files or the engine's settings`);
  const missing = t.take("EXECUTE", "GRANT", "REVOKE", "COMMENT", "SET");
  if (missing) notBuilt(`The SQL statement ${missing}`);
  return transaction(t) ?? t.unexpected("a statement");
}

export function translate(sql: string, catalog: Catalog): Plan {
  const t = new Translation(sql, catalog);
  const made = action(t);
  t.take(";");
  if (t.peek().kind !== "end") t.unexpected("the end of the statement");
  return { ...made, parameters: t.parameters, usesSequences: t.usesSequences };
}
