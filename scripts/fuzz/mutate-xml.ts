/** Mutations that leave XML well-formed, and so reach the readers behind the parser. */
import { childElements, type XmlElement } from "../../src/runtime/package/xml.ts";
import { parseXml } from "../../src/runtime/package/xml-reader.ts";
import { serializeXml } from "../../src/runtime/package/xml-writer.ts";
import { writeZip, ZipArchive } from "../../src/runtime/package/zip.ts";
import { mutateBytes, mutateText, oddNumber, oddValue } from "./mutate-text.ts";
import type { Random } from "../programs/random.ts";

interface Place {
  readonly node: XmlElement;
  readonly parent: XmlElement;
}

/** Attributes that a sound file seldom has, by the elements that may have them. */
const COUNTS: readonly [RegExp, string][] = [
  [/^table:.*(cell|column)$/, "table:number-columns-repeated table:number-columns-spanned table:number-rows-spanned"],
  [/^table:table-row$/, "table:number-rows-repeated"],
  [/^text:s$/, "text:c"],
  [/^text:(h|list-item)$/, "text:outline-level text:start-value"],
  [/^chart:data-point$/, "chart:repeated"],
];
const NAME = /^(style:name|text:name|draw:name|xml:id|w:styleId|w:abstractNumId|w:numId|Id)$/;
const REFERENCE = /style-name$|page-name$|^w:val$|:id$|next-name$/;
const XML_ENTRY = /\.(xml|rels|vml)$/;

function placesIn(parent: XmlElement, places: Place[] = []): Place[] {
  for (const node of childElements(parent)) {
    places.push({ node, parent });
    placesIn(node, places);
  }
  return places;
}

const attributesOf = ({ attributes }: XmlElement): string[] =>
  Object.keys(attributes).filter((name) => !name.startsWith("xmlns"));

/** Each name of an element is as likely as any other, or nearly all mutations would hit paragraphs and cells. */
function chooser(places: readonly Place[], random: Random): () => Place {
  const byName = new Map<string, Place[]>();
  for (const place of places) {
    if (!byName.has(place.node.name)) byName.set(place.node.name, []);
    byName.get(place.node.name)!.push(place);
  }
  const groups = [...byName.values()];
  return () => random.pick(random.chance(25) ? places : random.pick(groups));
}

/** Makes two named things refer to each other, or one to itself. */
function tie(places: readonly Place[], random: Random): void {
  const nameOf = ({ node }: Place): string | undefined =>
    node.attributes[attributesOf(node).find((key) => NAME.test(key))!];
  const named = places.filter((place) => nameOf(place) !== undefined);
  if (named.length === 0) return;
  const first = random.pick(named);
  const family = ({ node }: Place): string => node.name + node.attributes["style:family"];
  const second = random.pick(named.filter((place) => family(place) === family(first)));
  for (const [from, to] of [
    [first, second],
    [second, first],
  ] as const) {
    const name = nameOf(to)!;
    if (from.node.name === "style:style") from.node.attributes["style:parent-style-name"] = name;
    for (const { attributes } of [from.node, ...childElements(from.node)]) {
      for (const key of Object.keys(attributes)) if (REFERENCE.test(key) && !NAME.test(key)) attributes[key] = name;
    }
  }
}

function mutateTree(root: XmlElement, random: Random): void {
  const places = placesIn(root);
  if (places.length === 0) return;
  const choose = chooser(places, random);
  const anyAttribute = (node: XmlElement): string =>
    random.pick(attributesOf(node).length > 0 ? attributesOf(node) : ["val"]);
  for (let count = random.pick([1, 3, 8, 20]); count > 0; count--) {
    const [{ node, parent }, { node: other }] = [choose(), choose()];
    const { attributes } = node;
    const at = Math.max(parent.children.indexOf(node), 0);
    const key = anyAttribute(node);
    const donor = other.attributes[anyAttribute(other)] ?? "";
    const changeValue = (): string => (attributes[key] = mutateText(attributes[key] ?? "", donor, random));
    const counts = COUNTS.find(([pattern]) => pattern.test(node.name))?.[1].split(" ") ?? [key];
    const copy = (source: XmlElement): XmlElement => structuredClone(source);
    random.pick<() => unknown>([
      changeValue,
      changeValue,
      () => (attributes[key] = oddValue(random)),
      () => (attributes[key] = oddValue(random)),
      () => (attributes[random.pick(counts)] = oddNumber(random)),
      () => (attributes[key] = donor),
      () => delete attributes[key],
      () => parent.children.splice(at, 1),
      () => parent.children.splice(at, 1, ...node.children),
      () => parent.children.splice(random.between(0, parent.children.length), 0, copy(node)),
      () => parent.children.reverse(),
      () => (node.name = other.name),
      () => node.children.push(copy(random.chance(50) ? other : parent)),
      () => (node.children = random.chance(50) ? [] : [oddValue(random)]),
      () =>
        (node.children = node.children.map((each) =>
          typeof each === "string" ? mutateText(each, donor, random) : each,
        )),
      () => tie(places, random),
    ])();
  }
}

export function mutateXml(bytes: Uint8Array, random: Random): Uint8Array {
  if (random.chance(4)) return mutateBytes(bytes, random);
  const root = parseXml(bytes, { fileName: "A sample" });
  mutateTree(root, random);
  return new TextEncoder().encode(serializeXml(root));
}

export function mutatePackage(bytes: Uint8Array, random: Random): Uint8Array {
  if (random.chance(7)) return mutateBytes(bytes, random);
  const archive = new ZipArchive(bytes, "A sample");
  const entries = new Map(archive.names().map((name) => [name, archive.read(name)!]));
  const parts = archive.names().filter((name) => XML_ENTRY.test(name) && entries.get(name)!.length > 0);
  const bodies = parts.filter((name) => /(content|document|sheet\d+|chart\d+|drawing\d+)\.xml$/.test(name));
  for (const name of new Set([random.pick(parts), random.pick(bodies.length > 0 ? bodies : parts)])) {
    entries.set(name, mutateXml(entries.get(name)!, random));
  }
  const victim = random.pick(archive.names());
  if (random.chance(7)) entries.delete(victim);
  else if (random.chance(8)) entries.set(victim, mutateBytes(entries.get(random.pick([victim, ...parts]))!, random));
  return writeZip([...entries].map(([name, content]) => ({ name, content, stored: true })));
}
