/** The few nodes of the office's configuration that describe the product and its user, and those that a user adds. */
import { currentHost } from "../../host/current.ts";
import type { UnoDescription } from "../core/class.ts";
import { NameAccess } from "../core/containers.ts";
import { elementExists, illegalArgument, noSuchElement, notBuilt, runtimeException } from "../core/exceptions.ts";
import { UnoObject } from "../core/object.ts";
import { Property } from "../core/property.ts";
import { any, type NamedValue, type UnoValue, withoutType } from "../core/values.ts";

/** A plain object is a node; anything else is a value. */
export interface ConfigurationData {
  readonly [name: string]: UnoValue;
}

type Node = Map<string, UnoValue>;

const USER_FIELDS =
  "c l o sn st mail title street initials position apartment givenname homephone postalcode fathersname " +
  "telephonenumber facsimiletelephonenumber";

const FACTORIES = [
  ["text.TextDocument", "Writer"],
  ["sheet.SpreadsheetDocument", "Calc"],
  ["drawing.DrawingDocument", "Draw"],
  ["presentation.PresentationDocument", "Impress"],
] as const;

function describeFactory([service, title]: readonly [string, string]): [string, ConfigurationData] {
  const name = title.toLowerCase();
  const facts = {
    ooSetupFactoryShortName: `s${name}`,
    ooSetupFactoryUIName: title,
    ooSetupFactoryDefaultFilter: `${name}8`,
    ooSetupFactoryEmptyDocumentURL: `private:factory/s${name}`,
    ooSetupFactoryTemplateFile: "",
  };
  return [`com.sun.star.${service}`, facts];
}

function officeData(): ConfigurationData {
  const { locale } = currentHost();
  const version = { ooSetupVersion: "7.4", ooSetupExtension: ".7.2", ooSetupVersionAboutBox: "7.4.7.2" };
  return {
    "org.openoffice.Setup": {
      Product: { ooName: "LibreOffice", ooVendor: "starbasic", ...version, ooSetupVersionAboutBoxSuffix: "" },
      Office: { Factories: Object.fromEntries(FACTORIES.map(describeFactory)) },
      L10N: { ooLocale: "en-US", ooSetupSystemLocale: locale, ooSetupCurrency: "", DecimalSeparatorAsLocale: true },
    },
    "org.openoffice.System": { L10N: { Locale: locale, SystemLocale: locale, UILocale: "en-US" } },
    "org.openoffice.UserProfile": { Data: Object.fromEntries(USER_FIELDS.split(" ").map((name) => [name, ""])) },
    "org.openoffice.Office.Common": {
      Help: { System: "UNIX" },
      Save: { Document: { CreateBackup: false, WarnAlienFormat: true } },
      Misc: { UseSystemFileDialog: false },
      Security: { Scripting: { MacroSecurityLevel: 2 } },
      Undo: { Steps: 100 },
      DateFormat: { TwoDigitYear: 1930 },
    },
    "org.openoffice.Office.Calc": { Calculate: { Other: { Date: { DD: 30, MM: 12, YY: 1899 } } } },
    "org.openoffice.Office.Linguistic": { General: { DefaultLocale: locale, UILocale: "" } },
  };
}

function merge(node: Node, data: ConfigurationData): Node {
  for (const [name, value] of Object.entries(data)) {
    const isNode = typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
    const existing = node.get(name);
    const child = existing instanceof Map ? (existing as Node) : new Map<string, UnoValue>();
    node.set(name, isNode ? merge(child, value as ConfigurationData) : value);
  }
  return node;
}

let rootNode: Node | undefined;
const root = (): Node => (rootNode ??= merge(new Map(), officeData()));

/** Adds to the configuration: `addConfiguration({ "org.example.Tool": { Options: { Size: 3 } } })`. */
export function addConfiguration(data: ConfigurationData): void {
  merge(root(), data);
}

const segmentsOf = (path: string): string[] => path.split("/").filter((segment) => segment !== "");

/** The changes that an update access has not yet committed, by node. */
type Pending = Map<Node, Node>;

class ConfigurationAccess extends NameAccess {
  static override readonly uno: UnoDescription = {
    implementation: "configmgr.RootAccess",
    services: ["configuration.ConfigurationAccess"],
    interfaces: [
      "beans.XPropertySet",
      "beans.XMultiPropertySet",
      "beans.XHierarchicalPropertySet",
      "container.XNamed",
      "lang.XComponent",
    ],
    keepsTypes: true,
  };
  protected readonly node: Node;
  protected readonly pending: Pending;
  private readonly path: string;

  constructor(node: Node, path: string, pending: Pending) {
    super();
    this.node = node;
    this.path = path;
    this.pending = pending;
  }

  getName(): string {
    return segmentsOf(this.path).at(-1)!;
  }

  getHierarchicalName(): string {
    return this.path;
  }

  override getElementType(): string {
    return "any";
  }

  getElementNames(): string[] {
    return [...new Set([...this.node.keys(), ...(this.pending.get(this.node)?.keys() ?? [])])];
  }

  protected elementNamed(name: string): UnoValue {
    const value = this.pending.get(this.node)?.get(name) ?? this.node.get(name);
    if (typeof value === "number" && (value | 0) === value) return any("long", value);
    if (!(value instanceof Map)) return value;
    return new (this.constructor as typeof ConfigurationAccess)(value as Node, `${this.path}/${name}`, this.pending);
  }

  private elementAtPath(path: string): UnoValue {
    const descend = (parent: UnoValue, name: string): UnoValue =>
      parent instanceof ConfigurationAccess ? parent.elementNamed(name) : undefined;
    return segmentsOf(path).reduce(descend, this);
  }

  getByHierarchicalName(path: string): UnoValue {
    return this.elementAtPath(path) ?? noSuchElement(path);
  }

  hasByHierarchicalName(path: string): boolean {
    return this.elementAtPath(path) !== undefined;
  }

  getHierarchicalPropertyValue(path: string): UnoValue {
    return this.getByHierarchicalName(path);
  }

  override $properties(): Map<string, Property> {
    const readOnly = !(this instanceof ConfigurationUpdateAccess);
    return new Map(this.getElementNames().map((name) => [name, new Property(name, { type: "any", readOnly })]));
  }

  protected override $readProperty({ name }: Property): UnoValue {
    return this.elementNamed(name);
  }
}

class ConfigurationUpdateAccess extends ConfigurationAccess {
  static override readonly uno: UnoDescription = {
    services: ["configuration.ConfigurationUpdateAccess"],
    interfaces: ["container.XNameContainer", "util.XChangesBatch"],
  };

  private change(name: string, value: UnoValue): void {
    if (this.node.get(name) instanceof Map) illegalArgument(`${name} is a node of the configuration, not a value.`);
    this.pending.set(this.node, (this.pending.get(this.node) ?? new Map<string, UnoValue>()).set(name, value));
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.change(name, value);
  }

  replaceByName(name: string, value: UnoValue): void {
    this.change(this.hasByName(name) ? name : noSuchElement(name), value);
  }

  insertByName(name: string, value: UnoValue): void {
    this.change(this.hasByName(name) ? elementExists(name) : name, value);
  }

  hasPendingChanges(): boolean {
    return this.pending.size > 0;
  }

  commitChanges(): void {
    for (const [node, changes] of this.pending) for (const [name, value] of changes) node.set(name, value);
    this.pending.clear();
  }
}

function nodeAt(path: string): Node {
  const descend = (parent: UnoValue, name: string): UnoValue =>
    parent instanceof Map ? (parent as Node).get(name) : undefined;
  const node = segmentsOf(path).reduce(descend, root());
  if (node instanceof Map) return node as Node;
  if (/^\/?org\.openoffice\./.test(path)) notBuilt(`The configuration node ${path}`, "addConfiguration can supply it.");
  return runtimeException(`The configuration has no node ${path}.`);
}

export class ConfigurationProvider extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.configuration.DefaultProvider",
    services: ["configuration.DefaultProvider"],
    interfaces: ["lang.XMultiServiceFactory", "lang.XLocalizable"],
  };

  createInstanceWithArguments(service: string, args: readonly UnoValue[]): ConfigurationAccess {
    const named = (args as readonly Partial<NamedValue>[]).find((argument) => /^nodepath$/i.test(argument?.Name ?? ""));
    const path = withoutType(named?.Value ?? args[0]);
    if (typeof path !== "string") return illegalArgument("The argument nodepath is missing.");
    const kind = /^com\.sun\.star\.configuration\.Configuration(Update)?Access$/.exec(service);
    if (!kind) return illegalArgument(`The configuration has no service ${service}.`);
    const Access = kind[1] ? ConfigurationUpdateAccess : ConfigurationAccess;
    return new Access(nodeAt(path), `/${segmentsOf(path).join("/")}`, new Map());
  }

  getLocale(): object {
    return { Language: "en", Country: "US" };
  }
}
