/** What a drawn shape has in a text besides its own: an anchor, and how the text flows round it. */
import { once, type PropertyTable, type UnoObject } from "../../../../uno/kit.ts";
import { throughTwips } from "../../../document/page-properties.ts";
import { layerProperties } from "../../../drawing/api/layers.ts";
import { settle } from "../../../drawing/model/placement.ts";
import { createHost, type ShapeClass, type ShapeObject, UNSTYLED_DEFAULTS } from "../../../drawing/shapes.ts";
import type { Place } from "../../api/context.ts";
import { placeOf } from "../../api/text.ts";
import { withValue } from "../../model/format.ts";
import { type Position, spanBetween } from "../../model/mark.ts";
import { AnchorType } from "../model/contents.ts";
import type { TextModel } from "../model/document.ts";
import { pageOf } from "../model/pages.ts";
import { placeFrame } from "../model/placing.ts";
import { frameOf, type ShapeFrame, TextShapes } from "../model/shapes.ts";
import { OWN } from "../properties/common.ts";
import { placementProperties } from "../properties/frame.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { insertionPoint, requireNew } from "./base.ts";
import type { WriterContext } from "./context.ts";
import type { TextDocument } from "./document.ts";

type Row = PropertyTable<ShapeObject>[string];

const contextOf = ({ document }: ShapeObject): WriterContext => (document as TextDocument).context;

function anchorValue(type: string, name: string): Row {
  return {
    type,
    get: ({ shape }) => frameOf(shape).format.get(name) ?? 0,
    set: (object, value) => {
      const frame = frameOf(object.shape);
      const { model } = contextOf(object);
      frame.format = withValue(frame.format, name, value);
      if (model.frames.items.has(frame)) anchorShape(model, frame, frame.span?.start);
    },
  };
}

function offset(axis: "X" | "Y"): Row {
  return {
    type: "long",
    get: (object) => object.getPosition()[axis],
    set: (object, value) => object.setPosition({ ...object.getPosition(), [axis]: throughTwips(value as number) }),
  };
}

/** A shape that is not opaque lies in the layer behind the text. */
function layerRow(name: string, layerFor: (isOpaque: boolean) => string | number): Row {
  const shared = layerProperties()[name]!;
  return {
    type: shared.type,
    get: (object) =>
      object.shape.layer === "Controls" ? shared.get!(object) : layerFor(object.shape.value<boolean>("Opaque")),
    set(object, layer) {
      shared.set!(object, layer);
      object.$setProperty("Opaque", object.shape.layer !== "Hell");
    },
  };
}

function anchorShape(model: TextModel, frame: ShapeFrame, at: Position | undefined): void {
  if (frame.anchorType === AnchorType.AtPage && !frame.format.get("AnchorPageNo")) {
    frame.format = withValue(frame.format, "AnchorPageNo", at ? pageOf(model, at.paragraph).index : 1);
  }
  placeFrame(model, frame, at);
}

function anchorOf(object: ShapeObject): UnoObject | null {
  const { span } = frameOf(object.shape);
  return span ? contextOf(object).range(spanBetween(span.start)) : null;
}

function moveAnchor(object: ShapeObject, range: unknown): void {
  anchorShape(contextOf(object).model, frameOf(object.shape), placeOf(range).span.start);
  settle(object.shape);
}

function anchored(base: ShapeClass): ShapeClass {
  return class extends base {
    $insert(where: Place, absorb: boolean): void {
      const frame = frameOf(this.shape);

      requireNew(this.shape.list !== undefined, "shape");
      // LibreOffice anchors a shape at a page only if it is told which.
      if (frame.anchorType === AnchorType.AtPage && !frame.format.get("AnchorPageNo")) {
        frame.format = withValue(frame.format, "AnchorType", AnchorType.AtCharacter);
      }
      placeFrame(contextOf(this).model, frame, insertionPoint(where, absorb));
      settle(this.shape);
      this.$added();
    }

    attach(range: unknown): void {
      moveAnchor(this, range);
    }

    getAnchor(): UnoObject | null {
      return anchorOf(this);
    }

    /** One that is a character lies where the line puts it. */
    override getPosition(): { X: number; Y: number } {
      const position = super.getPosition();
      const isInline = this.shape.list instanceof TextShapes && frameOf(this.shape).paragraph !== undefined;
      return isInline ? { ...position, X: 0 } : position;
    }
  };
}

export const textShapeHost = /* @__PURE__ */ once(() => {
  const inStyle = Object.entries(placementProperties()).filter(([, { group }]) => group !== OWN);
  return createHost({
    layer: "Hell",
    defaults: { ...UNSTYLED_DEFAULTS, Opaque: false },
    styleProperties: Object.fromEntries(inStyle),
    extend: anchored,
    description: {
      implementation: "SwXShape",
      unbuilt: UNBUILT.shape,
      interfaces: ["text.XTextContent"],
      properties: {
        AnchorType: anchorValue("text.TextContentAnchorType", "AnchorType"),
        AnchorPageNo: anchorValue("short", "AnchorPageNo"),
        HoriOrientPosition: offset("X"),
        VertOrientPosition: offset("Y"),
        LayerName: layerRow("LayerName", (isOpaque) => (isOpaque ? "Heaven" : "Hell")),
        LayerID: layerRow("LayerID", Number),
        TextRange: { type: "text.XTextRange", get: anchorOf, set: moveAnchor },
        ZOrder: {
          type: "long",
          get: (object) => {
            const { shape } = object;
            if (!(shape.list instanceof TextShapes)) return shape.list?.shapes.indexOf(shape) ?? 0;
            return shape.list.owner.frames.inOrderAdded().indexOf(frameOf(shape));
          },
          set: (object, index) =>
            object.change(() => {
              const { shape } = object;
              if (shape.list instanceof TextShapes) shape.list.owner.frames.moveTo(frameOf(shape), index as number);
              else shape.list?.add(shape, Math.max(index as number, 0));
            }),
        },
      },
    },
  });
});
