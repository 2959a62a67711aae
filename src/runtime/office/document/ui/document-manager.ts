/** The menus, toolbars and shortcuts that a document carries. `store` puts them among its files. */
import { parseXml } from "../../../package/xml-reader.ts";
import { serializeXml } from "../../../package/xml-writer.ts";
import type { XmlElement } from "../../../package/xml.ts";
import { notBuilt, type UnoDescription } from "../../../uno/kit.ts";
import type { OfficeDocument } from "../api/document.ts";
import { withIoErrors } from "../io-errors.ts";
import { CommandImages } from "./images.ts";
import type { Items } from "./items.ts";
import { UiManager } from "./manager.ts";
import { RESOURCE_PREFIX } from "./resources.ts";
import { Shortcuts } from "./shortcuts.ts";
import { readItems, readShortcuts, UI_NAMESPACES, writeItems, writeShortcuts } from "./ui-files.ts";

const FOLDER = "Configurations2/";
const SHORTCUTS = `${FOLDER}accelerator/current.xml`;
const RESOURCE_FILE = /^Configurations2\/((?:menubar|popupmenu|toolbar)\/[^/\\]+)\.xml$/;

/** Undefined also for the empty files that older versions wrote. */
function readFile({ model: { kept } }: OfficeDocument, path: string): XmlElement | undefined {
  return withIoErrors(() => {
    const bytes = kept.files.get(path)?.content?.();
    const options = { fileName: `The document's ${path}`, namespaces: UI_NAMESPACES };
    return bytes?.length ? parseXml(bytes, options) : undefined;
  });
}

function writeFile({ model, storesKeptFiles }: OfficeDocument, path: string, root: XmlElement | undefined): void {
  if (!storesKeptFiles) notBuilt("Storing menus, toolbars or shortcuts in a database document");
  const { files } = model.kept;
  files.set(FOLDER, { mediaType: "application/vnd.sun.xml.ui.configuration", content: undefined });
  if (root) files.set(path, { mediaType: "", content: () => new TextEncoder().encode(serializeXml(root)) });
  else files.delete(path);
  model.undo.without(() => model.changed());
}

class DocumentShortcuts extends Shortcuts {
  private readonly document: OfficeDocument;

  constructor(document: OfficeDocument) {
    const root = readFile(document, SHORTCUTS);
    super(root && readShortcuts(root));
    this.document = document;
  }

  override store(): void {
    if (this.isModified()) writeFile(this.document, SHORTCUTS, writeShortcuts(this.entries));
    super.store();
  }
}

class DocumentImages extends CommandImages {
  override store(): void {
    if (this.isModified()) notBuilt("Storing icons in a document");
  }
}

function storedResources(document: OfficeDocument): Map<string, Items> {
  const resources = new Map<string, Items>();
  for (const path of document.model.kept.files.keys()) {
    const name = RESOURCE_FILE.exec(path)?.[1];
    const root = name && readFile(document, path);
    if (root) resources.set(RESOURCE_PREFIX + name, readItems(root));
  }
  return resources;
}

export class DocumentUiManager extends UiManager {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.UIConfigurationManager",
    services: ["ui.UIConfigurationManager"],
  };
  private readonly document: OfficeDocument;
  private readonly images = new DocumentImages();
  private shortcuts: Shortcuts | undefined;

  constructor(document: OfficeDocument) {
    super(storedResources(document));
    this.document = document;
  }

  getShortCutManager(): Shortcuts {
    return (this.shortcuts ??= new DocumentShortcuts(this.document));
  }

  getImageManager(): CommandImages {
    return this.images;
  }

  /** Only what has changed is written, and nothing unless all of it can be. */
  override store(): void {
    const urls = new Set([...this.stored.keys(), ...this.entries.keys()]);
    const changed = [...urls].filter((url) => this.stored.get(url) !== this.entries.get(url));
    const files = changed.map((url) => {
      const [name, items] = [url.slice(RESOURCE_PREFIX.length), this.entries.get(url)];
      return { path: `${FOLDER}${name}.xml`, root: items && writeItems(name.split("/")[0]!, items) };
    });
    for (const { path, root } of files) writeFile(this.document, path, root);
    super.store();
  }
}
