import {
  byName,
  callProcedureWithValues,
  findProcedure,
  findScript,
  illegalArgument,
  type NamedValue,
  struct,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { runCommand } from "../commands.ts";
import type { Controller } from "./controller.ts";

const SUCCESS = 1;

/** Gives false for a URL that is no macro's. */
function runMacro(url: string): boolean {
  const [, path, list = ""] = /^macro:\/\/[^/]*\/([^(]*)(?:\((.*)\))?$/s.exec(url) ?? [];
  if (path === undefined && !url.startsWith("vnd.sun.star.script:")) return false;
  const procedure =
    (path === undefined ? findScript(url) : findProcedure(path)) ?? illegalArgument(`${url} names no procedure.`);
  const args = list === "" ? [] : list.split(",").map((argument) => argument.trim().replace(/^"(.*)"$/s, "$1"));
  callProcedureWithValues(procedure, args);
  return true;
}

const isDocumentUrl = (url: string): boolean => /^(file:|private:factory\/)/.test(url);

interface ResultListener {
  dispatchFinished(event: object): void;
}

export class Dispatch extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["frame.XNotifyingDispatch"] };
  private readonly controller: Controller;
  /** The name of the frame into which a document is loaded. */
  private readonly target: string;

  constructor(controller: Controller, target: string) {
    super();
    this.target = target;
    this.controller = controller;
  }

  dispatch({ Complete }: { Complete: string }, args: readonly NamedValue[]): UnoValue {
    if (runMacro(Complete)) return undefined;
    if (!isDocumentUrl(Complete)) return runCommand(this.controller, Complete, byName(args));
    return this.controller.frame?.loadComponentFromURL(Complete, this.target, 0, args);
  }

  dispatchWithNotification(
    url: { Complete: string },
    args: readonly NamedValue[],
    listener: ResultListener | null,
  ): void {
    const Result = this.dispatch(url, args);
    listener?.dispatchFinished({ Source: this, State: SUCCESS, Result });
  }
}

interface DispatchProvider {
  queryDispatch?(url: { Complete: string }, target: string, flags: number): Dispatch | null;
}

export class DispatchHelper extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.services.DispatchHelper",
    services: ["frame.DispatchHelper"],
  };

  executeDispatch(
    provider: DispatchProvider | null,
    Complete: string,
    target: string,
    flags: number,
    args: readonly NamedValue[],
  ): UnoValue {
    if (!provider?.queryDispatch)
      illegalArgument(`${Complete} needs a frame, such as ThisComponent.CurrentController.Frame.`);
    if (runMacro(Complete)) return undefined;
    const dispatch =
      provider.queryDispatch({ Complete }, target, flags) ?? illegalArgument(`${Complete} needs an open document.`);
    const Result = dispatch.dispatch({ Complete }, args);
    return struct("frame.DispatchResultEvent", { Source: dispatch, State: SUCCESS, Result });
  }
}
