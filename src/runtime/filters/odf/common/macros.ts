/** A package has its Basic libraries as files, and the flat form as elements. These move them from one to the other. */
import type { KeptFile, KeptOdf } from "../../../office/document/model/kept.ts";
import { parseXml } from "../../../package/xml-reader.ts";
import { serializeXml } from "../../../package/xml-writer.ts";
import {
  childElements,
  element,
  firstChild,
  textContent,
  type XmlAttributes,
  type XmlElement,
} from "../../../package/xml.ts";

export interface Macros {
  /** The `office:scripts` element. */
  readonly scripts: XmlElement | undefined;
  /** The files of the package, with those of the libraries if they belong there. */
  readonly files: ReadonlyMap<string, KeptFile>;
}

const LIBRARY = { "xmlns:library": "http://openoffice.org/2000/library" };
const SCRIPT = { "xmlns:script": "http://openoffice.org/2000/script" };
const FOLDER = "Basic/";

const holdsLibraries = (script: XmlElement): boolean => firstChild(script, "ooo:libraries") !== undefined;
const nameOf = ({ attributes }: XmlElement): string => attributes["ooo:name"] ?? attributes["library:name"] ?? "";
const isFileName = (name: string): boolean => /^[^./\\][^/\\]*$/.test(name);

export function macrosForPackage({ scripts, files: kept }: KeptOdf): Macros {
  const script = scripts && childElements(scripts).find(holdsLibraries);
  const libraries = script ? childElements(firstChild(script, "ooo:libraries")!) : [];
  const canMove = (library: XmlElement): boolean =>
    library.name === "ooo:library-embedded" && [library, ...childElements(library)].map(nameOf).every(isFileName);
  if (libraries.length === 0 || !libraries.every(canMove)) return { scripts, files: kept };

  const files = new Map(kept);
  const add = (path: string, root: XmlElement): void =>
    void files.set(FOLDER + path, {
      mediaType: "text/xml",
      content: () => new TextEncoder().encode(serializeXml(root)),
    });
  const named = (source: XmlElement): XmlAttributes => ({ "library:name": nameOf(source) });
  const listed = libraries.map((library) => element("library:library", { ...named(library), "library:link": "false" }));
  add("script-lc.xml", element("library:libraries", LIBRARY, listed));
  for (const library of libraries) {
    const modules = childElements(library);
    const flags = {
      "library:readonly": library.attributes["ooo:readonly"] ?? "false",
      "library:passwordprotected": "false",
    };
    const index = modules.map((module) => element("library:element", named(module)));
    add(
      `${nameOf(library)}/script-lb.xml`,
      element("library:library", { ...LIBRARY, ...named(library), ...flags }, index),
    );
    for (const module of modules) {
      const attributes = { ...SCRIPT, "script:name": nameOf(module), "script:language": "StarBasic" };
      const source = textContent(firstChild(module, "ooo:source-code") ?? "");
      add(`${nameOf(library)}/${nameOf(module)}.xml`, element("script:module", attributes, [source]));
    }
  }
  return { scripts: { ...scripts!, children: childElements(scripts!).filter((other) => other !== script) }, files };
}

/** A library that is linked or protected has no module to read, and its files stay among those that are left out. */
export function macrosForFlatFile({ scripts, files: kept }: KeptOdf): Macros {
  const files = new Map(kept);
  const take = (path: string): XmlElement | undefined => {
    const bytes = kept.get(FOLDER + path)?.content?.();
    files.delete(FOLDER + path);
    return bytes && parseXml(bytes, { fileName: `The document's ${FOLDER}${path}` });
  };
  const container = take("script-lc.xml");
  const libraries = (container ? childElements(container) : []).map(nameOf).flatMap((library) => {
    const index = take(`${library}/script-lb.xml`);
    if (!index || index.attributes["library:passwordprotected"] === "true") return [];
    const modules = childElements(index)
      .map(nameOf)
      .map((name) =>
        element("ooo:module", { "ooo:name": name }, [
          element("ooo:source-code", {}, [textContent(take(`${library}/${name}.xml`) ?? "")]),
        ]),
      );
    return [element("ooo:library-embedded", { "ooo:name": library }, modules)];
  });
  if (libraries.length === 0) return { scripts, files: kept };
  const script = element("office:script", { "script:language": "ooo:Basic" }, [
    element("ooo:libraries", {}, libraries),
  ]);
  return { scripts: element("office:scripts", {}, [script, ...(scripts ? childElements(scripts) : [])]), files };
}
