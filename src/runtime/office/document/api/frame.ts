import { constant, type NamedValue, type PropertyTable, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { KINDS } from "../kinds.ts";
import type { Controller } from "./controller.ts";
import type { Desktop } from "./desktop.ts";
import { Dispatch } from "./dispatch.ts";
import type { OfficeDocument } from "./document.ts";
import { FrameWindow } from "./window.ts";
import { LayoutManager } from "../ui/layout-manager.ts";
import { StatusIndicator } from "./status-indicator.ts";
import { Listed } from "./listed.ts";

/** Holds one document, and lasts as long as it has one. */
export class Frame extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.Frame",
    services: ["frame.Frame"],
    interfaces: [
      "frame.XFrame",
      "frame.XDispatchProvider",
      "frame.XComponentLoader",
      "frame.XTitle",
      "util.XCloseable",
      "task.XStatusIndicatorFactory",
      "document.XActionLockable",
    ],
    properties: {
      Title: {
        type: "string",
        get: (frame) => frame.getTitle(),
        set: (frame, title) => frame.setTitle(title as string),
      },
      URL: { type: "string", get: (frame) => frame.controller.document.getURL() },
      IsHidden: { type: "boolean", get: (frame) => frame.controller.document.isHidden },
      LayoutManager: {
        type: "frame.XLayoutManager",
        get: (frame) => (frame.layoutManager ??= new LayoutManager(frame)),
      },
    } satisfies PropertyTable<Frame>,
  };

  controller: Controller;
  private readonly desktop: Desktop;
  private readonly window = new FrameWindow(this);
  private layoutManager: LayoutManager | undefined;
  private name = "";
  private actionLocks = 0;
  private title: string | undefined;

  constructor(desktop: Desktop, document: OfficeDocument) {
    super();
    this.desktop = desktop;
    this.controller = document.getCurrentController();
    this.controller.frame = this;
    this.window.setVisible(!document.isHidden);
  }

  /** The document that it held is closed. */
  replace(document: OfficeDocument): void {
    const old = this.controller.document;
    this.controller = document.getCurrentController();
    this.controller.frame = this;
    old.close(true);
    this.announce("COMPONENT_REATTACHED");
  }

  release(controller: Controller): void {
    if (controller !== this.controller) return;
    this.$listeners("close").notify("notifyClosing", { Source: this });
    this.announce("COMPONENT_DETACHING");
    this.desktop.remove(this);
    super.dispose();
  }

  close(deliverOwnership: boolean): void {
    this.$listeners("close").notify("queryClosing", { Source: this }, deliverOwnership);
    this.controller.document.close(deliverOwnership);
  }

  override dispose(): void {
    this.close(true);
  }

  getName(): string {
    return this.name;
  }

  /** A name that starts with `_` is a target's, and is ignored. */
  setName(name: string): void {
    if (!name.startsWith("_")) this.name = name;
  }

  getTitle(): string {
    const { document } = this.controller;
    return this.title ?? `${this.controller.getTitle()} - LibreOffice ${KINDS[document.kind].title}`;
  }

  setTitle(title: string): void {
    this.title = title;
  }

  getController(): Controller {
    return this.controller;
  }

  getCreator(): Desktop {
    return this.desktop;
  }

  getContainerWindow(): FrameWindow {
    return this.window;
  }

  getComponentWindow(): FrameWindow {
    return this.window;
  }

  isTop(): boolean {
    return true;
  }

  isActive(): boolean {
    return this.desktop.getCurrentFrame() === this;
  }

  activate(): void {
    this.desktop.setActiveFrame(this);
  }

  /** Another frame becomes the current one only when it is activated. */
  deactivate(): void {}

  /** It only has the toolbars drawn again. */
  contextChanged(): void {}

  isActionLocked(): boolean {
    return this.actionLocks > 0;
  }

  addActionLock(): void {
    this.actionLocks++;
  }

  removeActionLock(): void {
    this.actionLocks = Math.max(this.actionLocks - 1, 0);
  }

  setActionLocks(count: number): void {
    this.actionLocks += count;
  }

  resetActionLocks(): number {
    const count = this.actionLocks;
    this.actionLocks = 0;
    return count;
  }

  getFrames(): Listed {
    return new Listed(() => []);
  }

  getActiveFrame(): null {
    return null;
  }

  addCloseListener(listener: object | null): void {
    this.$listeners("close").add(listener);
  }

  removeCloseListener(listener: object | null): void {
    this.$listeners("close").remove(listener);
  }

  addFrameActionListener(listener: object | null): void {
    this.$listeners("action").add(listener);
  }

  removeFrameActionListener(listener: object | null): void {
    this.$listeners("action").remove(listener);
  }

  /** Tells the listeners of a `frame.FrameAction`. */
  announce(action: string): void {
    const Action = constant(`frame.FrameAction.${action}`);
    this.$listeners("action").notify("frameAction", { Source: this, Frame: this, Action });
  }

  findFrame(name: string): Frame | null {
    return ["", "_self", "_top"].includes(name) ? this : this.desktop.findFrame(name);
  }

  loadComponentFromURL(
    url: string,
    target: string,
    _flags: number,
    args: readonly NamedValue[],
  ): OfficeDocument | null {
    return this.desktop.loadInto(url, this.findFrame(target), args);
  }

  createStatusIndicator(): StatusIndicator {
    return new StatusIndicator();
  }

  queryDispatch(_url: unknown, target: string): Dispatch {
    return new Dispatch(this.controller, target);
  }
}
