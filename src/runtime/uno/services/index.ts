import type { ServiceFactory } from "../registry.ts";

/** The services that need no document. */
export const standAloneServices: Readonly<Record<string, ServiceFactory>> = {};
