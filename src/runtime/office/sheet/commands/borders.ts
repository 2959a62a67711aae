/** Commands on the edges of the selection. */
import { type Fields, illegalArgument, type UnoValue } from "../../../uno/kit.ts";
import type { Arguments } from "../../document/media-descriptor.ts";
import type { SheetController } from "../api/controller.ts";
import { type Commands, named, required, type SheetCommand } from "./arguments.ts";
import { fromFields, selectionOf } from "./selection-format.ts";

function lineFrom(given: UnoValue): UnoValue {
  if (!Array.isArray(given)) return given;
  const [Color, InnerLineWidth, OuterLineWidth, LineDistance, LineStyle, LineWidth] = given as number[];
  return { Color, InnerLineWidth, OuterLineWidth, LineDistance, LineStyle, LineWidth };
}

/** The recorder gives a line as an array of its colour, inner width, outer width and distance. */
function setBorders(controller: SheetController, args: Arguments): void {
  const border: Fields = {};
  for (const [name, given] of args) {
    const side = /\.(Top|Bottom|Left|Right|Horizontal|Vertical)(?:Border)?$/.exec(name)?.[1];
    if (side) Object.assign(border, { [`${side}Line`]: lineFrom(given), [`Is${side}LineValid`]: true });
  }
  if (Object.keys(border).length === 0) illegalArgument("The command needs arguments such as OuterBorder.TopBorder.");
  selectionOf(controller).$setProperty("TableBorder2", border);
}

function diagonal(way: string): SheetCommand {
  return (controller, args) =>
    selectionOf(controller).$setProperty(`Diagonal${way}`, lineFrom(required(args, `Border${way}`)));
}

export function borderCommands(): Commands {
  return {
    ...named("SetBorderStyle BorderOuter", setBorders),
    // LibreOffice takes the inner lines only together with the outer ones, in SetBorderStyle.
    BorderInner: () => undefined,
    BorderTLBR: diagonal("TLBR"),
    BorderBLTR: diagonal("BLTR"),
    BorderShadow: fromFields("BorderShadow", "ShadowFormat", {
      Location: "Location",
      Width: "ShadowWidth",
      IsTransparent: "IsTransparent",
      Color: "Color",
    }),
  };
}
