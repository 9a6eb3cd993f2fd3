import type { Command, Substitution, Word } from "./script.ts";

/** `[name]`, `[name word]` or `[name {text}]`. Most markup is of this form, so its words are made only on demand. */
export class ShortSubstitution implements Substitution {
  declare readonly type: "substitution";
  declare readonly name: string;
  declare readonly argument: string | undefined;
  declare readonly start: number;
  declare readonly end: number;

  constructor(name: string, argument: string | undefined, start: number, end: number) {
    this.type = "substitution";
    this.name = name;
    this.argument = argument;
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
