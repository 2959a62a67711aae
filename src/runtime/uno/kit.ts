/** All that the author of a service imports. */
export type { DialogMaker } from "./built-ins.ts";
export { defaultContext, serviceManager, singleton } from "./context.ts";
export type { UnoDescription } from "./core/class.ts";
export * from "./core/containers.ts";
export * from "./core/exceptions.ts";
export { fullName, shortName } from "./core/idl.ts";
export { Listeners } from "./core/listeners.ts";
export { PropertyState, UnoObject } from "./core/object.ts";
export {
  fitToType,
  Property,
  PropertyAttribute,
  type PropertyDefinition,
  type PropertyTable,
} from "./core/property.ts";
export { toBasic } from "./core/to-basic.ts";
export { copyValue, toUno } from "./core/to-uno.ts";
export { type UnoType, unoType } from "./core/types.ts";
export * from "./core/values.ts";
export { setThisComponent, setThisDatabaseDocument, ThisComponent } from "./current-component.ts";
export { createService, once, registerServices, requireService, type ServiceFactory } from "./registry.ts";
export { BasicLibraries, DialogLibraries, DialogSource } from "./scripting/libraries.ts";
export * from "./scripting/procedures.ts";
export { ScriptProvider } from "./scripting/script-provider.ts";
export {
  BytesInputStream,
  BytesOutputStream,
  type InputStream,
  type OutputStream,
  readAllBytes,
} from "./services/streams.ts";
