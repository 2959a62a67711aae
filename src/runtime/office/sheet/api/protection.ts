import { illegalArgument } from "../../../uno/kit.ts";
import { isRightPassword } from "../model/password.ts";
import type { Protection } from "../model/sheet.ts";
import type { Workbook } from "../model/workbook.ts";

interface Protectable {
  protection: Protection | undefined;
}

/** What is protected already keeps its password. */
export function protect(workbook: Workbook, target: Protectable, password: string): void {
  target.protection ??= { password };
  workbook.changed();
}

export function unprotect(workbook: Workbook, target: Protectable, password: string): void {
  if (!target.protection) return;
  if (!isRightPassword(target.protection, password)) illegalArgument("The password is wrong.");
  target.protection = undefined;
  workbook.changed();
}
