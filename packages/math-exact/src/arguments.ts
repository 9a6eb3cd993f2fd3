const LONGEST_QUOTE = 60;

/** Cuts text to a length that fits in a message. */
export function abbreviate(text: string): string {
  return text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE - 3)}...` : text;
}

/** Names any value in a message. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(abbreviate(value));
  if (typeof value === "function") return "a function";
  if (Array.isArray(value)) return "an array";
  if (typeof value === "object" && value !== null) return "an object";
  return abbreviate(String(value));
}

export function integerArgument(value: number | bigint | string, what: string): bigint {
  if (typeof value === "bigint") return value;
  if (Number.isSafeInteger(value) || (typeof value === "string" && /^[+-]?\d+$/.test(value))) return BigInt(value);
  const hint = Number.isInteger(value) ? "; write one this large as a bigint" : "";
  throw new RangeError(`${what} must be an integer, not ${describe(value)}${hint}`);
}

export function countArgument(value: number, what: string, least = 0): number {
  if (Number.isSafeInteger(value) && value >= least) return value;
  throw new RangeError(`${what} must be a whole number, ${least} or more, not ${describe(value)}`);
}

/** "1 row", "2 rows". */
export function counted(count: number, one: string, many = `${one}s`): string {
  return `${count} ${count === 1 ? one : many}`;
}
