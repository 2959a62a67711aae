/** The forms and reports in an `.odb` file. They can be listed, and a form can be opened. */
import { childElements, type XmlElement } from "../../../package/xml.ts";
import {
  BytesInputStream,
  NamedCollection,
  noSuchElement,
  notBuilt,
  type PropertyTable,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { desktop, type OfficeDocument } from "../../document/index.ts";
import { zipFiles } from "../odb/package.ts";
import type { DatabaseDocument } from "./document.ts";

const TEXT_DOCUMENT = "application/vnd.oasis.opendocument.text";

class DocumentDefinition extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["sdb.DocumentDefinition"],
    interfaces: ["sdb.XSubDocument"],
    properties: {
      Name: { type: "string", get: ({ entry }) => entry.attributes["db:name"] ?? "" },
      PersistentPath: { type: "string", get: (definition) => definition.path },
      IsForm: { type: "boolean", get: (definition) => definition.path.startsWith("forms/") },
    } satisfies PropertyTable<DocumentDefinition>,
  };

  readonly entry: XmlElement;
  private readonly owner: DatabaseDocument;
  private document: OfficeDocument | null = null;

  constructor(owner: DatabaseDocument, entry: XmlElement) {
    super();
    this.owner = owner;
    this.entry = entry;
  }

  get path(): string {
    return this.entry.attributes["xlink:href"] ?? "";
  }

  getComponent(): OfficeDocument | null {
    return this.document?.isClosed ? null : this.document;
  }

  open(): OfficeDocument {
    if (!this.$getProperty("IsForm")) notBuilt("Running a report of a database document");
    return (this.document = this.getComponent() ?? this.load());
  }

  private load(): OfficeDocument {
    const folder = `${this.path}/`;
    const inside = [...this.owner.DataSource.file.contents.files].filter(
      ([path]) => path.startsWith(folder) && path !== folder,
    );
    const bytes = zipFiles(TEXT_DOCUMENT, new Map(inside.map(([path, file]) => [path.slice(folder.length), file])));
    const args = {
      InputStream: new BytesInputStream(bytes),
      DocumentTitle: this.$getProperty("Name"),
      Parent: this.owner,
    };
    return desktop().load("private:stream", undefined, new Map<string, UnoValue>(Object.entries(args)));
  }

  close(): boolean {
    this.document?.close(true);
    return true;
  }
}

export class SubDocuments extends NamedCollection {
  static override readonly uno: UnoDescription = {
    interfaces: ["container.XHierarchicalNameAccess", "frame.XComponentLoader"],
  };

  private readonly elements = new Map<string, SubDocuments | DocumentDefinition>();

  constructor(owner: DatabaseDocument, entries: readonly XmlElement[]) {
    super();
    for (const entry of entries) {
      const isFolder = entry.name === "db:component-collection";
      const made = isFolder ? new SubDocuments(owner, childElements(entry)) : new DocumentDefinition(owner, entry);
      this.elements.set(entry.attributes["db:name"] ?? "", made);
    }
  }

  getElementNames(): string[] {
    return [...this.elements.keys()];
  }

  protected elementNamed(path: string): SubDocuments | DocumentDefinition | undefined {
    const [first, ...rest] = path.split("/");
    const folder = this.elements.get(first!);
    return (
      this.elements.get(path) ?? (folder instanceof SubDocuments ? folder.elementNamed(rest.join("/")) : undefined)
    );
  }

  getByHierarchicalName(path: string): UnoValue {
    return this.getByName(path);
  }

  hasByHierarchicalName(path: string): boolean {
    return this.hasByName(path);
  }

  open(path: string): OfficeDocument {
    const found = this.elementNamed(path);
    return found instanceof DocumentDefinition ? found.open() : noSuchElement(path);
  }

  loadComponentFromURL(path: string): OfficeDocument {
    return this.open(path);
  }
}
