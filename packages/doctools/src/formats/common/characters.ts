// What the formats that write their own text share about characters that they cannot show.
import type { Located } from "../../syntax/source.ts";
import { type Document, type FormatContext, type FormatPlugin, type PluginTraits, writer } from "../format.ts";

/** Controls but for tab and line feed, line separators, halves of surrogate pairs, and the two that XML forbids. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the ones to find
const UNPRINTABLE = /[\0-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]/gu;

const REPLACEMENT = "\ufffd";

/** Replaces each control character by U+FFFD, since it could drive a terminal or end a line. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, REPLACEMENT);
}

/** A character's code point in four or more hexadecimal digits, such as `00E9`. */
export function hexCode(character: string): string {
  return (character.codePointAt(0) as number).toString(16).toUpperCase().padStart(4, "0");
}

function warnOfUnprintable(tree: Document, context: FormatContext): void {
  warnOfCharacters(tree, context, (text) => text.match(UNPRINTABLE) ?? [], "cannot be printed, and is shown as U+FFFD");
}

/** Warns once for each node whose own strings hold a character that `find` returns. `fate` ends the message. */
export function warnOfCharacters(
  tree: Document,
  context: FormatContext,
  find: (text: string) => readonly string[],
  fate: string,
): void {
  const warned = new Set<Located>();
  function visit(value: unknown, owner: Located): void {
    if (typeof value === "string") {
      const [first] = warned.has(owner) ? [] : find(value);
      if (first === undefined) return;
      warned.add(owner);
      context.warn(owner, `the character U+${hexCode(first)} ${fate}`);
    } else if (typeof value === "object" && value !== null) {
      const node = (value as Located).position ? (value as Located) : owner;
      for (const [key, part] of Object.entries(value)) if (key !== "position" && key !== "file") visit(part, node);
    }
  }
  visit(tree, tree);
}

/** Like `writer`, but what cannot be printed is replaced, with a warning. `replacement` is how `write` spells U+FFFD. */
export function printingWriter<Tree extends Document>(
  write: (tree: Tree, context: FormatContext) => string,
  { replacement = REPLACEMENT, positions }: { replacement?: string; positions?: PluginTraits["positions"] } = {},
): FormatPlugin {
  return writer(
    (tree: Tree, context) => {
      const output = printable(write(tree, context));
      if (output.includes(replacement)) warnOfUnprintable(tree, context);
      return output;
    },
    { positions },
  );
}
