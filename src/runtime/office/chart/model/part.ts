/** The pieces that a chart is made of. Their formats have the names of the chart API's properties. */
import type { XmlAttributes, XmlElement } from "../../../package/xml.ts";
import { type Format, merged, type Value, withValue } from "../../text/model/format.ts";

export const FillStyle = { None: 0, Solid: 1 } as const;
export const LineStyle = { None: 0, Solid: 1, Dash: 2 } as const;
export const LegendPosition = { None: 0, Left: 1, Top: 2, Right: 3, Bottom: 4 } as const;
export const Expansion = { Wide: 0, High: 1, Custom: 3 } as const;
export const SymbolType = { None: -3, Automatic: -2, Bitmap: -1 } as const;
export const Caption = { Value: 1, Percent: 2, Text: 4, Format: 8, Symbol: 16 } as const;
export const AttachedAxis = { Primary: 2, Secondary: 4 } as const;

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** In hundredths of a millimetre. */
export interface Box extends Point, Size {}

export type Values = Readonly<Record<string, Value>>;

export class Part {
  format: Format;
  /** What its element in a file had and the model does not know. */
  foreignAttributes: XmlAttributes = {};
  foreignElements: readonly XmlElement[] = [];

  constructor(values: Values = {}) {
    this.format = new Map(Object.entries(values));
  }

  number(name: string): number | undefined {
    return this.format.get(name) as number | undefined;
  }

  is(name: string): boolean {
    return this.format.get(name) === true;
  }

  /** Undefined removes the value. */
  set(name: string, value: Value): void {
    this.format = withValue(this.format, name, value);
  }

  assign(values: Values): void {
    this.format = merged(this.format, new Map(Object.entries(values)));
  }
}

export class Title extends Part {
  text: string;
  /** Undefined while it is placed automatically. */
  position: Point | undefined;

  constructor(text: string, height: number, rotation = 0) {
    super({ CharHeight: height, TextRotation: rotation, FillStyle: FillStyle.None, LineStyle: LineStyle.None });
    this.text = text;
  }
}

export class Legend extends Part {
  isShown = false;
  alignment: number = LegendPosition.Right;
  /** It counts while the expansion is the custom one. */
  size: Size | undefined;
  position: Point | undefined;

  get customSize(): Size | undefined {
    return this.number("Expansion") === Expansion.Custom ? this.size : undefined;
  }

  resize(size: Size): void {
    this.size = size;
    this.set("Expansion", Expansion.Custom);
  }
}

export class Grid extends Part {
  isShown = false;
}

const AXIS_COLOR = 0xb3b3b3;
const MINOR_GRID_COLOR = 0xdddddd;

export class Axis extends Part {
  /** A secondary axis does not exist until something needs it. One that exists can still be invisible. */
  exists: boolean;
  title: Title | undefined;
  readonly majorGrid = new Grid({ LineColor: AXIS_COLOR });
  readonly minorGrid = new Grid({ LineColor: MINOR_GRID_COLOR, LineStyle: LineStyle.None });

  constructor(exists: boolean) {
    super({ LineColor: AXIS_COLOR, DisplayLabels: true, LinkNumberFormatToSource: true });
    this.exists = exists;
  }

  get isShown(): boolean {
    return this.exists && this.format.get("Visible") !== false;
  }
}
