import { clearError } from "./values/error-handling.ts";

/** What all running Basic shares. It imports no host, so that a program that only computes carries none. */
export const session = {
  /** Follows the host's locale, through `setLocale`. */
  locale: "en-US",
  /** `CompatibilityMode`. */
  compatibility: false,
  /** A VBA procedure has been entered. */
  vba: false,
};

/** LibreOffice turns compatibility on when a VBA procedure is entered, and leaves it on. */
export function enterVba(): void {
  session.compatibility = session.vba = true;
}

const endOfMacroActions: (() => void)[] = [];
const endOfCallActions = /* @__PURE__ */ new Set<() => void>();
let pendingInitializers: (() => void)[] = [];

/** Runs `action` at every `reset`. */
export function onEndOfMacro(action: () => void): void {
  if (!endOfMacroActions.includes(action)) endOfMacroActions.push(action);
}

/** Runs `action` whenever the outermost call into Basic ends, however it ends. */
export function onEndOfCall(action: () => void): void {
  endOfCallActions.add(action);
}

export function endCall(): void {
  for (const action of endOfCallActions) action();
}

/** Runs `initialize` before the next call into Basic. By then every module of an import cycle has loaded. */
export function globalVariables(initialize: () => void): void {
  pendingInitializers.push(initialize);
}

/** The same, and again after each `reset`. */
export function moduleVariables(initialize: () => void): void {
  globalVariables(initialize);
  onEndOfMacro(() => {
    if (!pendingInitializers.includes(initialize)) globalVariables(initialize);
  });
}

export function initializeVariables(): void {
  if (pendingInitializers.length === 0) return;
  const initializers = pendingInitializers;
  pendingInitializers = [];
  try {
    for (; initializers.length > 0; initializers.shift()) initializers[0]!();
  } finally {
    // After a failure the next call tries again, and so never meets a variable that was not set up.
    pendingInitializers.push(...initializers);
  }
}

/** Does what the end of a macro does: module variables start afresh and files are closed. `Global` ones stay. */
export function reset(): void {
  session.compatibility = session.vba = false;
  clearError();
  for (const action of endOfMacroActions) action();
}
