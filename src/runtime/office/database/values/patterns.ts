export interface Matcher {
  test(text: string): boolean;
}

const ANY_RUN = 0;
const ANY_ONE = 1;

/** The pattern of `LIKE`. It is matched without a regular expression, whose time could grow with each `%`. */
export function likePattern(pattern: string, escape = ""): Matcher {
  const parts: (string | number)[] = [];
  for (let characters = [...pattern], at = 0; at < characters.length; at++) {
    const character = characters[at]!;
    if (character === escape) parts.push(characters[++at] ?? character);
    else parts.push(character === "%" ? ANY_RUN : character === "_" ? ANY_ONE : character);
  }
  return {
    test(text) {
      const characters = [...text];
      let [part, at, retryPart, retryAt] = [0, 0, -1, 0];
      while (at < characters.length) {
        if (parts[part] === ANY_RUN) [retryPart, retryAt] = [++part, at];
        else if (parts[part] === ANY_ONE || parts[part] === characters[at]) [part, at] = [part + 1, at + 1];
        else if (retryPart < 0) return false;
        else [part, at] = [retryPart, ++retryAt];
      }
      return parts.slice(part).every((rest) => rest === ANY_RUN);
    },
  };
}

/** The pattern of `SIMILAR TO`. */
export function similarPattern(pattern: string, escape = ""): Matcher {
  const classes: Record<string, string> = {
    ALPHA: "A-Za-z",
    DIGIT: "0-9",
    ALNUM: "A-Za-z0-9",
    UPPER: "A-Z",
    LOWER: "a-z",
  };
  const literal = (character: string): string => `\\u{${character.codePointAt(0)!.toString(16)}}`;
  let [isEscaped, isInClass] = [false, false];
  const source = pattern.replace(/\[:(\w+):\]|[^]/gu, (part, name: string | undefined) => {
    const wasEscaped = isEscaped;
    isEscaped = !wasEscaped && part === escape;
    if (isEscaped) return "";
    if (name) return classes[name.toUpperCase()] ?? "\\s";
    if (wasEscaped) return literal(part);
    if (part === "[" || part === "]") isInClass = part === "[";
    if (!isInClass && (part === "%" || part === "_")) return part === "%" ? "[^]*" : "[^]";
    return /[[\]()|^*+?{},\d-]/.test(part) ? part : literal(part);
  });
  try {
    // Each further `%` of a run would multiply the ways to try.
    return new RegExp(`^(?:${source.replace(/(\[\^\]\*)+/g, "$1")})$`, "u");
  } catch (cause) {
    throw new Error(`The SIMILAR TO pattern '${pattern}' is malformed`, { cause });
  }
}
