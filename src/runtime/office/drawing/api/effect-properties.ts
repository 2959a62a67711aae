import type { PropertyTable } from "../../../uno/kit.ts";
import { effectOf, orderOf, setEffect, setOrder, setSpeed, speedOf } from "../animation/effects.ts";
import type { Shape } from "../model/shape.ts";
import type { ShapeObject } from "./shape.ts";

export function effectProperties(): PropertyTable<ShapeObject> {
  const row = (
    type: string,
    get: (shape: Shape) => number,
    set: (shape: Shape, value: number) => void,
  ): PropertyTable<ShapeObject>[string] => ({
    type,
    get: ({ shape }) => get(shape),
    set: (object, value) => object.change(() => set(object.shape, value as number)),
  });
  const effect = (isOfText: boolean): PropertyTable<ShapeObject>[string] =>
    row(
      "presentation.AnimationEffect",
      (shape) => effectOf(shape, isOfText),
      (shape, number) => setEffect(shape, number, isOfText),
    );
  return {
    Effect: effect(false),
    TextEffect: effect(true),
    Speed: row("presentation.AnimationSpeed", speedOf, setSpeed),
    PresentationOrder: row("long", orderOf, setOrder),
  };
}
