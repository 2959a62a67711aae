import { illegalArgument, struct, throwUno, type UnoDescription } from "../../../uno/kit.ts";
import { StoredMap } from "./stored-map.ts";

export interface KeyStroke {
  readonly KeyCode: number;
  readonly Modifiers: number;
}

/** A stroke as one number. */
export const packStroke = ({ KeyCode, Modifiers }: KeyStroke): number => (Modifiers << 16) | KeyCode;
export const unpackStroke = (packed: number): KeyStroke =>
  struct("awt.KeyEvent", { KeyCode: packed & 0xffff, Modifiers: packed >> 16 });

const unassigned = (what: string): never => throwUno("container.NoSuchElementException", `${what} has no shortcut.`);

/** The commands by their keys. */
export class Shortcuts extends StoredMap<number, string> {
  static override readonly uno: UnoDescription = { interfaces: ["ui.XAcceleratorConfiguration"] };

  private strokesOf(command: string): KeyStroke[] {
    if (command === "") illegalArgument("The command is empty.");
    return [...this.entries].flatMap(([packed, bound]) => (bound === command ? [unpackStroke(packed)] : []));
  }

  getAllKeyEvents(): KeyStroke[] {
    return [...this.entries.keys()].map(unpackStroke);
  }

  getCommandByKeyEvent(stroke: KeyStroke): string {
    return this.entries.get(packStroke(stroke)) ?? unassigned("This key");
  }

  setKeyEvent(stroke: KeyStroke, command: string): void {
    if (packStroke(stroke) === 0 || command === "") illegalArgument("A shortcut needs a key and a command.");
    this.put(packStroke(stroke), command);
  }

  removeKeyEvent(stroke: KeyStroke): void {
    this.getCommandByKeyEvent(stroke);
    this.drop(packStroke(stroke));
  }

  getKeyEventsByCommand(command: string): KeyStroke[] {
    const strokes = this.strokesOf(command);
    return strokes.length > 0 ? strokes : unassigned(command);
  }

  getPreferredKeyEventsForCommandList(commands: readonly string[]): (KeyStroke | undefined)[] {
    return commands.map((command) => this.strokesOf(command)[0]);
  }

  removeCommandFromAllKeyEvents(command: string): void {
    for (const stroke of this.getKeyEventsByCommand(command)) this.drop(packStroke(stroke));
  }
}
