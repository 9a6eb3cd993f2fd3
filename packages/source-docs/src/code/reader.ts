import { type Command, isBuiltInCommand, parseScript, parseTemplate, type Word } from "@tcllib-ts/tcl";
import {
  type Body,
  CONTROL_COMMANDS,
  canonicalName,
  concatenate,
  elementsOf,
  parseExcerpt,
  qualify,
  type Scope,
  Unreadable,
  wordValues,
} from "@tcllib-ts/tcl/source";
import { readMembers } from "./classes.ts";
import { append, type Code } from "./code.ts";
import { type Definition, type Origin, parentOf, type SourceFile, tailOf } from "./definitions.ts";
import { ensembleOf } from "./ensembles.ts";
import { readTepam } from "./tepam.ts";
import { attempt, fullName, patternOf, routineOf, spellingsOf, split, textOf } from "./words.ts";

const MAX_DEPTH = 100;

/** How many rounds of loops are followed in one file. */
const MAX_ROUNDS = 5000;

/** Only a body with one of these can define a command. */
const TELLTALE = /\b(?:proc|rename|load|interp\s+alias|namespace\s+(?:eval|ensemble|export|import|unknown))\s|\boo::/;

const COMPUTED_NAMESPACE = new Unreadable("the namespace is computed", 0);

interface Context extends Scope {
  /** Within the body of a procedure. */
  isDeferred: boolean;
}

/** Adds what a file defines to `code`. Nothing is run. */
export function readSource(file: SourceFile, code: Code): void {
  code.files.push(file);
  const script = { text: file.lines.text, locate: (offset: number) => offset };
  try {
    new Reader(file, code).walk({ script, namespace: "", isConditional: false, isDeferred: false, depth: 0 });
  } catch (error) {
    if (!(error instanceof Unreadable)) throw error;
    code.faults.push({ file, offset: error.offset, reason: error.message });
    return;
  }
  if (/\btepam\b/.test(script.text)) readTepam(file, code);
}

class Reader {
  private rounds = 0;

  constructor(
    private readonly file: SourceFile,
    private readonly code: Code,
  ) {}

  walk(context: Context): void {
    for (const command of parseExcerpt(context.script, parseScript)) this.visit(command, context);
  }

  private visit(command: Command, context: Context): void {
    const [first, ...words] = command.words;
    const name = canonicalName(textOf(first, context) ?? "");
    const { file } = this;
    const origin = (): Origin => ({
      file,
      offset: context.script.locate(command.start),
      isDeferred: context.isDeferred,
    });
    for (const part of command.words.flatMap((word) => word.parts))
      if (typeof part !== "string" && part.type === "substitution")
        for (const inner of part.commands) this.visit(inner, context);
    if (!context.isDeferred)
      for (const spelling of spellingsOf(textOf(first, context) ?? "", context)) file.calls.add(spelling);
    if (words.length === 0) return;

    const verb = textOf(words[0], context);
    const control = CONTROL_COMMANDS.get(name);
    if (name === "foreach" && this.unroll(words, context)) return;
    if (control) for (const body of control(words)) this.enter(body, context);
    else if (name === "proc" && words.length === 3) this.procedure(words, context, origin());
    else if (name === "namespace") this.namespaceCommand(words, context, origin);
    else if (name === "interp" && verb === "alias" && words.length > 4) this.alias(words, context, origin());
    else if (name === "rename" && words.length === 2 && textOf(words[1], context) !== "")
      this.define(words[1], context, { kind: "opaque", ...origin() });
    else if (name === "uplevel" && words.length > 1 && verb === "#0")
      this.enterScript(words.slice(1), { ...context, namespace: "" });
    else if (name === "package") this.packageCommand(words, context);
    else if (/^oo::(?:class|abstract|configurable|singleton)$/.test(name) && verb === "create" && words.length > 1) {
      const defined = this.define(words[1], context, { kind: "class", ...origin() });
      this.members(defined, words.slice(2), context);
      if (defined !== undefined && name === "oo::configurable") this.code.membersOf(defined).isOpen = true;
    } else if (name === "oo::define") {
      const spellings = verb === undefined ? [] : spellingsOf(verb, context);
      this.members(spellings.find((known) => this.code.classes.has(known)) ?? spellings[0], words.slice(1), context);
    } else if (name === "load") this.guessAll(context);
    else if (name === "source" && typeof context.namespace === "string" && context.namespace !== "")
      // What the other file seems to define globally, it defines here.
      append(this.code.imports, context.namespace, ["*"]);
    else if (!isBuiltInCommand(name) || name === "uplevel") this.suspect(words, context);
  }

  private procedure([name, parameters, body]: Word[], context: Context, origin: Origin): void {
    const routine = routineOf(parameters, context, origin);
    if (routine.kind === "routine") routine.body = writtenOf([body], context);
    const defined = this.define(name, context, routine);
    const namespace = defined === undefined ? COMPUTED_NAMESPACE : parentOf(defined);
    this.enterScript([body], { ...context, namespace, isDeferred: true, variables: undefined });
  }

  private alias([, from, name, to, ...target]: Word[], context: Context, origin: Origin): void {
    if (textOf(from, context) !== "") return;
    const [command, ...given] = target.map((word) => textOf(word, context));
    const isPlain = command !== undefined && textOf(to, context) === "" && !target.some(({ expand }) => expand);
    this.define(
      name,
      { ...context, namespace: "" },
      isPlain ? { kind: "alias", command: qualify(command, ""), given, ...origin } : { kind: "opaque", ...origin },
    );
    // Some versions of Tcl take a name with no qualifier to be of the current namespace.
    this.suspect([name], context);
  }

  private namespaceCommand([verb, ...words]: Word[], context: Context, origin: () => Origin): void {
    const { code } = this;
    const { namespace } = context;
    const action = textOf(verb, context);
    if (action === "eval" && words.length > 1) {
      const inner = fullName(textOf(words[0], context), context);
      if (inner !== undefined) this.file.namespaces.add(inner);
      this.enterScript(words.slice(1), { ...context, namespace: inner ?? COMPUTED_NAMESPACE });
      return;
    }
    const texts = words.map((word) => textOf(word, context));
    const patterns = texts.filter((text) => text !== undefined).filter((text) => !/^-(?:clear|force)$/.test(text));
    if (typeof namespace !== "string") this.file.computesNames = true;
    else if (action === "export") {
      append(code.exports, namespace, patterns);
      if (texts.includes(undefined)) code.reconfigured.add(namespace);
    } else if (action === "import") {
      append(
        code.imports,
        namespace,
        patterns.flatMap((pattern) => spellingsOf(pattern, context)),
      );
      for (const word of words.filter((_, index) => texts[index] === undefined))
        code.guesses.add(qualify(tailOf(patternOf(word, context)), namespace));
    } else if (action === "unknown" && words.length > 0) code.guessAllOf(namespace);
    else if (action === "ensemble" && texts[0] === "create") {
      const { name, ensemble } = ensembleOf(texts.slice(1), namespace, origin());
      if (name === undefined) this.file.computesNames = true;
      else code.define(name, ensemble);
    } else if (action === "ensemble" && texts[0] === "configure" && words.length > 3) {
      for (const name of texts[1] === undefined ? [namespace] : spellingsOf(texts[1], context))
        code.reconfigured.add(name);
    }
  }

  private packageCommand(words: Word[], context: Context): void {
    const [verb, name, version = ""] = words.map((word) => textOf(word, context)).filter((text) => text !== "-exact");
    if (name === undefined || context.isDeferred) return;
    if (verb === "provide" && words.length > 2) this.file.provided.set(name, version);
    else if (verb === "require" && !context.isConditional) this.file.required.set(name, version);
    else if (verb === "ifneeded" && /\bload\b/.test(writtenOf(words, context))) this.code.guessAllOf(name);
  }

  private members(name: string | undefined, words: Word[], context: Context): void {
    if (name === undefined) this.file.computesNames = true;
    else readMembers(words, context, this.code.membersOf(name), this.file);
  }

  /** Gives the full name, if it can be told. */
  private define(word: Word, context: Context, definition: Definition): string | undefined {
    const name = fullName(textOf(word, context), context);
    if (name) {
      this.code.define(name, definition);
      return name;
    }
    const pattern = patternOf(word, context);
    this.file.computesNames = true;
    // A procedure that makes a command of any name most likely makes objects. Its file tells which names are meant.
    if (tailOf(pattern) !== "*" || (!context.isDeferred && !pattern.startsWith("*::"))) this.code.guesses.add(pattern);
    return undefined;
  }

  /** A library in C may define anything in the namespaces of the package that loads it. */
  private guessAll({ namespace }: Context): void {
    const text = this.file.lines.text;
    const named = [...text.matchAll(/\b(?:namespace eval|package provide) +([\w:]+)/g)].map(([, name]) => name);
    for (const name of [...named, ...(typeof namespace === "string" ? [namespace] : [])]) this.code.guessAllOf(name);
  }

  /** An unknown command may define those that it is given the name of, as `snit::type` does, or the text of. */
  private suspect(words: Word[], context: Context): void {
    const written = writtenOf(words, context);
    if (/\bproc\s+["{]?[\w:]*[$[@%]/.test(written)) this.file.computesNames = true;
    const inner = [...written.matchAll(/\bproc\s+([^\s{}"]+)/g)].map(([, name]) => name);
    const given = context.isDeferred ? [] : words.slice(0, 3).map((word) => textOf(word, context) ?? "");
    for (const name of [...given, ...inner].filter((name) => /^\S{1,200}$/.test(name)))
      for (const spelling of spellingsOf(name, context)) this.code.suspects.add(spelling);
  }

  /** Follows a loop over a plain list round by round, and tells whether it could. */
  private unroll(words: Word[], context: Context): boolean {
    if (words.length !== 3 || !TELLTALE.test(writtenOf(words.slice(2), context))) return false;
    const [names, values] = words.slice(0, 2).map((word) => split(textOf(word, context)));
    if (!names?.length || !values || this.rounds + values.length > MAX_ROUNDS) return false;
    const changed = [...writtenOf(words.slice(2), context).matchAll(/\b(?:set|append)\s+(\w+)/g)].map(
      ([, name]) => name,
    );
    this.rounds += values.length;
    for (let at = 0; at < values.length; at += names.length) {
      const variables = new Map(context.variables);
      for (const [index, name] of names.entries()) variables.set(name, values[at + index] ?? "");
      for (const name of changed) variables.delete(name);
      this.enterScript(words.slice(2), { ...context, variables });
    }
    return true;
  }

  private enterScript(words: Word[], context: Context): void {
    this.enter({ words, kind: "script", isConditional: false }, context);
  }

  private enter({ words, kind, isConditional }: Body, outer: Context): void {
    if (words.length === 0 || (outer.isDeferred && !TELLTALE.test(writtenOf(words, outer)))) return;
    const isRead =
      outer.depth < MAX_DEPTH &&
      attempt(() => {
        const script = concatenate(wordValues(words, outer));
        const context = {
          ...outer,
          script,
          isConditional: isConditional || outer.isConditional,
          depth: outer.depth + 1,
        };
        if (kind === "script") this.walk(context);
        else if (kind === "cases") {
          for (const [index, body] of elementsOf(script).entries())
            if (index % 2) this.walk({ ...context, script: body });
        } else {
          for (const item of parseTemplate(script.text).items)
            if (item.type === "substitution") for (const command of item.commands) this.visit(command, context);
        }
        return true;
      });
    if (isRead) return;
    this.file.computesNames = true;
    this.suspect(words, outer);
  }
}

function writtenOf(words: readonly Word[], { script }: Scope): string {
  return script.text.slice(words[0]?.start ?? 0, words.at(-1)?.end ?? 0);
}
