import type { BuiltNames } from "./index.ts";
import { named } from "./words.ts";

const BOUND =
  "TextField ListBox ComboBox CheckBox RadioButton DateField TimeField NumericField CurrencyField PatternField FormattedField";
const OTHERS =
  "Form CommandButton ImageButton GroupBox FixedText GridControl FileControl HiddenControl ScrollBar SpinButton";
const NEWER = "DataForm HTMLForm RichTextControl DatabaseImageControl NavigationToolBar";
const COMMANDS =
  "SwitchControlDesignMode AbsoluteRecord FirstRecord PrevRecord NextRecord LastRecord NewRecord RecSave RecUndo " +
  "DeleteRecord Refresh SortUp SortDown AutoFilter FormFiltered RemoveFilterSort RefreshFormControl";

export const formNames: BuiltNames = {
  services: [
    "form.runtime.FormOperations",
    .../* @__PURE__ */ named("form.component.", `${BOUND} ${OTHERS} ${NEWER}`),
    .../* @__PURE__ */ named("form.component.Database", BOUND),
    .../* @__PURE__ */ named("stardiv.one.form.component.", `${BOUND} ${OTHERS} Edit Grid Hidden ImageControl`),
  ],
  instances: ["table.CellValueBinding", "table.ListPositionCellBinding", "table.CellRangeListSource"],
  commands: /* @__PURE__ */ named(".uno:", COMMANDS),
};
