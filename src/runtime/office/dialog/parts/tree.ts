import type { ControlAction, ControlState } from "../../../host/controls.ts";
import { any, Enumeration, illegalArgument, type UnoDescription, type UnoValue } from "../../../uno/kit.ts";
import { border, colors, off, on, optional, row } from "../../controls/properties.ts";
import { PartModel } from "../models.ts";
import { cellText, RowsControl } from "./rows.ts";
import { TreeData, TreeNode } from "./tree-data.ts";

export class TreeModel extends PartModel {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.TreeControlModel",
    services: ["awt.tree.TreeControlModel"],
    properties: {
      ...border(),
      ...colors("FillColor"),
      ...off("Editable InvokesStopNodeEditing"),
      ...on("HideInactiveSelection RootDisplayed ShowsHandles ShowsRootHandles"),
      DataModel: optional("awt.tree.XTreeDataModel", null),
      DefaultControl: row("string", "com.sun.star.awt.tree.TreeControl"),
      RowHeight: optional("long", 0),
      SelectionType: row("view.SelectionType"),
      Tabstop: optional("boolean"),
    },
  };
  readonly $kind = "Tree";
}

export class Tree extends RowsControl<TreeNode> {
  static override readonly uno: UnoDescription = {
    implementation: "stardiv.Toolkit.UnoTreeControl",
    services: ["awt.UnoControl", "awt.tree.TreeControl"],
  };
  DefaultExpandedGraphicURL = "";
  DefaultCollapsedGraphicURL = "";
  private readonly expanded = new WeakSet<TreeNode>();
  private data: TreeData | undefined;
  private readonly dataChanged = (): void => {
    this.selection = this.selection.filter((node) => this.holds(node));
    this.$redraw();
  };

  private followData(): void {
    const data = this.getModel()?.$optional("DataModel");
    this.data?.observers.delete(this.dataChanged);
    this.data = data instanceof TreeData ? data : undefined;
    this.data?.observers.add(this.dataChanged);
    this.dataChanged();
  }

  override setModel(model: UnoValue): boolean {
    const hasModel = super.setModel(model);
    this.followData();
    return hasModel;
  }

  protected override $modelChanged(property: string): void {
    super.$modelChanged(property);
    if (property === "DataModel") this.followData();
  }

  private holds(node: TreeNode): boolean {
    return (node.ancestors.at(-1) ?? node) === this.data?.getRoot();
  }

  private own(node: UnoValue): TreeNode {
    return node instanceof TreeNode && this.holds(node) ? node : illegalArgument("The node is not in this tree.");
  }

  protected get rows(): TreeNode[] {
    const below = (node: TreeNode): TreeNode[] => [
      node,
      ...(this.expanded.has(node) ? node.children.flatMap(below) : []),
    ];
    const root = this.data?.getRoot();
    if (!root) return [];
    return this.model.$flag("RootDisplayed") ? below(root) : root.children.flatMap(below);
  }

  protected get selectionType(): number {
    return this.model.$number("SelectionType");
  }

  protected selectionChanged(): void {
    this.$fire("SelectionChange", "selectionChanged", {}, "lang.EventObject");
  }

  protected override $details(): Partial<ControlState> {
    const nodes = this.rows;
    const rows = nodes.map((node) => ({
      level: node.ancestors.length + Number(this.model.$flag("RootDisplayed")),
      expanded: node.children.length > 0 || node.hasChildrenOnDemand() ? this.expanded.has(node) : undefined,
    }));
    return { ...super.$details(), items: nodes.map((node) => cellText(node.getDisplayValue())), rows };
  }

  override $handle(action: ControlAction): void {
    if (action.type !== "toggle") return super.$handle(action);
    const node = this.rows[action.position];
    if (node && this.expanded.has(node)) this.collapseNode(node);
    else if (node) this.expandNode(node);
  }

  private tell(method: string, Node: TreeNode): void {
    this.$fire("TreeExpansion", method, { Node }, "awt.tree.TreeExpansionEvent");
  }

  expandNode(value: UnoValue): void {
    const node = this.own(value);
    if (this.expanded.has(node)) return;
    if (node.hasChildrenOnDemand()) this.tell("requestChildNodes", node);
    if (node.children.length === 0) return;
    this.tell("treeExpanding", node);
    this.expanded.add(node);
    this.$redraw();
    this.tell("treeExpanded", node);
  }

  collapseNode(value: UnoValue): void {
    const node = this.own(value);
    if (!this.expanded.has(node)) return;
    this.tell("treeCollapsing", node);
    this.expanded.delete(node);
    this.$redraw();
    this.tell("treeCollapsed", node);
  }

  isNodeExpanded(node: UnoValue): boolean {
    return this.expanded.has(this.own(node));
  }

  isNodeCollapsed(node: UnoValue): boolean {
    return !this.isNodeExpanded(node);
  }

  isNodeVisible(node: UnoValue): boolean {
    return this.rows.includes(this.own(node));
  }

  makeNodeVisible(node: UnoValue): void {
    for (const ancestor of this.own(node).ancestors.reverse()) this.expandNode(ancestor);
  }

  getNodeForLocation(_x: number, y: number): TreeNode | null {
    return this.rows[this.positionAt(y)] ?? null;
  }

  getClosestNodeForLocation(x: number, y: number): TreeNode | null {
    return this.getNodeForLocation(x, Math.max(y, 0)) ?? this.rows.at(-1) ?? null;
  }

  private nodesIn(value: UnoValue): TreeNode[] {
    return ([value ?? []].flat() as UnoValue[]).map((node) => this.own(node));
  }

  select(nodes: UnoValue): boolean {
    this.choose(this.nodesIn(nodes));
    return true;
  }

  addSelection(nodes: UnoValue): boolean {
    this.choose([...this.selection, ...this.nodesIn(nodes)]);
    return true;
  }

  removeSelection(nodes: UnoValue): void {
    const removed = this.nodesIn(nodes);
    this.choose(this.selection.filter((node) => !removed.includes(node)));
  }

  clearSelection(): void {
    this.choose([]);
  }

  /** From the top of the tree. */
  private get selectedNodes(): TreeNode[] {
    const all = (node: TreeNode): TreeNode[] => [node, ...node.children.flatMap(all)];
    const root = this.data?.getRoot();
    return root ? all(root).filter((node) => this.selection.includes(node)) : [];
  }

  getSelection(): UnoValue {
    return this.selection.length > 1 ? any("[]awt.tree.XTreeNode", this.selectedNodes) : this.selection[0];
  }

  getSelectionCount(): number {
    return this.selection.length;
  }

  createSelectionEnumeration(): Enumeration {
    return new Enumeration(this.selectedNodes);
  }

  createReverseSelectionEnumeration(): Enumeration {
    return new Enumeration(this.selectedNodes.reverse());
  }
}
