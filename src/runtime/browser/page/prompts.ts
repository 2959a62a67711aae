import { buttonsOf, defaultButton } from "../../host/buttons.ts";
import type { Questions } from "../protocol.ts";
import { create } from "./dom.ts";
import { Frame, type Screen } from "./screen.ts";

export interface Choice<Answer> {
  readonly label: string;
  readonly answer: () => Answer | Promise<Answer>;
  /** Enter chooses it, once the fields are valid. */
  readonly isDefault?: boolean;
}

interface Prompt<Answer> {
  readonly title: string;
  readonly content: readonly HTMLElement[];
  readonly choices: readonly Choice<Answer>[];
  /** What Escape does. Without it, a choice must be made. */
  readonly dismissal: Choice<Answer> | undefined;
}

/** A modal window with a row of buttons. */
export function ask<Answer>(screen: Screen, { title, content, choices, dismissal }: Prompt<Answer>): Promise<Answer> {
  return new Promise((resolve) => {
    const choose = (choice: Choice<Answer> | undefined): void => {
      if (!choice) return;
      resolve(choice.answer());
      frame.close();
    };
    const buttons = choices.map((choice) =>
      choice.isDefault
        ? create("button", { className: "default" }, choice.label)
        : create("button", { type: "button", onclick: () => choose(choice) }, choice.label),
    );
    const form = create("form", { className: "prompt" }, ...content, create("footer", {}, ...buttons));
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      choose(choices.find(({ isDefault }) => isDefault));
    });
    const frame = new Frame(screen, form, () => choose(dismissal));
    const first = form.querySelector<HTMLElement>("input, select, .default");
    if (!(first instanceof HTMLButtonElement)) frame.element.role = null;
    else Object.assign(frame.element, { role: "alertdialog", ariaDescription: content[0]?.textContent });
    frame.show(title, true, dismissal !== undefined);
    first?.focus();
    if (first instanceof HTMLInputElement) first.select();
  });
}

/** By bits 4 to 6 of the options. */
const ICONS = ["", "error", "question", "warning", "information"];
const CANCEL = 2;

export function messageBox(screen: Screen, { text, options, title }: Questions["messageBox"][0]): Promise<number> {
  const icon = ICONS[(options >> 4) & 7];
  const picture = icon ? [create("span", { className: `icon ${icon}`, role: "img", ariaLabel: icon })] : [];
  const choices = buttonsOf(options).map(({ label, result }) => ({
    label,
    answer: () => result,
    isDefault: result === defaultButton(options).result,
  }));
  return ask(screen, {
    title: title || document.title,
    content: [create("div", { className: "message" }, ...picture, create("p", {}, text.replace(/\r\n?/g, "\n")))],
    choices,
    dismissal: choices.find(({ answer }) => answer() === CANCEL || choices.length === 1),
  });
}

/** A prompt with OK and Cancel. */
export function askOrCancel<Answer>(
  screen: Screen,
  title: string,
  content: readonly HTMLElement[],
  accept: Choice<Answer>,
  cancelled: Answer,
): Promise<Answer> {
  const dismissal = { label: "Cancel", answer: () => cancelled };
  return ask(screen, { title, content, choices: [{ ...accept, isDefault: true }, dismissal], dismissal });
}

export function inputBox(screen: Screen, { prompt, title, defaultText }: Questions["inputBox"][0]): Promise<string> {
  const input = create("input", { value: defaultText });
  const content = [create("label", {}, prompt.replace(/\r\n?/g, "\n"), input)];
  return askOrCancel(screen, title || document.title, content, { label: "OK", answer: () => input.value }, "");
}
