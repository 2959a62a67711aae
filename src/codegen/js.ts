/** Terse builders of Babel nodes. They skip Babel's validation, which would double the time of a build. */
import type * as t from "@babel/types";

export type Expression = t.Expression;
export type Statement = t.Statement;
export type Call = t.CallExpression;
export type Identifier = t.Identifier;

export const id = (name: string): t.Identifier => ({ type: "Identifier", name });
export const string = (value: string): t.StringLiteral => ({ type: "StringLiteral", value });
export const boolean = (value: boolean): t.BooleanLiteral => ({ type: "BooleanLiteral", value });
export const nothing = (): t.NullLiteral => ({ type: "NullLiteral" });
export const empty = (): t.Identifier => id("undefined");
export const self = (): t.ThisExpression => ({ type: "ThisExpression" });
export const array = (elements: Expression[]): t.ArrayExpression => ({ type: "ArrayExpression", elements });

export function number(value: number): Expression {
  return value < 0 || Object.is(value, -0) ? unary("-", number(-value)) : { type: "NumericLiteral", value };
}

export function unary(operator: t.UnaryExpression["operator"], argument: Expression): t.UnaryExpression {
  return { type: "UnaryExpression", operator, argument, prefix: true };
}

export function binary(
  operator: t.BinaryExpression["operator"],
  left: Expression,
  right: Expression,
): t.BinaryExpression {
  return { type: "BinaryExpression", operator, left, right };
}

export function logical(operator: "&&" | "||", left: Expression, right: Expression): t.LogicalExpression {
  return { type: "LogicalExpression", operator, left, right };
}

export function not(test: Expression): Expression {
  if (test.type === "UnaryExpression" && test.operator === "!") return test.argument;
  if (test.type !== "BinaryExpression" || (test.operator !== "===" && test.operator !== "!==")) return unary("!", test);
  return { ...test, operator: test.operator === "===" ? "!==" : "===" };
}

export function conditional(test: Expression, consequent: Expression, alternate: Expression): t.ConditionalExpression {
  return { type: "ConditionalExpression", test, consequent, alternate };
}

export function sequence(expressions: Expression[]): Expression {
  return expressions.length === 1 ? expressions[0]! : { type: "SequenceExpression", expressions };
}

export function member(object: Expression, name: string): t.MemberExpression {
  return { type: "MemberExpression", object, property: id(name), computed: false };
}

export function call(callee: Expression, ...args: Expression[]): t.CallExpression {
  return { type: "CallExpression", callee, arguments: args };
}

export const method = (object: Expression, name: string, ...args: Expression[]): t.CallExpression =>
  call(member(object, name), ...args);

export function construct(callee: Expression): t.NewExpression {
  return { type: "NewExpression", callee, arguments: [], typeParameters: null };
}

export function assign(
  left: Expression,
  right: Expression,
  operator: "=" | "+=" | "-=" | "*=" = "=",
): t.AssignmentExpression {
  return { type: "AssignmentExpression", operator, left: left as t.Identifier, right };
}

export function update(operator: "++" | "--", argument: Expression): t.UpdateExpression {
  return { type: "UpdateExpression", operator, argument, prefix: false };
}

export function arrow(body: Expression | t.BlockStatement): t.ArrowFunctionExpression {
  return {
    type: "ArrowFunctionExpression",
    params: [],
    body,
    async: false,
    expression: body.type !== "BlockStatement",
  };
}

/** The keys must be identifiers. */
export function object(entries: readonly (readonly [string, Expression])[]): t.ObjectExpression {
  const properties = entries.map(([key, value]): t.ObjectProperty => {
    return {
      type: "ObjectProperty",
      key: id(key),
      value,
      computed: false,
      shorthand: value.type === "Identifier" && value.name === key,
    };
  });
  return { type: "ObjectExpression", properties };
}

/** Text and values in turn, starting and ending with text. */
export function template(texts: readonly string[], expressions: Expression[]): t.TemplateLiteral {
  const escape = (text: string): string =>
    JSON.stringify(text)
      .slice(1, -1)
      .replace(/\\.|`|\$\{|[\u2028\u2029]/g, (found) => {
        if (found.startsWith("\\")) return found === '\\"' ? '"' : found;
        return found === "`" || found === "${" ? `\\${found}` : `\\u${found.charCodeAt(0).toString(16)}`;
      });
  const quasis = texts.map((text, at): t.TemplateElement => {
    return { type: "TemplateElement", value: { raw: escape(text), cooked: text }, tail: at === texts.length - 1 };
  });
  return { type: "TemplateLiteral", quasis, expressions };
}

export const statement = (expression: Expression): t.ExpressionStatement => ({
  type: "ExpressionStatement",
  expression,
});
export const block = (body: Statement[]): t.BlockStatement => ({ type: "BlockStatement", body, directives: [] });
export const returns = (argument?: Expression): t.ReturnStatement => ({ type: "ReturnStatement", argument });
export const throws = (argument: Expression): t.ThrowStatement => ({ type: "ThrowStatement", argument });
export const breaks = (label?: t.Identifier): t.BreakStatement => ({ type: "BreakStatement", label });
export const continues = (label?: t.Identifier): t.ContinueStatement => ({ type: "ContinueStatement", label });
export const labelled = (label: t.Identifier, body: Statement): t.LabeledStatement => ({
  type: "LabeledStatement",
  label,
  body,
});
export const forever = (body: Statement): t.ForStatement => ({ type: "ForStatement", body });

export function ifThen(test: Expression, consequent: Statement, alternate?: Statement): t.IfStatement {
  return { type: "IfStatement", test, consequent, alternate };
}

export function declare(
  kind: "let" | "const",
  ...variables: (readonly [t.Identifier, Expression?])[]
): t.VariableDeclaration {
  const declarations = variables.map(([name, init]): t.VariableDeclarator => ({
    type: "VariableDeclarator",
    id: name,
    init,
  }));
  return { type: "VariableDeclaration", kind, declarations };
}

/** The line of code that stands for no Basic. Babel would give such code the position of whatever it printed last. */
export const NO_LINE = 1_000_000_000;

/** Keeps a node, and the nodes within it that have no position, out of the source map. Debuggers step over those. */
export function unmapped<Node extends t.Node>(node: Node): Node {
  const start = { line: NO_LINE, column: 0 };
  node.loc = { start, end: start } as t.SourceLocation;
  return node;
}

export function tryCatch(body: Statement[], param: t.Identifier, handler: Statement[]): t.TryStatement {
  const clause = unmapped<t.CatchClause>({ type: "CatchClause", param, body: block(handler) });
  return { type: "TryStatement", block: block(body), handler: clause };
}

export function tryFinally(body: Statement[], finalizer: Statement[]): t.TryStatement {
  return { type: "TryStatement", block: block(body), finalizer: block(finalizer) };
}

/** Whether an unlabelled `break` within it can leave the `switch` around it. */
function mayBreak(statement: Statement | null | undefined): boolean {
  if (statement?.type === "BlockStatement") return statement.body.some(mayBreak);
  if (statement?.type === "IfStatement") return mayBreak(statement.consequent) || mayBreak(statement.alternate);
  return statement?.type === "BreakStatement" && !statement.label;
}

/** Whether control never runs past the end of the statements. */
export function endsAbruptly(statements: readonly Statement[]): boolean {
  const last = statements.findLast(({ type }) => (type as string) !== "Noop");
  switch (last?.type) {
    case "BlockStatement":
      return endsAbruptly(last.body);
    case "IfStatement":
      return endsAbruptly([last.consequent]) && !!last.alternate && endsAbruptly([last.alternate]);
    case "SwitchStatement": {
      const hasDefault = last.cases.some(({ test }) => !test);
      return (
        hasDefault &&
        endsAbruptly(last.cases.at(-1)!.consequent) &&
        !last.cases.some(({ consequent }) => consequent.some(mayBreak))
      );
    }
    case "TryStatement":
      return endsAbruptly(last.block.body) && (!last.handler || endsAbruptly(last.handler.body.body));
    default:
      return last !== undefined && /^(Return|Throw|Break|Continue)Statement$/.test(last.type);
  }
}
