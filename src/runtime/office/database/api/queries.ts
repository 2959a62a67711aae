import type { XmlElement } from "../../../package/xml.ts";
import {
  elementExists,
  illegalArgument,
  NamedCollection,
  noSuchElement,
  type Property,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { QueryDescription } from "../odb/content.ts";
import { positionalParameters } from "../sql/rewriting.ts";
import { CatalogList } from "./catalog-list.ts";
import { Column, Columns } from "./columns.ts";
import type { Connection } from "./connection.ts";

/** How a table or a query is shown. */
export const DATA_SETTINGS: PropertyTable = {
  Filter: { type: "string" },
  ApplyFilter: { type: "boolean" },
  Order: { type: "string" },
  GroupBy: { type: "string" },
  HavingClause: { type: "string" },
  RowHeight: { type: "long", maybeVoid: true },
  TextColor: { type: "long", maybeVoid: true },
  FontDescriptor: { type: "awt.FontDescriptor" },
};

/** The properties that are stored, by their field in a description. */
const STORED = {
  command: "Command",
  escapeProcessing: "EscapeProcessing",
  filter: "Filter",
  applyFilter: "ApplyFilter",
  order: "Order",
} as const;

export class QueryDefinition extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["sdb.QueryDefinition"],
    interfaces: ["sdbcx.XRename"],
    properties: {
      ...DATA_SETTINGS,
      Name: { type: "string" },
      Command: { type: "string" },
      EscapeProcessing: { type: "boolean", default: true },
      UpdateTableName: { type: "string" },
      UpdateSchemaName: { type: "string" },
      UpdateCatalogName: { type: "string" },
      LayoutInformation: { type: "[]beans.PropertyValue" },
    },
  };

  owner: QueryDefinitions | undefined;
  element: XmlElement | undefined;

  get command(): string {
    return this.$getProperty("Command") as string;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    super.$writeProperty(property, value);
    this.owner?.onChange();
  }

  rename(name: string): void {
    this.owner?.rename(this.$getProperty("Name") as string, name);
    this.$setProperty("Name", name);
  }
}

export class QueryDefinitions extends NamedCollection {
  static override readonly uno: UnoDescription = {
    services: ["sdb.DefinitionContainer"],
    interfaces: ["container.XNameContainer", "lang.XSingleServiceFactory"],
  };

  readonly elements = new Map<string, QueryDefinition>();
  readonly onChange: () => void;

  constructor(onChange: () => void) {
    super();
    this.onChange = onChange;
  }

  load(descriptions: readonly QueryDescription[]): void {
    for (const description of descriptions) {
      const query = new QueryDefinition();
      query.element = description.element;
      for (const [field, name] of Object.entries(STORED)) query.$setProperty(name, description[field as "command"]);
      this.put(description.name, query);
    }
  }

  describe(): QueryDescription[] {
    return [...this.elements].map(([name, query]) => {
      const fields = Object.entries(STORED).map(([field, property]) => [field, query.$getProperty(property)]);
      return { ...Object.fromEntries(fields), name, element: query.element } as QueryDescription;
    });
  }

  getElementNames(): string[] {
    return [...this.elements.keys()];
  }

  protected elementNamed(name: string): QueryDefinition | undefined {
    return this.elements.get(name);
  }

  private put(name: string, element: UnoValue): void {
    const query = requireInstance(element, QueryDefinition, "a query definition");
    query.owner = this;
    this.elements.set(name, query);
    query.$setProperty("Name", name);
  }

  private requireFree(name: string): void {
    if (name === "" || name.includes("/")) illegalArgument("A query needs a name, which must not hold a slash.");
    if (this.elements.has(name)) elementExists(name);
  }

  insertByName(name: string, element: UnoValue): void {
    this.requireFree(name);
    this.put(name, element);
  }

  replaceByName(name: string, element: UnoValue): void {
    if (!this.elements.has(name)) noSuchElement(name);
    this.put(name, element);
  }

  removeByName(name: string): void {
    (this.elements.get(name) ?? noSuchElement(name)).owner = undefined;
    this.elements.delete(name);
    this.onChange();
  }

  rename(from: string, to: string): void {
    this.requireFree(to);
    this.elements.set(to, this.elements.get(from)!);
    this.elements.delete(from);
  }

  createInstance(): QueryDefinition {
    return new QueryDefinition();
  }

  createInstanceWithArguments(): QueryDefinition {
    return this.createInstance();
  }
}

/** A definition as a connection sees it: with its columns. */
class Query extends QueryDefinition {
  static override readonly uno: UnoDescription = { services: ["sdb.Query"] };
  private readonly definition: QueryDefinition;
  private readonly connection: Connection;

  constructor(definition: QueryDefinition, connection: Connection) {
    super();
    this.definition = definition;
    this.connection = connection;
  }

  protected override $readProperty({ name }: Property): UnoValue {
    return this.definition.$getProperty(name);
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.definition.$setProperty(name, value);
  }

  override rename(name: string): void {
    this.definition.rename(name);
  }

  getColumns(): Columns {
    const { sql } = positionalParameters(this.connection.expand(this.command));
    return new Columns(this.connection.describe(sql).map((column) => new Column(column)));
  }
}

export function queriesOf(connection: Connection): CatalogList {
  const definitions = connection.source.getQueryDefinitions();
  return new CatalogList({
    names: () => definitions.getElementNames(),
    element: (name) => new Query(definitions.elements.get(name)!, connection),
    descriptor: () => new QueryDefinition(),
    append(descriptor) {
      const query = new QueryDefinition();
      for (const name of Object.values(STORED)) query.$setProperty(name, descriptor.$getProperty(name));
      definitions.insertByName(descriptor.$getProperty("Name") as string, query);
    },
    drop: (name) => definitions.removeByName(name),
  });
}
