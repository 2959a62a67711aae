import {
  checkIndex,
  illegalArgument,
  requireInstance,
  struct,
  type UnoDescription,
  UnoObject,
  type UnoValue,
} from "../../../uno/kit.ts";

export class TreeNode extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "toolkit.MutableTreeNode",
    services: ["awt.tree.MutableTreeNode"],
    keepsTypes: true,
  };
  readonly children: TreeNode[] = [];
  DataValue: UnoValue;
  private readonly data: TreeData;
  private parent: TreeNode | null = null;
  private shown: UnoValue;
  private isFilledOnDemand: boolean;
  private readonly pictures = { node: "", expanded: "", collapsed: "" };

  constructor(data: TreeData, shown: UnoValue, isFilledOnDemand: boolean) {
    super();
    this.data = data;
    this.shown = shown;
    this.isFilledOnDemand = isFilledOnDemand;
  }

  /** From its parent to the root. */
  get ancestors(): TreeNode[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : [];
  }

  private changed(): void {
    this.data.announce("treeNodesChanged", this.parent, this);
  }

  appendChild(child: UnoValue): void {
    this.insertChildByIndex(this.children.length, child);
  }

  insertChildByIndex(index: number, value: UnoValue): void {
    const child = requireInstance(value, TreeNode, "a tree's node");
    const isInUse = child.parent || child === this.data.getRoot() || child === this || this.ancestors.includes(child);
    if (isInUse) illegalArgument("The node is in the tree already.");
    this.children.splice(checkIndex(index, this.children.length + 1), 0, child);
    child.parent = this;
    this.data.announce("treeNodesInserted", this, child);
  }

  removeChildByIndex(index: number): void {
    const child = this.getChildAt(index);
    this.children.splice(index, 1);
    child.parent = null;
    this.data.announce("treeNodesRemoved", this, child);
  }

  getChildAt(index: number): TreeNode {
    return this.children[checkIndex(index, this.children.length)]!;
  }

  getChildCount(): number {
    return this.children.length;
  }

  getParent(): TreeNode | null {
    return this.parent;
  }

  getIndex(child: TreeNode): number {
    return this.children.indexOf(child);
  }

  hasChildrenOnDemand(): boolean {
    return this.isFilledOnDemand;
  }

  setHasChildrenOnDemand(isFilledOnDemand: boolean): void {
    this.isFilledOnDemand = isFilledOnDemand;
    this.changed();
  }

  getDisplayValue(): UnoValue {
    return this.shown;
  }

  setDisplayValue(shown: UnoValue): void {
    this.shown = shown;
    this.changed();
  }

  getNodeGraphicURL(): string {
    return this.pictures.node;
  }

  setNodeGraphicURL(url: string): void {
    this.pictures.node = url;
  }

  getExpandedGraphicURL(): string {
    return this.pictures.expanded;
  }

  setExpandedGraphicURL(url: string): void {
    this.pictures.expanded = url;
  }

  getCollapsedGraphicURL(): string {
    return this.pictures.collapsed;
  }

  setCollapsedGraphicURL(url: string): void {
    this.pictures.collapsed = url;
  }
}

export class TreeData extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "toolkit.MutableTreeDataModel",
    services: ["awt.tree.MutableTreeDataModel"],
    keepsTypes: true,
  };
  /** The controls that show it. */
  readonly observers = new Set<() => void>();
  private root: TreeNode | null = null;

  announce(method: string, ParentNode: TreeNode | null, node: TreeNode): void {
    for (const observer of this.observers) observer();
    const listeners = this.$listeners("data");
    if (listeners.size === 0) return;
    listeners.notify(method, struct("awt.tree.TreeDataModelEvent", { Source: this, Nodes: [node], ParentNode }));
  }

  createNode(shown: UnoValue, isFilledOnDemand: boolean): TreeNode {
    return new TreeNode(this, shown, isFilledOnDemand);
  }

  getRoot(): TreeNode | null {
    return this.root;
  }

  setRoot(root: UnoValue): void {
    this.root = requireInstance(root, TreeNode, "a tree's node");
    this.announce("treeStructureChanged", null, this.root);
  }

  addTreeDataModelListener(listener: object | null): void {
    this.$listeners("data").add(listener);
  }

  removeTreeDataModelListener(listener: object | null): void {
    this.$listeners("data").remove(listener);
  }
}
