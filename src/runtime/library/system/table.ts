import type { BuiltIn } from "../declaration.ts";
import { fileBuiltIns } from "./tables/files.ts";
import { hostBuiltIns } from "./tables/host.ts";
import { unsupportedBuiltIns } from "./tables/unsupported.ts";

export { systemConstants } from "./tables/constants.ts";

export const systemBuiltIns: readonly BuiltIn[] = [...hostBuiltIns, ...fileBuiltIns, ...unsupportedBuiltIns];
