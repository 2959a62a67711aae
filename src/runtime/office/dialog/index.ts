import { CONTROL_KINDS } from "../../uno/built/dialog.ts";
import { illegalArgument, once, registerServices } from "../../uno/kit.ts";
import type { UnoLocale } from "../../uno/services/i18n/locale.ts";
import { controlClass, type ControlKind, modelClass } from "../controls/index.ts";
import { ContainerWindowProvider } from "./container-window.ts";
import { Dialog, DialogModel } from "./dialog.ts";
import { installParts } from "./parts/index.ts";
import { DialogProvider } from "./provider.ts";
import { stringsInFolder } from "./strings.ts";
import { AsyncCallback, Pointer, Toolkit } from "./toolkit.ts";

export function installDialogs(): void {
  installParts();
  registerServices({
    "awt.UnoControlDialog": () => new Dialog(),
    "awt.UnoControlDialogModel": () => new DialogModel(),
    "awt.DialogProvider": () => new DialogProvider(),
    "awt.DialogProvider2": () => new DialogProvider(),
    "awt.ContainerWindowProvider": () => new ContainerWindowProvider(),
    "awt.Toolkit": once(() => new Toolkit()),
    "resource.StringResourceWithLocation": ([folder, , locale, base]) =>
      typeof folder === "string" && typeof base === "string"
        ? stringsInFolder(folder, base || "strings", locale as UnoLocale)
        : illegalArgument("StringResourceWithLocation.create takes a folder, a flag, a locale and a base name."),
    "awt.Pointer": () => new Pointer(),
    "awt.AsyncCallback": () => new AsyncCallback(),
  });
  for (const kind of CONTROL_KINDS.split(" ") as ControlKind[]) {
    registerServices({
      [`awt.UnoControl${kind}`]: () => new (controlClass(kind))(),
      [`awt.UnoControl${kind}Model`]: () => new (modelClass(kind))(),
    });
  }
}
