/** What a button does that is no plain push button. */
import { notBuilt, requireService } from "../../uno/kit.ts";
import { desktop } from "../document/api/desktop.ts";
import { type FormControl, formOf } from "./control.ts";
import { featureAt } from "./features.ts";
import type { FormLayer } from "./layer.ts";

/** `com.sun.star.form.FormButtonType`. */
export const ButtonType = { Push: 0, Submit: 1, Reset: 2, Url: 3 } as const;

export const isWebAddress = (url: string): boolean => /^(https?|mailto):/i.test(url);

function follow(url: string, button: FormControl, layer: FormLayer): void {
  const [feature, form] = [featureAt(url), formOf(button)];
  const controller = layer.document.getCurrentController();
  if (feature) {
    if (form) layer.controllerOf(form).FormOperations.perform(feature);
  } else if (url.startsWith("#")) {
    controller.jumpTo?.(url.slice(1));
  } else if (/^(\.uno|macro|vnd\.sun\.star\.script):/.test(url)) {
    if (layer.settings.runsMacros) controller.queryDispatch().dispatch({ Complete: url }, []);
  } else if (!isWebAddress(url)) {
    desktop().loadComponentFromURL(url, "_default", 0, []);
  } else if (!layer.isShown) {
    // A page that shows the form makes the button a link.
    const shell = requireService("system.SystemShellExecute") as unknown as { execute(...args: unknown[]): void };
    shell.execute(url, "", 0);
  }
}

export function actAsButton(button: FormControl, layer: FormLayer): void {
  const [type, url] = [button.$number("ButtonType"), button.$string("TargetURL")];
  if (type === ButtonType.Submit) notBuilt("Submitting a form to a server");
  if (type === ButtonType.Reset) formOf(button)?.reset();
  if (type === ButtonType.Url && url !== "") follow(url, button, layer);
}
