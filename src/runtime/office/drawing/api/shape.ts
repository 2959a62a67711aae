import {
  isSameValue,
  type Property,
  PropertyState,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import { StyleObject, styleObject } from "../../document/api/style.ts";
import type { Size } from "../../document/model/graphic.ts";
import type { Style } from "../../document/model/styles.ts";
import { userAttributesProperty } from "../../text/api/user-attributes.ts";
import { without } from "../../text/model/format.ts";
import { paragraphsOf } from "../../text/model/navigation.ts";
import { normalized } from "../../text/properties/definition.ts";
import { Drawing } from "../model/drawing.ts";
import { removeShape } from "../model/editing.ts";
import { type Point, roundPoint, roundRectangle } from "../model/geometry.ts";
import { ROLES, serviceOf } from "../model/kinds.ts";
import { moveTo, placeOf, resize } from "../model/placement.ts";
import type { Shape, ShapeList } from "../model/shape.ts";
import { fitToText, rememberSize } from "../model/text-layout.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { geometryProperties } from "./geometry-properties.ts";
import { GluePoints } from "./glue-points.ts";
import { layerProperties } from "./layers.ts";
import { uiNameProperties } from "./ui-names.ts";

const isTextProperty = (name: string): boolean => /^(Char|Para)/.test(name);

/** The object that has a list of shapes as its page or group, by that list. */
export const listObjects = /* @__PURE__ */ new WeakMap<ShapeList, UnoObject>();

function textOf(field: "title" | "description"): PropertyTable<ShapeObject>[string] {
  return {
    type: "string",
    get: ({ shape }) => shape[field],
    set: (object, text) => object.change(() => (object.shape[field] = text as string)),
  };
}

export function commonShapeProperties(): PropertyTable<ShapeObject> {
  return {
    ...geometryProperties(),
    ...layerProperties(),
    ...uiNameProperties(),
    Name: { type: "string", get: (object) => object.getName(), set: (object, name) => object.setName(name as string) },
    UserDefinedAttributes: userAttributesProperty<ShapeObject>({
      group: "graphic",
      modelOf: ({ shape }) => shape.model,
      formatOf: ({ shape }) => shape.values,
      change: (object, change) => object.change(() => (object.shape.values = new Map(change(object.shape.values)))),
    }),
    Title: textOf("title"),
    Description: textOf("description"),
    LinkDisplayName: { type: "string", get: (object) => object.getName() },
    Hyperlink: {
      type: "string",
      get: ({ shape }) => shape.link?.["xlink:href"] ?? "",
      set: (object, url) =>
        object.change(
          () => (object.shape.link = url ? { "xlink:type": "simple", "xlink:href": url as string } : undefined),
        ),
    },
    ZOrder: {
      type: "long",
      get: ({ shape }) => shape.list?.shapes.indexOf(shape) ?? 0,
      set: (object, index) => object.change(() => object.shape.list?.add(object.shape, Math.max(index as number, 0))),
    },
    Style: {
      type: "style.XStyle",
      maybeVoid: true,
      get: ({ document, shape }) => shape.style?.current && styleObject(document, shape.style.current),
      set: (object, style) => object.applyStyle(requireInstance(style, StyleObject, "a style").style),
    },
  };
}

export class ShapeObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "SvxShape",
    services: ["drawing.Shape"],
    interfaces: ["container.XNamed", "container.XChild", "drawing.XGluePointsSupplier", "beans.XMultiPropertyStates"],
    unbuilt: UNBUILT.shape,
  };

  readonly document: OfficeDocument;
  readonly shape: Shape;

  constructor(document: OfficeDocument, shape: Shape) {
    super();
    this.document = document;
    this.shape = shape;
  }

  /** Makes a change, and tells the document. */
  change(action: () => unknown): void {
    action();
    if (!this.shape.list) return;
    fitToText(this.shape);
    this.shape.model.changed();
  }

  /** What the text has throughout holds for the shape. */
  private valueInText(name: string): UnoValue {
    const values = [...paragraphsOf(this.shape.body)].flatMap(({ format, runs }) =>
      runs.length === 0 ? [format.get(name)] : runs.map((run) => run.format.get(name) ?? format.get(name)),
    );
    return values.every((value) => isSameValue(value, values[0])) ? values[0] : undefined;
  }

  private clearInText(name: string): void {
    for (const paragraph of this.shape.text && isTextProperty(name) ? paragraphsOf(this.shape.text) : []) {
      const isCleared = (other: string): boolean => other === name;
      paragraph.format = without(paragraph.format, isCleared);
      paragraph.splice(
        0,
        paragraph.length,
        paragraph.runs.map((run) => ({ ...run, format: without(run.format, isCleared) })),
      );
    }
  }

  protected override $readProperty(property: Property): UnoValue {
    const { name } = property;
    const inText = this.shape.text && isTextProperty(name) ? this.valueInText(name) : undefined;
    return inText ?? this.shape.value<UnoValue>(name) ?? property.default;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    this.clearInText(property.name);
    this.change(() => this.shape.values.set(property.name, normalized(property, value)));
  }

  protected override $resetProperty({ name }: Property): void {
    this.clearInText(name);
    this.change(() => this.shape.values.delete(name));
  }

  protected override $propertyState({ name }: Property): number {
    return this.shape.values.has(name) ? PropertyState.Direct : PropertyState.Default;
  }

  /** As in LibreOffice, what the style sets is no longer set directly. */
  applyStyle(style: Style): void {
    const { shape } = this;
    if (style === shape.style) return;
    const sets = (each: Style | undefined, name: string): boolean =>
      !!each && (each.values.has(name) || sets(each.parent, name));
    for (const name of [...shape.values.keys()]) if (sets(style, name)) shape.values.delete(name);
    this.change(() => (shape.style = style));
  }

  getShapeType(): string {
    const { role, kind } = this.shape;
    const service =
      role !== undefined && Object.hasOwn(ROLES, role) ? `presentation.${ROLES[role]![0]}Shape` : serviceOf(kind);
    return `com.sun.star.${service}`;
  }

  override getSupportedServiceNames(): readonly string[] {
    const ofSlides =
      this.shape.model instanceof Drawing
        ? ["com.sun.star.presentation.Shape", "com.sun.star.document.LinkTarget"]
        : [];
    return [...new Set([...super.getSupportedServiceNames(), ...ofSlides, this.getShapeType()])];
  }

  getPosition(): Point {
    return roundPoint(placeOf(this.shape));
  }

  setPosition(position: Point): void {
    this.change(() => moveTo(this.shape, position));
  }

  getSize(): Size {
    const { Width, Height } = roundRectangle(placeOf(this.shape));
    return { Width, Height };
  }

  setSize(size: Size): void {
    resize(this.shape, size);
    this.change(() => rememberSize(this.shape));
  }

  getName(): string {
    return this.shape.name;
  }

  setName(name: string): void {
    this.change(() => (this.shape.name = name));
  }

  getParent(): UnoObject | null {
    return (this.shape.list && listObjects.get(this.shape.list)) ?? null;
  }

  getGluePoints(): GluePoints {
    return new GluePoints(this);
  }

  /** Follows a macro's putting it on a page or in a group. */
  $added(): void {}

  override dispose(): void {
    if (this.shape.list) this.shape.model.changed();
    removeShape(this.shape);
    super.dispose();
  }
}
