/** `UserDefinedAttributes`: a copy that has to be assigned back. A file has them among the cell's style properties. */
import {
  illegalArgument,
  NameContainer,
  type PropertyDefinition,
  requireInstance,
  struct,
  type UnoDescription,
  type UnoValue,
} from "../../../uno/kit.ts";
import { NO_FORMAT } from "../../text/model/format.ts";
import { changeFormats } from "../editing/formatting.ts";
import type { RangesBase } from "./ranges-base.ts";

const KEY_PREFIX = "odf:table-cell:";
/** Kept attributes of these are the office's own. */
const OFFICE_PREFIX = /^(xmlns|fo|style|table|loext|css3t|calcext|tableooo):/;

interface AttributeData {
  readonly Namespace: string;
  readonly Value: string;
}

const isUserKey = (key: string): boolean =>
  key.startsWith(KEY_PREFIX) && !OFFICE_PREFIX.test(key.slice(KEY_PREFIX.length));
const namespaceKey = (name: string): string => `${KEY_PREFIX}xmlns:${name.split(":")[0]}`;

class UserAttributes extends NameContainer<AttributeData> {
  static override readonly uno: UnoDescription = { services: ["xml.AttributeContainer"] };

  override getElementType(): string {
    return "xml.AttributeData";
  }

  protected override acceptElement(element: UnoValue, name: string): AttributeData {
    const data = element as Partial<AttributeData> | undefined;
    if (typeof data?.Value !== "string") illegalArgument("An attribute must be a com.sun.star.xml.AttributeData.");
    if (
      !/^([a-z_][\w.-]*:)?[a-z_][\w.-]*$/i.test(name) ||
      OFFICE_PREFIX.test(`${name}:`) ||
      (name.includes(":") && !data.Namespace)
    )
      illegalArgument(`"${name}" cannot be the name of an attribute, or lacks a namespace.`);
    return data as AttributeData;
  }
}

export const USER_ATTRIBUTES: PropertyDefinition<RangesBase> = {
  type: "container.XNameContainer",
  get(range) {
    const attributes = new UserAttributes();
    const [format = NO_FORMAT] = range.formats();
    for (const [key, Value] of format) {
      const name = key.slice(KEY_PREFIX.length);
      const Namespace = (format.get(namespaceKey(name)) ?? "") as string;
      if (isUserKey(key) && typeof Value === "string")
        attributes.elements.set(name, struct("xml.AttributeData", { Namespace, Type: "CDATA", Value }));
    }
    return attributes;
  },
  set(range, given) {
    const { elements } = requireInstance(given, UserAttributes, "the UserDefinedAttributes of a cell");
    const old = range.formats().flatMap((format) => [...format.keys()].filter(isUserKey));
    changeFormats(range.areas, (area) => {
      for (const key of old) area.sheet.setFormatValue(area, key, undefined);
      for (const [name, { Namespace, Value }] of elements) {
        area.sheet.setFormatValue(area, KEY_PREFIX + name, Value);
        if (name.includes(":")) area.sheet.setFormatValue(area, namespaceKey(name), Namespace);
      }
    });
  },
};
