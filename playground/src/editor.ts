/** What the two editors share. */
import { bracketMatching, HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { type EditorState, type Extension, StateEffect, StateField } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, highlightSpecialChars, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const COLOURS = HighlightStyle.define([
  { tag: tags.keyword, color: "#8a2bb8" },
  { tag: tags.comment, color: "#656e7a", fontStyle: "italic" },
  { tag: tags.string, color: "#16733a" },
  { tag: [tags.number, tags.bool, tags.null], color: "#b04a00" },
  { tag: tags.typeName, color: "#0a7080" },
  { tag: tags.definition(tags.function(tags.variableName)), color: "#1d55b3", fontWeight: "600" },
  { tag: tags.function(tags.definition(tags.variableName)), color: "#1d55b3", fontWeight: "600" },
]);

const LINKED = Decoration.line({ class: "cm-linked" });
const link = StateEffect.define<readonly number[]>();

const linkedLines = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { effects, changes, newDoc }) {
    const lines = effects.find((effect) => effect.is(link))?.value;
    if (!lines) return marks.map(changes);
    return Decoration.set(
      lines.map((line) => LINKED.range(newDoc.line(line).from)),
      true,
    );
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const lineOf = ({ doc, selection }: EditorState): number => doc.lineAt(selection.main.head).number;

export function commonExtensions(label: string, onMove: () => void): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    bracketMatching(),
    syntaxHighlighting(COLOURS),
    linkedLines,
    EditorView.contentAttributes.of({ "aria-label": label }),
    // An editor cannot be changed while it tells of a change.
    EditorView.updateListener.of(({ selectionSet }) => selectionSet && queueMicrotask(onMove)),
  ];
}

/** Lines count from 1. */
export function markLines(view: EditorView, wanted: readonly number[], reveals: boolean): void {
  const { doc } = view.state;
  const lines = wanted.filter((line) => line <= doc.lines);
  const scroll = reveals && lines[0] ? [EditorView.scrollIntoView(doc.line(lines[0]).from, { y: "center" })] : [];
  view.dispatch({ effects: [link.of(lines), ...scroll] });
}
