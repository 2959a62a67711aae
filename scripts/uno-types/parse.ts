import { Tokens } from "./tokens.ts";

export interface Parameter {
  name: string;
  type: string;
  direction: string;
}

export interface Member {
  name: string;
  /** As written, but with `[]` before the element type of a sequence. */
  type: string;
  flags?: string[];
  parameters?: Parameter[];
  value?: number;
}

export interface Declaration {
  kind: string;
  module: string;
  name: string;
  bases: string[];
  optionalBases: string[];
  typeParameters: string[];
  members: Member[];
}

/** By group and name. The few groups that refer to another sort after it. */
const constantsSoFar = new Map<string, number>();

function readType(tokens: Tokens): string {
  const word = tokens.next();
  if (word === "unsigned") return `u${tokens.next()}`;
  if (!tokens.accept("<")) return word;
  const argumentTypes = tokens.until(">", () => readType(tokens)).join(",");
  return word === "sequence" ? `[]${argumentTypes}` : `${word}<${argumentTypes}>`;
}

function readFlags(tokens: Tokens): string[] {
  return tokens.accept("[") ? tokens.until("]", () => tokens.next()) : [];
}

function readOperand(tokens: Tokens, earlier: Member[]): number {
  if (tokens.accept("-")) return -readOperand(tokens, earlier);
  if (tokens.accept("(")) {
    const value = readExpression(tokens, earlier);
    tokens.expect(")");
    return value;
  }
  const word = tokens.next();
  if (/^\d/.test(word)) return Number(word);
  const own = earlier.find(({ name }) => name === word)?.value;
  return own ?? constantsSoFar.get(word.split(".").slice(-2).join(".")) ?? tokens.fail("a known constant");
}

/** The IDL never mixes operators without brackets, so they are applied from the left. */
function readExpression(tokens: Tokens, earlier: Member[]): number {
  let value = readOperand(tokens, earlier);
  for (;;) {
    if (tokens.accept("+")) value += readOperand(tokens, earlier);
    else if (tokens.accept("-")) value -= readOperand(tokens, earlier);
    else if (tokens.accept("|")) value |= readOperand(tokens, earlier);
    else if (tokens.accept("<<")) value <<= readOperand(tokens, earlier);
    else return value;
  }
}

function readParameter(tokens: Tokens): Parameter {
  const [direction = "in"] = readFlags(tokens);
  const type = readType(tokens);
  const isRest = tokens.accept("...");
  return { direction: isRest ? "rest" : direction, type, name: tokens.next() };
}

function readMember(tokens: Tokens, owner: Declaration): void {
  const flags = readFlags(tokens);
  if (tokens.accept("interface") || tokens.accept("service")) {
    (flags.includes("optional") ? owner.optionalBases : owner.bases).push(tokens.next());
  } else {
    tokens.accept("const");
    const type = readType(tokens);
    const isConstructor = tokens.peek() === "(";
    const member: Member = isConstructor ? { name: type, type: "void" } : { name: tokens.next(), type, flags };
    if (tokens.accept("=")) member.value = readExpression(tokens, owner.members);
    if (member.value !== undefined) constantsSoFar.set(`${owner.name}.${member.name}`, member.value);
    if (tokens.accept("(")) member.parameters = tokens.until(")", () => readParameter(tokens));
    if (tokens.accept("raises")) tokens.until(")", () => tokens.next());
    if (tokens.accept("{")) tokens.until("}", () => tokens.next());
    owner.members.push(member);
  }
  tokens.expect(";");
}

function readEnumValue(tokens: Tokens, { members }: Declaration): void {
  const name = tokens.next();
  const value = tokens.accept("=") ? readExpression(tokens, members) : (members.at(-1)?.value ?? -1) + 1;
  members.push({ name, type: "long", value });
}

function readDeclaration(tokens: Tokens, module: string): Declaration[] {
  tokens.accept("published");
  const kind = tokens.next();
  const bases = kind === "typedef" ? [readType(tokens)] : [];
  const name = tokens.next();
  if (kind === "module") {
    tokens.expect("{");
    const inner = tokens.until("}", () => readDeclaration(tokens, module ? `${module}.${name}` : name));
    tokens.expect(";");
    return inner.flat();
  }
  const typeParameters = tokens.accept("<") ? tokens.until(">", () => tokens.next()) : [];
  if (tokens.accept(":")) bases.push(tokens.next());
  const declaration: Declaration = { kind, module, name, bases, optionalBases: [], typeParameters, members: [] };
  const hasBody = tokens.accept("{");
  if (hasBody) tokens.until("}", () => (kind === "enum" ? readEnumValue : readMember)(tokens, declaration));
  else if (kind === "service") declaration.members.push({ name: "create", type: "void", parameters: [] });
  tokens.expect(";");
  return kind === "interface" && !hasBody ? [] : [declaration];
}

export function parseIdl(file: string, source: string): Declaration[] {
  const tokens = new Tokens(file, source);
  const declarations: Declaration[] = [];
  while (tokens.peek() !== undefined) declarations.push(...readDeclaration(tokens, ""));
  return declarations;
}
