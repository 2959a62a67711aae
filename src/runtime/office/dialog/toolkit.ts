import { currentHost } from "../../host/current.ts";
import { buttonsOf } from "../../host/buttons.ts";
import type { Modifiers, MouseAction } from "../../host/controls.ts";
import { type Fields, illegalArgument, type UnoDescription, UnoObject, type UnoValue } from "../../uno/kit.ts";
import { keyName } from "../controls/events.ts";
import { postEvent } from "../controls/index.ts";
import { Peer } from "../controls/peer.ts";
import { pressKey, useMouse } from "./robot.ts";

/** `MsgBox`'s numbers, by those of `MessageBoxButtons`, `MessageBoxType` and the default buttons. */
const BUTTON_SETS = [0, 0, 1, 4, 3, 5, 2];
const ICONS = [0, 64, 48, 16, 32];
const DEFAULT_BUTTONS = [0, 1, 2, 4, 6, 7, 5];
/** `MessageBoxResults`, by what `MsgBox` gives. Abort counts as Cancel. */
const RESULTS = [0, 1, 0, 0, 4, 5, 2, 3];
const INFO_BOX = 1;

class MessageBox extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["awt.XMessageBox", "lang.XComponent"] };
  CaptionText = "";
  MessageText = "";
  private readonly options: number;

  constructor(type: number, buttons: number) {
    super();
    const set = type === INFO_BOX ? 0 : (BUTTON_SETS[buttons & 0xffff] ?? 0);
    const preferred = buttonsOf(set).findIndex(({ result }) => result === DEFAULT_BUTTONS[buttons >> 16]);
    this.options = set + (ICONS[type] ?? 0) + 256 * Math.max(preferred, 0);
  }

  execute(): number {
    return RESULTS[currentHost().messageBox(this.MessageText, this.options, this.CaptionText)] ?? 0;
  }
}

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
    interfaces: ["awt.XToolkitRobot"],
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
