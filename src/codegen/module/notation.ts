/** Describes procedures and fields to the runtime, in the notation that `parseSignature` reads. */
import { scalarOf } from "../../analysis/static-type.ts";
import type { Parameter, Procedure, RecordType, Variable } from "../../analysis/symbols.ts";
import { isInCell } from "../context.ts";
import * as js from "../js.ts";
import { identifierFrom } from "../names.ts";
import type { ModuleContext } from "./module-context.ts";

const KINDS = { sub: "Sub", function: "Function", get: "Get", let: "Let", set: "Set" } as const;

export class Notation {
  private readonly module: ModuleContext;
  private readonly records = new Set<RecordType>();

  constructor(module: ModuleContext) {
    this.module = module;
  }

  private typeName({ declared }: Variable): string {
    if (!declared.record) return declared.name;
    this.records.add(declared.record);
    return this.module.nameOf(declared.record);
  }

  /** A Variant that only ever holds one type is held bare, and so is described by that type. */
  private suffix(variable: Variable): string {
    const held = variable.storedAs === "Variant" ? scalarOf(variable.type) : undefined;
    const type = held ?? `${this.typeName(variable)}${variable.isArray ? "()" : ""}`;
    return type === "Variant" ? "" : ` As ${type}`;
  }

  private parameter(parameter: Parameter): string {
    const { isCell, optional, paramArray, isArray, mayBeMissing } = parameter;
    const type = this.typeName(parameter);
    const prefix = `${isCell ? "ByRef " : ""}${optional || mayBeMissing ? "Optional " : ""}${paramArray ? "ParamArray " : ""}`;
    return `${prefix}${identifierFrom(parameter.name)}${isArray ? "()" : ""}${type === "Variant" ? "" : ` As ${type}`}`;
  }

  /** `key` is the member's name in JavaScript. */
  of(member: Procedure | Variable, key: string): js.Expression {
    const name = identifierFrom(member.name) === key ? "" : ` ${identifierFrom(member.name)}`;
    if (member.kind === "variable")
      return js.string(
        `${isInCell(member) && member.storage !== "field" ? "Cell" : "Field"}${name}${this.suffix(member)}`,
      );
    const parameters = member.parameters.map((parameter) => this.parameter(parameter)).join(", ");
    return js.string(`${KINDS[member.form]}${name}(${parameters})${member.result ? this.suffix(member.result) : ""}`);
  }

  /** The function that gives the record types named so far, if there are any. */
  recordTypes(): js.Expression[] {
    const names = [...this.records].map((record) => this.module.nameOf(record));
    return names.length > 0 ? [js.arrow(js.object(names.map((name) => [name, js.id(name)])))] : [];
  }
}
