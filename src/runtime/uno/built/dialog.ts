import type { BuiltNames } from "./index.ts";

export const CONTROL_KINDS =
  "Button RadioButton CheckBox Edit ListBox ComboBox FixedText FixedHyperlink GroupBox FixedLine NumericField " +
  "CurrencyField DateField TimeField PatternField FormattedField FileControl ProgressBar ScrollBar SpinButton ImageControl";
const OTHERS =
  "Toolkit Pointer AsyncCallback DialogProvider DialogProvider2 ContainerWindowProvider tree.TreeControl tree.TreeControlModel " +
  "tree.MutableTreeDataModel grid.UnoControlGrid grid.UnoControlGridModel grid.DefaultGridDataModel " +
  "grid.SortableGridDataModel grid.DefaultGridColumnModel grid.GridColumn UnoControlRoadmapModel UnoFrameModel " +
  "UnoMultiPageModel UnoPageModel tab.UnoControlTabPageContainerModel tab.UnoControlTabPageModel";

const services = (): string[] => [
  ...`Dialog ${CONTROL_KINDS}`.split(" ").flatMap((kind) => [`awt.UnoControl${kind}`, `awt.UnoControl${kind}Model`]),
  ...OTHERS.split(" ").map((name) => `awt.${name}`),
  "resource.StringResourceWithLocation",
];

export const dialogNames: BuiltNames = {
  services: /* @__PURE__ */ services(),
  instances: [],
  commands: [],
};
