import { decodeStrictly, markedEncoding } from "../runtime/package/encoding.ts";
import { InputError } from "./project.ts";

const CODE_PAGES: Readonly<Record<string, string>> = {
  866: "ibm866",
  932: "shift_jis",
  936: "gbk",
  949: "euc-kr",
  950: "big5",
  65001: "utf-8",
};

/** Takes the labels of the Encoding standard, and Windows code pages by number. */
export function encodingNamed(label = "windows-1252"): string {
  const codePage = /^(?:cp|windows)?-?(\d+)$/i.exec(label)?.[1];
  try {
    return new TextDecoder(codePage === undefined ? label : (CODE_PAGES[codePage] ?? `windows-${codePage}`)).encoding;
  } catch {
    throw new InputError(`The encoding "${label}" is unknown; try a name such as windows-1251 or shift_jis.`);
  }
}

/** What the file marks comes first, then UTF-8, which other text is almost never valid as, then `fallback`. */
export function decodeText(bytes: Uint8Array, file: string, fallback: string): string {
  const marked = markedEncoding(bytes);
  const encodings = marked ? [marked] : ["utf-8", fallback];
  for (const encoding of encodings) {
    let text: string;
    try {
      text = decodeStrictly(bytes, encoding);
    } catch {
      continue;
    }
    if (text.includes("\0")) throw new InputError(`${file} is not a text file, a document or an extension.`);
    // DOS editors end a file with Ctrl-Z.
    // eslint-disable-next-line no-control-regex
    return text.replace(/\x1A\s*$/, "");
  }
  const advice = marked ? "as its first bytes say it is" : "so name its encoding with --encoding";
  throw new InputError(`${file} is not valid ${encodings.at(-1)} text, ${advice}.`);
}

/** The Basic editor ends a line at CR LF, LF or CR. */
export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, "\n");
}
