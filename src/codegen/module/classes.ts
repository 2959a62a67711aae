import type * as t from "@babel/types";
import type { Procedure, RecordType, Variable } from "../../analysis/symbols.ts";
import { blankLine } from "../comments.ts";
import * as js from "../js.ts";
import { emitProcedure } from "../statements/procedure.ts";
import type { ModuleContext } from "./module-context.ts";
import { Notation } from "./notation.ts";
import { initializeVariables } from "./variables.ts";

export type ClassMember = t.ClassMethod | t.ClassProperty;

function method(
  kind: "constructor" | "method",
  key: t.Identifier,
  params: t.Identifier[],
  body: js.Statement[],
): t.ClassMethod {
  return {
    type: "ClassMethod",
    kind,
    key,
    params,
    body: js.block(body),
    computed: false,
    static: false,
    generator: false,
    async: false,
  };
}

function staticField(name: string, value: js.Expression): t.ClassProperty {
  return { type: "ClassProperty", key: js.id(name), value, computed: false, static: true };
}

export function emitMethod(module: ModuleContext, procedure: Procedure): ClassMember {
  const { params, body } = emitProcedure(module, procedure);
  const key = module.at(procedure.syntax!.name, js.id(module.propertyOf(procedure)), procedure.name);
  return module.at(procedure.syntax!, { ...method("method", key, params, []), body: module.blockOf(procedure, body) });
}

function constructorOf(statements: js.Statement[]): ClassMember[] {
  return statements.length > 0
    ? [method("constructor", js.id("constructor"), [], [js.statement(js.call({ type: "Super" })), ...statements])]
    : [];
}

/** What lets the runtime find the members by their Basic names. */
function describe(
  module: ModuleContext,
  name: string,
  members: readonly (Variable | Procedure)[],
  interfaces: readonly string[] = [],
): ClassMember[] {
  const notation = new Notation(module);
  const entries = members.map(
    (member) => [module.propertyOf(member), notation.of(member, module.propertyOf(member))] as const,
  );
  return [
    { ...staticField("$name", js.string(name)), leadingComments: [blankLine()] },
    staticField("$members", js.object(entries)),
    ...notation.recordTypes().map((records) => staticField("$records", records)),
    ...(interfaces.length > 0 ? [staticField("$implements", js.array(interfaces.map(js.string)))] : []),
  ];
}

function declareClass(name: string, base: js.Expression, body: ClassMember[]): t.ClassDeclaration {
  return { type: "ClassDeclaration", id: js.id(name), superClass: base, body: { type: "ClassBody", body } };
}

export function emitRecord(module: ModuleContext, record: RecordType): js.Statement {
  const fields = [...record.fields.values()];
  const setUp = initializeVariables(module, fields, module.module.initializers.field, record.initializer);
  const body = [...constructorOf(setUp), ...describe(module, record.name, fields)];
  return module.at(record.syntax, declareClass(module.nameOf(record), module.runtime("BasicRecord"), body));
}

export function emitClass(context: ModuleContext, methods: ClassMember[]): js.Statement {
  const { module } = context;
  const fields = module.variables.filter(({ storage }) => storage === "field");
  const interfaces = module.syntax.declarations.flatMap((declaration) =>
    declaration.kind === "implements" ? [declaration.type.name] : [],
  );
  const constructor = constructorOf(initializeVariables(context, fields, module.initializers.field));
  const [first] = methods;
  if (first && constructor.length > 0) first.leadingComments = [blankLine(), ...(first.leadingComments ?? [])];
  const body = [
    ...constructor,
    ...methods,
    ...describe(context, module.name, [...fields, ...module.procedures], interfaces),
  ];
  return declareClass(context.nameOf(module), context.runtime("BasicClass"), body);
}
