/** Attributes of a macro's own on a shape, a table or a paragraph, which are stored in its style. */
import { odfNamespaces } from "../../../filters/odf/common/namespaces.ts";
import {
  illegalArgument,
  NameContainer,
  type PropertyDefinition,
  requireInstance,
  type UnoValue,
} from "../../../uno/kit.ts";
import type { DocumentModel } from "../../document/model/document-model.ts";
import { type Format, merged, without } from "../model/format.ts";

interface AttributeData {
  readonly Namespace: string;
  readonly Type: string;
  readonly Value: string;
}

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

/** Where an object keeps them. */
export interface AttributeStore<Owner> {
  /** That of the properties element. */
  readonly group: string;
  modelOf(owner: Owner): DocumentModel;
  formatOf(owner: Owner): Format;
  change(owner: Owner, change: (format: Format) => Format): void;
}

/** It gives a copy, which has to be assigned. */
export function userAttributesProperty<Owner>(store: AttributeStore<Owner>): PropertyDefinition<Owner> {
  const start = `odf:${store.group}:`;
  const isOwnKey = (key: string): boolean => key.startsWith(start) && isOwn(key.slice(start.length));
  return {
    type: "container.XNameContainer",
    basis: [],
    get(owner) {
      const { namespaces } = store.modelOf(owner).kept;
      const found = new Map<string, AttributeData>();
      for (const [key, Value] of store.formatOf(owner)) {
        if (!isOwnKey(key) || typeof Value !== "string") continue;
        const name = key.slice(start.length);
        found.set(name, { Namespace: namespaces[`xmlns:${prefixOf(name)}`] ?? "", Type: "CDATA", Value });
      }
      return new Attributes(found);
    },
    set(owner, given) {
      const { elements } = requireInstance(given, Attributes, "an object's UserDefinedAttributes");
      const values = new Map<string, string>();
      for (const [name, { Namespace, Value }] of elements) {
        if (prefixOf(name)) store.modelOf(owner).kept.namespaces[`xmlns:${prefixOf(name)}`] ??= Namespace;
        values.set(start + name, Value);
      }
      store.change(owner, (format) => {
        const isReplaced = (key: string): boolean => isOwnKey(key) && typeof format.get(key) === "string";
        return merged(without(format, isReplaced), values);
      });
    },
  };
}
