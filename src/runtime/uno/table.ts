import type { BuiltIn } from "../library/declaration.ts";

export const unoBuiltIns: readonly BuiltIn[] = [];
