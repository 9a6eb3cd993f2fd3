// Holds the calls of one page against the code.
import type { Definition as Call } from "@tcllib-ts/doctools";
import { closestName, isBuiltInCommand } from "@tcllib-ts/tcl";
import { canonicalName, isAbsolute, qualify } from "@tcllib-ts/tcl/source";
import { append, type Code } from "../code/code.ts";
import { looksPrivate, parentOf, tailOf } from "../code/definitions.ts";
import { type CallWord, isLiteral } from "./calls.ts";
import type { Subject } from "./subject.ts";
import { type Finding, ifAll, type Judge, misfit, missing } from "./verdicts.ts";

/** The verdict on a call whose command or object is only guessed. */
interface Guess {
  node: Call;
  /** Whether it speaks for the guess: the name is there, or one very like it. */
  agrees: boolean;
  finding?: Finding;
}

const EVERY_OBJECT_HAS = /^(?:constructor|destructor|destroy|new|create)$/;

/** How pages name an object that a command has made: `poolName`, `treeObj`, `queue1`. */
const PLACEHOLDER = /^obj|[a-z](?:Name|Obj|Object|Cmd|Instance|Id)$|^[a-z]+1$/;

export class PageComparison {
  readonly findings = new Map<Call, Finding>();
  /** By the placeholder of their object; those of commands without a qualifier, by their section. */
  private readonly guesses = new Map<string, Guess[]>();

  constructor(
    private readonly subject: Subject,
    private readonly code: Code,
    private readonly judge: Judge,
  ) {
    for (const { node, words, section } of subject.calls) this.compare(node, words, section);
    // Pages also use [call] for callbacks and for languages of their own, and then few of the names are the code's.
    for (const group of this.guesses.values()) {
      if (2 * group.filter(({ agrees }) => agrees).length < group.length) continue;
      for (const { node, finding } of group) if (finding) this.findings.set(node, finding);
    }
  }

  private compare(node: Call, [head, ...words]: CallWord[], section: string): void {
    // A command's name may have a blank in it.
    const whole = words[0]?.continues ? canonicalName(`${head.text} ${words[0].text}`) : "";
    if (this.code.commands.has(whole) && !this.code.commands.has(canonicalName(head.text))) {
      this.judge.reached.add(whole);
      return;
    }
    const name = isLiteral(head) ? this.resolve(head.text) : undefined;
    const isQualified = isLiteral(head) && head.text.includes("::");
    if (isQualified) {
      const finding = name === undefined ? this.missingCommand(head.text) : this.judge.call(name, words, head.text);
      if (finding) this.findings.set(node, finding);
    } else if (head.kind === "method" && (name === undefined || this.subject.classes.length > 0)) {
      this.method(node, " ", [head, ...words]);
    } else if (name !== undefined) {
      append(this.guesses, `#${section}`, [{ node, agrees: true, finding: this.judge.call(name, words, head.text) }]);
    } else if (isLiteral(words[0]) && (words[0].kind !== undefined || !isLiteral(head)) && !this.nearCommand(head))
      this.method(node, head.text, words);
    else if (isLiteral(head) && !isBuiltInCommand(head.text) && !PLACEHOLDER.test(head.text)) {
      const meant = this.nearCommand(head);
      const spellings = ["", ...this.subject.namespaces].map((namespace) => qualify(head.text, namespace));
      const mayExist = this.isMentioned(head.text) || spellings.some((spelling) => this.code.mayHave(spelling));
      const finding = mayExist ? undefined : missing(`command ${head.text}`, meant);
      append(this.guesses, `#${section}`, [{ node, agrees: meant !== undefined, finding }]);
    }
  }

  private resolve(written: string): string | undefined {
    const { code, subject } = this;
    // A global command of some other file's may have the name by chance.
    const isGlobal = written.includes("::") || code.find(written).some(({ file }) => subject.files.includes(file));
    const others = isAbsolute(written) ? [] : subject.namespaces.filter((namespace) => isGlobal || namespace !== "");
    return [...(isGlobal ? [""] : []), ...others]
      .map((namespace) => qualify(written, namespace))
      .find((name) => code.origin(name) !== undefined);
  }

  private nearCommand(head: CallWord): string | undefined {
    if (!isLiteral(head) || PLACEHOLDER.test(head.text)) return undefined;
    const tails = this.subject.namespaces.flatMap((namespace) => this.tailsLike(head.text, namespace));
    return closestName(
      head.text,
      tails.filter((tail) => Math.abs(tail.length - head.text.length) < 3),
    );
  }

  /** A public name is no slip for a private one, unless they differ in case alone. */
  private tailsLike(written: string, namespace: string): string[] {
    return [...(this.code.namespaces.get(namespace) ?? [])].filter(
      (tail) => !looksPrivate(tail) || looksPrivate(written) || tail.toLowerCase() === written.toLowerCase(),
    );
  }

  private isMentioned(word: string): boolean {
    return this.subject.files.some((file) => file.mentions(word));
  }

  private missingCommand(written: string): Finding | undefined {
    const { code, subject } = this;
    const name = canonicalName(written);
    const [namespace, tail] = [parentOf(name), tailOf(name)];
    if (tail === "" || code.mayHave(name)) return undefined;
    const elsewhere = subject.namespaces.map((other) => qualify(tail, other)).find((other) => code.commands.has(other));
    const near = closestName(tail, this.tailsLike(tail, namespace));
    const meant = near === undefined ? elsewhere : qualify(near, namespace);
    // A namespace that the code does not have is some other code's, unless the page's own has the command.
    if (meant === undefined && (!code.namespaces.has(namespace) || namespace === "")) return undefined;
    return missing(`command ${written}`, meant && (isAbsolute(written) ? "::" : "") + meant);
  }

  private method(node: Call, object: string, [{ text }, ...words]: CallWord[]): void {
    if (this.subject.classes.length === 0 || EVERY_OBJECT_HAS.test(text)) return;
    const families = this.subject.classes.map((name) => this.code.lineageOf(name));
    const lineage = families.flatMap((family) => family.lineage);
    const methods = lineage.flatMap((members) => members.methods.get(text) ?? []);
    if (methods.length > 0) {
      const finding = ifAll(methods, (method) =>
        method.kind === "routine" ? misfit(method, words, `${object} ${text}`.trim()) : undefined,
      );
      append(this.guesses, object, [{ node, agrees: true, finding }]);
      return;
    }
    const meant = closestName(
      text,
      lineage.flatMap((members) => [...members.methods.keys()]),
    );
    const mayExist = families.some(({ isOpen }) => isOpen) || this.isMentioned(text);
    const classes = this.subject.classes.length === 1 ? ` in the class ${this.subject.classes[0]}` : "";
    const finding = mayExist ? undefined : missing(`method "${text}"${classes}`, meant);
    append(this.guesses, object, [{ node, agrees: meant !== undefined, finding }]);
  }
}
