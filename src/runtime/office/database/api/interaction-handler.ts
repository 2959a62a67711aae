import { type UnoDescription, UnoObject } from "../../../uno/kit.ts";

/** It is only handed to calls such as `connectWithCompletion`, which never need to ask anything. */
export class InteractionHandler extends UnoObject {
  static override readonly uno: UnoDescription = {
    services: ["sdb.InteractionHandler", "task.InteractionHandler"],
    interfaces: ["task.XInteractionHandler"],
  };
}
