/** Arguments that are passed by reference. */
import { asElement, fieldOf, typeOf } from "../../analysis/flow/type-of.ts";
import { arrayShapeOf, type DeclaredName } from "../../analysis/static-type.ts";
import type { Variable } from "../../analysis/symbols.ts";
import type { Place } from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import * as js from "../js.ts";
import { findRefShortcut } from "../module/shortcuts.ts";
import { emit, emitAs } from "./emit.ts";
import { emitSubscript } from "./members.ts";
import { typeCode } from "./value.ts";

interface StoredRef {
  readonly node: js.Expression;
  /** The type whose bare values it holds. */
  readonly holds: DeclaredName;
}

function variableRef(context: Context, variable: Variable): js.Expression {
  if (variable.storage !== "field") return context.binding(variable);
  return context.helper("fieldRef", js.self(), js.string(context.module.propertyOf(variable)));
}

function emitStoredRef(context: Context, place: Place): StoredRef {
  if (place.kind === "variable") return { node: variableRef(context, place.variable), holds: place.variable.storedAs };
  if (place.kind === "index") {
    const element = arrayShapeOf(typeOf(place.target))?.element;
    const target = emitAs(context, place.target, "Variant");
    if (element && place.indexes.length <= 2) {
      const indexes = place.indexes.map((index) => emitSubscript(context, index));
      const node = context.helper(indexes.length === 1 ? "elementRef" : "elementRef2", target, ...indexes);
      return { node, holds: typeof element === "string" ? element : "Object" };
    }
    return {
      node: context.helper("itemRef", target, ...place.indexes.map((index) => emitAs(context, index, "Variant"))),
      holds: "Variant",
    };
  }
  const element = asElement(place);
  if (element) return emitStoredRef(context, element);
  const field = fieldOf(place);
  const object = emit(context, place.object).node;
  const indexes = (place.args ?? []).map(({ value }) => emitAs(context, value, "Variant"));
  if (field && (field.isArray || !field.declared.record)) {
    return {
      node: context.helper("fieldRef", object, js.string(context.module.propertyOf(field))),
      holds: field.storedAs,
    };
  }
  return { node: context.helper("memberRef", object, js.string(place.name), ...indexes), holds: "Variant" };
}

/** A ref that holds what a parameter of the type `wanted` does. */
export function emitRef(context: Context, place: Place, wanted: DeclaredName, isObserved = true): js.Expression {
  const isLateField = place.kind === "member" && !place.args && !fieldOf(place);
  const shortcut = isLateField ? findRefShortcut(context, place.name, wanted) : undefined;
  if (isLateField && shortcut) return js.call(shortcut, emitAs(context, place.object, "Variant"));
  const { node, holds } = emitStoredRef(context, place);
  if (holds === wanted) return node;
  const needsNoBox = holds === "Double" || (!isObserved && (holds === "Integer" || holds === "Long"));
  if (wanted === "Variant" && needsNoBox) return context.helper("numberRef", node, typeCode(context, holds));
  const variant = holds === "Variant" ? node : context.helper("variantRef", node, typeCode(context, holds));
  return wanted === "Variant" ? variant : context.helper("typedRef", variant, typeCode(context, wanted));
}

export const emitVariantRef = (context: Context, place: Place): js.Expression => emitRef(context, place, "Variant");
