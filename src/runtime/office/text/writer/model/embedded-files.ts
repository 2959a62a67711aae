/** An embedded object lies in files of its document's package, so a copy in another document needs those too. */
import { element, type XmlElement } from "../../../../package/xml.ts";
import type { KeptOdf } from "../../../document/model/kept.ts";

function adoptPath(path: string, source: KeptOdf, target: KeptOdf): string | undefined {
  const namesAt = ({ files }: KeptOdf, stem: string): string[] =>
    [...files.keys()].filter((name) => name === stem || name.startsWith(`${stem}/`));
  const names = namesAt(source, path);
  if (names.length === 0) return undefined;
  let free = path;
  for (let number = 1; namesAt(target, free).length > 0; number++) free = path.replace(/[^/]*$/, `Copy${number}_$&`);
  for (const name of names) target.files.set(free + name.slice(path.length), source.files.get(name)!);
  return free;
}

/** Gives the children of a frame's element as the target needs them. */
export function adoptFiles(children: readonly XmlElement[], source: KeptOdf, target: KeptOdf): XmlElement[] {
  if (children.length > 0) Object.assign(target.namespaces, { ...source.namespaces, ...target.namespaces });
  return children.map((child) => {
    const address = child.attributes["xlink:href"]?.replace(/^\.\/|\/$/g, "");
    const path = address && adoptPath(address, source, target);
    return path ? element(child.name, { ...child.attributes, "xlink:href": `./${path}` }, child.children) : child;
  });
}
