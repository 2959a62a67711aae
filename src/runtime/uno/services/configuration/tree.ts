/** The configuration as it has been committed. */
import { notBuilt, runtimeException } from "../../core/exceptions.ts";
import type { UnoValue } from "../../core/values.ts";
import { type ConfigurationData, officeData } from "./office-data.ts";

export type Node = Map<string, UnoValue>;

function merge(node: Node, data: ConfigurationData): Node {
  for (const [name, value] of Object.entries(data)) {
    const isNode = typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
    const existing = node.get(name);
    const child = existing instanceof Map ? (existing as Node) : new Map<string, UnoValue>();
    node.set(name, isNode ? merge(child, value as ConfigurationData) : value);
  }
  return node;
}

let rootNode: Node | undefined;
const root = (): Node => (rootNode ??= merge(new Map(), officeData()));

/** Adds to the configuration: `addConfiguration({ "org.example.Tool": { Options: { Size: 3 } } })`. */
export function addConfiguration(data: ConfigurationData): void {
  merge(root(), data);
}

/** A member of a set may be written `['name']` or `Template['name']`, and its name may then hold a slash. */
export function segmentsOf(path: string): string[] {
  return Array.from(path.matchAll(/[^/[]*\[(["'])(.*?)\1\]|[^/]+/g), ([whole, , quoted]) => quoted ?? whole);
}

export function nodeAt(path: string): Node {
  const descend = (parent: UnoValue, name: string): UnoValue =>
    parent instanceof Map ? (parent as Node).get(name) : undefined;
  const node = segmentsOf(path).reduce(descend, root());
  if (node instanceof Map) return node as Node;
  if (/^\/?org\.openoffice\./.test(path)) notBuilt(`The configuration node ${path}`, "addConfiguration can supply it.");
  return runtimeException(`The configuration has no node ${path}.`);
}
