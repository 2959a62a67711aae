/** The two ways in which the Node host talks: to a person at a terminal, and through pipes. */
import { buttonsOf, defaultButton } from "../buttons.ts";
import type { Host } from "../host.ts";

export type Conversation = Pick<Host, "messageBox" | "inputBox" | "beep" | "pickFiles" | "pickFolder">;

export interface Console {
  readonly write: (text: string) => void;
  /** Undefined at the end of the input. */
  readonly readLine: () => string | undefined;
}

/** An empty answer cancels a picker. */
function pickers(ask: (question: string) => string | undefined): Pick<Host, "pickFiles" | "pickFolder"> {
  return {
    pickFiles({ title, purpose }) {
      const answer = ask(title || `File to ${purpose}`);
      return answer ? [answer] : [];
    },
    pickFolder: ({ title }) => ask(title || "Folder") || undefined,
  };
}

export function unattendedConversation({ write, readLine }: Console): Conversation {
  return {
    messageBox(text, options) {
      write(`${text}\n`);
      return defaultButton(options).result;
    },
    inputBox: (_prompt, _title, defaultText) => readLine() ?? defaultText,
    beep: () => undefined,
    ...pickers(readLine),
  };
}

export function terminalConversation({ write, readLine }: Console): Conversation {
  const heading = (title: string): string => (title === "" ? "" : `${title}\n`);
  const ask = (question: string): string | undefined => {
    write(question);
    const answer = readLine();
    if (answer === undefined) write("\n");
    return answer;
  };
  return {
    messageBox(text, options, title) {
      const buttons = buttonsOf(options);
      const { result } = defaultButton(options);
      const choices = buttons.map((button) => (button.result === result ? `[${button.label}]` : button.label));
      write(`${heading(title)}${text}\n`);
      for (;;) {
        const answer = ask(`${choices.join(" / ")} `)
          ?.trim()
          .toLowerCase();
        if (!answer || buttons.length === 1) return result;
        const chosen = buttons.find(({ label }) => label.toLowerCase().startsWith(answer));
        if (chosen) return chosen.result;
      }
    },
    inputBox(prompt, title, defaultText) {
      const answer = ask(`${heading(title)}${prompt} ${defaultText === "" ? "" : `[${defaultText}] `}`);
      return answer === "" ? defaultText : (answer ?? "");
    },
    beep: () => write("\u0007"),
    ...pickers((question) => ask(`${question}: `)),
  };
}
