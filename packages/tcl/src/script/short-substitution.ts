import type { Command, Substitution, Word } from "./tree.ts";

/** `[name]`, `[name word]` or `[name {text}]`. Most markup is of this form, so its words are made only on demand. */
export class ShortSubstitution implements Substitution {
  declare readonly type: "substitution";
  declare readonly name: string;
  declare readonly argument: string | undefined;
  declare readonly start: number;
  declare readonly end: number;

  constructor(text: string, start: number, end: number) {
    const inner = text.slice(start + 1, end - 1);
    const blank = inner.indexOf(" ");
    this.type = "substitution";
    this.name = blank < 0 ? inner : inner.slice(0, blank);
    if (blank < 0) this.argument = undefined;
    else this.argument = inner[blank + 1] === "{" ? inner.slice(blank + 2, -1) : inner.slice(blank + 1);
    this.start = start;
    this.end = end;
  }

  get commands(): Command[] {
    const { name, argument } = this;
    const [start, end] = [this.start + 1, this.end - 1];
    const nameEnd = start + name.length;
    const words: Word[] = [{ quoting: "none", parts: [name], expand: false, start, end: nameEnd }];
    if (argument !== undefined) {
      const quoting = nameEnd + 1 + argument.length === end ? "none" : "braces";
      words.push({ quoting, parts: [argument], expand: false, start: nameEnd + 1, end });
    }
    return [{ words, start, end }];
  }
}
