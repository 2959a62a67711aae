/** A shape's effects. They are read from and written into the slide's timing tree, which stays as a file has it. */
import { childElements, element, type XmlElement } from "../../../package/xml.ts";
import { notBuilt } from "../../../uno/kit.ts";
import type { Drawing } from "../model/drawing.ts";
import { Page } from "../model/page.ts";
import type { Shape } from "../model/shape.ts";
import { allPresets, writePreset } from "./presets.ts";

/** By `presentation.AnimationSpeed`. */
const SECONDS = [2, 1, 0.5];
const [MEDIUM, FAST] = [1, 2];
const TARGET = "smil:targetElement";
const NODE_TYPE = "presentation:node-type";

/** An effect, and the nodes that hold it: the click that starts it, and a group within that. */
interface Placed {
  readonly click: XmlElement;
  readonly group: XmlElement;
  readonly effect: XmlElement;
}

function pageOf({ pageList }: Shape): Page | undefined {
  return pageList?.owner instanceof Page ? pageList.owner : undefined;
}

const rootOf = ({ foreign }: Page): XmlElement | undefined => foreign.after.find(({ name }) => name === "anim:par");

function mainSequence(page: Page | undefined): XmlElement | undefined {
  const root = page && rootOf(page);
  return root && childElements(root).find(({ attributes }) => attributes[NODE_TYPE] === "main-sequence");
}

function createSequence(page: Page): XmlElement {
  if (!rootOf(page)) page.foreign.after.push(element("anim:par", { [NODE_TYPE]: "timing-root" }));
  const sequence = element("anim:seq", { [NODE_TYPE]: "main-sequence" });
  rootOf(page)!.children.push(sequence);
  return sequence;
}

function effectsOn(page: Page | undefined): Placed[] {
  const sequence = mainSequence(page);
  return (sequence ? childElements(sequence) : []).flatMap((click) =>
    childElements(click).flatMap((group) =>
      childElements(group)
        .filter(({ attributes }) => NODE_TYPE in attributes)
        .map((effect) => ({ click, group, effect })),
    ),
  );
}

const idOf = ({ foreign: { attributes } }: Shape): string | undefined => attributes["xml:id"] ?? attributes["draw:id"];

/** With no `isOfText`, those of the shape and of its text. */
function effectsOf(shape: Shape, isOfText?: boolean): Placed[] {
  const id = idOf(shape);
  const isAimed = ({ attributes }: XmlElement): boolean =>
    attributes[TARGET] === id && (isOfText === undefined || isOfText === (attributes["anim:sub-item"] === "text"));
  return id === undefined
    ? []
    : effectsOn(pageOf(shape)).filter(({ effect }) => [effect, ...childElements(effect)].some(isAimed));
}

function requireId(shape: Shape): string {
  if (idOf(shape) === undefined) {
    const taken = new Set([...(shape.model as Drawing).allShapes()].map(idOf));
    let number = taken.size;
    while (taken.has(`animated${number}`)) number++;
    Object.assign(shape.foreign.attributes, { "xml:id": `animated${number}`, "draw:id": `animated${number}` });
  }
  return idOf(shape)!;
}

function remove(page: Page, { click, group, effect }: Placed): void {
  const sequence = mainSequence(page)!;
  group.children = childElements(group).filter((other) => other !== effect);
  click.children = childElements(click).filter((other) => childElements(other).length > 0);
  sequence.children = childElements(sequence).filter((other) => childElements(other).length > 0);
}

/** Before a shape leaves its slide, so that no click of a show is spent on it. */
export function removeEffects(shape: Shape): void {
  for (const placed of effectsOf(shape)) remove(pageOf(shape)!, placed);
}

const everyNode = (node: XmlElement): XmlElement[] => [node, ...childElements(node).flatMap(everyNode)];

/** Gives the copy of a slide the same timing, unless that names paragraphs, whose ids cannot be copied. */
export function copyEffects(source: Page, copy: Page): void {
  const root = rootOf(source);
  if (!root) return;
  const [nodes, originals, copies] = [everyNode(root), [...source.shapes.all()], [...copy.shapes.all()]];
  const indexes = new Map(originals.map((shape, index) => [idOf(shape), index]));
  if (nodes.some(({ attributes }) => TARGET in attributes && !indexes.has(attributes[TARGET]))) return;
  const ids = new Map<string, string>();
  for (const [id, index] of indexes) if (id !== undefined) ids.set(id, requireId(copies[index]!));
  const [mark = "copy"] = ids.values();
  for (const id of nodes.flatMap(({ attributes }) => attributes["xml:id"] ?? [])) ids.set(id, `${mark}-${id}`);
  const renamed = ([name, text]: [string, string]): [string, string] => [
    name,
    /:(id|targetElement|begin|end|master-element)$/.test(name)
      ? text.replace(/[\w-]+/g, (word) => ids.get(word) ?? word)
      : text,
  ];
  const cloned = (node: XmlElement): XmlElement =>
    element(
      node.name,
      Object.fromEntries(Object.entries(node.attributes).map(renamed)),
      childElements(node).map(cloned),
    );
  copy.foreign.after.push(cloned(root));
}

export function effectOf(shape: Shape, isOfText: boolean): number {
  const attributes = effectsOf(shape, isOfText)[0]?.effect.attributes ?? {};
  const preset = allPresets().find(
    ({ id, subtype }) =>
      id === attributes["presentation:preset-id"] && subtype === attributes["presentation:preset-sub-type"],
  );
  return preset?.effects[0] ?? 0;
}

export function setEffect(shape: Shape, number: number, isOfText: boolean): void {
  const page = pageOf(shape);
  const [old] = effectsOf(shape, isOfText);
  // As in LibreOffice, a shape takes an effect only once it is on a slide.
  if (!page) return;
  if (number === 0) return old && remove(page, old);
  const preset =
    allPresets().find(({ effects }) => effects.includes(number)) ?? notBuilt(`The animation effect ${number}`);
  const target = { [TARGET]: requireId(shape), ...(isOfText && { "anim:sub-item": "text" }) };
  const effect = writePreset(preset, target, SECONDS[old ? speedOf(shape) : FAST]!);
  if (old) {
    effect.attributes[NODE_TYPE] = old.effect.attributes[NODE_TYPE]!;
    Object.assign(old.effect, effect);
    return;
  }
  const click = element("anim:par", { "smil:begin": "next" }, [element("anim:par", { "smil:begin": "0s" }, [effect])]);
  (mainSequence(page) ?? createSequence(page)).children.push(click);
}

function motionsOf(shape: Shape): XmlElement[] {
  return effectsOf(shape).flatMap(({ effect }) => childElements(effect).filter(({ name }) => name !== "anim:set"));
}

export function speedOf(shape: Shape): number {
  const seconds = parseFloat(motionsOf(shape)[0]?.attributes["smil:dur"] ?? "1");
  return seconds < 1 ? FAST : seconds > 1.5 ? 0 : MEDIUM;
}

export function setSpeed(shape: Shape, speed: number): void {
  for (const { attributes } of motionsOf(shape)) attributes["smil:dur"] = `${SECONDS[speed] ?? 1}s`;
}

export function orderOf(shape: Shape): number {
  const effect = effectsOf(shape)[0]?.effect;
  return effectsOn(pageOf(shape)).findIndex((other) => other.effect === effect);
}

/** The clicks that start its effects move to that place among the slide's. */
export function setOrder(shape: Shape, order: number): void {
  const sequence = mainSequence(pageOf(shape));
  if (!sequence) return;
  const own = new Set(effectsOf(shape).map(({ click }) => click));
  sequence.children = childElements(sequence)
    .filter((click) => !own.has(click))
    .toSpliced(Math.max(order, 0), 0, ...own);
}
