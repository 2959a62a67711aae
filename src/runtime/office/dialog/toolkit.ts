import type { Modifiers, MouseAction } from "../../host/controls.ts";
import { DoEvents } from "../../library/system/waiting.ts";
import { type Fields, illegalArgument, type UnoDescription, UnoObject, type UnoValue } from "../../uno/kit.ts";
import { keyName } from "../controls/events.ts";
import { postEvent } from "../controls/index.ts";
import { Peer } from "../controls/peer.ts";
import { DialogShell } from "./container-window.ts";
import { describedMessageBox, MessageBox } from "./message-box.ts";
import { pressKey, useMouse } from "./robot.ts";

type InputEvent = { readonly Source: UnoValue; readonly Modifiers: number };
type KeyEvent = InputEvent & { readonly KeyCode: number; readonly KeyChar: string };
type MouseEvent = InputEvent & Readonly<Record<"X" | "Y" | "Buttons" | "ClickCount", number>>;

function peerOf({ Source }: InputEvent): Peer {
  return Source instanceof Peer ? Source : illegalArgument("The event's Source must be the peer of a control.");
}

function modifiersOf({ Modifiers: bits }: InputEvent): Modifiers {
  return { shift: (bits & 1) !== 0, control: (bits & 2) !== 0, alt: (bits & 4) !== 0 };
}

export class Toolkit extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.VCLXToolkit",
    services: ["awt.Toolkit", "stardiv.vcl.VclToolkit"],
    interfaces: ["awt.XToolkitRobot", "awt.XToolkitExperimental"],
  };

  /** Both stand for no parent window, and LibreOffice without a screen gives the same. */
  getDesktopWindow(): null {
    return null;
  }

  getActiveTopWindow(): null {
    return null;
  }

  getWorkArea(): object {
    return { X: 0, Y: 0, Width: 1024, Height: 768 };
  }

  createMessageBox(_parent: UnoValue, type: number, buttons: number, title: string, text: string): MessageBox {
    return Object.assign(new MessageBox(type, buttons), { CaptionText: title, MessageText: text });
  }

  createWindow(descriptor: { WindowServiceName: string; WindowAttributes: number }): MessageBox | DialogShell {
    if (/^(modal|modeless)?dialog$/i.test(descriptor.WindowServiceName)) return new DialogShell();
    return describedMessageBox(descriptor.WindowServiceName, descriptor.WindowAttributes);
  }

  reschedule(): void {
    DoEvents();
  }

  processEventsToIdle(): void {
    DoEvents();
  }

  private sendKey(event: KeyEvent, phase: "down" | "up"): void {
    const { control } = peerOf(event);
    const key = event.KeyChar >= " " ? event.KeyChar : keyName(event.KeyCode);
    postEvent(() => pressKey(control, { type: "key", phase, key, code: event.KeyCode, ...modifiersOf(event) }));
  }

  private sendMouse(event: MouseEvent, phase: MouseAction["phase"]): void {
    const { control } = peerOf(event);
    const { X: x, Y: y, Buttons: buttons, ClickCount: clicks } = event;
    postEvent(() => useMouse(control, { type: "mouse", phase, x, y, buttons, clicks, ...modifiersOf(event) }));
  }

  keyPress = (event: KeyEvent): void => this.sendKey(event, "down");
  keyRelease = (event: KeyEvent): void => this.sendKey(event, "up");
  mousePress = (event: MouseEvent): void => this.sendMouse(event, "down");
  mouseRelease = (event: MouseEvent): void => this.sendMouse(event, "up");
  mouseMove = (event: MouseEvent): void => this.sendMouse(event, "move");
}

/** The shape of the mouse pointer. */
export class Pointer extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["awt.Pointer"], interfaces: ["awt.XPointer"] };
  private shape = 0;

  getType(): number {
    return this.shape;
  }

  setType(shape: number): void {
    this.shape = shape;
  }
}

export class AsyncCallback extends UnoObject {
  static override readonly uno: UnoDescription = { services: ["awt.AsyncCallback"], keepsTypes: true };

  addCallback(callback: (Fields & { notify(data: UnoValue): void }) | null, data: UnoValue): void {
    postEvent(() => callback?.notify(data));
  }
}
