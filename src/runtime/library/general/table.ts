import type { BuiltIn, BuiltInConstant } from "../declaration.ts";

export const generalBuiltIns: readonly BuiltIn[] = [];
export const generalConstants: readonly BuiltInConstant[] = [];
