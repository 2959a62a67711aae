/** `INSERT`, `UPDATE`, `DELETE` and what combines them. */
import { notBuilt } from "../../../uno/kit.ts";
import { column, currentMoment, expression } from "./expressions.ts";
import { alias, ordering, query, selectItem, tableReference, tableRelation, trailingLimit } from "./queries.ts";
import { quoteName, quoteNames, quoteText } from "./tokens.ts";
import type { Scope, Table, TableColumn, Translation, Typed } from "./translation.ts";
import { convert, stateful } from "./typing.ts";

export interface Change {
  /** Run in turn, all or nothing. */
  readonly steps: readonly string[];
  /** Only the first step that changes a row is run. */
  readonly isEither?: boolean;
  /** What `RETURNING` gives. */
  readonly columns?: readonly Typed[] | undefined;
  /** The engine numbers the new rows itself. */
  readonly usesRowId?: boolean;
}

function assignable(t: Translation, table: Table, value: Typed, target: TableColumn): string {
  const { sql } = convert(t, value, target, `"${table.name}"."${target.name}"`);
  if (!target.sequence) return sql;
  t.usesSequences = true;
  return stateful("number", quoteText(target.sequence), sql, +t.catalog.isHsql);
}

const NULL: Typed = { sql: "NULL", name: "", literal: null };

function defaultOf({ defaultValue }: TableColumn): Typed {
  const clock = /^CURRENT_(\w+)$/.exec(defaultValue ?? "")?.[1];
  if (clock) return currentMoment(clock, "");
  return defaultValue === undefined ? NULL : { sql: `(${defaultValue})`, name: "" };
}

const valueFor = (t: Translation, target: TableColumn): Typed =>
  t.take("DEFAULT") ? defaultOf(target) : expression(t);

function targetColumns(t: Translation, table: Table): readonly TableColumn[] {
  if (!t.sees("(") || t.sees("( SELECT")) return table.columns.filter(({ isComputed }) => !isComputed);
  const scope = { relations: [tableRelation(table, "")] };
  const names = t.inBrackets(() => t.within(scope, () => t.list(() => column(t).name)));
  return names.map((name) => table.columns.find((own) => own.name === name)!);
}

function rowOfValues(t: Translation, targets: readonly TableColumn[]): Typed[] {
  return t.inBrackets(() => t.list((at) => (targets[at] ? valueFor(t, targets[at]) : expression(t))));
}

/** The engine's own clock is neither the host's nor local, so defaults that read it are filled in here. */
function insertion(
  t: Translation,
  table: Table,
  targets: readonly TableColumn[],
  rows: readonly Typed[][],
): [string, string[]] {
  const isFilledIn = (own: TableColumn): boolean =>
    own.sequence !== undefined || (!t.catalog.isNative && /^CURRENT_/.test(own.defaultValue ?? ""));
  const all = [...targets, ...table.columns.filter((own) => !targets.includes(own) && isFilledIn(own))];
  const lists = rows.map((row) => {
    if (row.length !== targets.length) t.fail(`There are ${row.length} values for ${targets.length} columns`);
    return all.map((own, at) => assignable(t, table, row[at] ?? defaultOf(own), own)).join(", ");
  });
  return [
    `INTO ${quoteName(table.name)}${all.length > 0 ? ` (${quoteNames(all.map(({ name }) => name))})` : ""}`,
    lists,
  ];
}

function returning(t: Translation, table: Table): [sql: string, columns: Typed[] | undefined] {
  if (!t.take("RETURNING")) return ["", undefined];
  const scope = { relations: ["NEW", table.name].map((name) => tableRelation(table, "", name)) };
  scope.relations[0] = { ...scope.relations[0]!, merged: new Set(scope.relations[0]!.columns) };
  const columns = t.within(scope, () => t.list(() => selectItem(t, scope)).flat());
  return [` RETURNING ${columns.map(({ sql }, at) => `${sql} AS c${at + 1}`).join(", ")}`, columns];
}

function insertedRows(t: Translation, table: Table): string {
  const isEmpty = t.take("DEFAULT VALUES") !== undefined;
  const targets = isEmpty ? [] : targetColumns(t, table);
  if (isEmpty || t.take("VALUES")) {
    const [into, lists] = insertion(t, table, targets, isEmpty ? [[]] : t.list(() => rowOfValues(t, targets)));
    return lists[0] === "" ? `${into} DEFAULT VALUES` : `${into} VALUES (${lists.join("), (")})`;
  }
  const { sql, columns } = query(t);
  const selected = columns.map(({ type, precision, scale }, at) => ({
    type,
    precision,
    scale,
    name: "",
    sql: `c${at + 1}`,
  }));
  const [into, [list]] = insertion(t, table, targets, [selected]);
  return `${into} SELECT ${list} FROM (${sql})`;
}

export function insert(t: Translation): Change {
  const conflict = t.take("OR REPLACE", "OR IGNORE") ?? "";
  t.expect("INTO");
  const table = t.table();
  const rows = insertedRows(t, table);
  const [end, columns] = returning(t, table);
  const usesRowId = table.columns.some((own) => own.autoIncrement && !own.sequence);
  return { steps: [`INSERT ${conflict} ${rows}${end}`], columns, usesRowId };
}

/** Firebird's `UPDATE OR INSERT`. */
export function updateOrInsert(t: Translation): Change {
  const table = t.table();
  const targets = targetColumns(t, table);
  t.expect("VALUES");
  const row = rowOfValues(t, targets);
  const [into, [list]] = insertion(t, table, targets, [row]);
  const key = t.take("MATCHING")
    ? targetColumns(t, table).map(({ name }) => name)
    : (table.keys?.find(({ kind }) => kind === "primary")?.columns ??
      t.fail(`"${table.name}" has no primary key to match by`));
  const values = new Map(targets.map((own, at) => [own.name, convert(t, row[at]!, own).sql]));
  const valueOf = (name: string): string => values.get(name) ?? t.fail(`There is no value for "${name}" to match by`);
  const assignments = [...values].map(([name, sql]) => `${quoteName(name)} = ${sql}`).join(", ");
  const condition = key.map((name) => `${quoteName(name)} IS ${valueOf(name)}`).join(" AND ");
  const [end, columns] = returning(t, table);
  const steps = [
    `UPDATE ${quoteName(table.name)} SET ${assignments} WHERE ${condition}`,
    `INSERT ${into} VALUES (${list})`,
  ];
  return { steps: steps.map((step) => step + end), isEither: true, columns };
}

function target(t: Translation): [Table, Scope, string] {
  const [table, own] = [t.table(), t.newAlias()];
  return [table, { relations: [tableRelation(table, `${own}.`, alias(t))] }, `${quoteName(table.name)} AS ${own}`];
}

function assignments(t: Translation, table: Table, { relations }: Scope): string {
  t.expect("SET");
  const items = t.list(() => {
    const { name } = t.within({ relations: relations.slice(0, 1) }, () => column(t));
    const own = table.columns.find((candidate) => candidate.name === name)!;
    t.expect("=");
    return `${quoteName(name)} = ${assignable(t, table, valueFor(t, own), { ...own, sequence: undefined })}`;
  });
  return `SET ${items.join(", ")}`;
}

/** Firebird can also limit the rows, in an order. `table` has its alias. */
function where(t: Translation, table: string): string {
  const condition = t.take("WHERE") ? ` WHERE ${expression(t).sql}` : "";
  const order = t.take("ORDER BY") ? ` ORDER BY ${ordering(t, () => expression(t).sql)}` : "";
  const limit = trailingLimit(t);
  return limit ? ` WHERE _rowid_ IN (SELECT _rowid_ FROM ${table}${condition}${order}${limit})` : condition;
}

export function update(t: Translation): Change {
  const [table, scope, sql] = target(t);
  const start = t.within(scope, () => `UPDATE ${sql} ${assignments(t, table, scope)}${where(t, sql)}`);
  const [end, columns] = returning(t, table);
  return { steps: [start + end], columns };
}

export function deletion(t: Translation): Change {
  const [table, scope, sql] = target(t);
  const start = t.within(scope, () => `DELETE FROM ${sql}${where(t, sql)}`);
  const [end, columns] = returning(t, table);
  return { steps: [start + end], columns };
}

/** Each `WHEN` is a statement. Rows are matched first, so that a new row is not taken for an old one. */
export function merge(t: Translation): Change {
  const [table, scope, sql] = target(t);
  t.expect("USING");
  const source = tableReference(t, scope);
  t.expect("ON");
  return t.within(scope, () => {
    const on = expression(t).sql;
    const [matched, unmatched]: [string[], string[]] = [[], []];
    for (let when; (when = t.take("WHEN MATCHED", "WHEN NOT MATCHED"));) {
      const extra = t.take("AND") ? ` AND ${expression(t).sql}` : "";
      const action = when === "WHEN MATCHED" ? t.expect("THEN UPDATE", "THEN DELETE") : t.expect("THEN INSERT");
      if (action === "THEN UPDATE")
        matched.push(`UPDATE ${sql} ${assignments(t, table, scope)} FROM ${source} WHERE ${on}${extra}`);
      else if (action === "THEN DELETE")
        matched.push(`DELETE FROM ${sql} WHERE EXISTS (SELECT 1 FROM ${source} WHERE ${on}${extra})`);
      else {
        const targets = targetColumns(t, table);
        t.expect("VALUES");
        const row = t.within({ relations: scope.relations.slice(1) }, () => rowOfValues(t, targets));
        const [into, [list]] = insertion(t, table, targets, [row]);
        unmatched.push(
          `INSERT ${into} SELECT ${list} FROM ${source} WHERE NOT EXISTS (SELECT 1 FROM ${sql} WHERE ${on})${extra}`,
        );
      }
    }
    const deletes = matched.some((step) => step.startsWith("DELETE"));
    if (matched.length > 1 || unmatched.length > 1 || (deletes && unmatched.length > 0)) {
      notBuilt("A MERGE with several WHENs of a kind, or with both DELETE and INSERT,");
    }
    return { steps: [...matched, ...unmatched] };
  });
}
