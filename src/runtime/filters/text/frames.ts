import type { Value } from "../../office/text/model/format.ts";
import { type Frame, Picture } from "../../office/text/writer/model/contents.ts";
import type { TextModel } from "../../office/text/writer/model/document.ts";
import { frameProperties } from "../../office/text/writer/properties/frame.ts";

/** Looks up what holds for a frame: its own value, its style's or the default. */
export function frameValues(frame: Frame, { frameStyles }: TextModel): (name: string) => Value {
  const { format } = frame;
  const style = frameStyles.find(
    (format.get("FrameStyleName") ?? (frame instanceof Picture ? "Graphics" : "Frame")) as string,
  );
  return (name) => format.get(name) ?? style?.lookUp(name) ?? frameProperties()[name]?.default;
}
