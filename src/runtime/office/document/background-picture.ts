/** The picture behind a page, a header or a footer. A style keeps it as the `style:background-image` of a file. */
import { fromBase64, toBase64 } from "../../package/base64.ts";
import { packagePath } from "../../filters/odf/common/source.ts";
import { childElements, element, firstChild, textContent, type XmlElement } from "../../package/xml.ts";
import type { UnoObject, UnoValue } from "../../uno/kit.ts";
import type { FormatTable } from "../text/properties/definition.ts";
import { GraphicObject, graphicOf, loadGraphic } from "./api/graphic.ts";
import type { StyleObject } from "./api/style.ts";
import { type Graphic, graphicFrom } from "./model/graphic.ts";

const NAME = "style:background-image";
/** The values of `style.GraphicLocation` that are no place. */
const [NONE, MIDDLE, AREA, TILED] = [0, 5, 10, 11];

function locationOf(image: XmlElement | undefined): number {
  if (!image || (!image.attributes["xlink:href"] && childElements(image).length === 0)) return NONE;
  const { "style:repeat": repeat = "repeat", "style:position": position = "" } = image.attributes;
  if (repeat !== "no-repeat") return repeat === "stretch" ? AREA : TILED;
  const step = (before: string, after: string): number =>
    Number(position.includes(after)) - Number(position.includes(before));
  return MIDDLE + step("left", "right") + 3 * step("top", "bottom");
}

function placed(image: XmlElement, location: number): XmlElement {
  const position = `${["top", "center", "bottom"][Math.floor((location - 1) / 3)] ?? "center"} ${["left", "center", "right"][(location - 1) % 3]}`;
  const repeat = location < AREA ? "no-repeat" : location === AREA ? "stretch" : "repeat";
  return { ...image, attributes: { ...image.attributes, "style:repeat": repeat, "style:position": position } };
}

/** `group` is that of the properties element, and `prefix` is "", `Header` or `Footer`. */
export function backgroundPictureProperties(prefix: string, group: string): FormatTable {
  const key = `odf:${group}:${NAME}`;
  const imageOf = (owner: UnoObject): XmlElement | undefined =>
    (owner as StyleObject).style.values.get(key) as XmlElement | undefined;
  const store = (owner: UnoObject, image: XmlElement): void =>
    (owner as StyleObject).change(() => (owner as StyleObject).style.values.set(key, image));

  function pictureOf(owner: UnoObject): UnoValue {
    const image = imageOf(owner);
    const data = image && firstChild(image, "office:binary-data");
    const file = (owner as StyleObject).document.model.kept.files.get(
      packagePath(image?.attributes["xlink:href"] ?? ""),
    );
    const bytes = data ? fromBase64(textContent(data)) : file?.content?.();
    const graphic = bytes && graphicFrom(bytes);
    return graphic ? new GraphicObject(graphic) : null;
  }

  /** A location that was set before there was a picture is kept. */
  function setPicture(owner: UnoObject, graphic: Graphic | undefined): void {
    if (!graphic) return store(owner, element(NAME));
    const image = element(NAME, {}, [element("office:binary-data", {}, [toBase64(graphic.bytes)])]);
    const location =
      imageOf(owner)?.attributes["style:repeat"] && locationOf({ ...image, attributes: imageOf(owner)!.attributes });
    store(owner, placed(image, location || locationOf(imageOf(owner)) || MIDDLE));
  }

  return {
    [`${prefix}BackGraphic`]: {
      type: "graphic.XGraphic",
      get: pictureOf,
      set: (owner, given) => setPicture(owner, graphicOf(given)),
    },
    // As in LibreOffice, it can be set and reads as void.
    [`${prefix}BackGraphicURL`]: {
      type: "string",
      maybeVoid: true,
      get: () => undefined,
      set: (owner, url) => setPicture(owner, loadGraphic((url ?? "") as string)),
    },
    [`${prefix}BackGraphicFilter`]: { type: "string", default: "" },
    [`${prefix}BackGraphicLocation`]: {
      type: "style.GraphicLocation",
      get: (owner) => locationOf(imageOf(owner)),
      set: (owner, location) =>
        store(owner, location === NONE ? element(NAME) : placed(imageOf(owner) ?? element(NAME), location as number)),
    },
  };
}
