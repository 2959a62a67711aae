/** The office's folders. Home and work are the working directory; all others lie in the host's private folder. */
import { currentFiles } from "../../../host/current-files.ts";
import { currentHost } from "../../../host/current.ts";
import { pathToUrl } from "../../../host/file-url.ts";
import type { UnoDescription } from "../../core/class.ts";
import { notBuilt, throwUno } from "../../core/exceptions.ts";
import { UnoObject } from "../../core/object.ts";
import type { PropertyDefinition, PropertyTable } from "../../core/property.ts";

function privateFolder(name: string): string {
  const path = currentFiles().temporaryFolder() + name;
  currentFiles().makeFolder(path);
  return pathToUrl(path);
}

const workingFolder = (): string => pathToUrl(currentFiles().resolve("."));

/** The deepest come first, which is the order in which they are put back. */
const FOLDERS: Readonly<Record<string, () => string>> = {
  user: () => privateFolder("/user"),
  prog: () => privateFolder("/office/program"),
  inst: () => privateFolder("/office"),
  temp: () => privateFolder(""),
  home: workingFolder,
  work: workingFolder,
};

function variableValue(name: string): string | undefined {
  const host = currentHost();
  const key = name
    .toLowerCase()
    .replace(/(?<=.)(url|path)$/, "")
    .replace("brandbase", "inst");
  if (Object.hasOwn(FOLDERS, key)) return FOLDERS[key]!();
  if (key === "vlang") return host.locale;
  if (key === "path") return host.environmentVariable("PATH") ?? "";
  return key === "username"
    ? (host.environmentVariable("USER") ?? host.environmentVariable("USERNAME") ?? "")
    : undefined;
}

function unknownVariable(name: string): never {
  return throwUno("container.NoSuchElementException", `There is no path variable ${name}.`);
}

function substitute(text: string, isRequired: boolean): string {
  return text.replace(
    /\$\(([^)]*)\)/g,
    (whole, name: string) => variableValue(name) ?? (isRequired ? unknownVariable(whole) : whole),
  );
}

export class PathSubstitution extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.PathSubstitution",
    services: ["util.PathSubstitution"],
  };

  substituteVariables(text: string, isRequired: boolean): string {
    return substitute(text, isRequired);
  }

  reSubstituteVariables(text: string): string {
    for (const [name, folderOf] of Object.entries(FOLDERS)) {
      const folder = folderOf();
      if (`${text}/`.startsWith(`${folder}/`)) return `$(${name})${text.slice(folder.length)}`;
    }
    return text;
  }

  getSubstituteVariableValue(variable: string): string {
    return variableValue(variable.replace(/^\$\((.*)\)$/, "$1")) ?? unknownVariable(variable);
  }
}

const PATHS: Readonly<Record<string, string>> = {
  Addin: "$(prog)/addin",
  AutoCorrect: "$(user)/autocorr",
  AutoText: "$(user)/autotext",
  Backup: "$(user)/backup",
  Basic: "$(user)/basic",
  Bitmap: "$(inst)/share/config/symbol",
  Config: "$(inst)/share/config",
  Dictionary: "$(user)/wordbook",
  Favorite: "$(user)/config/folders",
  Filter: "$(prog)/filter",
  Gallery: "$(user)/gallery",
  Graphic: "$(user)/gallery",
  Help: "$(inst)/help",
  Linguistic: "$(inst)/share/dict",
  Module: "$(prog)",
  Palette: "$(user)/config",
  Plugin: "$(prog)/plugin",
  Storage: "$(user)/store",
  Temp: "$(temp)",
  Template: "$(user)/template",
  UIConfig: "$(inst)/share/config",
  UserConfig: "$(user)/config",
  Work: "$(work)",
};

function pathProperties(): PropertyTable<PathSettings> {
  const rows = Object.entries(PATHS).flatMap(([name, initial]) => {
    const path: PropertyDefinition<PathSettings> = {
      type: "string",
      get: (settings) => substitute(settings.changed.get(name) ?? initial, false),
      set: (settings, value) => settings.changed.set(name, value as string),
    };
    const list = { type: "[]string" };
    return Object.entries({
      [name]: path,
      [`${name}_writable`]: path,
      [`${name}_user`]: list,
      [`${name}_internal`]: list,
    });
  });
  return Object.fromEntries(rows);
}

export class PathSettings extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.PathSettings",
    services: ["util.PathSettings"],
    properties: /* @__PURE__ */ pathProperties(),
  };
  readonly changed = new Map<string, string>();
}

export class MacroExpander extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["util.XMacroExpander"] };

  expandMacros(text: string): string {
    return text.replace(/\$\{([^}]*)\}|\$(\w+)/g, (whole, braced?: string, bare?: string) => {
      const name = braced ?? bare!;
      if (name.includes(":")) notBuilt(`Reading ${whole} from an installation's files`);
      if (name === "BRAND_BASE_DIR") return variableValue("inst")!;
      if (name === "UNO_USER_PACKAGES_CACHE") return privateFolder("/user/uno_packages/cache");
      return currentHost().environmentVariable(name) ?? "";
    });
  }
}
