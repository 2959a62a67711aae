import { byName, type Enumeration, type NamedValue, type UnoDescription } from "../../../../uno/kit.ts";
import { loadDocument } from "../../../document/loading.ts";
import { TextCursor } from "../../api/cursor.ts";
import { nextParagraph, previousParagraph } from "../../model/navigation.ts";
import * as moves from "../model/moves.ts";
import { UNBUILT } from "../properties/unbuilt.ts";
import type { WriterContext } from "./context.ts";
import { anchoredContents } from "./objects.ts";
import { sortDescriptor, sortParagraphs } from "./sort.ts";
import { textDescription } from "./text-properties.ts";

export class WriterCursor extends TextCursor {
  static override readonly uno: UnoDescription = {
    ...textDescription("SwXTextCursor", ["text.TextCursor", "text.TextSortable"]),
    unbuilt: [...UNBUILT.range, ...UNBUILT.cursor],
    interfaces: [
      ...["text.XWordCursor", "text.XSentenceCursor", "text.XParagraphCursor"],
      ...["document.XDocumentInsertable", "util.XSortable", "container.XContentEnumerationAccess"],
    ],
  };
  declare readonly context: WriterContext;

  private go(move: moves.Move, expand: boolean): boolean {
    return this.moveTo(move(this.position), expand);
  }

  private isAt(move: moves.Move): boolean {
    return move(this.position)?.offset === this.position.offset;
  }

  isStartOfWord(): boolean {
    return this.isAt(moves.startOfWord);
  }

  isEndOfWord(): boolean {
    return this.isAt(moves.endOfWord);
  }

  gotoStartOfWord(expand: boolean): boolean {
    return this.go(moves.startOfWord, expand);
  }

  gotoEndOfWord(expand: boolean): boolean {
    return this.go(moves.endOfWord, expand);
  }

  gotoNextWord(expand: boolean): boolean {
    return this.go(moves.nextWord, expand);
  }

  gotoPreviousWord(expand: boolean): boolean {
    return this.go(moves.previousWord, expand);
  }

  isStartOfSentence(): boolean {
    return this.isStartOfParagraph() || (this.isCollapsed() && this.isAt(moves.startOfSentence));
  }

  isEndOfSentence(): boolean {
    return this.isEndOfParagraph() || (this.isCollapsed() && this.isAt(moves.endOfSentence));
  }

  gotoStartOfSentence(expand: boolean): boolean {
    return this.go(moves.startOfSentence, expand);
  }

  gotoEndOfSentence(expand: boolean): boolean {
    return this.go(moves.endOfSentence, expand);
  }

  gotoNextSentence(expand: boolean): boolean {
    return this.go(moves.nextSentence, expand);
  }

  gotoPreviousSentence(expand: boolean): boolean {
    return this.go(moves.previousSentence, expand);
  }

  isStartOfParagraph(): boolean {
    return this.position.offset === 0;
  }

  isEndOfParagraph(): boolean {
    return this.isAt(({ paragraph }) => paragraph.end);
  }

  gotoStartOfParagraph(expand: boolean): boolean {
    return this.go(({ paragraph }) => paragraph.start, expand);
  }

  gotoEndOfParagraph(expand: boolean): boolean {
    return this.go(({ paragraph }) => paragraph.end, expand);
  }

  gotoNextParagraph(expand: boolean): boolean {
    return this.go(({ paragraph }) => nextParagraph(paragraph)?.start, expand);
  }

  gotoPreviousParagraph(expand: boolean): boolean {
    return this.go(({ paragraph }) => previousParagraph(paragraph)?.start, expand);
  }

  createContentEnumeration(): Enumeration {
    return anchoredContents(this, () => true);
  }

  insertDocumentFromURL(url: string, options: readonly NamedValue[]): void {
    this.select(this.context.insertDocument(this, loadDocument(url, byName(options)).model));
  }

  createSortDescriptor(): NamedValue[] {
    return sortDescriptor(false);
  }

  sort(descriptor: readonly NamedValue[]): void {
    this.select(sortParagraphs(this.span, byName(descriptor)));
  }
}
