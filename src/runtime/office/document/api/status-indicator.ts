import { type UnoDescription, UnoObject } from "../../../uno/kit.ts";

/** Its whole effect is on a screen. */
export class StatusIndicator extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["task.XStatusIndicator"] };

  start(): void {}
  end(): void {}
  setText(): void {}
  setValue(): void {}
  reset(): void {}
}
