/** A sound or a film on a page. Its file is only named, and never opened. */
import { childElements, element, type XmlElement } from "../../../package/xml.ts";
import type { PropertyTable } from "../../../uno/kit.ts";
import type { Shape } from "../model/shape.ts";
import type { ShapeObject } from "./shape.ts";

export function createPlugin(): XmlElement {
  const link = { "xlink:href": "", "xlink:type": "simple", "xlink:show": "embed", "xlink:actuate": "onLoad" };
  return element("draw:plugin", { ...link, "draw:mime-type": "application/vnd.sun.star.media" });
}

const pluginOf = ({ foreign }: Shape): XmlElement => foreign.children[0]!;

/** The element is replaced, because a copy of the shape shares it. */
function change(object: ShapeObject, parts: Partial<XmlElement>): void {
  object.change(() => (object.shape.foreign.children[0] = { ...pluginOf(object.shape), ...parts }));
}

function parameter(name: string, type: "boolean" | "short"): PropertyTable<ShapeObject>[string] {
  const isIt = ({ attributes }: XmlElement): boolean => attributes["draw:name"] === name;
  return {
    type,
    get({ shape }) {
      const text = childElements(pluginOf(shape)).find(isIt)?.attributes["draw:value"];
      return type === "boolean" ? text === "true" : Number(text) || 0;
    },
    set(object, value) {
      const others = childElements(pluginOf(object.shape)).filter((child) => !isIt(child));
      const own = element("draw:param", { "draw:name": name, "draw:value": `${value as boolean | number}` });
      change(object, { children: [...others, own] });
    },
  };
}

export function mediaProperties(): PropertyTable<ShapeObject> {
  const attribute = (name: string): PropertyTable<ShapeObject>[string] => ({
    type: "string",
    get: ({ shape }) => pluginOf(shape).attributes[name] ?? "",
    set: (object, text) =>
      change(object, { attributes: { ...pluginOf(object.shape).attributes, [name]: text as string } }),
  });
  return {
    MediaURL: attribute("xlink:href"),
    MediaMimeType: attribute("draw:mime-type"),
    Loop: parameter("Loop", "boolean"),
    Mute: parameter("Mute", "boolean"),
    VolumeDB: parameter("VolumeDB", "short"),
  };
}
