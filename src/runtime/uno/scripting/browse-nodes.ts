/** The tree of libraries, modules and procedures that the macro dialogs show. ScriptForge finds its services in it. */

import { compiledLibraries } from "../../values/module-object.ts";
import type { UnoDescription } from "../core/class.ts";
import { UnoObject } from "../core/object.ts";

/** `com.sun.star.script.browse.BrowseNodeTypes`. */
const NodeType = { Script: 0, Container: 1, Root: 2 } as const;
const ORGANIZER_VIEW = 1;

class BrowseNode extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["script.browse.XBrowseNode"] };
  private readonly name: string;
  private readonly type: number;
  private readonly children: () => BrowseNode[];

  constructor(
    name: string,
    children?: () => BrowseNode[],
    type: number = children ? NodeType.Container : NodeType.Script,
  ) {
    super();
    this.name = name;
    this.type = type;
    this.children = children ?? (() => []);
  }

  getName(): string {
    return this.name;
  }

  getType(): number {
    return this.type;
  }

  getChildNodes(): BrowseNode[] {
    return this.children();
  }

  hasChildNodes(): boolean {
    return this.children().length > 0;
  }
}

function libraryNodes(): BrowseNode[] {
  return compiledLibraries().map(({ name, modules }) => {
    const moduleNodes = modules.map((module) => {
      const procedures = (): BrowseNode[] =>
        module
          .$table()
          .members.filter(({ reader }) => reader?.kind === "Sub" || reader?.kind === "Function")
          .map((member) => new BrowseNode(member.name));
      return new BrowseNode(module.name, procedures);
    });
    return new BrowseNode(name, () => moduleNodes);
  });
}

/** All of the program's libraries are the user's. */
export class BrowseNodeFactory extends UnoObject {
  static override readonly uno: UnoDescription = { interfaces: ["script.browse.XBrowseNodeFactory"] };

  createView(viewType: number): BrowseNode {
    const children = viewType === ORGANIZER_VIEW ? () => [new BrowseNode("Basic", libraryNodes)] : libraryNodes;
    return new BrowseNode("Root", () => [new BrowseNode("user", children)], NodeType.Root);
  }
}
