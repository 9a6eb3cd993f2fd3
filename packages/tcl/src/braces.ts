const BRACE_OR_BACKSLASH = /[{}\\]/g;

/** The offset of the brace that closes the one at `open`, or -1. Counts, so that no depth can exhaust the stack. */
export function closingBrace(text: string, open: number): number {
  let depth = 0;
  BRACE_OR_BACKSLASH.lastIndex = open;
  while (BRACE_OR_BACKSLASH.test(text)) {
    const at = BRACE_OR_BACKSLASH.lastIndex - 1;
    if (text[at] === "\\") BRACE_OR_BACKSLASH.lastIndex++;
    else if (text[at] === "{") depth++;
    else if (--depth === 0) return at;
  }
  return -1;
}
