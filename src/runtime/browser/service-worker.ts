/** Adds the headers that isolate a page to the responses of its own site. It is a classic script, and caches nothing. */

interface FetchEvent extends Event {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

async function isolated(request: Request): Promise<Response> {
  const response = await fetch(request);
  // A redirect that the browser follows itself cannot be read or changed.
  if (response.status === 0) return response;
  const headers = new Headers(response.headers);
  headers.set("Cross-Origin-Opener-Policy", "same-origin");
  headers.set("Cross-Origin-Embedder-Policy", "require-corp");
  const hasBody = ![204, 205, 304].includes(response.status);
  return new Response(hasBody ? response.body : null, {
    status: response.status,
    statusText: response.statusText,
    headers,
  });
}

addEventListener("install", () => void (self as unknown as { skipWaiting(): Promise<void> }).skipWaiting());

addEventListener("fetch", (event) => {
  const { request } = event as FetchEvent;
  if (new URL(request.url).origin === location.origin) (event as FetchEvent).respondWith(isolated(request));
});
