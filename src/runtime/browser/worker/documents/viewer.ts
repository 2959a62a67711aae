import type { Bounds } from "../../../host/controls.ts";
import { toBase64 } from "../../../package/base64.ts";
import { PIXELS_PER_UNIT } from "../../../office/controls/units.ts";
import type { Rectangle } from "../../../office/drawing/model/geometry.ts";
import type { LiveForms } from "../../../office/form/live.ts";
import type { DocumentAction, Figure, Scene } from "../../document-state.ts";

/** What differs between the kinds of document. */
export interface Viewer {
  /** Without `forms` it has no controls. */
  scene(forms: LiveForms | undefined): Scene;
  perform?(action: DocumentAction): void;
}

const toPixels = (length: number): number => Math.round(length * PIXELS_PER_UNIT);

export function pixelBounds({ X, Y, Width, Height }: Rectangle): Bounds {
  return { x: toPixels(X), y: toPixels(Y), width: toPixels(Width), height: toPixels(Height) };
}

/** The page puts it in an `img`, where no script of it can run and it can load nothing. */
export function figureOf(svg: Uint8Array, description: string): Figure {
  const root = new TextDecoder().decode(svg.subarray(0, 1000));
  const [X = 0, Y = 0, Width = 0, Height = 0] = /viewBox="([^"]*)"/.exec(root)![1]!.split(" ").map(Number);
  return { ...pixelBounds({ X, Y, Width, Height }), source: `data:image/svg+xml;base64,${toBase64(svg)}`, description };
}
