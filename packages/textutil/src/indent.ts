const NOT_BLANK = /\S/;

/**
 * Puts `prefix` before each line. Blank lines become empty, so that no line ends in white space of ours.
 * @example
 * import { indent } from "tcllib-ts/textutil";
 * console.log(JSON.stringify(indent("load\n\nfire", "> "))); // => "> load\n\n> fire"
 */
export function indent(text: string, prefix: string): string {
  return text
    .split("\n")
    .map((line) => (NOT_BLANK.test(line) ? prefix + line : ""))
    .join("\n");
}

/**
 * Removes the white space that all lines start with. Blank lines do not count, and become empty.
 * @example
 * import { undent } from "tcllib-ts/textutil";
 * console.log(JSON.stringify(undent("  load\n  fire"))); // => "load\nfire"
 */
export function undent(text: string): string {
  const lines = text.split("\n");
  let shared: string | undefined;
  for (const line of lines) {
    const start = line.search(NOT_BLANK);
    if (start < 0) continue;
    shared ??= line.slice(0, start);
    let length = 0;
    while (length < shared.length && shared[length] === line[length]) length++;
    shared = shared.slice(0, length);
  }
  return lines.map((line) => (NOT_BLANK.test(line) ? line.slice(shared?.length) : "")).join("\n");
}
