type Child = Node | string;

/** Strings become text nodes, so nothing that a macro says is ever read as HTML. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<Omit<HTMLElementTagNameMap[Tag], "innerHTML" | "outerHTML">> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Leaves the element alone if it holds that already, so that a click that has begun on a child still ends there. */
export function replaceIfChanged(element: HTMLElement, content: unknown, children: () => Child[]): void {
  const key = JSON.stringify(content);
  if (contents.get(element) === key) return;
  contents.set(element, key);
  element.replaceChildren(...children());
}

const contents = /* @__PURE__ */ new WeakMap<HTMLElement, string>();

export function focusedIn(element: Element): Element | null {
  const active = (element.getRootNode() as Document | ShadowRoot).activeElement;
  return element.contains(active) ? active : null;
}
