import { closestName } from "../suggest.ts";
import { TclSyntaxError } from "../syntax-error.ts";
import { classNames, literal, namedCharacter, namedClass, SHORTHANDS, SPACE } from "./characters.ts";

const CONTROLS: Readonly<Record<string, number>> = { a: 7, b: 8, B: 92, e: 27, f: 12, n: 10, r: 13, t: 9, v: 11 };

/** Reads the parts of an expression that do not nest: its options, escapes and bracket expressions. */
export class RegExpScanner {
  at = 0;
  flavor: "advanced" | "extended" | "basic" | "literal" = "advanced";
  ignoreCase = false;
  /** Whether `^` and `$` match at every line. */
  lineAnchors: boolean;
  /** Whether `.` and `[^...]` stop at a newline. */
  private lineStop: boolean;
  private expanded = false;

  constructor(
    private readonly source: string,
    line: boolean,
    letters: string,
  ) {
    this.lineAnchors = this.lineStop = line;
    for (const letter of letters) this.setOption(letter);
    if (this.take("***=")) this.flavor = "literal";
    else {
      this.take("***:");
      for (const letter of this.match(/\(\?([a-zA-Z]+)\)/y)?.[1] ?? "") this.setOption(letter);
    }
  }

  private setOption(letter: string): void {
    if (letter === "b") this.flavor = "basic";
    else if (letter === "e") this.flavor = "extended";
    else if (letter === "q") this.flavor = "literal";
    else if ("ci".includes(letter)) this.ignoreCase = letter === "i";
    else if ("tx".includes(letter)) this.expanded = letter === "x";
    else if ("mnpsw".includes(letter)) {
      this.lineStop = "mnp".includes(letter);
      this.lineAnchors = "mnw".includes(letter);
    } else this.fail(`there is no embedded option "${letter}"`, this.source.indexOf(letter));
  }

  fail(message: string, at: number): never {
    throw new TclSyntaxError(`bad regular expression {${this.source}}, at character ${at + 1}: ${message}`, at);
  }

  get isDone(): boolean {
    return this.at >= this.source.length;
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.at);
  }

  take(text: string): boolean {
    const found = this.sees(text);
    if (found) this.at += text.length;
    return found;
  }

  /** Takes what a sticky expression matches. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.source);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  code(): number {
    const code = this.source.codePointAt(this.at) ?? 0;
    this.at += code > 0xffff ? 2 : 1;
    return code;
  }

  skipComments(): void {
    do if (this.expanded) this.match(new RegExp(`(?:[${SPACE}]|#[^\\n]*)*`, "uy"));
    while (this.flavor === "advanced" && this.match(/\(\?#[^)]*\)?/y));
  }

  /** The set of all characters but some. */
  allBut(members: string): string {
    return `[^${members}${this.lineStop ? "\\n" : ""}]`;
  }

  /** The character that an escape stands for. The backslash has been read. */
  escapedCode(): number {
    const start = this.at - 1;
    if (this.isDone) this.fail("it ends with a backslash", start);
    if (this.flavor !== "advanced") return this.code();
    const [hex] = this.match(/x[\da-fA-F]{1,2}|u[\da-fA-F]{1,4}|U0{0,2}(?:10|0)?[\da-fA-F]{1,5}/y) ?? [];
    if (hex) return Math.min(Number.parseInt(hex.slice(1), 16), 0x10ffff);
    const [octal] = this.match(/[0-3][0-7]{2}|[0-7]{2}|0|[1-7](?=\d)/y) ?? [];
    if (octal) return Number.parseInt(octal, 8);
    if (this.match(/c(?=.)/sy)) return this.code() & 0x1f;
    const [letter] = this.match(/[\p{L}\p{Nd}]/uy) ?? [];
    if (!letter) return this.code();
    return CONTROLS[letter] ?? this.fail(`\\${letter} is no escape that can stand here`, start);
  }

  /** The set of a bracket expression. The `[` has been read. */
  bracketSet(): string {
    const open = this.at - 1;
    const isNegated = this.take("^");
    let members = "";
    do members += this.bracketMember(open, members === "");
    while (!this.take("]"));
    return isNegated ? this.allBut(members) : `[${members}]`;
  }

  private bracketMember(open: number, isFirst: boolean): string {
    const start = this.at;
    if (!isFirst && this.match(/-(?=[^\]])/y)) this.fail("this range has no first character", start);
    const low = this.bracketItem(open);
    if (typeof low === "string") return low;
    if (!this.match(/-(?=[^\]])/y)) return literal(low);
    const high = this.bracketItem(open);
    if (typeof high === "string") this.fail("a range cannot end with a class", start);
    if (high < low) this.fail("this range runs backwards", start);
    return `${literal(low)}-${literal(high)}`;
  }

  /** A character's code, or the members of a class. */
  private bracketItem(open: number): number | string {
    const start = this.at;
    if (this.isDone) this.fail('this "[" is never closed', open);
    if (this.flavor === "advanced" && this.take("\\")) {
      return SHORTHANDS[this.match(/[dsw]/y)?.[0] ?? ""] ?? this.escapedCode();
    }
    const [opening, mark, name] = this.match(/\[([:.=])(?:(.*?)\1\])?/sy) ?? [];
    if (!opening) return this.code();
    if (name === undefined) this.fail(`this "${opening}" is never closed`, start);
    if (mark === ":") {
      const members = namedClass(name, this.ignoreCase);
      if (members) return members;
      const meant = closestName(name, classNames());
      this.fail(`there is no class [:${name}:]${meant ? `; did you mean [:${meant}:]?` : ""}`, start);
    }
    const code = namedCharacter(name) ?? this.fail(`no character is named "${name}"`, start);
    return mark === "=" ? literal(code) : code;
  }
}
