import { ErrorCode, raise } from "../values/errors.ts";

/** A `%` that starts no valid UTF-8 sequence stands for itself. */
export function decodeEscapes(text: string): string {
  return text.replace(/(?:%[0-9a-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** The path that a `file:` URL names. A path is returned as it is, and any other URL is refused. */
export function locationToPath(location: string): string {
  const url = /^file:(?:\/\/([^/]*))?(.*)$/is.exec(location);
  if (!url && !/^[a-z][a-z0-9+.-]+:\/\//i.test(location)) return location;
  if (!url || !/^(localhost|[a-z]:)?$/i.test(url[1] ?? "")) {
    raise(ErrorCode.AccessDenied, `${location} is not a local file, and a macro can reach no others.`);
  }
  const drive = url[1]?.endsWith(":") ? `/${url[1]}` : "";
  return drive + decodeEscapes(url[2]!) || "/";
}

/** The `file:` URL of an absolute path. */
export function pathToUrl(path: string): string {
  const slashed = /^[a-z]:[\\/]/i.test(path) ? `/${path.replaceAll("\\", "/")}` : path;
  return `file://${encodeURI(slashed).replace(/[#?;]/g, encodeURIComponent)}`;
}
