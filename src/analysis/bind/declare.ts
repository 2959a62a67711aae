/** Enters what each module declares, before any procedure's body is bound. */
import type { Span } from "../../diagnostics/diagnostic.ts";
import type * as syntax from "../../grammar/syntax.ts";
import { analysisMessages } from "../messages.ts";
import {
  type Constant,
  type MemberSymbol,
  type Module,
  Parameter,
  Procedure,
  type Property,
  type RecordType,
  type Storage,
  Variable,
} from "../symbols.ts";
import type { ConstantValue } from "../tree.ts";
import { typeOfDeclaration, typeOfUndeclared } from "./declared-types.ts";
import { bindConstant } from "./expressions.ts";
import { narrowest } from "./fold.ts";
import type { ProgramScope } from "./program-scope.ts";
import { Scope } from "./scope.ts";

function spanOf(symbol: MemberSymbol): Span | undefined {
  if (symbol.kind === "procedure") return symbol.syntax?.name;
  if (symbol.kind === "property") return (symbol.get ?? symbol.let ?? symbol.set)?.syntax?.name;
  return symbol.kind === "enum" ? undefined : symbol.span;
}

function reportDuplicate(scope: Scope, name: syntax.Identifier, earlier: Span): void {
  const [first, second] = earlier.start < name.start ? [earlier, name] : [name, earlier];
  scope.report(second, analysisMessages.duplicateName(name.text, scope.program.lineOf(scope.module, first)));
}

/** Outside procedures, LibreOffice lets a variable or constant be declared again, and takes the later one. */
const isData = ({ kind }: MemberSymbol): boolean => kind === "variable" || kind === "constant";

function addMember(scope: Scope, name: syntax.Identifier, symbol: MemberSymbol): void {
  const { module } = scope;
  const earlier = module.members.get(name.key);
  const earlierSpan = earlier && spanOf(earlier);
  if (earlierSpan && !(isData(earlier) && isData(symbol))) {
    if (symbol.kind !== "enum") reportDuplicate(scope, name, earlierSpan);
    return;
  }
  if (earlierSpan) {
    scope.report(name, analysisMessages.redeclaredName(name.text, scope.program.lineOf(module, earlierSpan)));
    scope.global.members.remove(name.key, earlier);
  }
  module.members.set(name.key, symbol);
  const isVisible = symbol.kind === "constant" ? symbol.isPublic : !module.isClass || symbol.kind === "enum";
  if (isVisible || (symbol.kind === "variable" && symbol.storage === "global")) {
    scope.global.members.add(name.key, module, symbol);
  }
}

function lazyConstant(
  scope: Scope,
  name: syntax.Identifier,
  isPublic: boolean,
  compute: () => ConstantValue,
): Constant {
  let known: ConstantValue | "computing" | undefined;
  const value = (): ConstantValue => {
    if (known === "computing") {
      scope.report(name, analysisMessages.circularConstant(name.text));
      return { type: "Integer", value: 1 };
    }
    if (!known) {
      known = "computing";
      known = compute();
    }
    return known;
  };
  return { kind: "constant", name: name.text, module: scope.module, span: name, isPublic, value };
}

/** LibreOffice ignores a constant's `As` clause. */
export function declareConstant(scope: Scope, declarator: syntax.ConstantDeclarator, isPublic: boolean): Constant {
  return lazyConstant(scope, declarator.name, isPublic, () => {
    const value = bindConstant(scope, declarator.value);
    // True and False are -1 and 0 here, though a comparison still gives a Boolean.
    return value.type === "Boolean" && declarator.value.kind === "name" ? narrowest(value.value ? -1 : 0) : value;
  });
}

function declareEnum(scope: Scope, declaration: syntax.DeclarationOf<"enum">): void {
  const members = new Map<string, Constant>();
  let previous: Constant | undefined;
  for (const member of declaration.members) {
    const before = previous;
    previous = lazyConstant(scope, member.name, declaration.visibility !== "private", () => {
      const next = before ? Number(before.value().value) + 1 : 0;
      return { type: "Long", value: (member.value ? Number(bindConstant(scope, member.value).value) : next) | 0 };
    });
    members.set(member.name.key, previous);
    addMember(scope, member.name, previous);
  }
  const type = { kind: "enum", name: declaration.name.text, members } as const;
  addMember(scope, declaration.name, type);
  scope.module.types.set(declaration.name.key, type);
  scope.global.types.add(declaration.name.key, scope.module, type);
  scope.module.declared.set(declaration, [...members.values()]);
}

function declareRecord(scope: Scope, declaration: syntax.DeclarationOf<"type">): void {
  const { module } = scope;
  const { name } = declaration;
  const earlier = module.types.get(name.key);
  if (earlier?.kind === "record") return reportDuplicate(scope, name, earlier.syntax.name);
  const record: RecordType = {
    kind: "record",
    name: name.text,
    module,
    syntax: declaration,
    fields: new Map(),
    initializer: [],
  };
  module.types.set(name.key, record);
  scope.global.types.add(name.key, module, record);
  module.declared.set(declaration, [record]);
}

/** The first round: what other declarations can refer to. */
export function declareTypes(global: ProgramScope, module: Module): void {
  const scope = new Scope(global, module);
  for (const declaration of module.syntax.declarations) {
    if (declaration.kind === "enum") declareEnum(scope, declaration);
    else if (declaration.kind === "type") declareRecord(scope, declaration);
    else if (declaration.kind === "const") {
      const isPublic = declaration.visibility === "public" || declaration.visibility === "global";
      const constants = declaration.declarators.map((declarator) => declareConstant(scope, declarator, isPublic));
      constants.forEach((constant, position) => addMember(scope, declaration.declarators[position]!.name, constant));
      module.declared.set(declaration, constants);
    }
  }
}

export function declareVariable(scope: Scope, declarator: syntax.Declarator, storage: Storage): Variable {
  const { name, bounds } = declarator;
  const declared = typeOfDeclaration(scope, name, declarator.type, true);
  const variable = new Variable(name.text, storage, declared, scope.module, name);
  variable.isArray = variable.hasBrackets = bounds !== undefined;
  variable.hasFixedBounds = bounds !== undefined && bounds.length > 0;
  variable.rank = bounds?.length || undefined;
  return variable;
}

function declareParameter(scope: Scope, written: syntax.Parameter): Parameter {
  const { name } = written;
  const declared = written.paramArray ? { name: "Variant" as const } : typeOfDeclaration(scope, name, written.type);
  const parameter = new Parameter(name.text, "parameter", declared, scope.module, name);
  parameter.isArray = written.isArray || written.paramArray;
  parameter.byValue = written.byValue;
  parameter.paramArray = written.paramArray;
  parameter.optional = written.optional;
  return parameter;
}

function addAccessor(scope: Scope, name: syntax.Identifier, form: "get" | "let" | "set", procedure: Procedure): void {
  const earlier = scope.module.members.get(name.key);
  const property: Property = earlier?.kind === "property" ? earlier : { kind: "property", name: name.text };
  if (property[form]) return reportDuplicate(scope, name, property[form].syntax!.name);
  property[form] = procedure;
  if (property !== earlier) addMember(scope, name, property);
}

function declareProcedure(scope: Scope, declaration: syntax.DeclarationOf<"procedure" | "declare">): Procedure {
  const { module } = scope;
  const { name, form, returns } = declaration;
  const procedure = new Procedure(name.text, form, module, declaration);
  procedure.isPrivate = declaration.visibility === "private";
  procedure.parameters.push(...declaration.parameters.map((parameter) => declareParameter(scope, parameter)));
  if (form === "function" || form === "get") {
    const declared = returns ? typeOfDeclaration(scope, name, returns) : typeOfUndeclared(module, name);
    procedure.result = new Variable(name.text, "result", declared, module, name);
    procedure.result.isArray = declaration.returnsArray;
  }
  module.procedures.push(procedure);
  if (form === "sub" || form === "function") addMember(scope, name, procedure);
  else addAccessor(scope, name, form, procedure);
  return procedure;
}

function declareFields(scope: Scope, record: RecordType): void {
  for (const declarator of record.syntax.fields) {
    const earlier = record.fields.get(declarator.name.key);
    if (earlier) reportDuplicate(scope, declarator.name, earlier.span);
    else record.fields.set(declarator.name.key, declareVariable(scope, declarator, "field"));
  }
}

/** The second round: variables, fields and procedures, whose types are now known. */
export function declareMembers(global: ProgramScope, module: Module): void {
  const scope = new Scope(global, module);
  for (const type of module.types.values()) if (type.kind === "record") declareFields(scope, type);
  for (const declaration of module.syntax.declarations) {
    if (declaration.kind === "procedure" || declaration.kind === "declare") {
      module.declared.set(declaration, [declareProcedure(scope, declaration)]);
    } else if (declaration.kind === "dim") {
      const storage = declaration.visibility === "global" ? "global" : module.isClass ? "field" : "module";
      const variables = declaration.declarators.map((declarator) => {
        const variable = declareVariable(scope, declarator, storage);
        variable.visibility = declaration.visibility === "global" ? "public" : declaration.visibility;
        addMember(scope, declarator.name, variable);
        return variable;
      });
      module.variables.push(...variables);
      module.declared.set(declaration, variables);
    }
  }
}
