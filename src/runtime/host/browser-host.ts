import { ErrorCode, raise } from "../values/errors.ts";
import { buttonsOf, defaultButton } from "./buttons.ts";
import type { Host } from "./host.ts";
import { sleep } from "./sleep.ts";

function lacking(part: keyof Host): never {
  return raise(ErrorCode.NotImplemented, `This host has no ${part}; supply one with setHost.`);
}

/** `confirm` has two buttons, which stand for the first and the second of the message's. */
function messageBox(text: string, options: number): number {
  if (typeof alert !== "function") {
    console.log(text);
    return defaultButton(options).result;
  }
  const [first, second] = buttonsOf(options);
  if (second) return confirm(text) ? first!.result : second.result;
  alert(text);
  return first!.result;
}

/** Uses the page's own `alert`, `confirm` and `prompt`, and the console where there is no page. */
export function createBrowserHost(): Host {
  let unfinishedLine = "";
  return {
    locale: "en-US",
    messageBox,
    inputBox: (text, _title, answer) => (typeof prompt === "function" ? (prompt(text, answer) ?? "") : answer),
    output(text) {
      const lines = (unfinishedLine + text).split("\n");
      unfinishedLine = lines.pop()!;
      for (const line of lines) console.log(line);
    },
    warn: (message) => console.warn(message),
    beep: () => undefined,
    now: () => Date.now(),
    wait: sleep,
    environmentVariable: () => undefined,
    shell: (program) => raise(ErrorCode.AccessDenied, `This host cannot start ${program}.`),
    pickFiles: () => lacking("pickFiles"),
    pickFolder: () => lacking("pickFolder"),
    printDocument: () => lacking("printDocument"),
  };
}
