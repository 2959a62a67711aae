/** A browser opens its own picker only at a click, so each picker is a small window that holds a file input. */
import { toBase64 } from "../../package/base64.ts";
import type { FileFilter } from "../../host/host.ts";
import type { Picked, Questions, ToPage } from "../protocol.ts";
import { create } from "./dom.ts";
import { askOrCancel } from "./prompts.ts";
import type { Screen } from "./screen.ts";

function uploads(input: HTMLInputElement): Promise<Picked[]> {
  const read = async (file: File): Promise<Picked> => ({
    path: file.webkitRelativePath || file.name,
    content: toBase64(new Uint8Array(await file.arrayBuffer())),
  });
  return Promise.all([...input.files!].map(read));
}

/** None where a filter takes more than files with an extension. */
function extensionsOf(filters: readonly FileFilter[]): string[] {
  const patterns = filters.flatMap(({ pattern }) => pattern.split(";").map((one) => one.trim().toLowerCase()));
  return patterns.every((pattern) => /^\*\.[^*?]+$/.test(pattern)) ? patterns.map((pattern) => pattern.slice(1)) : [];
}

/** The input, and the macro's own paths as the other way to choose. */
function sources(label: string, input: HTMLInputElement, paths: readonly string[]): [HTMLElement[], () => string[]] {
  const options = paths.map((path) => create("option", { value: path }, path === "." ? "(working directory)" : path));
  const list = create("select", { size: Math.min(Math.max(paths.length, 2), 6), multiple: input.multiple }, ...options);
  input.required = true;
  input.addEventListener("change", () => (list.selectedIndex = -1));
  list.addEventListener("change", () => Object.assign(input, { value: "", required: list.selectedIndex < 0 }));
  const others = paths.length > 0 ? [create("label", {}, "Or one that the macro has", list)] : [];
  return [[create("label", {}, label, input), ...others], () => [...list.selectedOptions].map(({ value }) => value)];
}

export function pickFiles(screen: Screen, request: Questions["pickFiles"][0]): Promise<Picked[]> {
  const { title, purpose, defaultName, multiple, filters, existing } = request;
  if (purpose === "save") {
    const name = create("input", { value: defaultName, required: true, pattern: String.raw`(?!\.+$)[^\/\\]+` });
    const save = { label: "Save", answer: () => [{ path: name.value }] };
    return askOrCancel(screen, title || "Save", [create("label", {}, "File name", name)], save, []);
  }
  const extensions = extensionsOf(filters);
  const fits = (path: string): boolean =>
    extensions.length === 0 || extensions.some((end) => path.toLowerCase().endsWith(end));
  const input = create("input", { type: "file", multiple, accept: extensions.join(",") });
  const [content, chosen] = sources("A file from this computer", input, existing.filter(fits));
  const answer = async (): Promise<Picked[]> => [...chosen().map((path) => ({ path })), ...(await uploads(input))];
  return askOrCancel(screen, title || "Open", content, { label: "Open", answer }, []);
}

export function pickFolder(screen: Screen, request: Questions["pickFolder"][0]): Promise<Questions["pickFolder"][1]> {
  const input = create("input", { type: "file", webkitdirectory: true });
  const [content, chosen] = sources("A folder from this computer", input, request.existing);
  const answer = async (): Promise<Questions["pickFolder"][1]> => {
    const [folder] = chosen();
    const files = await uploads(input);
    return { folder: folder ?? files[0]!.path.split("/")[0]!, files };
  };
  return askOrCancel(screen, request.title || "Select a folder", content, { label: "Select", answer }, null);
}

export function download({ name, content }: ToPage["download"]): void {
  const href = URL.createObjectURL(
    new Blob([content as Uint8Array<ArrayBuffer>], { type: "application/octet-stream" }),
  );
  create("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
