import type { DeclaredType } from "../../analysis/symbols.ts";
import type { ExpressionOf } from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { emitAs } from "./emit.ts";
import { typeCode } from "./value.ts";

export function emitNewObject(context: Context, { record, classModule, className, name }: DeclaredType): js.Expression {
  const own = record ?? classModule;
  if (own) return js.construct(context.symbol(own));
  if (className === "Collection") return js.construct(context.runtime("Collection"));
  if (className === undefined) return name === "Object" ? js.nothing() : js.empty();
  return js.call(context.runtime("newUno", undefined, "/uno"), js.string(className));
}

export function emitElementType(context: Context, element: DeclaredType): js.Expression {
  if (element.record) return context.symbol(element.record);
  if (!element.isNew) return typeCode(context, element.name);
  return context.helper("newElements", js.arrow(emitNewObject(context, element)));
}

export function emitNewArray(context: Context, { element, bounds, previous }: ExpressionOf<"newArray">): js.Expression {
  const args = [emitElementType(context, element), ...bounds.map((bound) => emitAs(context, bound, "Long"))];
  if (!previous) return context.helper("dim", ...args);
  const growsInPlace = previous.kind === "variable" && previous.variable.ownsItsArray && bounds.length === 2;
  return context.helper(growsInPlace ? "resize" : "reDimPreserve", emitAs(context, previous, "Variant"), ...args);
}
