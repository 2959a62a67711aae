/** The menus, toolbars, icons and shortcuts of an application. They last as long as the process. */
import {
  elementExists,
  type NamedValue,
  noSuchElement,
  propertyValues,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { type KindName, KINDS } from "../kinds.ts";
import { CommandImages } from "./images.ts";
import { copyItems, Items } from "./items.ts";
import { officeResources, typeOfResource } from "./resources.ts";
import { Shortcuts } from "./shortcuts.ts";
import { StoredMap } from "./stored-map.ts";

export abstract class UiManager extends StoredMap<string, Items> {
  static override readonly uno: UnoDescription = { interfaces: ["ui.XUIConfigurationManager"] };
  /** What holds where nothing has been changed. */
  protected readonly defaults: ReadonlyMap<string, Items> = new Map();

  private find(url: string): Items | undefined {
    typeOfResource(url);
    return this.entries.get(url) ?? this.defaults.get(url);
  }

  resources(): string[] {
    return [...new Set([...this.defaults.keys(), ...this.entries.keys()])];
  }

  createSettings(): Items {
    return new Items();
  }

  hasSettings(url: string): boolean {
    return this.find(url) !== undefined;
  }

  getSettings(url: string, isWritable: boolean): Items {
    return copyItems(this.find(url) ?? noSuchElement(url), isWritable);
  }

  insertSettings(url: string, settings: UnoValue): void {
    if (this.hasSettings(url)) elementExists(url);
    this.put(url, copyItems(settings, true));
  }

  replaceSettings(url: string, settings: UnoValue): void {
    if (!this.hasSettings(url)) noSuchElement(url);
    this.put(url, copyItems(settings, true));
  }

  removeSettings(url: string): void {
    if (!this.hasSettings(url)) noSuchElement(url);
    this.drop(url);
  }

  /** Type 0 stands for all. */
  getUIElementsInfo(type: number): NamedValue[][] {
    const wanted = this.resources().filter((url) => type === 0 || typeOfResource(url) === type);
    return wanted.map((url) => propertyValues({ ResourceURL: url, UIName: this.find(url)!.title }));
  }
}

class ModuleUiManager extends UiManager {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.ModuleUIConfigurationManager",
    services: ["ui.ModuleUIConfigurationManager"],
  };
  protected override readonly defaults: ReadonlyMap<string, Items>;
  private readonly shortcuts = new Shortcuts();
  private readonly images = new CommandImages();

  constructor(kind: KindName) {
    super();
    this.defaults = officeResources(kind);
  }

  isDefaultSettings(url: string): boolean {
    return this.hasSettings(url) && !this.entries.has(url);
  }

  getDefaultSettings(url: string): Items {
    return copyItems(this.defaults.get(url) ?? noSuchElement(url), false);
  }

  getShortCutManager(): Shortcuts {
    return this.shortcuts;
  }

  getImageManager(): CommandImages {
    return this.images;
  }
}

const managers = /* @__PURE__ */ new Map<KindName, UiManager>();

export function moduleUiManager(kind: KindName): UiManager {
  if (!managers.has(kind)) managers.set(kind, new ModuleUiManager(kind));
  return managers.get(kind)!;
}

export class ModuleUiManagerSupplier extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.ModuleUIConfigurationManagerSupplier",
    services: ["ui.ModuleUIConfigurationManagerSupplier"],
    interfaces: ["ui.XModuleUIConfigurationManagerSupplier"],
  };

  getUIConfigurationManager(service: string): UiManager {
    const kind = (Object.keys(KINDS) as KindName[]).find((each) => KINDS[each].service === service);
    return moduleUiManager(kind ?? noSuchElement(service));
  }
}
