import { currentHost } from "../../host/current.ts";
import { locationToPath } from "../../host/file-url.ts";
import { splitCommand } from "../../library/system/environment.ts";
import { GetPathSeparator } from "../../library/system/platform.ts";
import type { UnoDescription } from "../core/class.ts";
import { illegalArgument } from "../core/exceptions.ts";
import { UnoObject } from "../core/object.ts";

const URIS_ONLY = 2;

/** Goes through the host, and so needs the same permission as `Shell`. */
export class SystemShellExecute extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.system.SystemShellExecute",
    services: ["system.SystemShellExecute"],
  };

  execute(command: string, parameters: string, flags: number): void {
    if (/^[a-z][\w+.-]+:/i.test(command)) {
      currentHost().shell(GetPathSeparator() === "/" ? "xdg-open" : "explorer", [command], false);
      return;
    }
    if (flags & URIS_ONLY) illegalArgument(`"${command}" is not an absolute URI.`);
    currentHost().shell(locationToPath(command), splitCommand(parameters), false);
  }
}
