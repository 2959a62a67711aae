import type { BuiltIn, BuiltInConstant } from "../declaration.ts";

export const systemBuiltIns: readonly BuiltIn[] = [];
export const systemConstants: readonly BuiltInConstant[] = [];
