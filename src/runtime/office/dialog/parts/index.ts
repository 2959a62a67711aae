import { registerServices } from "../../../uno/kit.ts";
import { dialogParts } from "../models.ts";
import { Grid, GridModel } from "./grid.ts";
import { GridColumn, GridColumns } from "./grid-columns.ts";
import { GridData } from "./grid-data.ts";
import {
  Frame,
  FrameModel,
  MultiPage,
  MultiPageModel,
  Page,
  PageModel,
  TabContainer,
  TabContainerModel,
  TabPageModel,
} from "./pages.ts";
import { Roadmap, RoadmapModel } from "./roadmap.ts";
import { Tree, TreeModel } from "./tree.ts";
import { TreeData } from "./tree-data.ts";

export function installParts(): void {
  dialogParts
    .set("awt.tree.TreeControlModel", [TreeModel, Tree])
    .set("awt.grid.UnoControlGridModel", [GridModel, Grid])
    .set("awt.UnoControlRoadmapModel", [RoadmapModel, Roadmap])
    .set("awt.UnoFrameModel", [FrameModel, Frame])
    .set("awt.UnoMultiPageModel", [MultiPageModel, MultiPage])
    .set("awt.UnoPageModel", [PageModel, Page])
    .set("awt.tab.UnoControlTabPageContainerModel", [TabContainerModel, TabContainer])
    .set("awt.tab.UnoControlTabPageModel", [TabPageModel, Page]);
  for (const [name, [Model]] of dialogParts) registerServices({ [name]: () => new Model() });
  registerServices({
    "awt.tree.TreeControl": () => new Tree(),
    "awt.tree.MutableTreeDataModel": () => new TreeData(),
    "awt.grid.UnoControlGrid": () => new Grid(),

    "awt.grid.DefaultGridDataModel": () => new GridData(),
    // Any grid's data can be sorted here, so it needs no wrapper.
    "awt.grid.SortableGridDataModel": ([data]) => (data instanceof GridData ? data : new GridData()),
    "awt.grid.DefaultGridColumnModel": () => new GridColumns(),
    "awt.grid.GridColumn": () => new GridColumn(),
  });
}
