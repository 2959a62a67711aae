import type { BuiltNames } from "./index.ts";

export const sheetNames: BuiltNames = { services: ["sheet.FunctionAccess"], instances: [], commands: [] };
