import type { BuiltNames } from "./index.ts";

export const sheetNames: BuiltNames = { services: [], instances: [], commands: [] };
