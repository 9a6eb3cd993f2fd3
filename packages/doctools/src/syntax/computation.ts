import {
  asCompletion,
  BudgetError,
  Completion,
  createInterpreter,
  type Definition,
  type Host,
  type Interpreter,
  leaveProcedure,
  type Slot,
  TclError,
  type Variable,
  worded,
} from "@tcllib-ts/tcl";
import type { Environment } from "./environment.ts";
import type { Language } from "./language.ts";
import { PIECE_COST } from "./limits.ts";
import { abridge } from "./messages.ts";
import type { Markup, Piece, Value } from "./pieces.ts";
import type { Place } from "./source.ts";
import { isUnavailable } from "./tcl-errors.ts";
import { Tokens } from "./tokens.ts";

/** The commands of a document that are not Tcl's: markup, `vset`, `include` and the like. */
export interface OwnCommands {
  owns(name: string): boolean;
  invokeOwn(name: string, args: Value[], place: Place): Value;
  /** Warns of a command that is not run, if it stands in an example, and says whether it does. */
  excuse(error: TclError, place: Place, isArgumentOfExample: boolean): boolean;
}

/** `[namespace NAME]` is markup; with one of these words and more, it is Tcl's command. */
export function isTclNamespace(word: string): boolean {
  return /^(?:children|code|delete|ensemble|eval|exists|export|forget|import|inscope|origin|parent|path|qualifiers|tail|upvar|which)$/.test(
    word,
  );
}

/** Runs the Tcl of one document. Only a document that computes has one. */
export class Computation {
  private readonly tcl: Interpreter;
  private readonly tokens: Tokens;
  private readonly commands = new Map<string, Definition>();
  /** Commands such as `[keywords]`. As in tcllib, they give nothing, and take effect whatever becomes of that. */
  private readonly notes: { markup: Markup; tokensBefore: number }[] = [];
  /** Markup that has just been made, with the number of assignments so far: after another, a variable may hold it. */
  private readonly fresh = new Map<Piece, number>();
  private lastFresh = -1;

  constructor(
    private readonly language: Language,
    private readonly environment: Environment,
    private readonly own: OwnCommands,
    /** The command of the document that is being run. All that it makes belongs there. */
    private place: Place,
  ) {
    this.tokens = new Tokens(environment.budget);
    this.tcl = createInterpreter(environment.budget, this.host());
  }

  /** How often a Tcl variable has been assigned. */
  get writes(): number {
    return this.tcl.writes;
  }

  /** Whether the document has defined or removed a command of this name. */
  redefines(name: string): boolean {
    return this.tcl.defined.has(name);
  }

  knows(name: string): boolean {
    return (
      Boolean(this.tcl.findCommand(name) ?? this.tcl.defined.get("unknown")) ||
      this.environment.batch.procedures.has(name)
    );
  }

  /** Throws a `TclError`, as do {@link read} and {@link split}. */
  call(name: string, args: readonly Value[], place: Place): Value {
    return this.run(place, () =>
      this.tcl.invoke(
        name,
        args.map((arg) => this.encode(arg)),
      ),
    );
  }

  read(variable: Variable, place: Place): Value {
    return this.run(place, () => this.tcl.substitute([variable], place.source.lines.text));
  }

  split(list: Value, place: Place): Value[] {
    return this.guard(place, () =>
      this.tcl.split(this.tokens.encode(list)).map((element) => {
        this.environment.budget.spend(PIECE_COST);
        return this.tokens.decode(element, place);
      }),
    );
  }

  /** Leaves the document's procedures and variables to the later ones of its batch. */
  bequeath(page: string): void {
    const { tokens } = this;
    const { procedures, globals } = this.environment.batch;
    for (const [name, definition] of this.tcl.defined)
      if (definition?.source) procedures.set(name, { value: { ...definition.source, tokens }, page });
    for (const [name, slot] of this.tcl.global.slots)
      if (slot.value !== undefined || slot.elements) globals.set(name, { value: { slot, tokens }, page });
  }

  private run(place: Place, work: () => string): Value {
    const outer = this.place;
    const earlierNotes = this.notes.length;
    this.place = place;
    try {
      return this.guard(place, () => {
        const result = this.tcl.inFrame(this.tcl.global, () => this.tcl.gather(() => resultOf(work)));
        return this.withNotes(this.tokens.decode(result, place), earlierNotes);
      });
    } finally {
      this.place = outer;
      this.notes.length = earlierNotes;
    }
  }

  /** Turns an exhausted budget or stack into a refusal, and any other fault into a `TclError`. */
  private guard<Result>(place: Place, work: () => Result): Result {
    try {
      return work();
    } catch (thrown) {
      if (thrown instanceof BudgetError) this.environment.refuse(thrown, place);
      // Firefox has a class of its own for an exhausted stack.
      if (thrown instanceof RangeError || (thrown instanceof Error && thrown.name === "InternalError"))
        this.environment.refuse(
          new BudgetError(worded("limit.stack")`nests too deep, or makes something too large`),
          place,
        );
      const { code, value } = asCompletion(thrown);
      throw thrown instanceof TclError
        ? thrown
        : new TclError(thrown instanceof Completion ? `command returned bad code: ${code}` : value, "syntax");
    }
  }

  private encode(value: Value): string {
    let text = "";
    for (const piece of value) {
      if (piece.type === "text" || !this.language.silent.has(piece.name)) text += this.tokens.encode([piece]);
      else if (piece.name !== "comment") this.notes.push({ markup: piece, tokensBefore: this.tokens.count });
    }
    return text;
  }

  /** Puts each note before the first markup that was made after it. */
  private withNotes(value: Value, first: number): Value {
    if (this.notes.length === first) return value;
    const merged: Piece[] = [];
    let next = first;
    for (const piece of value) {
      const number = this.tokens.numberOf(piece) ?? -1;
      while (this.notes[next]?.tokensBefore <= number) merged.push(this.notes[next++].markup);
      merged.push(piece);
    }
    return merged.concat(this.notes.slice(next).map(({ markup }) => markup));
  }

  private host(): Host {
    return {
      command: (name) => this.ownCommand(name),
      missingCommand: (name) => this.inheritProcedure(name),
      missingVariable: (name) => (name === "tcl_version" ? { value: "8.6" } : this.inheritVariable(name)),
      discarded: (value) => this.salvage(value),
      recover: (error, written, command) =>
        this.own.excuse(error, this.place, command === "example") ? written : undefined,
      caught: (error) => {
        if (!isUnavailable(error)) return;
        const reason = `a page cannot use ${error.kind === "variable" ? "$" : ""}${abridge(error.subject)}; the error is caught`;
        this.environment.diagnostics.warn(this.place, "not-run", reason);
      },
      within: (value, change) => this.tokens.within(value, change),
      spell: (value) => this.tokens.spell(value),
    };
  }

  private ownCommand(name: string): Definition | undefined {
    // In a script, `variable` is Tcl's.
    if (!this.own.owns(name) || name === "variable") return undefined;
    const command: Definition =
      this.commands.get(name) ??
      ((tcl, args) => {
        if (name === "namespace" && (args.length > 1 ? isTclNamespace(args[0]) : args[0] === "current"))
          return (tcl.core.get(name) as Definition)(tcl, args, name);
        const { place } = this;
        tcl.budget.spend(PIECE_COST * (args.length + 1));
        if (tcl.catching > 0 && args.length === 1) this.requirePresent(name, args[0]);
        const value = this.own.invokeOwn(
          name,
          args.map((arg) => this.tokens.decode(arg, place)),
          place,
        );
        for (const piece of value) {
          if (piece.type === "text") continue;
          this.fresh.set(piece, tcl.writes);
          this.lastFresh = tcl.writes;
        }
        return this.encode(value);
      });
    this.commands.set(name, command);
    return command;
  }

  /** `catch {vset NAME}` and `catch {include FILE}` are how a page asks whether something is there. */
  private requirePresent(command: string, name: string): void {
    if (command === "vset" && !this.environment.hasVariable(name))
      throw new TclError(`variable "${abridge(name)}" is not set`);
    if (command === "include" && !this.environment.hasInclude(name, this.place))
      throw new TclError(`cannot include "${abridge(name)}"`);
  }

  /** Of a result that nothing takes, structure is kept, as in `[section A; para]`. A phrase is lost, with a warning. */
  private salvage(value: string): string {
    let kept = "";
    if (this.lastFresh !== this.tcl.writes) return kept;
    for (const [piece, token] of this.tokens.piecesIn(value)) {
      if (piece.type === "text" || this.fresh.get(piece) !== this.tcl.writes) continue;
      this.fresh.delete(piece);
      if (!this.language.inline.has(piece.name)) kept += token;
      else {
        const reason = `this text is lost: nothing takes the result of [${piece.name}]`;
        this.environment.diagnostics.warn(this.place, "lost-text", reason, "collect it with [append] or [lmap]");
      }
    }
    return kept;
  }

  private inheritProcedure(name: string): Definition | undefined {
    if (this.redefines(name)) return undefined;
    const left = this.environment.inherit(
      this.environment.batch.procedures.get(name),
      `procedure "${name}"`,
      this.place,
    );
    if (!left) return undefined;
    const args = [`::${name}`, ...[left.parameters, left.body].map((text) => this.tokens.adopt(text, left.tokens))];
    this.tcl.core.get("proc")?.(this.tcl, args, "proc");
    return this.tcl.findCommand(name);
  }

  private inheritVariable(name: string): Slot | undefined {
    const left = this.environment.inherit(this.environment.batch.globals.get(name), `variable "${name}"`, this.place);
    if (!left) return undefined;
    const copy = ({ value, elements }: Slot): Slot => {
      this.environment.budget.step();
      return {
        value: value && this.tokens.adopt(value, left.tokens),
        elements:
          elements &&
          new Map(Array.from(elements, ([key, slot]) => [key, { value: copy({ value: slot.value }).value }])),
      };
    };
    return copy(left.slot);
  }
}

/** `return` ends a command of the document as it ends a procedure. */
function resultOf(work: () => string): string {
  try {
    return work();
  } catch (thrown) {
    return leaveProcedure(asCompletion(thrown));
  }
}
