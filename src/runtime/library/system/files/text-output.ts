import { type PrintItem, printedText, writtenText } from "../print-items.ts";
import { type Channel, channelAt, requireWritable } from "./channels.ts";

/** Every kind of line end becomes a line feed, except in Binary mode. */
function writeText(channel: Channel, text: string): void {
  if (text === "") return;
  const rest = channel.endsInCarriageReturn && text.startsWith("\n") ? text.slice(1) : text;
  const converts = channel.mode !== "binary" && rest.includes("\r");
  channel.endsInCarriageReturn = converts && rest.endsWith("\r");
  channel.stream.writeText(converts ? rest.replace(/\r\n|\n\r|\r/g, "\n") : rest);
}

export function printTo(number: number, ...items: PrintItem[]): void {
  writeText(requireWritable(channelAt(number)), printedText(items));
}

export function writeTo(number: number, ...items: PrintItem[]): void {
  writeText(requireWritable(channelAt(number)), writtenText(items));
}
