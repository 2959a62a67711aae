import type { ConventionDifferences } from "./conventions.ts";
export const CONVENTION_DIFFERENCES: Readonly<Record<string, ConventionDifferences>> = {};
