import type { BuiltNames } from "./index.ts";

export const documentNames: BuiltNames = { services: [], instances: [], commands: [] };
