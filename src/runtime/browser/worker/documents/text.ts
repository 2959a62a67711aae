import { millimetres, printRules, type Rules } from "../../../filters/html/css.ts";
import { tag } from "../../../filters/html/page.ts";
import { BlockWriter } from "../../../filters/html/text/blocks.ts";
import { pageOf } from "../../../filters/html/text/index.ts";
import { boundsOf } from "../../../office/drawing/model/placement.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import type { LiveForms } from "../../../office/form/live.ts";
import type { TextDocument } from "../../../office/text/writer/api/document.ts";
import { AnchorType } from "../../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../../office/text/writer/model/document.ts";
import { paginate } from "../../../office/text/writer/model/pages.ts";
import { ShapeFrame } from "../../../office/text/writer/model/shapes.ts";
import { asIfAccepted } from "../../../office/text/writer/model/tracking.ts";
import type { PlacedControl, Scene } from "../../document-state.ts";
import { pixelBounds, type Viewer } from "./viewer.ts";

function paperOf(model: TextModel): string {
  const { style } = model.derived(paginate).pages[0]!;
  const length = (name: string): string =>
    millimetres((style.lookUp(name) ?? style.definition.properties[name]!.default) as number);
  const padding = ["Top", "Right", "Bottom", "Left"].map((side) => length(`${side}Margin`)).join(" ");
  return printRules({ width: length("Width"), "min-height": length("Height"), padding });
}

function placeRules({ shape, anchorType }: ShapeFrame): Rules {
  const { x, y, width, height } = pixelBounds(boundsOf(shape));
  const size = { width: `${width}px`, height: `${height}px` };
  if (anchorType === AnchorType.AsCharacter)
    return { ...size, position: "relative", display: "inline-block", "vertical-align": "middle" };
  const offset = anchorType === AnchorType.AtPage ? { left: `${x}px`, top: `${y}px` } : { margin: `${y}px 0 0 ${x}px` };
  return { ...size, position: "absolute", ...offset };
}

const controlShapesIn = (shape: Shape): Shape[] =>
  [shape, ...(shape.members?.all() ?? [])].filter(({ kind }) => kind === "Control");

function sceneOf({ model }: TextDocument, forms: LiveForms | undefined): Scene {
  const controls: PlacedControl[] = [];
  const writer = new BlockWriter(model);
  // A stored form's shapes get their models when the page's controls are first asked for.
  forms?.controlsOn(model.shapes);
  writer.standIn = (frame) => {
    if (!(frame instanceof ShapeFrame) || controlShapesIn(frame.shape).length === 0) return undefined;
    const [slot, corner] = [`shape-${model.shapes.shapes.indexOf(frame.shape)}`, pixelBounds(boundsOf(frame.shape))];
    for (const state of controlShapesIn(frame.shape).flatMap((shape) => forms?.stateOf(shape) ?? [])) {
      const { bounds } = state;
      controls.push({ ...state, slot, bounds: { ...bounds, x: bounds.x - corner.x, y: bounds.y - corner.y } });
    }
    return tag(
      "span",
      { style: printRules({ ...placeRules(frame), "text-indent": "0" }) },
      tag("slot", { name: slot }, ""),
    );
  };
  const html = asIfAccepted(model, () => pageOf(writer, ""));
  return { content: { kind: "text", html, css: paperOf(model) }, tabs: [], tab: 0, controls };
}

export function textViewer(document: TextDocument): Viewer {
  return { scene: (forms) => sceneOf(document, forms) };
}
