export * from "./arrays.ts";
export * from "./choices.ts";
export * from "./colors.ts";
export * from "./conversions.ts";
export * from "./error-functions.ts";
export * from "./financial.ts";
export { LCase, UCase } from "./letter-case.ts";
export * from "./like.ts";
export * from "./math.ts";
export * from "./random.ts";
export * from "./running.ts";
export * from "./search.ts";
export * from "./string-conversion.ts";
export * from "./strings.ts";
export {
  IsArray,
  IsEmpty,
  IsError,
  IsMissing,
  IsNull,
  IsNumeric,
  IsObject,
  TypeLen,
  TypeName,
  TypeNameVba,
  VarType,
} from "./types.ts";
export * from "./urls.ts";
