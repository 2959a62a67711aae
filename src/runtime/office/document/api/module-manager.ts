import {
  illegalArgument,
  NameAccess,
  type NamedValue,
  propertyValue,
  throwUno,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";
import { ALL_KINDS, KINDS } from "../kinds.ts";
import { Controller } from "./controller.ts";
import { Frame } from "./frame.ts";

/** Tells which application a frame, a controller or a document belongs to. */
export class ModuleManager extends NameAccess {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.ModuleManager",
    services: ["frame.ModuleManager"],
  };

  identify(given: UnoValue): string {
    const view = given instanceof Frame ? given.controller : given;
    const document = view instanceof Controller ? (view as Controller).document : view;
    if (!(document instanceof UnoObject)) illegalArgument("It is no frame, controller or document.");
    const identifier = (document as { getIdentifier?(): string }).getIdentifier?.();
    return identifier ?? throwUno("frame.UnknownModuleException", "It belongs to no kind of document.");
  }

  override getElementType(): string {
    return "[]beans.PropertyValue";
  }

  getElementNames(): string[] {
    return ALL_KINDS.map((kind) => KINDS[kind].service);
  }

  protected elementNamed(service: string): NamedValue[] | undefined {
    const kind = ALL_KINDS.find((each) => KINDS[each].service === service);
    if (!kind) return undefined;
    const { title, filters } = KINDS[kind];
    return Object.entries({
      ActualTemplateFilter: filters[1],
      ModuleIdentifier: service,
      EmptyDocumentURL: `private:factory/${kind}`,
      UIName: title,
      ActualFilter: filters[0],
      ShortName: kind,
      DefaultFilter: filters[0],
      DocumentService: service,
    }).map(([name, value]) => propertyValue(`ooSetupFactory${name}`, value));
  }
}
