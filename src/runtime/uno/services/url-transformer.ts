import { ConvertToURL } from "../../library/general/urls.ts";
import type { UnoDescription } from "../core/class.ts";
import { UnoObject } from "../core/object.ts";
import type { Out } from "../core/values.ts";

interface Url {
  Complete: string;
  Main: string;
  Protocol: string;
  User: string;
  Password: string;
  Server: string;
  Port: number;
  Path: string;
  Name: string;
  Arguments: string;
  Mark: string;
}

const WITH_SERVER = /^(https?|ftp|file|smb|sftp|ldap|telnet|vnd\.sun\.star\.(?:help|pkg|webdav))$/;
/** Of any other scheme LibreOffice knows nothing, and leaves all that follows it in the path. */
const WITH_ARGUMENTS = /^(\.uno|\.component|private|slot|macro|mailto)$/;
const SERVER_AND_PATH = /^\/\/(?:([^:@/]*)(?::([^@/]*))?@)?(\[[^\]]*\]|[^:/]*)(?::(\d*))?(\/.*)?$/;

const after = (separator: string, text: string): string => text && separator + text;

function parse(complete: string): Partial<Url> | undefined {
  const [, given, rest = ""] = /^(\.?[a-z][\w+.-]+):(.*)$/is.exec(complete) ?? [];
  if (given === undefined) return undefined;
  const scheme = given.toLowerCase();
  if (!WITH_SERVER.test(scheme) && !WITH_ARGUMENTS.test(scheme))
    return { Protocol: `${given}:`, Main: complete, Path: rest };
  const [, body = "", Arguments = "", Mark = ""] = /^([^?#]*)(?:\?([^#]*))?(?:#(.*))?$/s.exec(rest)!;
  if (!WITH_SERVER.test(scheme)) {
    const Path = scheme === "private" ? body.slice(body.lastIndexOf("/") + 1) : body;
    return { Protocol: `${scheme}:`, Main: `${scheme}:${body}`, Path, Arguments, Mark };
  }
  const match = SERVER_AND_PATH.exec(body);
  if (!match || /[\s"<>]/.test(rest)) return undefined;
  const [, User = "", Password = "", server = "", port = "", givenPath] = match;
  const path = givenPath ?? "/";
  const nameStart = path.lastIndexOf("/") + 1;
  const Main = `${scheme}:${givenPath ? body : `${body}/`}`;
  const parts = { User, Password, Server: server.toLowerCase(), Port: Number(port), Arguments, Mark, Main };
  // The slash of a file at the root belongs to neither part.
  const Path = nameStart > 1 ? path.slice(0, nameStart) : "";
  const Complete = Main + after("?", Arguments) + after("#", Mark);
  return { ...parts, Protocol: `${scheme}://`, Path, Name: path.slice(nameStart), Complete };
}

export class URLTransformer extends UnoObject {
  static override readonly uno: UnoDescription = {
    implementation: "com.sun.star.comp.framework.URLTransformer",
    services: ["util.URLTransformer"],
  };

  parseStrict(url: Out<Url>): boolean {
    const parts = parse(url.value.Complete);
    Object.assign(url.value, parts);
    return parts !== undefined;
  }

  parseSmart(url: Out<Url>, protocol: string): boolean {
    const { Complete } = url.value;
    const needsProtocol = protocol !== "" && !/^(\/|[\w+.-]+:(?!\d))/.test(Complete);
    const guessed = needsProtocol ? `${protocol.replace(/:.*/, "")}://${Complete}` : Complete;
    const parts = Complete === "" ? undefined : (parse(guessed) ?? parse(ConvertToURL(guessed)));
    Object.assign(url.value, parts);
    return parts !== undefined;
  }

  assemble({ value: url }: Out<Url>): boolean {
    if (url.Protocol === "") return false;
    const scheme = url.Protocol.replace(/:.*/, "");
    if (WITH_SERVER.test(scheme)) {
      const user = url.User && `${url.User}${after(":", url.Password)}@`;
      const path = (url.Name ? `${url.Path.replace(/\/$/, "")}/${url.Name}` : url.Path).replace(/^\/?/, "/");
      url.Main = `${scheme}://${user}${url.Server}${url.Port ? `:${url.Port}` : ""}${path}`;
    } else {
      url.Main = url.Protocol + url.Path;
    }
    url.Complete = url.Main + after("?", url.Arguments) + after("#", url.Mark);
    return true;
  }

  getPresentation(given: Url, showsPassword: boolean): string {
    const url = { value: given };
    if (!this.parseSmart(url, given.Protocol)) return "";
    return showsPassword ? given.Complete : given.Complete.replace(/^([^/]*\/\/[^:@/]*):[^@/]+@/, "$1:<******>@");
  }
}
