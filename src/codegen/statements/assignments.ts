import { asElement, fieldOf, typeOf } from "../../analysis/flow/type-of.ts";
import {
  arrayShapeOf,
  Bit,
  type DeclaredName,
  isWithin,
  mayBe,
  recordOf,
  scalarOf,
} from "../../analysis/static-type.ts";
import type { Variable } from "../../analysis/symbols.ts";
import {
  type Assignment,
  type Expression,
  type ExpressionOf,
  isMissing,
  isOmittable,
  mayBeMissing,
  type Place,
} from "../../analysis/tree.ts";
import type { Context } from "../context.ts";
import { appendedParts, emitJoined, emitText } from "../expressions/concat.ts";
import { emit, emitAs } from "../expressions/emit.ts";
import { asCopiedToVariant } from "../expressions/logic.ts";
import { elementAccess, emitOwner, fieldAccess, itemAccess } from "../expressions/members.ts";
import { convert, toHeld, toObject, toVariant, type Value } from "../expressions/value.ts";
import * as js from "../js.ts";
import { emitLateAccess } from "../module/shortcuts.ts";

/** What is assigned: an expression, or a value that is already at hand. */
type Source = Expression | Value;

interface Manner {
  readonly isSet?: boolean | undefined;
  readonly isDeclaration?: boolean | undefined;
}

/** A UNO struct is copied by assignment, unless it is fresh from a call. */
function mayBeHeldStruct(context: Context, source: Source): boolean {
  const type = "node" in source ? source.type : typeOf(source);
  if (!context.program.usesUno || !mayBe(type, Bit.Object) || recordOf(type) || "node" in source) return false;
  if (source.kind === "member") return source.name.toLowerCase() === "item" || fieldOf(source) !== undefined;
  return (
    source.kind === "variable" ||
    source.kind === "index" ||
    (source.kind === "runtimeCall" && source.callee.passesArguments === true)
  );
}

function emitSource(context: Context, source: Source, { isSet }: Manner): Value {
  if ("node" in source) return source;
  const value = emit(context, asCopiedToVariant(source));
  let { node } = value;
  if ((isMissing(source) || isOmittable(source)) && mayBe(value.type, Bit.Other))
    node = context.helper("present", node);
  if (isSet) node = toObject(context, { ...value, node });
  return { ...value, node: mayBeHeldStruct(context, source) ? context.helper("copyOf", node) : node };
}

function emitTyped(context: Context, source: Source, type: DeclaredName, manner: Manner): js.Expression {
  if (type === "Variant")
    return toVariant(context, emitSource(context, source, manner), context.program.heapSubtypeObserved);
  if (type !== "Object") return "node" in source ? convert(context, source, type) : emitAs(context, source, type);
  return toObject(context, emitSource(context, source, {}));
}

/** The value as the variable holds it. */
export function emitStored(context: Context, variable: Variable, source: Source, manner: Manner = {}): js.Expression {
  const { storedAs, declared } = variable;
  if (storedAs === "Object") {
    const object = emitTyped(context, source, "Object", manner);
    const isChecked = declared.classModule !== undefined || declared.className === "Collection";
    const isKnown =
      "kind" in source &&
      (source.kind === "constant" || (source.kind === "newObject" && source.of.className === declared.className));
    return manner.isSet && isChecked && !isKnown
      ? context.helper("toInstance", object, js.string(declared.className!))
      : object;
  }
  if (storedAs !== "Variant") return emitTyped(context, source, storedAs, manner);
  const takesOnlyArrays = variable.hasBrackets && declared.name !== "Variant" && !manner.isDeclaration;
  const value = emitSource(context, source, { isSet: manner.isSet === true || takesOnlyArrays });
  return toHeld(context, value, variable.type, variable.subtypeObserved);
}

/** `x = x + y` reads better as `x += y`. */
function compact(
  target: js.Expression,
  stored: js.Expression,
  isSame: (node: js.Expression) => boolean,
): js.Expression {
  if (stored.type !== "BinaryExpression" || !isSame(stored.left as js.Expression)) return js.assign(target, stored);
  const { operator, right } = stored;
  if (operator !== "+" && operator !== "-" && operator !== "*") return js.assign(target, stored);
  if (operator !== "*" && right.type === "NumericLiteral" && right.value === 1)
    return js.update(operator === "+" ? "++" : "--", target);
  return js.assign(target, right, `${operator}=`);
}

function isPlainRead(node: js.Expression): boolean {
  return node.type === "Identifier" || (node.type === "MemberExpression" && node.object.type !== "CallExpression");
}

function assignVariable(
  context: Context,
  place: ExpressionOf<"variable">,
  source: Source,
  manner: Manner,
): js.Expression {
  const { variable } = place;
  const target = context.variable(variable, place.span);
  if ("node" in source) return js.assign(target, emitStored(context, variable, source, manner));
  const appended =
    scalarOf(variable.type) === "String" && !mayBeMissing(place) ? appendedParts(context, place, source) : undefined;
  if (appended)
    return js.assign(
      target,
      appended.length === 1 ? emitText(context, appended[0]!) : emitJoined(context, appended),
      "+=",
    );
  const startsWithTarget =
    source.kind === "binary" && source.left.kind === "variable" && source.left.variable === variable;
  return compact(
    target,
    emitStored(context, variable, source, manner),
    (left) => startsWithTarget && isPlainRead(left),
  );
}

function assignElement(context: Context, place: ExpressionOf<"index">, source: Source, manner: Manner): js.Expression {
  const { target } = place;
  const element = arrayShapeOf(typeOf(target))?.element;
  const value = (): js.Expression =>
    emitTyped(context, source, typeof element === "object" ? "Object" : (element ?? "Variant"), manner);
  const store = element
    ? elementAccess(context, "set", place, value)
    : itemAccess(context, "setItem", emitOwner(context, target), place.indexes, value());
  const mayReDim =
    "kind" in source && target.kind === "variable" && context.module.build.effects.mayChange(source, target.variable);
  return mayReDim ? withArgumentsFirst(context, store, store.callee.type === "MemberExpression" ? 0 : 1) : store;
}

/** `list(i) = Grow()` stores in the array that the call leaves behind, so the array is read last. */
function withArgumentsFirst(context: Context, call: js.Call, skipped: number): js.Expression {
  const first: js.Expression[] = [];
  const args = (call.arguments as js.Expression[]).map((argument, position) => {
    if (position < skipped || argument.type === "NumericLiteral") return argument;
    const operand = context.temporary("operand");
    first.push(js.assign(operand(), argument));
    return operand();
  });
  return js.sequence([...first, { ...call, arguments: args }]);
}

/** LibreOffice never stores a member in itself: `cell.Value = cell.Value` keeps the formula, and runs no Property Let. */
function isSameMember(place: ExpressionOf<"member">, source: Expression): boolean {
  if (source.kind !== "member" || place.args?.length || source.args?.length) return false;
  const [owner, other] = [place.object, source.object];
  const isSameOwner = owner.kind === "variable" && other.kind === "variable" && owner.variable === other.variable;
  return isSameOwner && place.name.toLowerCase() === source.name.toLowerCase();
}

function assignMember(context: Context, place: ExpressionOf<"member">, source: Source, manner: Manner): js.Expression {
  const element = asElement(place);
  if (element) return assignElement(context, element, source, manner);
  const field = fieldOf(place);
  const indexes = (place.args ?? []).map(({ value }) => value);
  if (field) {
    const { record } = field.declared;
    const stored = emitTyped(context, source, field.storedAs, manner);
    const isConverted = record && !field.isArray && !("kind" in source && recordOf(typeOf(source)) === record);
    return js.assign(
      fieldAccess(context, place),
      isConverted ? js.method(context.symbol(record), "$share", stored) : stored,
    );
  }
  if ("kind" in source && isSameMember(place, source)) return emit(context, source).node;
  const value = emitTyped(context, source, "Variant", manner);
  const [object, name] = [emitOwner(context, place.object), js.string(place.name)];
  if (indexes.length === 0) return emitLateAccess(context, "set", object, place.name, [value]);
  return context.helper(
    "setIndexed",
    object,
    name,
    js.array(indexes.map((index) => emitAs(context, index, "Variant"))),
    value,
  );
}

export function emitStore(context: Context, place: Place, source: Source, manner: Manner = {}): js.Expression {
  if (place.kind === "variable") return assignVariable(context, place, source, manner);
  return place.kind === "index"
    ? assignElement(context, place, source, manner)
    : assignMember(context, place, source, manner);
}

export function emitAssignment(context: Context, assignment: Assignment): js.Expression {
  return emitStore(context, assignment.target, assignment.value, assignment);
}

/** The step of a `For`. A counter that cannot overflow needs no check. */
export function emitAdvance(context: Context, advance: Assignment, staysInRange: boolean): js.Expression {
  const { target, value } = advance;
  const step = value.kind === "binary" ? emit(context, value.right) : undefined;
  if (
    !staysInRange ||
    target.kind !== "variable" ||
    step?.literal === undefined ||
    !isWithin(typeOf(target), Bit.Byte | Bit.Integer | Bit.Long)
  ) {
    return context.at(advance.span, emitAssignment(context, advance));
  }
  const counter = context.variable(target.variable, advance.span);
  if (Math.abs(step.literal) === 1) return js.update(step.literal > 0 ? "++" : "--", counter);
  return js.assign(counter, step.node, "+=");
}
