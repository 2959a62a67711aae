/** The named options of loading and storing. */
import { locationToPath } from "../../host/file-url.ts";
import type { UnoValue } from "../../uno/kit.ts";
import type { FilterCall } from "./filters.ts";

export type Arguments = ReadonlyMap<string, UnoValue>;

export function textArgument(args: Arguments, name: string): string {
  const value = args.get(name);
  return typeof value === "string" ? value : "";
}

export function fileNameOf(url: string): string {
  return locationToPath(url).replace(/^.*[\\/]/s, "");
}

export function filterCall(url: string, args: Arguments): FilterCall {
  const isFile = url.startsWith("file:");
  const options = textArgument(args, "FilterOptions") || textArgument(args, "FilterFlags");
  const fileName = isFile ? fileNameOf(url) : textArgument(args, "DocumentTitle") || "The document";
  return { url: isFile ? url : "", fileName, options, args };
}

/** A path is none, and neither is `private:stream`. */
export const isUrl = (address: string): boolean => /^[a-z][\w+.-]+:\//i.test(address);
