import { Enumeration, fullName, illegalArgument, NameAccess, type Property } from "../../../../uno/kit.ts";
import type { PropertyTable, UnoDescription, UnoObject, UnoValue } from "../../../../uno/kit.ts";
import { removeContent } from "../../model/editing.ts";
import type { Field } from "../../model/field.ts";
import { type FieldMaster, masterOf } from "../model/contents.ts";
import { userValue } from "../model/variables.ts";
import { WriterObject } from "./base.ts";
import type { WriterContext } from "./context.ts";

const TEXT = { type: "string" };
const DATABASE_NAMES = ["DataBaseName", "DataTableName", "DataColumnName"];

function instanceName({ kind, name }: FieldMaster): string {
  return fullName(`text.fieldmaster.${kind === "Database" ? "DataBase" : kind}.${name}`);
}

/** It joins its document when it gets a name. */
export class MasterObject extends WriterObject {
  static override readonly uno: UnoDescription = {
    implementation: "SwXFieldMaster",
    services: ["text.TextFieldMaster"],
    interfaces: ["lang.XComponent"],
    properties: {
      Name: { type: "string", get: ({ master }) => master.name, set: (object, name) => object.setName(name as string) },
      InstanceName: { type: "string", get: ({ master }) => instanceName(master) },
      DependentTextFields: {
        type: "[]text.XDependentTextField",
        get: (object) => object.fields().map((field) => object.context.objectFor(field)),
      },
    } satisfies PropertyTable<MasterObject>,
  };
  master: FieldMaster;

  constructor(context: WriterContext, master: FieldMaster) {
    super(context);
    this.master = master;
  }

  fields(): Field[] {
    return this.model.fields.inTextOrder().filter((field) => masterOf(field) === this.master);
  }

  setName(name: string): void {
    const { master, model } = this;
    if (name === master.name) return;
    if (master.name !== "") illegalArgument(`The field master ${master.name} cannot be renamed.`);
    if (model.masters.has(`${master.kind}.${name}`.toLowerCase()))
      illegalArgument(`There is already a master ${name}.`);
    master.name = name;
    this.register();
  }

  /** A database column that the document already knows keeps its master. */
  register(): FieldMaster {
    const { master, model } = this;
    if (master.kind === "Database")
      master.name ||= DATABASE_NAMES.map((name) => this.$getProperty(name) as string).join(".");
    if (master.name === "") illegalArgument("The field master has no name.");
    model.changed();
    return (this.master = model.addMaster(master));
  }

  protected override $readProperty(property: Property): UnoValue {
    if (property.name === "Value") return Number(userValue(this.model, this.master)) || 0;
    return this.master.values.get(property.name) ?? property.default;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    if (name === "Value") this.master.values.set("Content", `${value as number}`);
    else this.master.values.set(name, value);
    this.model.changed();
  }

  override dispose(): void {
    this.fields().forEach(removeContent);
    this.model.masters.delete(this.master.key);
    this.model.changed();
    super.dispose();
  }
}

const PROPERTIES: Readonly<Record<FieldMaster["kind"], PropertyTable>> = {
  User: { Content: TEXT, Value: { type: "double" }, IsExpression: { type: "boolean" } },
  SetExpression: {
    SubType: { type: "short" },
    ChapterNumberingLevel: { type: "byte", default: -1 },
    NumberingSeparator: { type: "string", default: "." },
  },
  Database: { DataBaseName: TEXT, DataTableName: TEXT, DataColumnName: TEXT, DataCommandType: { type: "long" } },
};

const classes = /* @__PURE__ */ new Map<string, typeof MasterObject>();

export function masterObject(context: WriterContext, master: FieldMaster): MasterObject {
  const { kind } = master;
  if (!classes.has(kind)) {
    const description = { services: [`text.fieldmaster.${kind}`], properties: PROPERTIES[kind] };
    classes.set(
      kind,
      class extends MasterObject {
        static override readonly uno: UnoDescription = description;
      },
    );
  }
  return new (classes.get(kind)!)(context, master);
}

export class FieldMasters extends NameAccess {
  static override readonly uno: UnoDescription = { services: ["text.TextFieldMasters"] };
  private readonly context: WriterContext;

  constructor(context: WriterContext) {
    super();
    this.context = context;
  }

  getElementNames(): string[] {
    return Array.from(this.context.model.masters.values(), instanceName);
  }

  protected elementNamed(name: string): UnoObject | undefined {
    const master = this.context.model.masters.get(name.toLowerCase().replace("com.sun.star.text.fieldmaster.", ""));
    return master && this.context.objectFor(master);
  }
}

export class TextFields extends WriterObject {
  static override readonly uno: UnoDescription = { services: ["text.TextFields"] };

  createEnumeration(): Enumeration {
    return new Enumeration(this.model.fields.inTextOrder().map((field) => this.context.objectFor(field)));
  }

  getElementType(): string {
    return "text.XDependentTextField";
  }

  hasElements(): boolean {
    return true;
  }

  refresh(): void {
    this.context.document.refresh();
  }
}
