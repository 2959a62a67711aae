/** Puts together the class of each kind of shape in each kind of document. */
import { writeListStyle } from "../../../filters/odf/text/list-style.ts";
import {
  checkIndex,
  type NamedValue,
  type PropertyDefinition,
  type UnoDescription,
  type UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { OfficeDocument } from "../../document/api/document.ts";
import type { NumberingRules } from "../../text/api/numbering-rules.ts";
import { FORMAT_SERVICES } from "../../text/api/selection.ts";
import { placeOf, type TextSource, withText } from "../../text/api/text.ts";
import { copyBody } from "../../text/model/copy.ts";
import { SHAPE_LIST_STYLE } from "../../text/model/list-style.ts";
import { DrawnContext, paragraphsOf, wholeOf } from "../../text/shared.ts";
import { showFields } from "../model/field-text.ts";
import { serviceOf, SHAPE_KINDS, type ShapeKind } from "../model/kinds.ts";
import type { Shape } from "../model/shape.ts";
import { propertyGroups } from "../properties/graphic.ts";
import { outlineProperties } from "./geometry-properties.ts";
import type { ApiHost, ShapeClass } from "./host.ts";
import { kindProperties } from "./kind-properties.ts";
import { commonShapeProperties, listObjects, ShapeObject } from "./shape.ts";
import { addShape, takeShape } from "./shapes.ts";

/** They hold for the paragraphs that the shape has, and for those that it gets. */
const NUMBERING_RULES: PropertyDefinition<ShapeObject & { createTextCursor(): UnoObject }> = {
  type: "container.XIndexReplace",
  get: (object) => object.createTextCursor().$getProperty("NumberingRules"),
  set(object, rules) {
    object.createTextCursor().$setProperty("NumberingRules", rules);
    object.shape.values.set(SHAPE_LIST_STYLE, writeListStyle((rules as NumberingRules).style, {}));
  },
};

function withDefaultGeometry(base: ShapeClass): ShapeClass {
  return class extends base {
    static override readonly uno: UnoDescription = { interfaces: ["drawing.XEnhancedCustomShapeDefaulter"] };

    createCustomShapeDefaults(type: string): void {
      if (type !== "") this.$setProperty("CustomShapeGeometry", [{ Name: "Type", Value: type }]);
    }
  };
}

function textShapeClass(): ShapeClass {
  return class extends withText(ShapeObject) {
    static override readonly uno: UnoDescription = {
      implementation: "SvxShapeText",
      services: [
        "drawing.Text",
        "drawing.TextProperties",
        ...FORMAT_SERVICES,
        "drawing.ShadowProperties",
        "drawing.RotationDescriptor",
      ],
      interfaces: ["text.XTextAppend", "text.XTextCopy", "text.XTextRangeMover"],
      properties: { NumberingRules: NUMBERING_RULES },
    };
    private context: DrawnContext | undefined;

    $text(): TextSource {
      this.context ??= new DrawnContext({
        text: () => this,
        inherited: (name) => this.shape.value<UnoValue>(name),
        edited: () => this.change(() => showFields(this.shape)),
      });
      return { body: this.shape.body, context: this.context };
    }

    appendTextPortion(text: string, values: readonly NamedValue[]): UnoObject {
      const { body, context } = this.$text();
      const { paragraph, offset } = wholeOf(body).end;
      this.insertString(this.getEnd(), text, false);
      const portion = context.range({ start: { paragraph, offset }, end: wholeOf(body).end });
      for (const { Name, Value } of values) portion.$setProperty(Name, Value);
      return portion;
    }

    /** The values are for the paragraph that it ends. */
    finishParagraph(values: readonly NamedValue[]): UnoObject {
      const { body, context } = this.$text();
      this.insertString(this.getEnd(), "\r", false);
      const { start, end } = [...paragraphsOf(body)].at(-2)!;
      const finished = context.range({ start, end });
      for (const { Name, Value } of values) finished.$setProperty(Name, Value);
      return finished;
    }

    copyText(source: unknown): void {
      const copy = copyBody(placeOf(source).span.start.paragraph.body);
      this.change(() => (this.shape.text = copy));
    }

    /** As in LibreOffice, a shape takes text only once it is on a page. */
    override setString(text: string): void {
      if (this.shape.list) super.setString(text);
    }
  };
}

function groupClass(): ShapeClass {
  return class extends ShapeObject {
    static override readonly uno: UnoDescription = { interfaces: ["drawing.XShapes", "drawing.XShapeGroup"] };

    constructor(document: OfficeDocument, shape: Shape) {
      super(document, shape);
      listObjects.set(shape.members!, this);
    }

    getCount(): number {
      return this.shape.members!.shapes.length;
    }

    getByIndex(index: number): ShapeObject {
      return shapeObject(this.document, this.shape.members!.shapes[checkIndex(index, this.getCount())]!);
    }

    getElementType(): string {
      return "drawing.XShape";
    }

    hasElements(): boolean {
      return this.getCount() > 0;
    }

    add(shape: UnoValue): void {
      addShape(this.document, this.shape.members!, shape);
    }

    remove(shape: UnoValue): void {
      takeShape(this.shape.members!, shape);
    }

    // They change only what a click on the screen would hit.
    enterGroup(): void {}
    leaveGroup(): void {}
  };
}

function describe(host: ApiHost, kind: ShapeKind): UnoDescription {
  const { hasFill, hasLine, hasText, geometry } = SHAPE_KINDS[kind];
  const groups: Readonly<Record<string, object | undefined>> = propertyGroups();
  const styled = [groups.common, hasText && groups.area, hasText && groups.text, groups[kind], host.styleProperties];
  const names = styled.flatMap((table) => Object.keys(table || {}));
  const descriptor = /Bezier|FreeHand/.test(kind)
    ? "drawing.PolyPolygonBezierDescriptor"
    : "drawing.PolyPolygonDescriptor";
  const services = [
    serviceOf(kind),
    ...(hasFill ? ["drawing.FillProperties"] : []),
    ...(hasLine ? ["drawing.LineProperties"] : []),
    ...(geometry === "outlines" ? [descriptor] : geometry === "ends" ? [`drawing.${kind}Properties`] : []),
  ];
  return {
    ...host.description,
    interfaces: [...(host.description?.interfaces ?? []), ...(kind === "Connector" ? ["drawing.XConnectorShape"] : [])],
    services: [...services, ...(host.description?.services ?? [])],
    properties: {
      ...Object.fromEntries(names.map((name) => [name, host.properties[name]!])),
      ...commonShapeProperties(),
      ...(geometry === "outlines" && outlineProperties()),
      ...kindProperties(kind),
      ...host.description?.properties,
    },
  };
}

const extensions = /* @__PURE__ */ new Map<ShapeKind, (base: ShapeClass) => ShapeClass>();

/** Lets the area that knows what a kind of shape holds add to its class. */
export function extendShapes(kind: ShapeKind, extend: (base: ShapeClass) => ShapeClass): void {
  extensions.set(kind, extend);
}

function createClass(host: ApiHost, kind: ShapeKind): ShapeClass {
  const base = SHAPE_KINDS[kind].hasText ? textShapeClass() : kind === "Group" ? groupClass() : ShapeObject;
  const described = class extends (kind === "Custom" ? withDefaultGeometry(base) : base) {
    static override readonly uno = describe(host, kind);
  };
  const hosted = host.extend?.(described) ?? described;
  return extensions.get(kind)?.(hosted) ?? hosted;
}

const classes = /* @__PURE__ */ new WeakMap<object, Map<ShapeKind, ShapeClass>>();
const objects = /* @__PURE__ */ new WeakMap<Shape, ShapeObject>();

/** The same shape gives the same object. */
export function shapeObject(document: OfficeDocument, shape: Shape): ShapeObject {
  const { host, kind } = shape;
  if (!objects.has(shape)) {
    if (!classes.has(host)) classes.set(host, new Map());
    const ofHost = classes.get(host)!;
    if (!ofHost.has(kind)) ofHost.set(kind, createClass(host, kind));
    objects.set(shape, new (ofHost.get(kind)!)(document, shape));
  }
  return objects.get(shape)!;
}
