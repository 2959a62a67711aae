/** Names come from other people's files, so none is used as a file name as it stands. */

/** In UTF-16 units. At three bytes each, a name and its extension stay within the usual 255 bytes. */
const MAXIMUM_LENGTH = 76;
const WINDOWS_DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)$/i;

/**
 * One path segment that every file system accepts, and that means the same in an import specifier. Letters, digits,
 * `_`, `-` and inner blanks stay; anything else becomes `_`.
 */
export function safeFileName(name: string): string {
  const safe = name.slice(0, MAXIMUM_LENGTH).replace(/[^\p{L}\p{M}\p{N}_ -]|^[ -]| $/gu, "_");
  return safe === "" || WINDOWS_DEVICE.test(safe) ? `${safe}_` : safe;
}

/** Hands out names that differ even on a file system that ignores case and Unicode normalisation. */
export class UniqueNames {
  private readonly taken = new Set<string>();

  constructor(reserved: readonly string[] = []) {
    for (const name of reserved) this.take(name);
  }

  /** `name` itself if it is free, otherwise `name_2`, `name_3` and so on. */
  take(name: string): string {
    for (let count = 1; ; count++) {
      const candidate = count === 1 ? name : `${name}_${count}`;
      const key = candidate.normalize().toUpperCase().toLowerCase();
      if (this.taken.has(key)) continue;
      this.taken.add(key);
      return candidate;
    }
  }
}
