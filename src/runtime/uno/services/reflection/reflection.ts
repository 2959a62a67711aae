import { BasicObject } from "../../../values/object.ts";
import type { UnoDescription } from "../../core/class.ts";
import { UnoDispatch } from "../../core/dispatch.ts";
import { type IdlClass, idlClassOf } from "../../core/idl-class.ts";
import { UnoObject } from "../../core/object.ts";
import { findType, unoType } from "../../core/types.ts";
import { typeOfValue, type UnoValue } from "../../core/values.ts";
import { enableMemberReflection } from "./members.ts";

export class CoreReflection extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.stoc.CoreReflection",
    services: ["reflection.CoreReflection"],
    interfaces: ["reflection.XIdlReflection"],
    keepsTypes: true,
  };

  constructor() {
    super();
    enableMemberReflection();
  }

  forName(name: string): IdlClass | null {
    const type = findType(name);
    return type?.name === name ? idlClassOf(type) : null;
  }

  getType(value: UnoValue): IdlClass | null {
    // LibreOffice wraps an object of Basic's own, and ScriptForge knows its objects by that.
    if (value instanceof BasicObject && !(value instanceof UnoDispatch))
      return idlClassOf(unoType("script.NativeObjectWrapper"));
    return value === undefined ? null : idlClassOf(typeOfValue(value));
  }
}
