/** The shape of a control. Its character properties are its model's. */
import { illegalArgument, type PropertyTable, type UnoDescription, type UnoValue } from "../../uno/kit.ts";
import type { ShapeClass, ShapeObject } from "../drawing/shapes.ts";
import { type FormControl, isFormControl } from "./control.ts";
import { layerOf } from "./layer.ts";
import { controlIn, dropIfRemoved, settleControl } from "./placing.ts";

/** By the shape's name for each: the model's name, the shape's type, and its values in the model's order. */
export const SHARED_PROPERTIES: Readonly<Record<string, readonly [string, string, (readonly number[])?]>> = {
  CharFontName: ["FontName", "string"],
  CharFontStyleName: ["FontStyleName", "string"],
  CharFontFamily: ["FontFamily", "short"],
  CharFontCharSet: ["FontCharset", "short"],
  CharFontPitch: ["FontPitch", "short"],
  CharHeight: ["FontHeight", "float"],
  CharWeight: ["FontWeight", "float"],
  CharPosture: ["FontSlant", "awt.FontSlant"],
  CharUnderline: ["FontUnderline", "short"],
  CharStrikeout: ["FontStrikeout", "short"],
  CharWordMode: ["FontWordLineMode", "boolean"],
  CharRelief: ["FontRelief", "short"],
  CharColor: ["TextColor", "long"],
  CharUnderlineColor: ["TextLineColor", "long"],
  ParaAdjust: ["Align", "short", [0, 3, 1]],
  TextVerticalAdjust: ["VerticalAlign", "drawing.TextVerticalAdjust", [0, 1, 2]],
  ControlBackground: ["BackgroundColor", "long"],
  ControlSymbolColor: ["SymbolColor", "long"],
  ControlBorder: ["Border", "short"],
  ControlBorderColor: ["BorderColor", "long"],
  ControlTextEmphasis: ["FontEmphasisMark", "short"],
  ControlWritingMode: ["WritingMode", "short"],
  ImageScaleMode: ["ScaleMode", "short"],
};

export function sharedValue(control: FormControl | undefined, name: string): UnoValue {
  const [own, , choices] = SHARED_PROPERTIES[name]!;
  const value = control?.$optional(own);
  return choices ? choices[value as number] : value;
}

/** As in LibreOffice, it is ignored where the model has no such property. */
export function setSharedValue(control: FormControl | undefined, name: string, value: UnoValue): void {
  const [own, , choices] = SHARED_PROPERTIES[name]!;
  if (!control?.$hasProperty(own)) return;
  control.$setProperty(own, choices && value !== undefined ? Math.max(choices.indexOf(value as number), 0) : value);
}

function sharedRows(): PropertyTable<ShapeObject> {
  const rows = Object.entries(SHARED_PROPERTIES).map(
    ([name, [, type]]): [string, PropertyTable<ShapeObject>[string]] => [
      name,
      {
        type,
        maybeVoid: true,
        get: ({ shape }) => sharedValue(controlIn(shape), name),
        set: ({ shape }, value) => setSharedValue(settleControl(shape), name, value),
      },
    ],
  );
  return Object.fromEntries(rows);
}

export function controlShapeClass(base: ShapeClass): ShapeClass {
  return class extends base {
    static override readonly uno: UnoDescription = { interfaces: ["drawing.XControlShape"], properties: sharedRows() };

    getControl(): FormControl | null {
      layerOf(this.document).start();
      return settleControl(this.shape) ?? null;
    }

    setControl(model: UnoValue): void {
      if (model && !isFormControl(model))
        illegalArgument("A control shape takes a model from com.sun.star.form.component.");
      if (isFormControl(model)) Object.assign(model, { $shape: this.shape.pageList && this.shape, $home: undefined });
      const old = controlIn(this.shape);
      if (old?.$shape === this.shape && old !== model) old.$shape = undefined;
      this.change(() => (this.shape.embedded = model ?? undefined));
    }

    override $added(): void {
      settleControl(this.shape);
    }

    override dispose(): void {
      const control = settleControl(this.shape);
      super.dispose();
      if (control) dropIfRemoved(control);
    }
  };
}
