/** The macros of a form or a control, as `office:event-listeners`. */
import { FORM_EVENTS, type ScriptEvent } from "../../../office/form/events.ts";
import type { FormPart } from "../../../office/form/part.ts";
import { element, type XmlAttributes, type XmlElement } from "../../../package/xml.ts";

/** Undefined for one that is to be kept as it is. */
export function readEvent({ attributes }: XmlElement): ScriptEvent | undefined {
  const found = Object.entries(FORM_EVENTS).find(([, facts]) => facts[2] === attributes["script:event-name"]);
  const [macro, link] = [attributes["script:macro-name"], attributes["xlink:href"]];
  const ScriptCode = link ?? macro;
  if (!found || ScriptCode === undefined) return undefined;
  const isOldForm = /Basic$/i.test(attributes["script:language"] ?? "");
  const [EventMethod, [ListenerType]] = found;
  return {
    ListenerType,
    EventMethod,
    AddListenerParam: "",
    ScriptType: isOldForm ? "StarBasic" : "Script",
    ScriptCode,
  };
}

function writeEvent({ EventMethod, ScriptType, ScriptCode }: ScriptEvent): XmlElement[] {
  if (!Object.hasOwn(FORM_EVENTS, EventMethod) || ScriptCode === "") return [];
  const target: XmlAttributes =
    ScriptType === "StarBasic"
      ? { "script:language": "ooo:StarBasic", "script:macro-name": ScriptCode }
      : { "script:language": "ooo:script", "xlink:href": ScriptCode, "xlink:type": "simple" };
  return [element("script:event-listener", { "script:event-name": FORM_EVENTS[EventMethod]![2], ...target })];
}

export function writeEvents({ $events, $kept }: FormPart): XmlElement[] {
  const all = [...$events.flatMap(writeEvent), ...$kept.events];
  return all.length > 0 ? [element("office:event-listeners", {}, all)] : [];
}
