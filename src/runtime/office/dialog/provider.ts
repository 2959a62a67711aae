/** Makes dialogs from their files, with their events bound. */
import { currentFiles } from "../../host/current-files.ts";
import { readWholeFile } from "../../host/file-operations.ts";
import type { XmlInput } from "../../package/xml-reader.ts";
import {
  byName,
  callProcedureWithValues,
  DialogLibraries,
  type DialogMaker,
  DialogSource,
  findScript,
  illegalArgument,
  type InputStream,
  type NamedValue,
  readAllBytes,
  runtimeException,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../uno/kit.ts";
import { withIoException } from "../../uno/services/files/file-stream.ts";
import { compiledLibraries } from "../../values/module-object.ts";
import { Dialog } from "./dialog.ts";
import { type EventDescriptor, eventsOf } from "./models.ts";
import { StringResource, stringsInFolder, SYSTEM_LOCALE } from "./strings.ts";
import { readDialog } from "./xdl/read.ts";

/** An `XDialogEventHandler`. */
export type Handler = { callHandlerMethod?(dialog: Dialog, event: UnoValue, method: string): boolean } | null;

const HANDLER_METHOD = "vnd.sun.star.UNO:";

function runScript({ ScriptCode: code }: EventDescriptor, event: UnoValue, dialog: Dialog, handler: Handler): void {
  if (code.startsWith(HANDLER_METHOD)) {
    const method = code.slice(HANDLER_METHOD.length);
    if (!handler?.callHandlerMethod?.(dialog, event, method)) runtimeException(`The dialog's handler lacks ${method}.`);
    return;
  }
  const procedure = findScript(code.includes(":") ? code : `application:${code}`);
  callProcedureWithValues(procedure ?? runtimeException(`A dialog's event names a missing macro: ${code}`), [event]);
}

function bindEvents(dialog: Dialog, handler: Handler): void {
  for (const control of [dialog, ...dialog.$descendants().map(({ control }) => control)]) {
    for (const descriptor of eventsOf(control.model).elements.values()) {
      const listener = { [descriptor.EventMethod]: (event: UnoValue) => runScript(descriptor, event, dialog, handler) };
      control.$listeners(descriptor.ListenerType.split(".").at(-1)!).add(listener);
    }
  }
}

function dialogFrom(xml: XmlInput, fileName: string, strings: StringResource, handler: Handler): Dialog {
  const dialog = new Dialog();
  dialog.setModel(readDialog(xml, fileName));
  if (strings.getLocales().length > 0) {
    for (const { model } of [dialog, ...dialog.getControls()]) model.$setProperty("ResourceResolver", strings);
  }
  dialog.setVisible(false);
  dialog.createPeer();
  bindEvents(dialog, handler);
  return dialog;
}

function stringsOf(library: string): StringResource {
  const files = compiledLibraries().find(({ name }) => name === library)?.dialogStrings;
  return new StringResource(files ?? {}, "DialogStrings", SYSTEM_LOCALE);
}

export class DialogProvider extends UnoObject implements DialogMaker {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.scripting.DialogProvider",
    services: ["awt.DialogProvider", "awt.DialogProvider2"],
    interfaces: ["lang.XInitialization"],
  };

  /** The document that it is given makes no difference, since all libraries are one set. */
  initialize(): void {}

  createDialogFromSource({ xml, library, name }: DialogSource, handler: Handler = null): Dialog {
    return dialogFrom(xml, `The dialog ${library}.${name}`, stringsOf(library), handler);
  }

  createDialogWithHandler(url: string, handler: Handler): Dialog {
    if (url.startsWith("file:")) {
      const xml = withIoException(url, () => readWholeFile(currentFiles(), url));
      const [, folder = "", name = ""] = /^(.*)\/([^/.]*)/.exec(url) ?? [];
      // The folder is read only where it is needed, since the file alone may have been allowed.
      const hasKeys = new TextDecoder().decode(xml).includes('="&amp;');
      return dialogFrom(xml, url, hasKeys ? stringsInFolder(folder, decodeURIComponent(name)) : stringsOf(""), handler);
    }
    const [, library, name = ""] = /^vnd\.sun\.star\.script:([^.?]+)\.([^?]+)/.exec(url) ?? [];
    if (library === undefined) illegalArgument(`"${url}" is not the address of a dialog.`);
    const dialogs = DialogLibraries().getByName(library);
    if (!dialogs.hasByName(name)) illegalArgument(`The library ${library} has no dialog named "${name}".`);
    const source = dialogs.elements.get(name) as { createInputStream(): InputStream };
    if (source instanceof DialogSource) return this.createDialogFromSource(source, handler);
    return dialogFrom(readAllBytes(source.createInputStream()), url, stringsOf(library), handler);
  }

  createDialog(url: string): Dialog {
    return this.createDialogWithHandler(url, null);
  }

  createDialogWithArguments(url: string, args: readonly NamedValue[]): Dialog {
    return this.createDialogWithHandler(url, (byName(args).get("EventHandler") ?? null) as Handler);
  }
}
