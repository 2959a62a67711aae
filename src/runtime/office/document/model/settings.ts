/** Single items of `settings.xml`, all of which is otherwise kept as it came. */
import { childElements, element, textContent, type XmlElement } from "../../../package/xml.ts";
import type { DocumentModel } from "./document-model.ts";

/** Names, and numbers for the entries of a list: `["ooo:view-settings", "Views", 0, "ActiveTable"]`. */
export type SettingPath = readonly (string | number)[];

function step(parent: XmlElement, key: string | number): XmlElement | undefined {
  const children = childElements(parent);
  return typeof key === "number" ? children[key] : children.find((child) => child.attributes["config:name"] === key);
}

export function readSetting(model: DocumentModel, path: SettingPath): string | undefined {
  const item = path.reduce((parent, key) => parent && step(parent, key), model.kept.settings);
  return item && textContent(item);
}

function containerName(parent: XmlElement, nextKey: string | number): string {
  if (parent.name === "office:settings") return "config:config-item-set";
  if (/-map-(named|indexed)$/.test(parent.name)) return "config:config-item-map-entry";
  return `config:config-item-map-${typeof nextKey === "number" ? "indexed" : "named"}`;
}

/** `type` is ODF's: `boolean`, `short`, `int`, `long`, `double` or `string`. */
export function writeSetting(model: DocumentModel, path: SettingPath, type: string, text: string): void {
  let parent = (model.kept.settings ??= element("office:settings"));
  for (const [index, key] of path.entries()) {
    let child = step(parent, key);
    if (!child) {
      const next = path[index + 1];
      const name = next === undefined ? "config:config-item" : containerName(parent, next);
      parent.children.push((child = element(name, typeof key === "string" ? { "config:name": key } : {})));
    }
    parent = child;
  }
  parent.attributes["config:type"] = type;
  parent.children = [text];
}
