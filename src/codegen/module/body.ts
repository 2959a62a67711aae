/** The part of an emitted module that follows the Basic text. */
import type { Constant, Procedure, RecordType, Variable } from "../../analysis/symbols.ts";
import type { Declaration } from "../../grammar/syntax.ts";
import { commentCarrier, CommentedList } from "../comments.ts";
import { Context } from "../context.ts";
import { literal } from "../expressions/constants.ts";
import * as js from "../js.ts";
import { emitProcedure } from "../statements/procedure.ts";
import { followsBlankLine } from "../statements/statements.ts";
import { type ClassMember, emitClass, emitMethod, emitRecord } from "./classes.ts";
import type { ModuleContext } from "./module-context.ts";
import { declareVariables, emitInitializers } from "./variables.ts";

function emitConstant(module: ModuleContext, constant: Constant): js.Statement {
  const value = literal(new Context(module, module.module.initializers.module), constant.value());
  return module.at(constant.span, js.declare("const", [js.id(module.nameOf(constant)), value]));
}

function emitFunction(module: ModuleContext, procedure: Procedure): js.Statement {
  const { params, body } = emitProcedure(module, procedure);
  const id = module.at(procedure.syntax!.name, js.id(module.nameOf(procedure)), procedure.name);
  return module.at(procedure.syntax!, {
    type: "FunctionDeclaration",
    id,
    params,
    body: module.blockOf(procedure, body),
    generator: false,
    async: false,
  });
}

function emitSymbols(
  module: ModuleContext,
  symbols: readonly (Constant | RecordType | Procedure | Variable)[],
): js.Statement[] {
  const variables = symbols.filter((symbol) => symbol.kind === "variable").filter(({ storage }) => storage !== "field");
  return [
    ...declareVariables(module, variables),
    ...symbols.flatMap((symbol) => {
      if (symbol.kind === "constant") return [emitConstant(module, symbol)];
      if (symbol.kind === "record") return [emitRecord(module, symbol)];
      return symbol.kind === "procedure" ? [emitFunction(module, symbol)] : [];
    }),
  ];
}

/** In a class module, what follows the first procedure goes into the class, as do the comments right above it. */
function startOfMethods(declarations: readonly Declaration[]): number {
  let start = declarations.findIndex(({ kind }) => kind === "procedure");
  while (start > 0 && declarations[start - 1]!.kind === "comment") start--;
  return start < 0 ? Infinity : start;
}

export function emitBody(context: ModuleContext): js.Statement[] {
  const { module } = context;
  const { declarations } = module.syntax;
  const outer = new CommentedList<js.Statement>();
  const methods = new CommentedList<ClassMember>();
  const classStart = module.isClass ? startOfMethods(declarations) : Infinity;
  declarations.forEach((declaration, position) => {
    const symbols = module.declared.get(declaration) ?? [];
    const method = module.isClass ? symbols.find((symbol) => symbol.kind === "procedure") : undefined;
    const list = method || (declaration.kind === "comment" && position >= classStart) ? methods : outer;
    const previous = declarations[position - 1]?.kind;
    if (followsBlankLine(module.source.source, declaration) || previous === "procedure" || previous === "type")
      list.gap();
    if (declaration.kind === "comment") list.comment(declaration.text, declaration.trailing);
    else if (method) methods.push([emitMethod(context, method)]);
    else outer.push(emitSymbols(context, symbols));
  });
  const statics = declareVariables(
    context,
    module.variables.filter(({ storage }) => storage === "static"),
  );
  const classes = module.isClass
    ? [emitClass(context, methods.finish(commentCarrier as unknown as () => ClassMember))]
    : [];
  for (const part of [classes, statics, emitInitializers(context)]) {
    if (part.length > 0) outer.gap();
    outer.push(part);
  }
  return outer.finish(commentCarrier);
}
