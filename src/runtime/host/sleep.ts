/** Blocks the thread. */
export function sleep(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  try {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
  } catch {
    // A page's main thread may not wait, and a page that is not isolated has no shared memory.
    while (performance.now() < end);
  }
}
