import { illegalArgument, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import { StoredMap } from "./stored-map.ts";

/** The icons that a macro gives to commands, by `ui.ImageType` and command. */
export class CommandImages extends StoredMap<string, UnoValue> {
  static override readonly uno: UnoDescription = { interfaces: ["ui.XImageManager"] };

  getAllImageNames(type: number): string[] {
    const prefix = `${type} `;
    return [...this.entries.keys()].flatMap((key) => (key.startsWith(prefix) ? [key.slice(prefix.length)] : []));
  }

  hasImage(type: number, command: string): boolean {
    return this.entries.has(`${type} ${command}`);
  }

  getImages(type: number, commands: readonly string[]): UnoValue[] {
    return commands.map((command) => this.entries.get(`${type} ${command}`) ?? null);
  }

  replaceImages(type: number, commands: readonly string[], images: readonly UnoValue[]): void {
    if (commands.length !== images.length) illegalArgument("Each command needs one image.");
    commands.forEach((command, position) => this.put(`${type} ${command}`, images[position]));
  }

  insertImages(type: number, commands: readonly string[], images: readonly UnoValue[]): void {
    this.replaceImages(type, commands, images);
  }

  removeImages(type: number, commands: readonly string[]): void {
    for (const command of commands) this.drop(`${type} ${command}`);
  }
}
