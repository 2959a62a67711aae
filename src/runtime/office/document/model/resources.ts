/** The gradients, hatches, dashes, arrow heads and bitmaps that fills and lines refer to by name. */
import type { XmlElement } from "../../../package/xml.ts";
import type { Outline } from "../../drawing/model/outline.ts";
import type { Graphic } from "./graphic.ts";

export interface Gradient {
  readonly Style: number;
  readonly StartColor: number;
  readonly EndColor: number;
  readonly Angle: number;
  readonly Border: number;
  readonly XOffset: number;
  readonly YOffset: number;
  readonly StartIntensity: number;
  readonly EndIntensity: number;
  readonly StepCount: number;
}

export interface Hatch {
  readonly Style: number;
  readonly Color: number;
  readonly Distance: number;
  readonly Angle: number;
}

export interface Dash {
  readonly Style: number;
  readonly Dots: number;
  readonly DotLen: number;
  readonly Dashes: number;
  readonly DashLen: number;
  readonly Distance: number;
}

export interface ResourceValues {
  Gradient: Gradient;
  /** Black is opaque and white is clear. */
  TransparencyGradient: Gradient;
  Hatch: Hatch;
  Dash: Dash;
  Marker: readonly Outline[];
  Bitmap: Graphic;
}

export type ResourceKind = keyof ResourceValues;

export interface Resource<Kind extends ResourceKind = ResourceKind> {
  readonly value: ResourceValues[Kind];
  /** What it was read from, which is written back. */
  readonly element?: XmlElement;
}

export type Resources = { readonly [Kind in ResourceKind]: Map<string, Resource<Kind>> };

export function createResources(): Resources {
  return {
    Gradient: new Map(),
    TransparencyGradient: new Map(),
    Hatch: new Map(),
    Dash: new Map(),
    Marker: new Map(),
    Bitmap: new Map(),
  };
}

export function gradient(fields: Partial<Gradient>): Gradient {
  const placing = { Style: 0, Angle: 0, Border: 0, XOffset: 50, YOffset: 50, StepCount: 0 };
  return { ...placing, StartColor: 0, EndColor: 0, StartIntensity: 100, EndIntensity: 100, ...fields };
}
