import { type Declaration, findDeclaration, fullName, withBases } from "./idl.ts";

const SIMPLE_KINDS = [
  "void",
  "char",
  "boolean",
  "byte",
  "short",
  "unsigned short",
  "long",
  "unsigned long",
  "hyper",
  "unsigned hyper",
  "float",
  "double",
  "string",
  "type",
  "any",
] as const;

export type TypeKind = (typeof SIMPLE_KINDS)[number] | "enum" | "struct" | "sequence" | "interface";

export interface Field {
  readonly name: string;
  readonly type: UnoType;
}

/** There is one for each type, so they compare by identity. An exception's kind is `struct`. */
export class UnoType {
  /** As LibreOffice spells it: `[]com.sun.star.awt.Point`. */
  readonly name: string;
  readonly kind: TypeKind;
  /** The element type of a sequence, or the arguments of a struct such as `Pair<string,long>`. */
  readonly parts: readonly UnoType[];
  readonly declaration: Declaration | undefined;
  private allFields: readonly Field[] | undefined;
  private readonly fieldsBySpelling = new Map<string, Field>();

  constructor(name: string, kind: TypeKind, parts: readonly UnoType[] = [], declaration?: Declaration) {
    this.name = name;
    this.kind = kind;
    this.parts = parts;
    this.declaration = declaration;
  }

  get element(): UnoType {
    return this.parts[0]!;
  }

  /** Of a struct, with the inherited ones first. */
  get fields(): readonly Field[] {
    return (this.allFields ??= [...withBases(this.declaration!)]
      .flatMap(({ members }) => members)
      .map(({ name, type }) => ({
        name,
        type: unoType(type.replace(/\$(\d)/g, (_, position: string) => this.parts[Number(position)]!.name)),
      })));
  }

  /** In any letter case. */
  findField(name: string): Field | undefined {
    let field = this.fieldsBySpelling.get(name);
    if (!field) {
      field = this.fields.find((candidate) => candidate.name.toLowerCase() === name.toLowerCase());
      if (field) this.fieldsBySpelling.set(name, field);
    }
    return field;
  }

  isA(base: UnoType): boolean {
    return this === base || (!!this.declaration && withBases(this.declaration).has(base.declaration!));
  }
}

const types = /* @__PURE__ */ new Map<string, UnoType>();

function parseGenericStruct(name: string): UnoType | undefined {
  const [, base = "", list = ""] = /^([\w.]+)<(.+)>$/.exec(name) ?? [];
  const declaration = findDeclaration(fullName(base));
  const parts = (list.match(/[^,<]+(<.*>)?/g) ?? []).map((part) => findType(part));
  if (declaration?.kind !== "struct" || !parts.every((part) => part !== undefined)) return undefined;
  return new UnoType(`${declaration.name}<${parts.map((part) => part.name).join(",")}>`, "struct", parts, declaration);
}

function parseType(name: string): UnoType | undefined {
  const simple = SIMPLE_KINDS.find((kind) => kind === name || kind.replace("unsigned ", "u") === name);
  if (simple) return new UnoType(simple, simple);
  if (name.startsWith("[]")) {
    const element = findType(name.slice(2));
    return element && new UnoType(`[]${element.name}`, "sequence", [element]);
  }
  if (name.endsWith(">")) return parseGenericStruct(name);
  const declaration = findDeclaration(fullName(name));
  switch (declaration?.kind) {
    case "typedef":
      return findType(declaration.bases[0]!);
    case "struct":
    case "exception":
      if (declaration.members.some(({ type }) => type.includes("$"))) return undefined;
      return new UnoType(declaration.name, "struct", [], declaration);
    case "enum":
    case "interface":
      return new UnoType(declaration.name, declaration.kind, [], declaration);
    default:
      return undefined;
  }
}

export function findType(name: string): UnoType | undefined {
  let type = types.get(name);
  if (type) return type;
  type = parseType(name);
  if (!type) return undefined;
  type = types.get(type.name) ?? type;
  types.set(type.name, type).set(name, type);
  return type;
}

/** For a name in the runtime's own code, where an unknown one is a programming error. */
export function unoType(name: string): UnoType {
  const type = findType(name);
  if (!type) throw new Error(`${name} is not a UNO type.`);
  return type;
}

/** The value of `com.sun.star.uno.TypeClass`. */
export function typeClassOf(type: UnoType): number {
  if (type.declaration?.kind === "exception") return 19;
  const compound = { enum: 15, struct: 17, sequence: 20, interface: 22 } as Partial<Record<TypeKind, number>>;
  return compound[type.kind] ?? (SIMPLE_KINDS as readonly string[]).indexOf(type.kind);
}

export function simpleTypeOfClass(typeClass: number): UnoType | undefined {
  return findType(SIMPLE_KINDS[typeClass] ?? "");
}
