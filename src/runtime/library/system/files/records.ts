/** `Get` and `Put`. Numbers are little-endian, a Variant starts with its type and a string with its length. */
import { BasicArray } from "../../../values/array.ts";
import { coerce, toDouble, toLong } from "../../../values/convert.ts";
import { ErrorCode, raise } from "../../../values/errors.ts";
import type { Ref } from "../../../values/ref.ts";
import { Type, type TypeCode } from "../../../values/type.ts";
import { varType } from "../../../values/var-type.ts";
import { box, ErrorValue, type Variant } from "../../../values/variant.ts";
import type { ByteStream } from "./byte-stream.ts";
import { type Channel, channelAt, requireWritable, seekTo } from "./channels.ts";

type Layout = readonly [size: number, kind: "Uint8" | "Int16" | "Uint16" | "Int32" | "Float32" | "Float64"];

const COUNT: Layout = [2, "Uint16"];
const LONGEST_STRING = 65_535;
const scratch = /* @__PURE__ */ new Uint8Array(8);
let scratchView: DataView | undefined;

function layoutOf(type: number): Layout {
  switch (type) {
    case Type.Byte:
    case Type.Boolean:
      return [1, "Uint8"];
    case Type.Integer:
      return [2, "Int16"];
    case Type.Long:
      return [4, "Int32"];
    case Type.Single:
      return [4, "Float32"];
    case Type.Double:
    case Type.Currency:
    case Type.Date:
      return [8, "Float64"];
    default:
      return raise(ErrorCode.InputOutput, undefined, "Get and Put take only numbers, strings and arrays of them.");
  }
}

function writeNumber(stream: ByteStream, [size, kind]: Layout, value: number): void {
  (scratchView ??= new DataView(scratch.buffer))[`set${kind}`](0, value, true);
  stream.write(scratch.subarray(0, size));
}

/** A number that the file does not hold in full is 0. */
function readNumber(stream: ByteStream, [size, kind]: Layout): number {
  const bytes = stream.read(size);
  scratch.set(bytes);
  return bytes.length < size ? 0 : (scratchView ??= new DataView(scratch.buffer))[`get${kind}`](0, true);
}

function writeCountedString(stream: ByteStream, text: string): void {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > LONGEST_STRING) raise(ErrorCode.Overflow, undefined, "A stored string has at most 65,535 bytes.");
  writeNumber(stream, COUNT, bytes.length);
  stream.write(bytes);
}

/** A Boolean is stored as a Byte, so True overflows, and leaves a 0 in the file. */
function writeValue(stream: ByteStream, value: Variant, declared: TypeCode): void {
  const actual = varType(value);
  const type = actual === Type.Empty ? Type.Integer : actual === Type.Boolean ? Type.Byte : actual;
  const layout = typeof value === "string" ? undefined : layoutOf(type);
  if (declared === Type.Variant) writeNumber(stream, COUNT, type);
  if (layout) writeNumber(stream, layout, value === true ? 0 : toDouble(value));
  else writeCountedString(stream, value as string);
  if (value === true) raise(ErrorCode.Overflow, undefined, "Put stores a Boolean as a Byte, and True is -1.");
}

/** Even in Binary mode a string is read with its length, although `Put` writes none there. */
function readValue(stream: ByteStream, declared: TypeCode): Variant {
  const stored = (declared === Type.Variant ? readNumber(stream, COUNT) || Type.Integer : declared) as TypeCode;
  if (stored === Type.String) return stream.readText(readNumber(stream, COUNT));
  const number = readNumber(stream, layoutOf(stored));
  return stored === Type.Currency || stored === Type.Boolean ? number : box(coerce(number, stored), stored);
}

/** In a file the first index varies fastest. */
function forEachInFileOrder(array: BasicArray, visit: (offset: number) => void): void {
  const visitDimension = (dimension: number, offset: number, stride: number): void => {
    const length = array.upperBound(dimension) - array.lowerBound(dimension) + 1;
    for (let index = 0; index < length; index++) {
      if (dimension === 1) visit(offset + index * stride);
      else visitDimension(dimension - 1, offset + index * stride, stride * length);
    }
  };
  if (array.size > 0) visitDimension(array.rank, 0, 1);
}

function positioned(number: number, position: Variant): Channel {
  const channel = channelAt(number);
  if (channel.mode !== "binary" && channel.mode !== "random") {
    raise(ErrorCode.BadChannel, undefined, "Get and Put need a file that is open For Binary or For Random.");
  }
  if (position !== undefined && !(position instanceof ErrorValue)) seekTo(channel, toLong(position));
  return channel;
}

export function Put(number: number, position: Variant, source: Ref): void {
  const { mode, stream, recordLength } = requireWritable(positioned(number, position));
  const value = source.value;
  const start = stream.writingPosition;
  if (value instanceof BasicArray) forEachInFileOrder(value, (at) => writeValue(stream, value.read(at), value.type));
  else if (typeof value === "string" && mode === "binary") stream.writeText(value);
  else writeValue(stream, value, source.type);
  if (mode === "binary") return;

  // LibreOffice leaves a short last record unpadded, and then puts the next one in the wrong place.
  const end = start + recordLength;
  if (end > stream.position) stream.write(new Uint8Array(end - stream.position));
  else stream.seek(end);
}

export function Get(number: number, position: Variant, target: Ref): void {
  const { mode, stream, recordLength } = positioned(number, position);
  const value = target.value;
  const start = stream.position;
  if (value instanceof BasicArray) forEachInFileOrder(value, (at) => value.write(at, readValue(stream, value.type)));
  else target.value = readValue(stream, target.type);
  if (mode === "random" && !stream.hasRunOut) stream.seek(start + recordLength);
}
