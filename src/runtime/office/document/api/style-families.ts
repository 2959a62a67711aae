import {
  byName,
  elementExists,
  illegalArgument,
  NamedCollection,
  type NamedValue,
  noSuchElement,
  propertyValue,
  requireInstance,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import { loadDocument } from "../loading.ts";
import { adoptResources } from "../model/resource-use.ts";
import { Style, type StyleFamily } from "../model/styles.ts";
import type { OfficeDocument } from "./document.ts";
import { StyleObject, styleObject } from "./style.ts";

const WRITER_TITLES: Readonly<Record<string, string>> = { PageStyles: "Pages", NumberingStyles: "List" };

class StyleFamilyObject extends NamedCollection {
  static override readonly uno: UnoDescription = {
    services: ["style.StyleFamily"],
    interfaces: ["container.XNameContainer", "beans.XPropertySet"],
  };
  protected readonly document: OfficeDocument;
  protected readonly family: StyleFamily;

  constructor(document: OfficeDocument, family: StyleFamily) {
    super();
    this.document = document;
    this.family = family;
  }

  /** Only `getPropertyValue` reaches it: to Basic, `DisplayName` would be the name of a style. */
  override getPropertyValue(property: string): UnoValue {
    if (property !== "DisplayName") return super.getPropertyValue(property);
    const { name } = this.family.definition;
    if (this.document.kind !== "swriter") return name.replace(/Styles$/, " Styles");
    return WRITER_TITLES[name] ?? name.replace(/Styles$/, "");
  }

  override getElementType(): string {
    return "style.XStyle";
  }

  getElementNames(): string[] {
    return this.family.styles.map((style) => style.name);
  }

  protected elementNamed(name: string): UnoValue {
    const style = this.family.find(name);
    return style && styleObject(this.document, style);
  }

  private requireNew(element: UnoValue): StyleObject {
    const object = requireInstance(element, StyleObject, "a style");
    const { style, document } = object;
    if (style.definition !== this.family.definition)
      illegalArgument(`It is no style of ${this.family.definition.name}.`);
    if (style.family || document !== this.document) illegalArgument("The style must be a new one of this document.");
    return object;
  }

  insertByName(name: string, element: UnoValue): void {
    if (this.family.find(name)) elementExists(name);
    if (name === "") illegalArgument("A style needs a name.");
    const object = this.requireNew(element);
    const { style, pending } = object;
    style.name = name;
    style.parent = this.family.find(pending.parent ?? this.family.definition.rootStyle ?? "");
    object.change(() => this.family.add(style));
    style.follow = this.family.find(pending.follow ?? "");
    object.pending = {};
  }

  replaceByName(name: string, element: UnoValue): void {
    this.requireNew(element);
    this.removeByName(name);
    this.insertByName(name, element);
  }

  /** A built-in style stays, with no error. */
  removeByName(name: string): void {
    const style = this.family.find(name) ?? noSuchElement(name);
    if (!style.isUserDefined) return;
    this.family.remove(style);
    this.document.model.changed();
  }
}

class StyleFactoryFamily extends StyleFamilyObject {
  static override readonly uno: UnoDescription = { interfaces: ["lang.XSingleServiceFactory", "container.XNamed"] };

  createInstance(): StyleObject {
    return styleObject(this.document, new Style(this.family.definition));
  }

  getName(): string {
    return this.family.definition.name;
  }
}

/** The option of `loadStylesFromURL` that governs each family. */
const LOAD_OPTIONS: Readonly<Record<string, string>> = {
  CellStyles: "LoadCellStyles",
  ParagraphStyles: "LoadTextStyles",
  CharacterStyles: "LoadTextStyles",
  FrameStyles: "LoadFrameStyles",
  PageStyles: "LoadPageStyles",
  NumberingStyles: "LoadNumberingStyles",
};

export class StyleFamilies extends NamedCollection {
  static override readonly uno: UnoDescription = {
    services: ["style.StyleFamilies"],
    interfaces: ["style.XStyleLoader"],
  };
  private readonly document: OfficeDocument;

  constructor(document: OfficeDocument) {
    super();
    this.document = document;
  }

  getElementNames(): string[] {
    return [...this.document.model.styleFamilies.keys()];
  }

  protected elementNamed(name: string): UnoValue {
    const { document } = this;
    const family = document.model.styleFamilies.get(name);
    if (!family) return undefined;
    return document.part(
      family,
      () => new (family.definition.isFactory ? StyleFactoryFamily : StyleFamilyObject)(document, family),
    );
  }

  getStyleLoaderOptions(): NamedValue[] {
    const options = this.getElementNames().flatMap((name) => LOAD_OPTIONS[name] ?? []);
    return [...new Set([...options, "OverwriteStyles"])].map((name) => propertyValue(name, true));
  }

  loadStylesFromURL(url: string, given: readonly NamedValue[]): void {
    const options = byName(given);
    const { model } = this.document;
    const source = loadDocument(url, options).model;
    for (const [name, family] of model.styleFamilies) {
      const offered =
        options.get(LOAD_OPTIONS[name] ?? "") === false ? [] : (source.styleFamilies.get(name)?.styles ?? []);
      const isWanted = (style: Style): boolean =>
        style.isStored && (options.get("OverwriteStyles") !== false || !family.find(style.name)?.isStored);
      const pairs = offered
        .filter(isWanted)
        .map((from) => [from, family.find(from.name) ?? family.add(new Style(family.definition, from.name))] as const);
      for (const [, to] of pairs) to.parent = undefined;
      for (const [from, to] of pairs) {
        const [parent, key] = [from.parent && family.find(from.parent.name), from.values.get("NumberFormat")];
        Object.assign(to, {
          values: adoptResources(from.values, source.resources, model.resources),
          extra: from.extra,
          follow: from.follow && family.find(from.follow.name),
        });
        if (!parent?.inheritsFrom(to)) to.parent = parent;
        if (typeof key === "number")
          to.values.set("NumberFormat", model.numberFormats.adopt(key, source.numberFormats));
        family.changed(to);
      }
    }
    model.changed();
  }
}
