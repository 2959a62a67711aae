/** Making, copying and grouping shapes. */
import type { DocumentModel } from "../../document/model/document-model.ts";
import type { Style } from "../../document/model/styles.ts";
import { copyBody } from "../../text/model/copy.ts";
import { type Format, merged, NO_FORMAT, type Value } from "../../text/model/format.ts";
import { paragraphsOf } from "../../text/model/navigation.ts";
import { pinEnds } from "./connector.ts";
import { ROLES, SHAPE_KINDS, type ShapeKind } from "./kinds.ts";
import { adoptResources } from "../../document/model/resource-use.ts";
import { Shape, type ShapeHost, type ShapeList } from "./shape.ts";
import { SlideTable } from "../table/model.ts";
import { removeEffects } from "../animation/effects.ts";
import type { TextBody } from "../../text/model/body.ts";

const CENTRED = { TextHorizontalAdjust: 1, TextVerticalAdjust: 1, ParaAdjust: 3 };

function firstValues(kind: ShapeKind, hasStyles: boolean): Record<string, Value> {
  if (kind === "Text") return { FillStyle: 0, FillColor: 0xffffff, LineStyle: 0 };
  if (kind === "Measure")
    return { ...CENTRED, ...(hasStyles && { LineStartName: "Arrow", LineEndName: "Arrow" }), MeasureShowUnit: true };
  if (kind === "Caption") return { FillStyle: 0, FillColor: 0xffffff };
  if (kind === "GraphicObject" && !hasStyles) return { ...CENTRED, FillStyle: 0, LineStyle: 0 };
  return kind !== "Custom" && SHAPE_KINDS[kind].hasText ? CENTRED : {};
}

/** As LibreOffice's `createInstance` makes it. */
export function createShape(model: DocumentModel, host: ShapeHost, kind: ShapeKind): Shape {
  const shape = new Shape(model, host, kind);
  const styles = model.styleFamilies.get("graphics");
  const isBare = !SHAPE_KINDS[kind].hasLine && kind !== "Table";
  if (kind !== "Group") shape.style = styles?.find(isBare ? "Object with no fill and no line" : "standard");
  shape.values = new Map(Object.entries(firstValues(kind, styles !== undefined)));
  return shape;
}

export function createPlaceholder(model: DocumentModel, host: ShapeHost, role: string): Shape {
  const shape = new Shape(model, host, ROLES[role]![1]);
  shape.role = role;
  return shape;
}

/** A field counts as content, even where a file gives it no text. */
function isBlank(text: TextBody): boolean {
  const [first, second] = paragraphsOf(text);
  return !second && first!.length === 0;
}

export function isEmptyPlaceholder({ role, kind, text, graphic, embedded, foreign }: Shape): boolean {
  if (role === undefined || kind === "Page" || graphic || embedded) return false;
  return kind === "Text"
    ? !text || isBlank(text)
    : foreign.children.every(({ children, attributes }) => children.length === 0 && !attributes["xlink:href"]);
}

const IDENTIFIERS = ["xml:id", "draw:id"];

const valuesOfStyle = (style: Style | undefined): Format =>
  style ? merged(valuesOfStyle(style.parent), style.values) : NO_FORMAT;

function copyShape(source: Shape, model: DocumentModel, host: ShapeHost, copies: Map<Shape, Shape>): Shape {
  const copy = new Shape(model, host, source.kind);
  const { name, title, description, frame, outlines, gluePoints, graphic, role, link, layer } = source;
  Object.assign(copy, { name, title, description, frame, outlines, gluePoints, graphic, role, link });
  const attributes = Object.entries(source.foreign.attributes).filter(
    ([attribute]) => !IDENTIFIERS.includes(attribute),
  );
  copy.foreign = { attributes: Object.fromEntries(attributes), children: [...source.foreign.children] };
  // Where its style is missing, it keeps the look that this gave it.
  const keepsStyle =
    model === source.model || model.styleFamilies.get("graphics")?.find(source.style?.name ?? "standard");
  const values = keepsStyle ? source.values : merged(valuesOfStyle(source.style), source.values);
  copy.values = adoptResources(values, source.model.resources, model.resources);
  copy.text = source.text && copyBody(source.text);
  if (model === source.model) Object.assign(copy, { layer, style: source.style, embedded: source.embedded });
  else copy.style = model.styleFamilies.get("graphics")?.find(source.style?.name ?? "standard");
  for (const member of source.members?.shapes ?? []) copy.members!.add(copyShape(member, model, host, copies));
  // The forms make a model of its own for the copy when they first meet it.
  if (source.kind === "Control") copy.embedded = source.embedded;
  if (source.embedded instanceof SlideTable) source.embedded.copyTo(copy);
  copies.set(source, copy);
  return copy;
}

/** A connector stays tied to the shapes that are copied with it. */
export function copyShapes(shapes: readonly Shape[], model: DocumentModel, host: ShapeHost): Shape[] {
  for (const shape of shapes) if (shape.kind === "Connector") pinEnds(shape);
  const copies = new Map<Shape, Shape>();
  const result = shapes.map((shape) => copyShape(shape, model, host, copies));
  for (const [source, copy] of copies) {
    source.connections.forEach(({ shape, gluePoint }, side) =>
      Object.assign(copy.connections[side]!, { shape: shape && copies.get(shape), gluePoint }),
    );
  }
  return result;
}

/** The members keep the page's order, and the group takes the place of the topmost. */
export function group(list: ShapeList, chosen: readonly Shape[]): Shape {
  const members = list.among(chosen);
  const top = members.at(-1)!;
  const whole = list.add(createShape(top.model, top.host, "Group"), list.shapes.indexOf(top) + 1);
  for (const member of members) whole.members!.add(member);
  return whole;
}

export function ungroup(whole: Shape): Shape[] {
  const list = whole.list!;
  const members = [...whole.members!.shapes];
  for (const member of members) list.add(member, list.shapes.indexOf(whole));
  list.remove(whole);
  return members;
}

function pinConnectors({ shapes }: ShapeList, leaving: ReadonlySet<Shape | undefined>): void {
  for (const other of shapes) {
    if (other.members) pinConnectors(other.members, leaving);
    if (other.kind !== "Connector") continue;
    const [start, end] = other.connections;
    if (leaving.has(start.shape) || leaving.has(end.shape)) pinEnds(other);
  }
}

/** Connectors that were tied to it stay where they are. */
export function removeShape(shape: Shape): void {
  const leaving = new Set([shape, ...(shape.members?.all() ?? [])]);
  if (shape.pageList) pinConnectors(shape.pageList, leaving);
  removeEffects(shape);
  shape.list?.remove(shape);
}
