/** Commands on the font of the selection. */
import type { Arguments } from "../../document/media-descriptor.ts";
import type { SheetController } from "../api/controller.ts";
import { type Commands, required, type SheetCommand } from "./arguments.ts";
import { copying, fieldOf, format, setting, toggle } from "./selection-format.ts";

function underline(controller: SheetController, args: Arguments): void {
  const style = args.get("Underline.LineStyle");
  if (style === undefined) toggle("Underline", "CharUnderline", 1, 0)(controller, args);
  else format(controller, "CharUnderline", style);
  if (args.get("Underline.HasColor")) format(controller, "CharUnderlineColor", required(args, "Underline.Color"));
}

function strikeOut(controller: SheetController, args: Arguments): void {
  const kind = args.get("Strikeout.Kind");
  if (kind === undefined) toggle("Strikeout", "CharStrikeout", 1, 0)(controller, args);
  else format(controller, "CharStrikeout", kind);
}

const LEAST_HEIGHT = 2;

function resizing(points: number): SheetCommand {
  return (controller) => {
    const height = controller.document.cell(controller.cursor).$getProperty("CharHeight") as number;
    format(controller, "CharHeight", Math.max(height + points, LEAST_HEIGHT));
  };
}

export function fontCommands(): Commands {
  return {
    Bold: toggle("Bold", "CharWeight", 150, 100),
    Italic: toggle("Italic", "CharPosture", 2, 0),
    Underline: underline,
    UnderlineDouble: toggle("UnderlineDouble", "CharUnderline", 2, 0),
    Strikeout: strikeOut,
    Shadowed: toggle("Shadowed", "CharShadowed", true, false),
    OutlineFont: toggle("OutlineFont", "CharContoured", true, false),
    FontHeight: (controller, args) => format(controller, "CharHeight", fieldOf(args, "FontHeight", "Height")),
    CharFontName: (controller, args) => format(controller, "CharFontName", fieldOf(args, "CharFontName", "FamilyName")),
    Color: copying("Color", "CharColor"),
    FontColor: copying("FontColor", "CharColor"),
    UnderlineNone: setting("CharUnderline", 0),
    UnderlineSingle: toggle("UnderlineSingle", "CharUnderline", 1, 0),
    UnderlineDotted: toggle("UnderlineDotted", "CharUnderline", 3, 0),
    Overline(controller, args) {
      if (args.has("Overline.LineStyle")) copying("Overline.LineStyle", "CharOverline")(controller, args);
      else toggle("Overline", "CharOverline", 1, 0)(controller, args);
    },
    Grow: resizing(2),
    Shrink: resizing(-2),
    CharacterRelief: copying("CharacterRelief", "CharRelief"),
    EmphasisMark: copying("EmphasisMark", "CharEmphasis"),
    WordMode: copying("WordMode", "CharWordMode"),
  };
}
