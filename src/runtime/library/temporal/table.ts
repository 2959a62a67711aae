import type { BuiltIn, BuiltInConstant } from "../declaration.ts";

export const temporalBuiltIns: readonly BuiltIn[] = [];
export const temporalConstants: readonly BuiltInConstant[] = [];
