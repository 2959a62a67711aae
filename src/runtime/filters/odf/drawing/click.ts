/** What a click on a shape does during a show. */
import { currentHost } from "../../../host/current.ts";
import type { Shape } from "../../../office/drawing/model/shape.ts";
import { childElements, element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";

/** By `presentation.ClickAction`. */
const ACTIONS = [
  "none",
  "previous-page",
  "next-page",
  "first-page",
  "last-page",
  "show",
  "show",
  "hide",
  "",
  "",
  "",
  "execute",
  "",
  "stop",
];
const [BOOKMARK, DOCUMENT] = [5, 6];

/** False where the listeners do more than `OnClick` and `Bookmark` can say. */
export function readClick(shape: Shape, listeners: XmlElement): boolean {
  const [listener, another] = childElements(listeners);
  if (listener?.name !== "presentation:event-listener" || another || childElements(listener).length > 0) return false;
  const action = ACTIONS.indexOf(listener.attributes["presentation:action"] || "none");
  if (action < 0) return false;
  const target = listener.attributes["xlink:href"] ?? "";
  shape.values.set("OnClick", action === BOOKMARK && !target.startsWith("#") ? DOCUMENT : action);
  shape.values.set("Bookmark", target.replace(/^#/, ""));
  return true;
}

export function writeClick({ values }: Shape): XmlElement[] {
  const action = (values.get("OnClick") ?? 0) as number;
  if (!ACTIONS[action]) currentHost().warn(`The click action ${action} of a shape is not stored.`);
  if (action === 0 || !ACTIONS[action]) return [];
  const target = `${action === BOOKMARK ? "#" : ""}${(values.get("Bookmark") ?? "") as string}`;
  const link: XmlAttributes = target ? { "xlink:href": target, "xlink:type": "simple" } : {};
  const attributes = { "script:event-name": "dom:click", "presentation:action": ACTIONS[action], ...link };
  return [element("office:event-listeners", {}, [element("presentation:event-listener", attributes)])];
}
