import type { BuiltNames } from "./index.ts";

export const databaseNames: BuiltNames = { services: [], instances: [], commands: [] };
