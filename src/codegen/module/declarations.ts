/** The `.d.mts` of a module: its public members as JavaScript callers see them, with the Basic's comments. */
import { Bit, scalarOf } from "../../analysis/static-type.ts";
import type { Module, Parameter, Procedure, RecordType, Variable } from "../../analysis/symbols.ts";
import { commentText } from "../comments.ts";
import { NameScope } from "../names.ts";
import { publicMembers } from "./interface.ts";
import type { Linkage } from "./linkage.ts";
import type { ModuleContext } from "./module-context.ts";

const PLAIN_TYPES: Readonly<Record<string, string>> = { String: "string", Boolean: "boolean", Date: "Date" };
/** Names that a declared class or interface must not hide. */
const AMBIENT = [
  "ArrayLike",
  "Date",
  "Partial",
  "Value",
  "Reference",
  "any",
  "unknown",
  "never",
  "number",
  "string",
  "boolean",
  "object",
  "symbol",
  "bigint",
];

/** A vector or a matrix. Numbers may also come in a typed array. */
function listOf(type: string): string {
  if (type === "unknown") return "(readonly unknown[])";
  if (type === "number") return "(ArrayLike<number> | readonly ArrayLike<number>[])";
  return `(readonly ${type}[] | readonly (readonly ${type}[])[])`;
}

class DeclarationWriter {
  private readonly context: ModuleContext;
  private readonly linkage: Linkage;
  private readonly names = new NameScope("bindings", AMBIENT);
  private readonly typeNames = new Map<RecordType | Module, string>();

  constructor(context: ModuleContext, linkage: Linkage) {
    this.context = context;
    this.linkage = linkage;
  }

  private typeName(type: RecordType | Module): string {
    if (!this.typeNames.has(type)) this.typeNames.set(type, this.names.take(type.name));
    return this.typeNames.get(type)!;
  }

  private classType(module: Module): string {
    if (module === this.context.module) return this.typeName(module);
    const owner = this.context.build.contexts.get(module)!;
    return `import(${JSON.stringify(this.linkage.specifier(this.context.path, owner.path))}).${publicMembers(owner)[0]!.name}`;
  }

  /** What comes in can be anything that converts; what goes out is described as closely as the types are known. */
  private typeOf(variable: Variable, direction: "in" | "out"): string {
    const { declared, isArray } = variable;
    const inferred =
      variable.storage === "result" && variable.storedAs === "Variant" ? scalarOf(variable.type) : undefined;
    const name = inferred ?? declared.name;
    let type = PLAIN_TYPES[name] ?? "number";
    if (declared.record)
      type = direction === "in" ? `Partial<${this.typeName(declared.record)}>` : this.typeName(declared.record);
    else if (declared.classModule) type = `(${this.classType(declared.classModule)} | null)`;
    else if (name === "Variant" || name === "Object") type = direction === "in" ? "unknown" : "Value";
    if (
      variable.storage === "result" &&
      declared.record &&
      variable.type.mask & Bit.Nothing &&
      variable.initialValueRead
    )
      type = `(${type} | null)`;
    if (isArray && !inferred) return direction === "in" ? listOf(type) : `${type}${"[]".repeat(variable.rank ?? 1)}`;
    return type;
  }

  private parameters(parameters: readonly Parameter[]): string {
    const names = new NameScope("bindings");
    const lastRequired = parameters.findLastIndex(({ optional, paramArray }) => !optional && !paramArray);
    const written = parameters.map((parameter, position) => {
      const name = names.take(parameter.name);
      if (parameter.paramArray) return `...${name}: unknown[]`;
      const plain = this.typeOf(parameter, "in").replace(/^\((.*)\)$/, "$1");
      const type =
        parameter.isCell && plain !== "unknown" ? `${plain} | Reference<${this.typeOf(parameter, "in")}>` : plain;
      return position > lastRequired
        ? `${name}?: ${type}`
        : `${name}: ${type}${parameter.optional ? " | undefined" : ""}`;
    });
    return written.join(", ");
  }

  private signature({ parameters, result }: Procedure): string {
    return `(${this.parameters(parameters)}): ${result ? this.typeOf(result, "out").replace(/^\(([^()]*|import.*)\)$/, "$1") : "void"}`;
  }

  /** The comments right above a procedure, or else those that open its body. */
  private documentation(procedure: Procedure, indent: string): string {
    const { declarations } = this.context.module.syntax;
    const leading = (nodes: readonly { kind: string }[]): string[] => {
      const end = nodes.findIndex(({ kind }) => kind !== "comment");
      return (nodes.slice(0, end < 0 ? undefined : end) as { kind: string; text: string }[]).map(({ text }) => text);
    };
    const position = declarations.indexOf(procedure.syntax!);
    const above = leading(declarations.slice(Math.max(0, position - 100), position).reverse()).reverse();
    const hasWords = (lines: string[]): boolean => lines.some((line) => /[\p{L}\p{N}]/u.test(line));
    const chosen = hasWords(above) || procedure.syntax?.kind !== "procedure" ? above : leading(procedure.syntax.body);
    const lines = chosen.map((line) => commentText(line.replace(/^'+/, "")).replaceAll("*/", "* /"));
    if (!hasWords(lines)) return "";
    return lines.length === 1
      ? `${indent}/**${lines[0]} */\n`
      : `${indent}/**\n${lines.map((line) => `${indent} *${line}\n`).join("")}${indent} */\n`;
  }

  private classMembers(module: Module): string[] {
    return [...module.members.values()].flatMap((member) => {
      const key = JSON.stringify(member.name).replace(/^"(?!constructor"|new")([A-Za-z_]\w*)"$/, "$1");
      if (member.kind === "variable")
        return member.isPrivate || member.storage !== "field" ? [] : [`  ${key}: ${this.typeOf(member, "out")};`];
      if (member.kind === "procedure")
        return member.isPrivate ? [] : [`${this.documentation(member, "  ")}  ${key}${this.signature(member)};`];
      if (member.kind !== "property") return [];
      const [getter, setter] = [member.get, member.let ?? member.set].map((accessor) =>
        accessor?.isPrivate ? undefined : accessor,
      );
      const comment = getter ? this.documentation(getter, "  ") : "";
      if (getter && getter.parameters.length > 0) return [`${comment}  ${key}${this.signature(getter)};`];
      const value = setter?.parameters.at(-1);
      return [
        ...(getter ? [`${comment}  get ${key}(): ${this.typeOf(getter.result!, "out")};`] : []),
        ...(value ? [`  set ${key}(value: ${this.typeOf(value, "in")});`] : []),
      ];
    });
  }

  write(): string {
    const exported: string[] = [];
    const parts = publicMembers(this.context).map(({ name, symbol }) => {
      const local = symbol.kind === "module" ? this.typeName(symbol) : this.names.take(name);
      if (local !== name) exported.push(`${local} as ${name}`);
      const prefix = local === name ? "export declare" : "declare";
      if (symbol.kind === "constant") return `${prefix} const ${local}: ${typeof symbol.value().value};`;
      if (symbol.kind === "procedure")
        return `${this.documentation(symbol, "")}${prefix} function ${local}${this.signature(symbol)};`;
      return `${prefix} class ${local} {\n${this.classMembers(symbol)
        .map((line) => `${line}\n`)
        .join("")}}`;
    });
    // The map grows as the fields name further records.
    for (const [record, name] of this.typeNames) {
      if (record.kind !== "record") continue;
      const fields = [...record.fields.values()].map(
        (field) => `  ${this.context.propertyOf(field)}: ${this.typeOf(field, "out")};\n`,
      );
      parts.push(`export interface ${name} {\n${fields.join("")}}`);
    }
    const used = ["Reference", "Value"].filter((name) =>
      parts.some((part) => new RegExp(`[ (<]${name}\\b`).test(part)),
    );
    const head =
      used.length > 0 ? [`import type { ${used.join(", ")} } from ${JSON.stringify(this.linkage.runtime)};`] : [];
    return `${[...head, ...parts, `export {${exported.length > 0 ? ` ${exported.join(", ")} ` : ""}};`].join("\n\n")}\n`;
  }
}

export function writeDeclarations(context: ModuleContext, linkage: Linkage): string {
  return new DeclarationWriter(context, linkage).write();
}
