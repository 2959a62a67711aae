/** Changes to the text of a statement that hold for every driver. */
import { quoteName, spells, type Token, tokenize } from "./tokens.ts";

function replaceTokens(
  sql: string,
  replace: (token: Token, at: number, tokens: Token[]) => string | undefined,
): string {
  const tokens = tokenize(sql);
  return tokens.reduceRight((text, token, at) => {
    const replacement = replace(token, at, tokens);
    return replacement === undefined ? text : text.slice(0, token.start) + replacement + text.slice(token.end);
  }, sql);
}

/** Turns each `:name` into `?`. A `?` has the name "". */
export function positionalParameters(sql: string): { sql: string; names: string[] } {
  const names: string[] = [];
  const replaced = replaceTokens(sql, ({ kind, text }) => {
    if (kind !== "parameter") return undefined;
    names.unshift(text);
    return "?";
  });
  return { sql: replaced, names };
}

const OTHER_LISTS = ["SELECT", "WHERE", "GROUP", "ORDER", "SET", "VALUES"];

function namesTable(tokens: readonly Token[], at: number): boolean {
  if (spells(tokens[at - 1], "FROM") || spells(tokens[at - 1], "JOIN")) return true;
  if (!spells(tokens[at - 1], ",")) return false;
  const { depth } = tokens[at]!;
  const startsList = (token: Token): boolean =>
    token.depth < depth || (token.depth === depth && ["FROM", ...OTHER_LISTS].some((word) => spells(token, word)));
  return spells(tokens.slice(0, at).findLast(startsList), "FROM");
}

/** As they are written, without their quotes. */
export function tableNames(sql: string): string[] {
  return tokenize(sql).flatMap(({ kind, text, start, end }, at, tokens) =>
    (kind === "quoted" || kind === "word") && namesTable(tokens, at)
      ? [kind === "word" ? sql.slice(start, end) : text]
      : [],
  );
}

const AFTER_TABLE = /^(WHERE|GROUP|ORDER|HAVING|UNION|JOIN|LEFT|RIGHT|INNER|FULL|CROSS|NATURAL|ON|LIMIT|ROWS)$/;

/** A stored query may stand where a table does. */
export function withQueries(sql: string, commandOf: (name: string) => string | undefined): string {
  return replaceTokens(sql, ({ kind, text, start, end }, at, tokens) => {
    if ((kind !== "quoted" && kind !== "word") || !namesTable(tokens, at)) return undefined;
    const name = kind === "word" ? sql.slice(start, end) : text;
    const command = commandOf(name);
    if (command === undefined) return undefined;
    const following = tokens[at + 1];
    const hasAlias = following?.kind === "quoted" || (following?.kind === "word" && !AFTER_TABLE.test(following.text));
    return `(${joinClauses(splitClauses(command))})${hasAlias ? "" : ` ${quoteName(name)}`}`;
  });
}

/** A query's parts without their keywords. `head` is all before them, and `tail` what limits the rows. */
export type Clauses = Record<"head" | "WHERE" | "GROUP BY" | "HAVING" | "ORDER BY" | "tail", string>;

const KEYWORDS = ["WHERE", "GROUP BY", "HAVING", "ORDER BY"] as const;

export function splitClauses(sql: string): Clauses {
  const clauses: Clauses = { head: "", WHERE: "", "GROUP BY": "", HAVING: "", "ORDER BY": "", tail: "" };
  const tokens = tokenize(sql).filter((token) => !spells(token, ";"));
  const lastSelect = tokens.findLastIndex((token) => token.depth === 0 && spells(token, "SELECT"));
  let [part, from]: [keyof Clauses, number] = ["head", 0];
  const finish = (to: number): void => {
    if (to > from) clauses[part] = sql.slice(tokens[from]!.start, tokens[to - 1]!.end);
  };
  tokens.forEach((token, at) => {
    if (token.depth > 0 || token.kind !== "word" || at <= lastSelect + 1 || part === "tail") return;
    const keyword = KEYWORDS.find((phrase) => phrase.split(" ")[0] === token.text);
    if (!keyword && !/^(LIMIT|ROWS|OFFSET|FETCH)$/.test(token.text)) return;
    finish(at);
    [part, from] = keyword ? [keyword, at + keyword.split(" ").length] : ["tail", at];
  });
  finish(tokens.length);
  return clauses;
}

export function joinClauses(clauses: Clauses): string {
  const middle = KEYWORDS.map((keyword) => clauses[keyword] && `${keyword} ${clauses[keyword]}`);
  return [clauses.head, ...middle, clauses.tail].filter(Boolean).join(" ");
}

export function bothConditions(first: string, second: string): string {
  return first && second ? `( ${first} ) AND ( ${second} )` : first || second;
}

/** Conditions are added to the query's own, and an order goes before its own. */
export function refineQuery(sql: string, added: Partial<Clauses>): string {
  if (!Object.values(added).some(Boolean)) return sql;
  const clauses = splitClauses(sql);
  const listed = (...parts: (string | undefined)[]): string => parts.filter(Boolean).join(", ");
  return joinClauses({
    ...clauses,
    WHERE: bothConditions(clauses.WHERE, added.WHERE ?? ""),
    HAVING: bothConditions(clauses.HAVING, added.HAVING ?? ""),
    "GROUP BY": listed(clauses["GROUP BY"], added["GROUP BY"]),
    "ORDER BY": listed(added["ORDER BY"], clauses["ORDER BY"]),
  });
}
