/** What the formatting commands share. */
import type { Fields, UnoValue } from "../../../uno/kit.ts";
import type { Arguments } from "../../document/media-descriptor.ts";
import type { SheetController } from "../api/controller.ts";
import type { RangeList } from "../api/range-list.ts";
import { cellProperties } from "../properties/cell.ts";
import { inAllScripts } from "../properties/styles.ts";
import { required, type SheetCommand } from "./arguments.ts";

export const selectionOf = ({ document, shownAreas }: SheetController): RangeList => document.rangeList(shownAreas);

/** As one step to undo. A font property goes to all scripts. */
export function format(controller: SheetController, name: string, value: UnoValue): void {
  const { undo } = controller.document.model;
  const values =
    `${name}Asian` in cellProperties() && name !== "CharFontName" ? inAllScripts(name, value) : { [name]: value };
  undo.enter("Attributes");
  try {
    for (const [each, given] of Object.entries(values)) selectionOf(controller).setPropertyValue(each, given);
  } finally {
    undo.leave();
  }
}

/** Without its argument it switches over. */
export function toggle(argument: string, name: string, on: UnoValue, off: UnoValue): SheetCommand {
  return (controller, args) => {
    const isOn = args.get(argument) ?? selectionOf(controller).$getProperty(name) !== on;
    format(controller, name, isOn ? on : off);
  };
}

export const setting =
  (name: string, value: UnoValue): SheetCommand =>
  (controller) =>
    format(controller, name, value);
export const copying =
  (argument: string, name: string): SheetCommand =>
  (controller, args) =>
    format(controller, name, required(args, argument));

/** A recorded struct comes as its fields, each an argument such as `FontHeight.Height`. */
export function fieldOf(args: Arguments, name: string, field: string): UnoValue {
  const whole = args.get(name);
  return args.get(`${name}.${field}`) ?? (typeof whole === "object" ? (whole as Fields | null)?.[field] : whole);
}

/** Sets a struct. `fields` gives the struct's name for each of the recorder's. */
export function fromFields(argument: string, name: string, fields: Readonly<Record<string, string>>): SheetCommand {
  return (controller, args) => {
    const selection = selectionOf(controller);
    const value = { ...(selection.$getProperty(name) as Fields) };
    for (const [recorded, field] of Object.entries(fields))
      value[field] = args.get(`${argument}.${recorded}`) ?? value[field];
    selection.$setProperty(name, value);
  };
}
