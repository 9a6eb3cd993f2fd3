import { type Command, literalText, parseScript, parseTemplate, type Word } from "@tcllib-ts/tcl";
import {
  type Body,
  CONTROL_COMMANDS,
  canonicalName,
  concatenate,
  elementsOf,
  isAbsolute,
  namespaceOf,
  parseExcerpt,
  qualify,
  type Scope,
  Unreadable,
  wordValue,
  wordValues,
} from "@tcllib-ts/tcl/source";

export interface Visitor {
  declaration(command: Command, scope: Scope): void;
  /** Code that may declare procedures cannot be followed. */
  doubt(fault: Unreadable): void;
}

const TEPAM_PROCEDURE = "tepam::procedure";
const MAX_DEPTH = 100;

/** What a declaration looks like in a word that is not known to be a script. */
const HIDDEN_DECLARATION = /((?:^|[{;"])[ \t]*)(?:::)?tepam::procedure[ \t]+\S/gm;

/** Finds the calls of `tepam::procedure` in a script, under whatever name the script gives that command. */
export class Walker {
  /** Whether a command, by its full name, is TEPAM's or one of the script's own. */
  private readonly isTepam = new Map([[TEPAM_PROCEDURE, true]]);
  private readonly telltales = new Set(["procedure", "tepam::*"]);

  constructor(private readonly visitor: Visitor) {}

  /** Throws an {@link Unreadable} if the script itself is malformed. */
  walk(scope: Scope): void {
    if (scope.depth > MAX_DEPTH)
      throw new Unreadable(`scripts nest deeper than ${MAX_DEPTH} levels`, scope.script.locate(0));
    for (const command of parseExcerpt(scope.script, parseScript)) this.visit(command, scope);
  }

  private visit(command: Command, scope: Scope): void {
    if (!this.mayMatter(scope.script.text.slice(command.start, command.end))) return;
    const [first, ...words] = command.words;
    const name = literalText(first) ?? "";
    if (this.declares(name, scope)) this.visitor.declaration(command, scope);
    else {
      this.guarded(() => {
        if (!this.follow(canonicalName(name), words, scope)) this.searchWords(command.words, name, scope);
      });
    }
  }

  private guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      if (!(error instanceof Unreadable)) throw error;
      this.visitor.doubt(error);
    }
  }

  /** A plain `procedure` is taken for TEPAM's even without an import, since another file may have made it. */
  private declares(name: string, { namespace }: Scope): boolean {
    const local = typeof namespace === "string" ? this.isTepam.get(qualify(name, namespace)) : undefined;
    return local ?? this.isTepam.get(canonicalName(name)) ?? canonicalName(name) === "procedure";
  }

  /** Follows a command that runs scripts or names commands, and tells whether it is one. */
  private follow(name: string, words: Word[], scope: Scope): boolean {
    if (words.length === 0) return true;
    const texts = words.map(literalText);
    const control = CONTROL_COMMANDS.get(name);
    if (control) for (const body of control(words)) this.enter(body, scope);
    else if (name === "namespace" && texts[0] === "eval" && words.length > 2) {
      this.enterScript(words.slice(2), scope, this.fullName(words[1], scope), false);
    } else if (name === "namespace" && texts[0] === "import") {
      const importsTepam = texts.some((pattern) => /^(?:::)?tepam::(?:p\w*\*|\*|procedure)$/.test(pattern ?? ""));
      if (importsTepam) this.define("procedure", scope, true);
    } else if (name === "proc" && words.length === 3) {
      const full = this.fullName(words[0], scope);
      if (typeof full === "string" && full !== TEPAM_PROCEDURE) this.isTepam.set(full, false);
      this.enterScript(
        words.slice(2),
        scope,
        typeof full === "string" ? full.replace(/(?:^|::)[^:]*$/, "") : full,
        true,
      );
    } else if (name === "uplevel" && texts[0] === "#0") this.enterScript(words.slice(1), scope, "", false);
    else if (name === "interp" && texts[0] === "alias" && words.length === 5 && texts[2] && texts[4]) {
      this.define(`::${canonicalName(texts[2])}`, scope, this.declares(texts[4], scope));
    } else return false;
    return true;
  }

  private define(name: string, { namespace }: Scope, isTepam: boolean): void {
    if (typeof namespace === "string") this.isTepam.set(qualify(name, namespace), isTepam);
    if (isTepam) this.telltales.add(name.replace(/^.*::/, ""));
  }

  private fullName(word: Word, scope: Scope): string | Unreadable {
    try {
      const { text } = wordValue(word, scope);
      return qualify(text, isAbsolute(text) ? "" : namespaceOf(scope)).replace(/::$/, "");
    } catch (error) {
      if (error instanceof Unreadable) return error;
      throw error;
    }
  }

  private enterScript(words: Word[], scope: Scope, namespace: Scope["namespace"], isConditional: boolean): void {
    this.enter({ words, kind: "script", isConditional }, scope, namespace);
  }

  private enter({ words, kind, isConditional }: Body, outer: Scope, namespace = outer.namespace): void {
    const written = outer.script.text.slice(words[0]?.start ?? 0, words.at(-1)?.end ?? 0);
    if (!this.mayMatter(written)) return;
    this.guarded(() => {
      const script = concatenate(wordValues(words, outer));
      const scope = { script, namespace, isConditional: isConditional || outer.isConditional, depth: outer.depth + 1 };
      if (kind === "script") this.walk(scope);
      else if (kind === "cases") {
        for (const [index, body] of elementsOf(script).entries())
          if (index % 2 === 1) this.walk({ ...scope, script: body });
      } else {
        for (const item of parseTemplate(script.text).items) {
          if (item.type === "substitution") for (const command of item.commands) this.visit(command, scope);
        }
      }
    });
  }

  private mayMatter(text: string): boolean {
    return [...this.telltales].some((telltale) => text.includes(telltale));
  }

  /** Of any other command, only what stands in brackets is sure to run. */
  private searchWords(words: readonly Word[], name: string, scope: Scope): void {
    const { script } = scope;
    const doubt = (offset: number): void => {
      const reason = `this declaration is left out: only running the script would tell what "${name}" does with it`;
      this.visitor.doubt(new Unreadable(reason, script.locate(offset)));
    };
    for (const [index, word] of words.entries()) {
      const inner = word.parts.flatMap((part) =>
        typeof part !== "string" && part.type === "substitution" ? part.commands : [],
      );
      for (const command of inner) this.visit(command, scope);
      if (inner.length > 0) continue;
      const written = script.text.slice(word.start, word.end);
      if (canonicalName(written) === TEPAM_PROCEDURE && index + 3 < words.length) doubt(word.start);
      for (const hidden of written.matchAll(HIDDEN_DECLARATION)) doubt(word.start + hidden.index + hidden[1].length);
    }
  }
}
