import type { PropertyTable, UnoDescription } from "../../../uno/kit.ts";
import type { Value } from "../../text/model/format.ts";
import { type FormatTable, withDefaults } from "../../text/properties/definition.ts";
import type { ShapeHost } from "../model/shape.ts";
import { graphicProperties } from "../properties/graphic.ts";
import type { ShapeObject } from "./shape.ts";

export type ShapeClass = typeof ShapeObject;

export interface HostOptions {
  readonly layer: string;
  readonly defaults?: Readonly<Record<string, Value>>;
  /** Further rows that are stored in a shape's style. */
  readonly styleProperties?: FormatTable;
  /** What every shape has there besides. */
  readonly description?: Omit<UnoDescription, "properties"> & { readonly properties?: PropertyTable<ShapeObject> };
  /** Makes a subclass of each class of shape, for methods of its own. */
  readonly extend?: (base: ShapeClass) => ShapeClass;
}

export interface ApiHost extends ShapeHost, HostOptions {}

export function createHost(options: HostOptions): ApiHost {
  const properties = withDefaults({ ...graphicProperties(), ...options.styleProperties }, options.defaults ?? {});
  return { ...options, properties };
}

/** For documents that have no graphic styles for their shapes. */
export const UNSTYLED_DEFAULTS = {
  CharHeight: 12,
  CharFontName: "Liberation Serif",
  ShadowXDistance: 300,
  ShadowYDistance: 300,
};
