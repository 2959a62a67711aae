import { SERVICE_WORKER_NAME } from "../service-worker-name.ts";

export const NOT_ISOLATED =
  "A macro can wait for dialogs only in a cross-origin isolated page. Serve the page over HTTPS or from localhost, " +
  'with the headers "Cross-Origin-Opener-Policy: same-origin" and "Cross-Origin-Embedder-Policy: require-corp". ' +
  "Where you cannot set headers, call isolatePage() of starbasic/browser when the page loads.";

const RELOADED = "starbasic: reloaded for isolation";

/**
 * For hosting that cannot set headers: installs a service worker that adds them, and reloads the page once. Resolves
 * only in a page that is isolated. The script must lie in the page's folder or above it.
 */
export async function isolatePage(serviceWorker: string | URL = SERVICE_WORKER_NAME): Promise<void> {
  if (globalThis.crossOriginIsolated) return sessionStorage.removeItem(RELOADED);
  if (!("serviceWorker" in navigator)) throw new Error(`This page cannot have a service worker. ${NOT_ISOLATED}`);
  if (sessionStorage.getItem(RELOADED)) {
    sessionStorage.removeItem(RELOADED);
    throw new Error(`The service worker did not isolate this page, which may be inside a frame. ${NOT_ISOLATED}`);
  }
  const { scope } = await navigator.serviceWorker.register(serviceWorker).catch((cause: unknown) => {
    const advice = "Copy the file that starbasic/browser/service-worker resolves to there.";
    throw new Error(`The service worker ${new URL(serviceWorker, document.baseURI)} did not load. ${advice}`, {
      cause,
    });
  });
  if (!location.href.startsWith(scope)) throw new Error(`The service worker reaches only pages under ${scope}.`);
  await navigator.serviceWorker.ready;
  sessionStorage.setItem(RELOADED, "yes");
  location.reload();
  return new Promise(() => undefined);
}
