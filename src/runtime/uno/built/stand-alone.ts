import type { BuiltNames } from "./index.ts";

export const standAloneNames: BuiltNames = { services: [], instances: [], commands: [] };
