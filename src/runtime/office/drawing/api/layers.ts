import {
  illegalArgument,
  NamedCollection,
  type Property,
  type PropertyTable,
  requireInstance,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { Drawing, STANDARD_LAYERS } from "../model/drawing.ts";
import { createLayer, type Layer } from "../model/page.ts";
import type { Shape } from "../model/shape.ts";
import type { ShapeObject } from "./shape.ts";

/** Sheets and texts have fixed layers: in front, behind, and so on. */
function layerNamesOf({ model, host }: Shape): readonly string[] {
  if (model instanceof Drawing) return model.layers.map(({ Name }) => Name);
  return host.layer === "vorne" ? ["vorne", "hinten", "intern", "Controls"] : ["Hell", "Heaven", "Controls"];
}

function setLayer(object: ShapeObject, name: string | undefined): void {
  if (!layerNamesOf(object.shape).includes(name!))
    illegalArgument(`The document has no layer "${name ?? "of that number"}".`);
  object.change(() => [object.shape, ...(object.shape.members?.all() ?? [])].forEach((shape) => (shape.layer = name!)));
}

export function layerProperties(): PropertyTable<ShapeObject> {
  return {
    LayerName: {
      type: "string",
      get: ({ shape }) => shape.layer,
      set: (object, name) => setLayer(object, name as string),
    },
    LayerID: {
      type: "short",
      get: ({ shape }) => Math.max(layerNamesOf(shape).indexOf(shape.layer), 0),
      set: (object, id) => setLayer(object, layerNamesOf(object.shape)[id as number]),
    },
  };
}

const [TEXT, FLAG] = [{ type: "string" }, { type: "boolean" }];

export class LayerObject extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "SdUnoLayer",
    services: ["drawing.Layer"],
    interfaces: ["drawing.XLayer"],
    properties: { Name: TEXT, Title: TEXT, Description: TEXT, IsVisible: FLAG, IsPrintable: FLAG, IsLocked: FLAG },
  };
  readonly layer: Layer;
  private readonly drawing: Drawing;

  constructor(drawing: Drawing, layer: Layer) {
    super();
    this.drawing = drawing;
    this.layer = layer;
  }

  override $identity(): object {
    return this.layer;
  }

  protected override $readProperty({ name }: Property): UnoValue {
    return this.layer[name as keyof Layer];
  }

  protected override $writeProperty({ name }: Property, value: UnoValue): void {
    for (const shape of name === "Name" ? this.drawing.allShapes() : []) {
      if (shape.layer === this.layer.Name) shape.layer = value as string;
    }
    Object.assign(this.layer, { [name]: value });
    this.drawing.changed();
  }
}

export class LayerManager extends NamedCollection {
  static override readonly uno: UnoDescription = { services: ["drawing.LayerManager"] };
  private readonly drawing: Drawing;

  constructor(drawing: Drawing) {
    super();
    this.drawing = drawing;
  }

  getElementNames(): string[] {
    return this.drawing.layers.map(({ Name }) => Name);
  }

  protected elementNamed(name: string): LayerObject | undefined {
    const layer = this.drawing.layers.find(({ Name }) => Name === name);
    return layer && new LayerObject(this.drawing, layer);
  }

  insertNewByIndex(index: number): LayerObject {
    const { layers } = this.drawing;
    let number = layers.length - 1;
    while (this.hasByName(`Layer${number}`)) number++;
    const layer = createLayer(`Layer${number}`);
    layers.splice(Math.max(index, 0), 0, layer);
    this.drawing.changed();
    return new LayerObject(this.drawing, layer);
  }

  /** Its shapes go with it. */
  remove(given: UnoValue): void {
    const { layer } = requireInstance(given, LayerObject, "a layer");
    const { drawing } = this;
    if (STANDARD_LAYERS.includes(layer.Name)) illegalArgument(`The layer "${layer.Name}" cannot be removed.`);
    for (const shape of [...drawing.allShapes()])
      if (shape.layer === layer.Name && !shape.members) shape.list!.remove(shape);
    drawing.layers = drawing.layers.filter((other) => other !== layer);
    drawing.changed();
  }

  attachShapeToLayer(shape: ShapeObject | null, layer: UnoValue): void {
    setLayer(shape ?? illegalArgument("There is no shape."), requireInstance(layer, LayerObject, "a layer").layer.Name);
  }

  getLayerForShape(shape: ShapeObject | null): LayerObject | null {
    return (shape && this.elementNamed(shape.shape.layer)) ?? null;
  }
}
