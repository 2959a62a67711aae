import {
  elementExists,
  illegalArgument,
  NameAccess,
  noSuchElement,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import type { ResourceKind } from "../../document/model/resources.ts";
import { fromUnoResource, RESOURCE_TYPES, tableOf, toUnoResource } from "../properties/resources.ts";

/** The field by which a struct of the right type is known. */
const MARKS = {
  Gradient: "StartColor",
  TransparencyGradient: "StartColor",
  Hatch: "Distance",
  Dash: "Dots",
  Marker: "Coordinates",
};

/** `GradientTable`, `HatchTable` and the like. */
export class ResourceTable extends NameAccess {
  static override readonly uno: UnoDescription = { interfaces: ["container.XNameContainer"] };
  private readonly document: Pick<OfficeDocument, "model">;
  private readonly kind: ResourceKind;

  constructor(document: Pick<OfficeDocument, "model">, kind: ResourceKind) {
    super();
    this.document = document;
    this.kind = kind;
  }

  override getSupportedServiceNames(): string[] {
    return [`com.sun.star.drawing.${this.kind}Table`];
  }

  override getElementType(): string {
    return RESOURCE_TYPES[this.kind];
  }

  getElementNames(): string[] {
    return [...tableOf(this.document, this.kind).keys()];
  }

  protected elementNamed(name: string): UnoValue {
    const resource = tableOf(this.document, this.kind).get(name);
    return resource && toUnoResource(this.kind, resource.value);
  }

  private put(name: string, given: UnoValue): void {
    const { kind } = this;
    const value = kind === "Bitmap" || MARKS[kind] in Object(given) ? fromUnoResource(kind, given) : undefined;
    tableOf(this.document, kind).set(name, {
      value: value ?? illegalArgument(`"${name}" is no ${RESOURCE_TYPES[kind]}.`),
    });
    this.document.model.changed();
  }

  insertByName(name: string, given: UnoValue): void {
    if (this.hasByName(name)) elementExists(name);
    this.put(name, given);
  }

  replaceByName(name: string, given: UnoValue): void {
    if (!this.hasByName(name)) noSuchElement(name);
    this.put(name, given);
  }

  removeByName(name: string): void {
    if (!tableOf(this.document, this.kind).delete(name)) noSuchElement(name);
    this.document.model.changed();
  }
}
