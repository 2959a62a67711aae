/** The toolkit's message boxes, which are the host's `MsgBox` with other numbers. */
import { buttonsOf } from "../../host/buttons.ts";
import { currentHost } from "../../host/current.ts";
import { notBuilt, type UnoDescription, UnoObject } from "../../uno/kit.ts";

/** `MsgBox`'s numbers, by those of `MessageBoxButtons`, `MessageBoxType` and the default buttons. */
const BUTTON_SETS = [0, 0, 1, 4, 3, 5, 2];
const ICONS = [0, 64, 48, 16, 32];
const DEFAULT_BUTTONS = [0, 1, 2, 4, 6, 7, 5];
/** `MessageBoxResults`, by what `MsgBox` gives. Abort counts as Cancel. */
const RESULTS = [0, 1, 0, 0, 4, 5, 2, 3];
const INFO_BOX = 1;

export class MessageBox extends UnoObject {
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

/** By `MessageBoxType`. */
const WINDOW_NAMES = ["messbox", "infobox", "warningbox", "errorbox", "querybox"];
/** The bits of `VclWindowPeerAttribute`, from `OK` and from `DEF_OK` on, in the order of `MessageBoxButtons`. */
const [SET_BITS, DEFAULT_BITS] = [
  [22, 23, 24, 25, 26],
  [27, 28, 29, 30, 31],
];

/** The older way to a message box. */
export function describedMessageBox(name: string, attributes: number): MessageBox {
  const type = WINDOW_NAMES.indexOf(name.toLowerCase());
  if (type < 0) notBuilt(`createWindow for a window of the kind "${name}"`);
  const chosen = (bits: readonly number[]): number => bits.findIndex((bit) => attributes & (1 << bit)) + 1;
  return new MessageBox(type, chosen(SET_BITS) + (chosen(DEFAULT_BITS) << 16));
}
