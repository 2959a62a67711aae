/** A package has its Basic libraries as files, and the flat form as elements. These move them from one to the other. */
import type { KeptFile, KeptOdf } from "../../../office/document/model/kept.ts";
import { childElements, element, firstChild, textContent, type XmlElement } from "../../../package/xml.ts";
import { isStorableName, LibraryFiles, moduleFile, moduleSource } from "./library-files.ts";

export interface Macros {
  /** The `office:scripts` element. */
  readonly scripts: XmlElement | undefined;
  /** The files of the package, with those of the libraries if they belong there. */
  readonly files: ReadonlyMap<string, KeptFile>;
}

const holdsLibraries = (script: XmlElement): boolean => firstChild(script, "ooo:libraries") !== undefined;
const nameOf = ({ attributes }: XmlElement): string => attributes["ooo:name"] ?? "";

export function macrosForPackage({ scripts, files: kept }: KeptOdf): Macros {
  const script = scripts && childElements(scripts).find(holdsLibraries);
  const libraries = script ? childElements(firstChild(script, "ooo:libraries")!) : [];
  const canMove = (library: XmlElement): boolean =>
    library.name === "ooo:library-embedded" && [library, ...childElements(library)].map(nameOf).every(isStorableName);
  if (libraries.length === 0 || !libraries.every(canMove)) return { scripts, files: kept };

  const files = new Map(kept);
  const stored = new LibraryFiles(files, "modules");
  for (const library of libraries) {
    stored.setReadOnly(nameOf(library), library.attributes["ooo:readonly"] === "true");
    for (const module of childElements(library)) {
      const source = textContent(firstChild(module, "ooo:source-code") ?? "");
      stored.setMember(nameOf(library), nameOf(module), moduleFile(nameOf(module), source));
    }
  }
  return { scripts: { ...scripts!, children: childElements(scripts!).filter((other) => other !== script) }, files };
}

/** A library that is linked or protected has no module to read, and its files stay among those that are left out. */
export function macrosForFlatFile({ scripts, files: kept }: KeptOdf): Macros {
  const files = new Map(kept);
  const stored = new LibraryFiles(files, "modules");
  const isReadable = (library: string): boolean =>
    files.has(stored.indexPath(library)) && !stored.hasFlag(library, "passwordprotected");
  const libraries = stored
    .libraries()
    .filter(isReadable)
    .map((library) => {
      const modules = stored.members(library).map((name) => {
        const bytes = stored.member(library, name);
        files.delete(stored.memberPath(library, name));
        const source = element("ooo:source-code", {}, [bytes ? moduleSource(bytes, name) : ""]);
        return element("ooo:module", { "ooo:name": name }, [source]);
      });
      files.delete(stored.indexPath(library));
      return element("ooo:library-embedded", { "ooo:name": library }, modules);
    });
  files.delete(stored.listPath);
  if (libraries.length === 0) return { scripts, files: kept };
  const script = element("office:script", { "script:language": "ooo:Basic" }, [
    element("ooo:libraries", {}, libraries),
  ]);
  return { scripts: element("office:scripts", {}, [script, ...(scripts ? childElements(scripts) : [])]), files };
}
