import { listElements, quoteWord } from "../list.ts";
import type { TclRegExp } from "../regexp/regexp.ts";
import { parseScript } from "../script/parse.ts";
import type { Command, Part, Substitution, Variable } from "../script/tree.ts";
import { worded } from "../wording.ts";
import { type Budget, BudgetError, MAX_NESTING } from "./budget.ts";
import { asCompletion, Completion, fail, OK, TclError, unavailable } from "./completion.ts";
import type { Expression } from "./expression/parse.ts";
import { Memo } from "./memo.ts";
import { Frame, isSet, type Slot, splitName, unqualified } from "./variables.ts";

/** A command. `name` is the one that it was called by. */
export interface Definition {
  (tcl: Interpreter, args: readonly string[], name: string): string;
  /** The arguments of `proc`, if that made it. */
  source?: { parameters: string; body: string };
}

/**
 * What the program around an interpreter adds to it. Values are strings. A host passes objects of its own through
 * them as single characters, which no command cuts.
 */
export interface Host {
  /** A command of the host's. It comes before Tcl's, and after the script's own. */
  command?(name: string): Definition | undefined;
  /** A last chance for a command that is not found. */
  missingCommand?(name: string): Definition | undefined;
  /** A last chance for a global variable that is read but not set. */
  missingVariable?(name: string): Slot | undefined;
  /**
   * Is told of a result that nothing takes: that of a loop's body, or of a command that is not the last. What it gives
   * back goes before the result of the nearest brackets.
   */
  discarded?(value: string): string;
  /** May give text to stand for brackets, amid other text, that failed. They may be in an argument of `command`. */
  recover?(error: TclError, written: string, command?: string): string | undefined;
  /** Is told of an error that a script catches. */
  caught?(error: TclError): void;
  /** Applies a change of text, such as `string map`, to the text within the host's objects in a value. */
  within?(value: string, change: (text: string) => string): string;
  /** A value with the host's objects spelled out, for comparing and sorting. */
  spell?(value: string): string;
}

/** Costs in characters. Handing on a text is cheaper than making it, but may copy or compare it. */
const PASSING_COST = 1 / 8;
const PARSING_COST = 20;
export const ELEMENT_COST = 8;
/** In steps. */
const THROW_COST = 4;

/** Evaluates Tcl scripts with a given table of commands, within a budget. It has no way to reach the machine. */
export class Interpreter {
  readonly global = new Frame();
  frame = this.global;
  /** What the script has defined, and `undefined` for what it has removed. */
  readonly defined = new Map<string, Definition | undefined>();
  readonly namespaces = new Set([""]);
  /** How often a variable has been assigned. */
  writes = 0;
  /** How many `catch` and `try` commands are running their scripts. */
  catching = 0;
  readonly expressions = new Memo<Expression>(500);
  readonly patterns = new Memo<TclRegExp>(100);
  private readonly scripts = new Memo<Command[]>(500);
  private readonly lists = new Memo<readonly string[]>(32);
  private nesting = 0;
  private salvaged = "";

  constructor(
    readonly core: ReadonlyMap<string, Definition>,
    readonly budget: Budget,
    readonly host: Host,
  ) {}

  /** Runs a script. Throws a {@link Completion}, or a {@link BudgetError}. */
  evaluate(script: string): string {
    this.budget.step();
    this.budget.spend(script.length * PASSING_COST);
    return this.run(this.scripts.get(script, this.parse), script);
  }

  /** Runs some work, and gives its ending in place of throwing it. */
  attempt(work: () => string): Completion {
    try {
      return new Completion(OK, work());
    } catch (thrown) {
      return asCompletion(thrown);
    }
  }

  /** Runs the script of a `catch` or a `try`. */
  catchScript(script: string): Completion {
    this.catching++;
    const ending = this.attempt(() => this.evaluate(script));
    this.catching--;
    return ending;
  }

  inFrame<Result>(frame: Frame, work: () => Result): Result {
    const before = this.frame;
    this.frame = frame;
    try {
      return work();
    } finally {
      this.frame = before;
    }
  }

  discard(result: string): void {
    if (result !== "" && this.host.discarded) this.salvaged += this.host.discarded(result);
  }

  /** The result of some work, after what the host has kept of the results that it discarded. */
  gather(work: () => string): string {
    const outer = this.salvaged;
    this.salvaged = "";
    try {
      const result = work();
      return this.salvaged + result;
    } finally {
      this.salvaged = outer;
    }
  }

  /** The full name of a command: that in the current namespace, or else the global one. */
  commandName(name: string): string {
    if (this.frame.namespace === "") return unqualified(name);
    return this.defined.get(this.frame.qualify(name)) ? this.frame.qualify(name) : unqualified(name);
  }

  findCommand(name: string): Definition | undefined {
    const key = this.commandName(name);
    return this.defined.has(key) ? this.defined.get(key) : (this.host.command?.(key) ?? this.core.get(key));
  }

  /** Calls a command with arguments that are worked out already. */
  invoke(name: string, args: readonly string[]): string {
    let size = name.length + this.frame.namespace.length * (args.length + 1);
    for (let index = 0; index < args.length; index++) size += args[index].length + ELEMENT_COST;
    this.budget.step();
    this.budget.spend(size * PASSING_COST);
    const definition = this.findCommand(name) ?? this.host.missingCommand?.(unqualified(name));
    if (!definition) return this.defined.get("unknown") ? this.invoke("unknown", [name, ...args]) : unavailable(name);
    if (this.nesting >= MAX_NESTING)
      throw new BudgetError(worded("limit.nesting")`nests commands deeper than ${MAX_NESTING} levels`);
    this.nesting++;
    try {
      return definition(this, args, name);
    } finally {
      this.nesting--;
    }
  }

  /** The value of the parts of a word, which were read from `script`. */
  substitute(parts: readonly Part[], script: string, command?: string): string {
    if (parts.length === 1) return this.part(parts[0], script);
    let text = "";
    for (const part of parts) {
      const value = this.partAmidText(part, script, command);
      this.budget.spend(value.length + ELEMENT_COST);
      text += value;
    }
    return text;
  }

  partAmidText(part: Part, script: string, command?: string): string {
    if (typeof part === "string" || part.type === "variable") return this.part(part, script);
    try {
      return this.brackets(part, script);
    } catch (error) {
      const text = error instanceof TclError && this.host.recover?.(error, script.slice(part.start, part.end), command);
      if (typeof text !== "string") throw error;
      return text;
    }
  }

  read(name: string): string {
    this.budget.spend(ELEMENT_COST / 2 + name.length * PASSING_COST);
    const value = this.frame.find(name)?.value ?? this.borrow(name);
    if (value === undefined) throw this.frame.missing("read", name);
    return value;
  }

  write(name: string, value: string, isList = false): string {
    this.budget.spend(ELEMENT_COST + name.length * PASSING_COST);
    const slot = this.frame.reach(name);
    if (slot.elements) fail(`can't set "${name}": variable is array`);
    slot.value = value;
    slot.isList = isList;
    this.writes++;
    return value;
  }

  /** The elements of a list. Recent lists are remembered, so that a loop over one does not read it again and again. */
  split(list: string): readonly string[] {
    this.budget.spend(list.length * PASSING_COST);
    return this.lists.get(list, () => {
      this.budget.spend(list.length);
      return listElements(list, this.budget.spend).map(({ value }) => value);
    });
  }

  /** Writes a list. */
  list(elements: readonly string[]): string {
    const list = elements.map((element, index) => this.quote(element, index === 0)).join(" ");
    this.lists.set(list, elements);
    return list;
  }

  /** Writes an element of a list. */
  quote(element: string, isFirst = false): string {
    this.budget.spend(element.length * (/[\]"\\]/.test(element) ? 4 : 1) + ELEMENT_COST);
    return quoteWord(element, isFirst);
  }

  /** A value as it is compared. */
  spell(value: string): string {
    return this.host.spell?.(value) ?? value;
  }

  private readonly parse = (script: string): Command[] => {
    this.budget.spend(PARSING_COST * (script.length + 10));
    try {
      return parseScript(script);
    } catch (thrown) {
      throw this.costly(thrown);
    }
  };

  /** Pays for a throw, and more for an `Error`, with its stack trace. */
  private costly(thrown: unknown): Completion {
    const completion = asCompletion(thrown);
    this.budget.step(completion === thrown ? THROW_COST : 10 * THROW_COST);
    return completion;
  }

  private run(commands: readonly Command[], script: string): string {
    let result = "";
    for (let index = 0; index < commands.length; index++) {
      this.discard(result);
      const { words, start, end } = commands[index];
      try {
        const values: string[] = [];
        for (let at = 0; at < words.length; at++) {
          const value = this.substitute(words[at].parts, script, values[0]);
          if (!words[at].expand) values.push(value);
          else {
            const elements = this.split(value);
            this.budget.spend(ELEMENT_COST * elements.length);
            for (const element of elements) values.push(element);
          }
        }
        result = values.length === 0 ? "" : this.invoke(values[0], values.slice(1));
      } catch (thrown) {
        const completion = this.costly(thrown);
        if (completion instanceof TclError) completion.command ??= script.slice(start, end);
        throw completion;
      }
    }
    return result;
  }

  private part(part: Part, script: string): string {
    if (typeof part === "string") return part;
    return part.type === "variable" ? this.variable(part, script) : this.brackets(part, script);
  }

  private variable({ name, index }: Variable, script: string): string {
    return this.read(index ? `${splitName(name)[0]}(${this.substitute(index, script)})` : name);
  }

  private brackets(substitution: Substitution, script: string): string {
    this.budget.spend(ELEMENT_COST);
    return this.gather(() => this.run(substitution.commands, script));
  }

  private borrow(name: string): string | undefined {
    const [base] = splitName(name);
    const slot = this.frame.reach(base);
    if (isSet(slot) || slot !== this.global.find(base)) return undefined;
    Object.assign(slot, this.host.missingVariable?.(unqualified(base)));
    return this.frame.find(name)?.value;
  }
}
