import type { BuiltNames } from "./index.ts";

export const drawingNames: BuiltNames = { services: [], instances: [], commands: [] };
