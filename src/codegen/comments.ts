import type * as t from "@babel/types";

/** A macro's comment must not end its line early, nor become an instruction to a bundler or a debugger. */
export function commentText(text: string): string {
  const inert = text
    .replace(/[\p{Cc}\u2028\u2029]/gu, (character) => (character === "\t" ? character : " "))
    .replace(/([@#])(?=\w)/g, "$1 ");
  return inert.trim() === "" ? "" : ` ${inert.replace(/^ /, "").trimEnd()}`;
}

export const lineComment = (text: string): t.CommentLine => ({ type: "CommentLine", value: commentText(text) });

/** Babel prints no blank lines, so an empty comment holds the place of each. */
export const blankLine = (): t.CommentLine => lineComment("");

export function withBlankLines(code: string): string {
  return code.replace(/^[ ]*\/\/$/gm, "").replace(/ \/\/$/gm, "");
}

/** `name` must be an identifier or a dotted path. */
export function noted<Node extends t.Node>(node: Node, name: string): Node {
  node.trailingComments = [{ type: "CommentBlock", value: ` ${name} ` }];
  return node;
}

export function pure<Node extends t.Node>(node: Node): Node {
  node.leadingComments = [{ type: "CommentBlock", value: " @__PURE__ " }];
  return node;
}

/** Collects nodes, and hangs each comment on the node that it belongs to. */
export class CommentedList<Node extends t.Node> {
  readonly nodes: Node[] = [];
  private pending: t.Comment[] = [];

  /** A comment behind code goes above that code, where Babel is sure to keep it with its statement. */
  comment(text: string, trailing: boolean): void {
    const last = this.nodes.at(-1);
    if (trailing && last && this.pending.length === 0) (last.leadingComments ??= []).push(lineComment(text));
    else this.pending.push(lineComment(text));
  }

  gap(): void {
    if (this.nodes.length + this.pending.length > 0 && this.pending.at(-1)?.value !== "")
      this.pending.push(blankLine());
  }

  push(nodes: readonly Node[]): void {
    const first = nodes[0];
    if (first && this.pending.length > 0) {
      first.leadingComments = [...this.pending, ...(first.leadingComments ?? [])];
      this.pending = [];
    }
    for (const node of nodes) this.nodes.push(node);
  }

  /** `carrier` makes a node that prints nothing, for comments that no node follows. */
  finish(carrier: () => Node): Node[] {
    while (this.pending.at(-1)?.value === "") this.pending.pop();
    if (this.pending.length > 0) this.push([carrier()]);
    return this.nodes;
  }
}

export const commentCarrier = (): t.Statement => ({ type: "Noop" }) as unknown as t.Statement;
