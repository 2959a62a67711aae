import type { BuiltNames } from "./index.ts";

export const dialogNames: BuiltNames = { services: [], instances: [], commands: [] };
