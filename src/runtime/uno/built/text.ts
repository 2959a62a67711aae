import type { BuiltNames } from "./index.ts";

export const textNames: BuiltNames = { services: [], instances: [], commands: [] };
