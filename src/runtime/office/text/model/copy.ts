import { TextBody, type TextScope } from "./body.ts";
import { paragraphsOf } from "./navigation.ts";
import { Paragraph } from "./paragraph.ts";

/** For the text of a shape or a sheet cell: its paragraphs, with their formats and fields. */
export function copyBody(source: TextBody, scope?: TextScope): TextBody {
  const body = new TextBody(scope);
  for (const { format, runs } of paragraphsOf(source)) {
    const paragraph = body.insert(new Paragraph(format));
    for (const run of runs) {
      const inline = run.inline?.copy();
      if (inline) paragraph.appendInline(inline, run.format);
      else paragraph.append(run.inline?.text ?? run.text, run.format);
    }
  }
  return body;
}

/** Whether a string with a line feed between the paragraphs says all there is to say of it. */
export function isPlainBody(body: TextBody): boolean {
  return [...body.blocks()].every(
    (block) =>
      block instanceof Paragraph &&
      block.format.size + block.anchors.length === 0 &&
      block.runs.every(({ text, format, inline }) => format.size === 0 && !inline && !text.includes("\n")),
  );
}
