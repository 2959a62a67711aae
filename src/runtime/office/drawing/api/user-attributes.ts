/** Attributes of a macro's own on a shape, which are stored in its style. */
import { odfNamespaces } from "../../../filters/odf/common/namespaces.ts";
import {
  illegalArgument,
  NameContainer,
  type PropertyTable,
  requireInstance,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { Shape } from "../model/shape.ts";
import type { ShapeObject } from "./shape.ts";

interface AttributeData {
  readonly Namespace: string;
  readonly Type: string;
  readonly Value: string;
}

const KEY = "odf:graphic:";
const prefixOf = (name: string): string => /^(.*):/.exec(name)?.[1] ?? "";
const isOwn = (name: string): boolean => !Object.hasOwn(odfNamespaces(), prefixOf(name)) && !/^xml/i.test(name);

class Attributes extends NameContainer<AttributeData> {
  override getElementType(): string {
    return "xml.AttributeData";
  }

  protected override acceptElement(given: UnoValue, name: string): AttributeData {
    const data = given as AttributeData | undefined;
    if (typeof data?.Namespace !== "string") illegalArgument("An attribute is a com.sun.star.xml.AttributeData.");
    if (!/^(\p{L}[\p{L}\w.-]*:)?[\p{L}_][\p{L}\w.-]*$/u.test(name) || !isOwn(name))
      illegalArgument(`An attribute cannot be named "${name}".`);
    if (prefixOf(name) && !data.Namespace) illegalArgument(`The attribute ${name} needs a Namespace.`);
    return data;
  }
}

function namesOf({ values }: Shape): string[] {
  const names = [...values].flatMap(([key, value]) =>
    key.startsWith(KEY) && typeof value === "string" ? [key.slice(KEY.length)] : [],
  );
  return names.filter(isOwn);
}

/** It gives a copy, which has to be assigned. */
export function userAttributesProperty(): PropertyTable<ShapeObject>[string] {
  return {
    type: "container.XNameContainer",
    get({ shape }) {
      const dataOf = (name: string): AttributeData => ({
        Namespace: shape.model.kept.namespaces[`xmlns:${prefixOf(name)}`] ?? "",
        Type: "CDATA",
        Value: shape.values.get(KEY + name) as string,
      });
      return new Attributes(new Map(namesOf(shape).map((name) => [name, dataOf(name)])));
    },
    set(object, given) {
      const { elements } = requireInstance(given, Attributes, "a shape's UserDefinedAttributes");
      const { shape } = object;
      object.change(() => {
        for (const name of namesOf(shape)) shape.values.delete(KEY + name);
        for (const [name, { Namespace, Value }] of elements) {
          if (prefixOf(name)) shape.model.kept.namespaces[`xmlns:${prefixOf(name)}`] ??= Namespace;
          shape.values.set(KEY + name, Value);
        }
      });
    },
  };
}
