/** `starbasic/runtime`. Built output imports these by name, so none may be removed or change its meaning. */
export * from "./library/general/index.ts";
export * from "./library/system/index.ts";
export * from "./library/temporal/index.ts";

export { dateToText } from "./locale/date-text.ts";
export { enterVba, globalVariables, moduleVariables, reset } from "./session.ts";
export {
  add,
  addDeclaredText,
  addVba,
  concat,
  divide,
  divideVba,
  multiply,
  multiplyVba,
  negate,
  negateBoolean,
  nonZero,
  power,
  refuseDeclaredText,
  subtract,
  subtractVba,
} from "./values/arithmetic.ts";
export { arrayOf } from "./values/array.ts";
export { BasicClass, defaultInstance } from "./values/class-module.ts";
export { Collection } from "./values/collection.ts";
export {
  atLeast,
  atLeastVba,
  atMost,
  atMostVba,
  differs,
  differsVba,
  equals,
  equalsVba,
  greater,
  greaterVba,
  is,
  isVba,
  less,
  lessVba,
} from "./values/comparison.ts";
export {
  copyOf,
  finite,
  missingAsError,
  present,
  singleToText,
  toBoolean,
  toByte,
  toConditionVba,
  toCurrency,
  toDate,
  toDouble,
  toDoubleVba,
  toInteger,
  toLong,
  toObject,
  toSingle,
  toText,
  useDates,
} from "./values/convert.ts";
export { currency } from "./values/currency.ts";
export { checkBounds, cleared, dim, newElements, reDimPreserve, repaired, resize, toByteArray } from "./values/dim.ts";
export { clearError, clearVbaError, ErrorTrap, GoSubStack, handleError, ignoreError } from "./values/error-handling.ts";
export { BasicError, end, expectErrors, raise } from "./values/errors.ts";
export {
  and,
  eqv,
  imp,
  integerDivide,
  modulo,
  not,
  or,
  plainIntegerDivide,
  plainModulo,
  xor,
} from "./values/integer-operators.ts";
export {
  call,
  callWith,
  each,
  Enumerator,
  get,
  getInPlace,
  isInstance,
  item,
  item2,
  itemAt,
  plainItem,
  set,
  setIndexed,
  setItem,
  setItem2,
  setItemAt,
  toInstance,
} from "./values/members.ts";
export { defineLibrary, defineModule } from "./values/module-object.ts";
export { named } from "./values/object.ts";
export { BasicRecord } from "./values/record.ts";
export {
  elementRef,
  elementRef2,
  fieldRef,
  isDeclared,
  itemRef,
  memberRef,
  numberRef,
  refArray,
  typedRef,
  variantRef,
  withTypeOf,
} from "./values/ref-views.ts";
export { cell } from "./values/ref.ts";
export { get3, set3 } from "./values/three-dimensions.ts";
export { Type } from "./values/type.ts";
export { asByte, asDate, asInteger, asLong, asSingle, Missing, Null, Void } from "./values/variant.ts";
export { basicLines, leaving } from "./interop/locate.ts";
export { ref, type Reference } from "./interop/call.ts";
export { exposeClass } from "./interop/expose-class.ts";
export { expose, exposeShaped } from "./interop/expose.ts";
export { matrix } from "./interop/matrix.ts";
export type { Value } from "./interop/to-javascript.ts";
