import { odfSource } from "../../../filters/odf/common/source.ts";
import { readOdf } from "../../../filters/odf/common/read.ts";
import { withMetadata } from "../../../filters/odf/common/replace-meta.ts";
import { currentFiles } from "../../../host/current-files.ts";
import { currentHost } from "../../../host/current.ts";
import { readWholeFile } from "../../../host/file-operations.ts";
import {
  any,
  illegalArgument,
  type NamedValue,
  Property,
  PropertyAttribute,
  propertyValue,
  type PropertyDefinition,
  shortName,
  struct,
  throwUno,
  typeOfValue,
  unknownProperty,
  type UnoDescription,
  UnoObject,
  type UnoValue,
  withoutType,
} from "../../../uno/kit.ts";
import { withIoException } from "../../../uno/services/files/file-stream.ts";
import { withIoErrors } from "../io-errors.ts";
import { DocumentModel } from "../model/document-model.ts";
import { type DateTime, dateTimeAt, type Metadata, type UserProperty } from "../model/metadata.ts";

const STORABLE_TYPES = /^(string|boolean|double|float|hyper|long|short|util\.(Date|DateTime|Time|Duration))$/;

class UserDefinedProperties extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.comphelper.OPropertyBag",
    services: ["beans.PropertyBag"],
    keepsTypes: true,
  };
  private readonly model: DocumentModel;

  constructor(model: DocumentModel) {
    super();
    this.model = model;
  }

  private get entries(): Map<string, UserProperty> {
    return this.model.metadata.userDefined;
  }

  override $properties(): ReadonlyMap<string, Property> {
    const sorted = [...this.entries].sort(([first], [second]) => (first < second ? -1 : 1));
    const definition = ({ type, isRemovable }: UserProperty): PropertyDefinition => ({
      type,
      attributes: isRemovable ? PropertyAttribute.Removable : 0,
    });
    return new Map(sorted.map(([name, entry]) => [name, new Property(name, definition(entry))]));
  }

  protected override $readProperty({ name }: Property): UnoValue {
    return this.entries.get(name)!.value;
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    this.entries.get(name)!.value = withoutType(value)!;
    this.model.changed();
  }

  addProperty(name: string, attributes: number, value: UnoValue): void {
    if (this.entries.has(name))
      throwUno("beans.PropertyExistException", `There is already a property named "${name}".`);
    // Basic sends a small number as a byte, which LibreOffice refuses.
    const type = shortName(typeOfValue(value).name).replace(/^byte$/, "long");
    if (!STORABLE_TYPES.test(type))
      throwUno("beans.IllegalTypeException", `A document cannot keep a property of type ${type}.`);
    if (name === "") illegalArgument("A property needs a name.");
    this.entries.set(name, {
      type,
      isRemovable: (attributes & PropertyAttribute.Removable) !== 0,
      value: withoutType(value)!,
    });
    this.model.changed();
  }

  removeProperty(name: string): void {
    const { isRemovable } = this.entries.get(name) ?? unknownProperty(name);
    if (!isRemovable) throwUno("beans.NotRemoveableException", `The property "${name}" was not added as removable.`);
    this.entries.delete(name);
    this.model.changed();
  }

  override getPropertyValues(): NamedValue[] {
    return [...this.$properties().keys()].map((name) => propertyValue(name, this.getPropertyValue(name)));
  }

  override setPropertyValues(values: readonly unknown[]): void {
    for (const { Name, Value } of values as NamedValue[]) this.setPropertyValue(Name, Value);
  }
}

const PLAIN_FIELDS = [
  "Author",
  "Generator",
  "Title",
  "Subject",
  "Description",
  "Keywords",
  "Language",
  "ModifiedBy",
  "PrintedBy",
  "TemplateName",
  "TemplateURL",
  "AutoloadURL",
  "AutoloadSecs",
  "DefaultTarget",
  "EditingCycles",
  "EditingDuration",
] as const;
const DATE_FIELDS = ["CreationDate", "ModificationDate", "PrintDate", "TemplateDate"] as const;

export class DocumentProperties extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "SfxDocumentMetaData",
    services: ["document.DocumentProperties"],
  };
  private readonly model: DocumentModel;
  private readonly userDefined: UserDefinedProperties;

  constructor(model: DocumentModel) {
    super();
    this.model = model;
    this.userDefined = new UserDefinedProperties(model);
    for (const name of [...PLAIN_FIELDS, ...DATE_FIELDS]) {
      const isDate = name.endsWith("Date");
      Object.defineProperty(this, name, {
        get: () => model.metadata[name] ?? struct("util.DateTime", {}),
        set: (value: UnoValue) =>
          this.change({ [name]: isDate && (value as DateTime).Month === 0 ? undefined : value }),
      });
    }
  }

  private change(fields: Partial<Metadata>): void {
    Object.assign(this.model.metadata, fields);
    this.model.changed();
  }

  get DocumentStatistics(): NamedValue[] {
    const counts = [...this.model.metadata.statistics];
    return counts.map(([Name, count]) => struct("beans.NamedValue", { Name, Value: any("long", count) }));
  }

  set DocumentStatistics(counts: readonly NamedValue[]) {
    this.change({ statistics: new Map(counts.map(({ Name, Value }) => [Name, Number(Value)])) });
  }

  getUserDefinedProperties(): UnoObject {
    return this.userDefined;
  }

  resetUserData(Author: string): void {
    const history = { ModifiedBy: "", PrintedBy: "", ModificationDate: undefined, PrintDate: undefined };
    this.change({
      ...history,
      Author,
      CreationDate: dateTimeAt(currentHost().now()),
      EditingCycles: 1,
      EditingDuration: 0,
    });
  }

  loadFromMedium(url: string): void {
    const bytes = withIoException(url, () => readWholeFile(currentFiles(), url));
    const loaded = new DocumentModel();
    const ignore = (): void => {};
    withIoErrors(() =>
      readOdf(odfSource(bytes, url), loaded, { streamBody: () => ({ open: ignore, close: ignore, text: ignore }) }),
    );
    this.model.metadata = loaded.metadata;
    Object.assign(this.model.kept.namespaces, loaded.kept.namespaces);
  }

  /** Replaces the properties in a file, and leaves the rest of it as it is. */
  storeToMedium(url: string): void {
    const bytes = withIoException(url, () => readWholeFile(currentFiles(), url));
    const changed = withIoErrors(() => withMetadata(bytes, url, this.model));
    withIoException(url, () => currentFiles().replace(url, changed));
  }
}
