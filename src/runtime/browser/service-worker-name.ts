/** The Vite plugin writes the service worker under this name, and `isolatePage` looks for it. */
export const SERVICE_WORKER_NAME = "starbasic-service-worker.js";
