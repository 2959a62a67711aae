import type { Expression, Statement } from "./tree.ts";

const NONE: readonly never[] = [];

/** In the order in which they are evaluated. */
export function operandsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case "call":
      return expression.ignored.length > 0 ? [...expression.args, ...expression.ignored] : expression.args;
    case "runtimeCall":
      return expression.args.flatMap(({ value }) => value ?? NONE);
    case "options":
      return expression.entries.flatMap(([, { value }]) => value ?? NONE);
    case "index":
      return [expression.target, ...expression.indexes];
    case "member":
      return [expression.object, ...(expression.args ?? NONE).map(({ value }) => value)];
    case "unary":
      return [expression.operand];
    case "binary":
    case "comparison":
      return [expression.left, expression.right];
    case "concat":
      return expression.parts;
    case "anyOf":
      return expression.tests;
    case "conditional":
      return [expression.test, expression.then, expression.otherwise];
    case "list":
      return expression.items;
    case "newArray":
      return expression.previous ? [expression.previous, ...expression.bounds] : expression.bounds;
    case "byValue":
      return [expression.value];
    default:
      return NONE;
  }
}

/** Visits operands before the expression that uses them. */
export function walkExpression(expression: Expression, visit: (expression: Expression) => void): void {
  for (const operand of operandsOf(expression)) walkExpression(operand, visit);
  visit(expression);
}

export function someExpression(expression: Expression, test: (expression: Expression) => boolean): boolean {
  return test(expression) || operandsOf(expression).some((operand) => someExpression(operand, test));
}

/** The lists of statements within a statement, in the order in which they run. */
export function blocksOf(statement: Statement): readonly (readonly Statement[])[] {
  switch (statement.kind) {
    case "if":
      return [...statement.branches.map(({ body }) => body), statement.otherwise ?? NONE];
    case "for":
      return [statement.start, statement.body, [statement.advance]];
    case "try":
      return [statement.body, statement.handler];
    default:
      return "body" in statement ? [statement.body] : NONE;
  }
}

/** Visits each statement before those within it. */
export function walkStatements(statements: readonly Statement[], visit: (statement: Statement) => void): void {
  for (const statement of statements) {
    visit(statement);
    for (const block of blocksOf(statement)) walkStatements(block, visit);
  }
}

export function someStatement(statements: readonly Statement[], test: (statement: Statement) => boolean): boolean {
  return statements.some(
    (statement) => test(statement) || blocksOf(statement).some((block) => someStatement(block, test)),
  );
}

/** What the statement itself reads: for a place that it assigns, only the parts that lead there. */
export function expressionsOf(statement: Statement): readonly Expression[] {
  switch (statement.kind) {
    case "assign":
      return [...operandsOf(statement.target), statement.value];
    case "evaluate":
      return [statement.expression];
    case "if":
      return statement.branches.map(({ condition }) => condition);
    case "for":
      return [statement.test];
    case "forEach":
      return [statement.collection, ...operandsOf(statement.element)];
    case "loop":
      return statement.test ? [statement.test.condition] : NONE;
    default:
      return NONE;
  }
}

/** Every expression that the statements read. */
export function walkReads(statements: readonly Statement[], visit: (expression: Expression) => void): void {
  walkStatements(statements, (statement) => {
    for (const expression of expressionsOf(statement)) walkExpression(expression, visit);
  });
}

export function withBlocks(
  statement: Statement,
  map: (block: readonly Statement[]) => readonly Statement[],
): Statement {
  if (statement.kind === "if") {
    const branches = statement.branches.map((branch) => ({ ...branch, body: map(branch.body) }));
    return { ...statement, branches, otherwise: statement.otherwise && map(statement.otherwise) };
  }
  if (statement.kind === "try") return { ...statement, body: map(statement.body), handler: map(statement.handler) };
  return "body" in statement ? { ...statement, body: map(statement.body) } : statement;
}
