/** The numbered files that `Open` makes. */
import { currentFiles } from "../../../host/current-files.ts";
import type { OpenMode } from "../../../host/file-system.ts";
import { onEndOfCall, onEndOfMacro } from "../../../session.ts";
import { ErrorCode, raise } from "../../../values/errors.ts";
import { ByteStream } from "./byte-stream.ts";
import { failingAs } from "./failures.ts";

export type ChannelMode = "input" | "output" | "append" | "random" | "binary";

export interface OpenOptions {
  readonly access?: "read" | "write" | "readWrite";
  readonly recordLength?: number;
}

export interface Channel {
  readonly mode: ChannelMode;
  readonly stream: ByteStream;
  readonly isWritable: boolean;
  /** What `Seek` counts in: 1 unless the mode is Random. */
  readonly recordLength: number;
  linesRead: number;
  /** What `Input #` has left of its line. */
  unreadFields: string;
  /** A line feed that is printed next belongs to the same line end. */
  endsInCarriageReturn: boolean;
}

const LAST_CHANNEL = 255;
const DEFAULT_RECORD_LENGTH = 128;
const channels = /* @__PURE__ */ new Map<number, Channel>();

export function channelAt(number: number): Channel {
  return channels.get(number) ?? raise(ErrorCode.BadChannel, undefined, `No file is open as #${number}.`);
}

export function requireWritable(channel: Channel): Channel {
  return channel.isWritable ? channel : raise(ErrorCode.InputOutput, undefined, "The file is open only for reading.");
}

/** One file's failure must not cost the others their content. */
function forEachChannel(numbers: readonly number[], action: (number: number) => void): void {
  const failures: unknown[] = [];
  for (const number of numbers) {
    try {
      action(number);
    } catch (thrown) {
      failures.push(thrown);
    }
  }
  if (failures.length > 0) throw failures[0];
}

function flushFiles(): void {
  forEachChannel([...channels.keys()], (number) => channelAt(number).stream.flush());
}

/** With no numbers, closes every file. */
export function closeFiles(...numbers: number[]): void {
  forEachChannel(numbers.length > 0 ? numbers : [...channels.keys()], (number) => {
    const { stream } = channelAt(number);
    channels.delete(number);
    stream.close();
  });
}

export function Reset(): void {
  closeFiles();
}

export function openFile(path: string, mode: ChannelMode, number: number, options: OpenOptions = {}): void {
  if (number < 1 || number > LAST_CHANNEL) raise(ErrorCode.BadChannel, undefined, "File numbers run from 1 to 255.");
  if (channels.has(number)) raise(ErrorCode.FileAlreadyOpen, undefined, `A file is already open as #${number}.`);
  const recordLength = mode === "random" ? options.recordLength || DEFAULT_RECORD_LENGTH : 1;
  if (recordLength < 0) raise(ErrorCode.BadRecordLength);
  const isWritable = mode !== "input" && options.access !== "read";
  const openMode: OpenMode = !isWritable ? "read" : mode === "output" ? "write" : "update";
  const file = failingAs(ErrorCode.InputOutput, () => currentFiles().open(path, openMode));
  const stream = new ByteStream(file, mode === "append");
  channels.set(number, {
    mode,
    stream,
    isWritable,
    recordLength,
    linesRead: 0,
    unreadFields: "",
    endsInCarriageReturn: false,
  });
  onEndOfCall(flushFiles);
  onEndOfMacro(Reset);
}

export function FreeFile(): number {
  for (let number = 1; number <= LAST_CHANNEL; number++) if (!channels.has(number)) return number;
  return raise(ErrorCode.TooManyFiles);
}

/** In Binary mode the end is reached only when a read has failed. Fields that `Input #` has left do not count. */
export function Eof(number: number): boolean {
  const { mode, stream } = channelAt(number);
  return mode === "binary" ? stream.hasRunOut : stream.isAtEnd();
}

export function Lof(number: number): number {
  return channelAt(number).stream.size();
}

export function Loc(number: number): number {
  const { mode, stream, linesRead } = channelAt(number);
  if (mode === "random") return Seek(number);
  return mode === "binary" ? stream.position : linesRead;
}

export function seekTo({ stream, recordLength }: Channel, position: number): void {
  if (position < 1) raise(ErrorCode.InvalidCall, undefined, "Positions in a file count from 1.");
  stream.seek((position - 1) * recordLength);
}

/** Both the function and, with a position, the statement. */
export function Seek(number: number, position?: number): number {
  const channel = channelAt(number);
  if (position !== undefined) seekTo(channel, position);
  return Math.floor(channel.stream.position / channel.recordLength) + 1;
}

const MODE_NUMBERS = { input: 1, output: 2, random: 4, append: 8, binary: 16 };

/** Any other attribute once gave the system's handle, and is now 0. */
export function FileAttr(number: number, attribute: number): number {
  const { mode } = channelAt(number);
  return attribute === 1 ? MODE_NUMBERS[mode] : 0;
}
