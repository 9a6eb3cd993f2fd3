import type { Meter } from "./meter.ts";

/** Tcl's `string match`: `*`, `?`, `[a-z]` and backslash. Takes time proportional to the product of the lengths. */
export function matchesGlob(pattern: string, text: string, meter?: Meter): boolean {
  meter?.(20 + 4 * (pattern.length + text.length));
  const tokens = pattern.match(/\[[^\]]*\]?|\\.|./gsu) ?? [];
  const characters = [...text];
  let next = 0;
  let star = -1;
  let starReach = 0;
  for (let at = 0; at < characters.length; ) {
    meter?.(tokens[next]?.length > 2 ? 20 * tokens[next].length : 1);
    if (tokens[next] === "*") {
      star = next++;
      starReach = at;
    } else if (next < tokens.length && matchesToken(tokens[next], characters[at])) {
      next++;
      at++;
    } else if (star < 0) {
      return false;
    } else {
      next = star + 1;
      at = ++starReach;
    }
  }
  return tokens.slice(next).every((token) => token === "*");
}

function matchesToken(token: string, character: string): boolean {
  if (token === "?") return true;
  if (token[0] === "\\") return token.slice(1) === character;
  if (token[0] !== "[") return token === character;
  const ranges = token.replace(/^\[|\]$/g, "").matchAll(/(.)(?:-(.))?/gsu);
  return [...ranges].some(([, a, b = a]) => (a <= character && character <= b) || (b <= character && character <= a));
}
