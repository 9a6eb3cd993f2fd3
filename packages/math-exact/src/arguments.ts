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

export function requireKind(kind: string | number, kinds: readonly (string | number)[]): void {
  if (!kinds.includes(kind))
    throw new RangeError(`the kind must be one of ${kinds.map(describe).join(", ")}, not ${describe(kind)}`);
}

/** Checks the names of some options. */
export function readOptions<Options extends object>(
  operation: string,
  options: Options | undefined,
  names: readonly (keyof Options & string)[],
): Partial<Options> {
  if (options === undefined) return {};
  const isPlain = typeof options === "object" && options !== null && !Array.isArray(options);
  const unknown = isPlain ? Object.keys(options).find((name) => !names.includes(name as never)) : options;
  if (unknown === undefined) return options;
  throw new TypeError(`${operation} takes an object of the options ${names.join(", ")}, not ${describe(unknown)}`);
}
