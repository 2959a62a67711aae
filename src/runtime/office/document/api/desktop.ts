import { byName, type NamedValue, setThisComponent, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { loadDocument, WrongPassword } from "../loading.ts";
import { type Arguments, textArgument } from "../media-descriptor.ts";
import type { Dispatch } from "./dispatch.ts";
import type { OfficeDocument } from "./document.ts";
import { Frame } from "./frame.ts";
import { Listed } from "./listed.ts";

export class Desktop extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.Desktop",
    services: ["frame.Desktop"],
    interfaces: ["frame.XDesktop2"],
  };

  private frames: Frame[] = [];
  /** The visible frames, the active one last. */
  private activated: Frame[] = [];
  /** The document whose own macros are running. */
  private macroOwner: OfficeDocument | undefined;

  documents(): OfficeDocument[] {
    return this.frames.map((frame) => frame.controller.document);
  }

  load(address: string, into: Frame | null | undefined, args: Arguments, isProgram = false): OfficeDocument {
    const [url = "", mark = textArgument(args, "JumpMark")] = address.split("#");
    const document = loadDocument(url, args);
    const taken = this.documents().flatMap((other) => (other.hasLocation() ? [] : [other.untitledNumber]));
    do document.untitledNumber++;
    while (taken.includes(document.untitledNumber));
    const frame = into ?? new Frame(this, document);
    if (into) into.replace(document);
    else this.frames.push(frame);
    if (!document.isHidden) this.setActiveFrame(frame);
    if (mark) frame.controller.jumpTo?.(mark);
    if (isProgram) document.macroRole = "opening";
    const events = document.hasLocation()
      ? ["OnLoadFinished", "OnViewCreated", "OnLoad"]
      : ["OnCreate", "OnViewCreated", "OnNew"];
    for (const event of events) document.broadcast(event);
    return document;
  }

  loadInto(url: string, frame: Frame | null, args: readonly NamedValue[]): OfficeDocument | null {
    try {
      return this.load(url, frame, byName(args));
    } catch (error) {
      // LibreOffice gives a null object for it.
      if (error instanceof WrongPassword) return null;
      throw error;
    }
  }

  loadComponentFromURL(
    url: string,
    target: string,
    _flags: number,
    args: readonly NamedValue[],
  ): OfficeDocument | null {
    const open = target === "_default" ? this.documents().find((document) => document.getURL() === url) : undefined;
    if (open && !byName(args).get("AsTemplate")) return open;
    return this.loadInto(url, this.findFrame(target), args);
  }

  runMacrosIn(document: OfficeDocument): void {
    this.macroOwner = document;
    document.macroRole = "owner";
    this.updateThisComponent();
  }

  private updateThisComponent(): void {
    if (this.macroOwner?.isClosed) this.macroOwner = undefined;
    setThisComponent(this.macroOwner ?? this.getCurrentComponent());
  }

  remove(frame: Frame): void {
    this.frames = this.frames.filter((other) => other !== frame);
    this.activated = this.activated.filter((other) => other !== frame);
    this.updateThisComponent();
  }

  setActiveFrame(frame: Frame): void {
    const before = this.getActiveFrame();
    if (before === frame) return this.updateThisComponent();
    before?.announce("FRAME_DEACTIVATING");
    this.activated = [...this.activated.filter((other) => other !== frame), frame];
    this.updateThisComponent();
    frame.announce("FRAME_ACTIVATED");
  }

  getActiveFrame(): Frame | null {
    return this.activated.at(-1) ?? null;
  }

  getCurrentFrame(): Frame | null {
    return this.getActiveFrame();
  }

  getCurrentComponent(): OfficeDocument | null {
    return this.getActiveFrame()?.controller.document ?? null;
  }

  getComponents(): Listed {
    return new Listed(() => this.documents());
  }

  getFrames(): Listed {
    return new Listed(() => this.frames);
  }

  findFrame(name: string): Frame | null {
    return this.frames.find((frame) => name !== "" && frame.getName() === name) ?? null;
  }

  getName(): string {
    return "Desktop";
  }

  isTop(): boolean {
    return true;
  }

  isActive(): boolean {
    return true;
  }

  // The desktop is a frame that shows nothing itself.
  getContainerWindow(): null {
    return null;
  }

  getController(): null {
    return null;
  }

  /** The desktop shows no document itself, so one that is loaded by way of it needs a new frame. */
  queryDispatch(url: unknown, target: string): Dispatch | null {
    return this.getActiveFrame()?.queryDispatch(url, /^(_self|_top)?$/.test(target) ? "_default" : target) ?? null;
  }

  addTerminateListener(listener: object | null): void {
    this.$listeners("terminate").add(listener);
  }

  removeTerminateListener(listener: object | null): void {
    this.$listeners("terminate").remove(listener);
  }

  /** Closes all documents. The macro runs on to its end. */
  terminate(): boolean {
    this.$listeners("terminate").notify("queryTermination", { Source: this });
    for (const document of this.documents()) document.close(true);
    this.$listeners("terminate").notify("notifyTermination", { Source: this });
    return true;
  }
}

let instance: Desktop | undefined;

export function desktop(): Desktop {
  return (instance ??= new Desktop());
}
