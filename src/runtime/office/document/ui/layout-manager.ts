/** Which menus and bars a frame has, and whether each is visible. Nothing is drawn. */
import { type PropertyTable, type UnoDescription, UnoObject, type UnoValue } from "../../../uno/kit.ts";
import type { Frame } from "../api/frame.ts";
import { copyItems, type Items } from "./items.ts";
import { moduleUiManager, type UiManager } from "./manager.ts";
import { initialResources, isResource, typeOfResource } from "./resources.ts";

class UiElement extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: ["ui.XUIElement", "ui.XUIElementSettings"],
    properties: {
      Persistent: { type: "boolean", default: true },
      NoClose: { type: "boolean" },
      ConfigurationSource: { type: "ui.XUIConfigurationManager", get: (element) => element.source },
    } satisfies PropertyTable<UiElement>,
    unbuilt: ["XMenuBar"],
  };
  readonly Frame: Frame;
  readonly ResourceURL: string;
  isShown: boolean;
  /** Settings that were given while it was not persistent. */
  private transient: Items | undefined;

  constructor(frame: Frame, url: string) {
    super();
    this.Frame = frame;
    this.ResourceURL = url;
    this.isShown = this.exists;
  }

  get Type(): number {
    return typeOfResource(this.ResourceURL);
  }

  get exists(): boolean {
    return this.transient !== undefined || this.source.hasSettings(this.ResourceURL);
  }

  /** A document's own settings come before the application's. */
  get source(): UiManager {
    const { document } = this.Frame.controller;
    const own = document.getUIConfigurationManager();
    return own.hasSettings(this.ResourceURL) ? own : moduleUiManager(document.kind);
  }

  getSettings(isWritable: boolean): Items {
    if (this.transient) return copyItems(this.transient, isWritable);
    const { source, ResourceURL: url } = this;
    return source.hasSettings(url) ? source.getSettings(url, isWritable) : source.createSettings();
  }

  setSettings(settings: UnoValue): void {
    const isKept = this.$getProperty("Persistent") && this.source.hasSettings(this.ResourceURL);
    if (isKept) this.source.replaceSettings(this.ResourceURL, settings);
    this.transient = isKept ? undefined : copyItems(settings, true);
  }

  /** Settings are read afresh each time. */
  updateSettings(): void {}
}

export class LayoutManager extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.LayoutManager",
    interfaces: ["frame.XLayoutManager"],
    properties: {
      HideCurrentUI: { type: "boolean" },
      AutomaticToolbars: { type: "boolean", default: true },
      MenuBarCloser: { type: "boolean" },
      PreserveContentSize: { type: "boolean" },
    },
  };
  private readonly frame: Frame;
  private readonly elements = new Map<string, UiElement>();
  private isShown = true;

  constructor(frame: Frame) {
    super();
    this.frame = frame;
    const { document } = frame.controller;
    const added = [moduleUiManager(document.kind), document.getUIConfigurationManager()].flatMap((manager) =>
      manager.resources(),
    );
    const custom = added.filter((url) => url.includes("/toolbar/custom_"));
    for (const url of [...initialResources(document.kind), ...custom]) this.createElement(url);
  }

  createElement(url: string): void {
    if (isResource(url) && !this.elements.has(url)) this.elements.set(url, new UiElement(this.frame, url));
  }

  destroyElement(url: string): void {
    this.elements.delete(url);
  }

  getElement(url: string): UiElement | null {
    return this.elements.get(url) ?? null;
  }

  getElements(): UiElement[] {
    return [...this.elements.values()];
  }

  /** LibreOffice answers True only for a bar that it shows and that is no toolbar. */
  showElement(url: string): boolean {
    const element = this.elements.get(url);
    if (element) element.isShown = element.exists;
    return element !== undefined && !url.includes("/toolbar/");
  }

  requestElement(url: string): boolean {
    this.createElement(url);
    return this.showElement(url);
  }

  hideElement(url: string): boolean {
    const element = this.elements.get(url);
    if (element) element.isShown = false;
    return false;
  }

  isElementVisible(url: string): boolean {
    return this.elements.get(url)?.isShown ?? false;
  }

  setVisible(isShown: boolean): void {
    this.isShown = isShown;
  }

  isVisible(): boolean {
    return this.isShown;
  }

  // Where a bar lies, and when the bars are laid out, matters only on a screen.
  dockWindow = (url: string): boolean => this.elements.has(url);
  floatWindow = (url: string): boolean => this.elements.has(url);
  lockWindow = (url: string): boolean => this.elements.has(url);
  unlockWindow = (url: string): boolean => this.elements.has(url);
  setElementPos(): void {}
  setElementSize(): void {}
  setElementPosSize(): void {}
  doLayout(): void {}
  lock(): void {}
  unlock(): void {}
}
