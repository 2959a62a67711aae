/** Text frames and pictures. */
import {
  illegalArgument,
  type Property,
  type PropertyTable,
  type UnoDescription,
  type UnoObject,
  type UnoValue,
} from "../../../../uno/kit.ts";
import { GraphicObject, graphicOf, loadGraphic } from "../../../document/api/graphic.ts";
import { naturalSize, type Size } from "../../../document/model/graphic.ts";
import type { Point } from "../../../drawing/model/geometry.ts";
import type { Place } from "../../api/context.ts";
import { placeOf, type TextSource } from "../../api/text.ts";
import { type Format, withValue } from "../../model/format.ts";
import { AnchorType, type Frame, type Picture, type TextFrame } from "../model/contents.ts";
import { placeFrame, removeFrame } from "../model/placing.ts";
import { frameProperties } from "../properties/frame.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import { FormatObject, insertionPoint, rename, requireNew } from "./base.ts";
import type { WriterContext } from "./context.ts";
import { withWriterText } from "./writer-text.ts";

const TEXT = { type: "string" };

export abstract class FrameObject<Model extends Frame = Frame> extends FormatObject {
  static override readonly uno: UnoDescription = {
    services: ["text.BaseFrame", "text.TextContent", "document.LinkTarget"],
    interfaces: ["container.XNamed", "drawing.XShape", "document.XEventsSupplier"],
    unbuilt: UNBUILT.frame,
    properties: {
      ...frameProperties(),
      ...FormatObject.userAttributes("graphic"),
      ...({
        FrameStyleName: TEXT,
        Title: TEXT,
        Description: TEXT,
        HyperLinkURL: TEXT,
        HyperLinkName: TEXT,
        HyperLinkTarget: TEXT,
        AnchorTypes: { type: "[]text.TextContentAnchorType", get: () => Object.values(AnchorType) },
        ChainPrevName: {
          type: "string",
          get: ({ model, frame }) =>
            [...model.frames.items].find(({ format }) => format.get("ChainNextName") === frame.name)?.name ?? "",
          set: ({ model, frame, context }, name) => {
            const previous = model.frames.named(name as string);
            if (previous) context.objectFor(previous).$setProperty("ChainNextName", frame.name);
          },
        },
        ParentText: {
          type: "text.XText",
          get: ({ frame: { span }, context }) => span && context.textOf(span.start.paragraph.body),
        },
        LinkDisplayName: { type: "string", get: ({ frame }) => frame.name },
        ZOrder: {
          type: "long",
          get: ({ model, frame }) => model.frames.inOrderAdded().indexOf(frame),
          set: ({ model, frame }, index) => {
            model.frames.moveTo(frame, index as number);
            model.changed();
          },
        },
      } satisfies PropertyTable<FrameObject>),
    },
  };
  readonly frame: Model;

  constructor(context: WriterContext, frame: Model) {
    super(context);
    this.frame = frame;
  }

  private get isInserted(): boolean {
    return this.model.frames.items.has(this.frame);
  }

  protected holder(): { format: Format } {
    return this.frame;
  }

  protected override $readProperty(property: Property): UnoValue {
    const { format } = this.frame;
    const style = this.model.frameStyles.find((format.get("FrameStyleName") ?? "") as string);
    return format.get(property.name) ?? style?.lookUp(property.name) ?? property.default;
  }

  protected override $writeProperty(property: Property, value: UnoValue): void {
    const { model, frame } = this;
    const { anchorType } = frame;
    if (property.name === "FrameStyleName" && !model.frameStyles.find(value as string)) {
      illegalArgument(`There is no frame style "${value as string}".`);
    }
    super.$writeProperty(property, value);
    if (this.isInserted && frame.anchorType !== anchorType) placeFrame(model, frame);
  }

  $insert(where: Place, absorb: boolean): void {
    requireNew(this.isInserted, "frame");
    const { frame } = this;
    if (frame.anchorType === AnchorType.AtPage && !frame.format.get("AnchorPageNo")) {
      frame.format = withValue(frame.format, "AnchorPageNo", 1);
    }
    placeFrame(this.model, frame, insertionPoint(where, absorb));
  }

  attach(range: unknown): void {
    placeFrame(this.model, this.frame, placeOf(range).span.start);
  }

  getAnchor(): UnoObject | null {
    const { span } = this.frame;
    return span ? this.context.range(span) : null;
  }

  getName(): string {
    return this.frame.name;
  }

  setName(name: string): void {
    rename(this.model, this.model.frames, this.frame, name);
  }

  getShapeType(): string {
    return "FrameShape";
  }

  getSize(): UnoValue {
    return this.$getProperty("Size");
  }

  setSize(size: Size): void {
    this.$setProperty("Size", size);
  }

  getPosition(): Point {
    return {
      X: this.$getProperty("HoriOrientPosition") as number,
      Y: this.$getProperty("VertOrientPosition") as number,
    };
  }

  setPosition({ X, Y }: Point): void {
    const values = { HoriOrient: 0, VertOrient: 0, HoriOrientPosition: X, VertOrientPosition: Y };
    for (const [name, value] of Object.entries(values)) this.$setProperty(name, value);
  }

  override dispose(): void {
    removeFrame(this.model, this.frame);
    super.dispose();
  }
}

export class TextFrameObject extends /* @__PURE__ */ withWriterText(FrameObject<TextFrame>) {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextFrame",
    services: ["text.TextFrame", "text.Text"],
  };

  $text(): TextSource {
    return { body: this.frame.body, context: this.context };
  }
}

const SCREEN_DOTS_PER_INCH = 96;

export class PictureObject extends FrameObject<Picture> {
  static override readonly uno: UnoDescription = {
    implementation: "SwXTextGraphicObject",
    unbuilt: UNBUILT.picture,
    services: ["text.TextGraphicObject"],
    properties: {
      Graphic: {
        type: "graphic.XGraphic",
        get: ({ frame }) => frame.graphic && new GraphicObject(frame.graphic),
        set: (picture, graphic) => picture.show(graphicOf(graphic)),
      },
      GraphicURL: {
        type: "any",
        get: ({ frame }) => frame.graphic?.link ?? "",
        set: (picture, source) => picture.show(typeof source === "string" ? loadGraphic(source) : graphicOf(source)),
      },
      ActualSize: {
        type: "awt.Size",
        get: ({ frame }) => (frame.graphic ? naturalSize(frame.graphic, SCREEN_DOTS_PER_INCH) : {}),
      },
    } satisfies PropertyTable<PictureObject>,
  };

  show(graphic: Picture["graphic"]): void {
    this.frame.graphic = graphic;
    // The others were stand-ins for the old picture.
    this.frame.children = this.frame.children.filter(({ name }) => name !== "draw:image");
    this.model.changed();
  }
}
