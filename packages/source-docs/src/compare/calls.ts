// What a [call] says, word by word.
import type { Definition, Inline, PhraseKind } from "@tcllib-ts/doctools";

export interface CallWord {
  text: string;
  /** The markup of its start, if it has any. */
  kind?: PhraseKind;
  isOptional: boolean;
  /** Whether it goes on with the phrase of the word before, as in `[arg {file name}]`. Such words may be one argument. */
  continues: boolean;
}

export function wordsOf(call: Definition): CallWord[] {
  const words: CallWord[] = [];
  let current: CallWord | undefined;
  let isInQuestionMarks = false;

  function visit(nodes: readonly Inline[], kind: PhraseKind | undefined, isOptional: boolean): void {
    for (const node of nodes) {
      if (node.type === "text") addText(node.value, kind, isOptional);
      else if (node.type === "phrase" && node.kind === "opt") {
        current = undefined;
        visit(node.children, kind, true);
        current = undefined;
      } else if (node.type !== "image") visit(node.children, node.type === "phrase" ? node.kind : kind, isOptional);
    }
  }

  function addText(text: string, kind: PhraseKind | undefined, isOptional: boolean): void {
    let continues = false;
    for (const [part] of text.matchAll(/\s+|\?|[^\s?]+/g)) {
      if (/^\s/.test(part)) current = undefined;
      // A question mark may also end a name, as in `empty?`.
      else if (part === "?" && (!current || isInQuestionMarks)) isInQuestionMarks = !current;
      else if (current) current.text += part;
      else {
        current = { text: part, kind, isOptional: isOptional || isInQuestionMarks, continues };
        words.push(current);
        continues = true;
      }
    }
  }

  for (const field of call.children[0].children) {
    current = undefined;
    visit(field.children, undefined, false);
  }
  // Some pages say what a thing is before its name: `[call proc [cmd fire] …]`, `[call method [cmd fire] …]`.
  const [label, name] = words;
  if (!name?.kind || label.kind || !/^(?:proc|method)$/.test(label.text)) return words;
  return [{ ...name, kind: label.text === "method" ? "method" : name.kind }, ...words.slice(2)];
}

/** Whether a word is to be typed as it stands. */
export function isLiteral(word: CallWord | undefined): word is CallWord {
  return (
    word !== undefined &&
    !word.isOptional &&
    word.kind !== "arg" &&
    word.kind !== "var" &&
    !/[|<$*]|\.\./.test(word.text)
  );
}

const ELLIPSIS = /\.\.|…/;
const STANDS_FOR_MANY = /^-?(?:args|arguments|options?|opts|switches|flags|params|parameters)$/i;

/** How many arguments a call shows. Where that is in doubt, each bound is the one that is easiest to meet. */
export interface Counts {
  /** The shortest call has at most so many. */
  shortest: number;
  /** The longest that is spelled out has at least so many. */
  longest: number;
}

/** `undefined` for a call with alternatives, or with groups of words. */
export function countsOf(words: readonly CallWord[]): Counts | undefined {
  if (words.some(({ text }) => /[|{}()[\]<>",]/.test(text))) return undefined;
  const isMany = ({ text }: CallWord): boolean => ELLIPSIS.test(text) || STANDS_FOR_MANY.test(text);
  const needed = words.filter(({ isOptional }) => !isOptional);
  // `?name 5?` is how some pages show a default.
  const isDefault = (word: CallWord, before?: CallWord): boolean =>
    word.isOptional && word.kind === "const" && before?.kind === "arg" && before.isOptional;
  const spelled = words.filter(
    (word, at) => !word.continues && !/^[.…]+$/.test(word.text) && !isDefault(word, words[at - 1]),
  );
  const isOpen = words.some(isMany);
  return {
    shortest: needed.some(isMany) ? Number.POSITIVE_INFINITY : needed.length,
    longest: (isOpen ? spelled.filter((word) => !word.isOptional && !isMany(word)) : spelled).length,
  };
}
