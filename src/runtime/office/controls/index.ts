/** The models and views of controls, which dialogs and forms share. Classes are made when they are first needed. */
import type { ControlKind } from "../../host/controls.ts";
import type { UnoDescription } from "../../uno/kit.ts";
import { Button, CheckBox, RadioButton } from "./buttons.ts";
import type { Control } from "./control.ts";
import { DateField, TimeField } from "./date-fields.ts";
import { Edit, FileControl } from "./edit.ts";
import { FixedHyperlink, FixedLine, FixedText, GroupBox, ImageControl } from "./labels.ts";
import { ListModel } from "./list-model.ts";
import { ComboBox, ListBox } from "./lists.ts";
import { ControlModel } from "./model.ts";
import { CurrencyField, FormattedField, NumericField } from "./number-fields.ts";
import { PatternField } from "./pattern-field.ts";
import { hasOldName, propertiesOf } from "./properties.ts";
import { ProgressBar, ScrollBar, SpinButton } from "./ranges.ts";

export type { ControlAction, ControlKind, ControlState } from "../../host/controls.ts";
export { Control, type ControlOwner } from "./control.ts";
export { deliverEvents, postEvent } from "./events.ts";
export { ControlModel, ListModel };

const VIEWS: Readonly<Record<ControlKind, typeof Control>> = {
  Button,
  RadioButton,
  CheckBox,
  Edit,
  ListBox,
  ComboBox,
  FixedText,
  FixedHyperlink,
  GroupBox,
  FixedLine,
  NumericField,
  CurrencyField,
  DateField,
  TimeField,
  PatternField,
  FormattedField,
  FileControl,
  ProgressBar,
  ScrollBar,
  SpinButton,
  ImageControl,
};

export type ModelClass = (new () => ControlModel) & { readonly uno: UnoDescription };
export type ControlClass = (new () => Control) & { readonly uno: UnoDescription };

/** Makes each kind's class once. */
export function perKind<Class, Kind extends string = ControlKind>(
  define: (kind: Kind) => Class,
): (kind: Kind) => Class {
  const classes: Partial<Record<Kind, Class>> = {};
  return (kind) => (classes[kind] ??= define(kind));
}

/** The class of `awt.UnoControl…Model`, with no position or name. Dialogs and forms extend it. */
export const modelClass = /* @__PURE__ */ perKind((kind): ModelClass => {
  const base: typeof ControlModel = kind === "ListBox" || kind === "ComboBox" ? ListModel : ControlModel;
  return class extends base {
    static override readonly uno: UnoDescription = {
      implementation: `stardiv.Toolkit.Uno${kind === "SpinButton" ? "" : "Control"}${kind}Model`,
      services: [`awt.UnoControl${kind}Model`, ...(hasOldName(kind) ? [`stardiv.vcl.controlmodel.${kind}`] : [])],
      properties: propertiesOf(kind),
      keepsTypes: base === ListModel,
    };
    readonly $kind = kind;
  };
});

/** The class of `awt.UnoControl…`. */
export const controlClass = /* @__PURE__ */ perKind(
  (kind): ControlClass =>
    class extends VIEWS[kind] {
      static override readonly uno: UnoDescription = {
        implementation: `stardiv.Toolkit.Uno${kind === "FileControl" ? "File" : kind}Control`,
        services: [
          "awt.UnoControl",
          `awt.UnoControl${kind}`,
          ...(hasOldName(kind) ? [`stardiv.vcl.control.${kind}`] : []),
        ],
        interfaces: kind.startsWith("Fixed") && kind !== "FixedLine" ? [`awt.X${kind}`, "awt.XLayoutConstrains"] : [],
      };
    },
);
