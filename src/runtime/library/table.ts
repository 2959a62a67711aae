import { unoBuiltIns } from "../uno/table.ts";
import type { BuiltIn, BuiltInConstant } from "./declaration.ts";
import { generalBuiltIns, generalConstants } from "./general/table.ts";
import { systemBuiltIns, systemConstants } from "./system/table.ts";
import { temporalBuiltIns, temporalConstants } from "./temporal/table.ts";

export const builtIns: readonly BuiltIn[] = [
  ...generalBuiltIns,
  ...temporalBuiltIns,
  ...systemBuiltIns,
  ...unoBuiltIns,
];
export const builtInConstants: readonly BuiltInConstant[] = [
  ...generalConstants,
  ...temporalConstants,
  ...systemConstants,
];
