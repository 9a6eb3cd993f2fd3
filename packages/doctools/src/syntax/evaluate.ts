import {
  type Command,
  literalText,
  type Span,
  type Substitution,
  TclError,
  type Template,
  type Variable,
  type Word,
  WordedError,
  worded,
} from "@tcllib-ts/tcl";
import { Computation, isTclNamespace, type OwnCommands } from "./computation.ts";
import type { Diagnostics } from "./diagnostics.ts";
import type { Environment } from "./environment.ts";
import { DIRECTIVES, type Language, type Signature } from "./language.ts";
import { MAX_DEPTH, PIECE_COST } from "./limits.ts";
import { abridge } from "./messages.ts";
import { appendAll, isBlank, markupPiece, type Piece, plainPiece, textOf, textPiece, type Value } from "./pieces.ts";
import { reportArguments, warnOfLostText, warnOfStrayBracket } from "./slips.ts";
import type { Place, Source } from "./source.ts";
import { isUnavailable, reportTclError, SHOWING_CODE, warnOfCommandShown } from "./tcl-errors.ts";

/**
 * Turns a document into pieces. Markup and its words are worked out here, so that each piece keeps its own place.
 * Any other command goes to a {@link Computation}.
 */
export class Evaluator implements OwnCommands {
  private readonly diagnostics: Diagnostics;
  private computation: Computation | undefined = undefined;
  private depth = 0;
  private isInExample = false;
  /** Whether some brackets around this point will be shown as they are written, if a command cannot be run. */
  private canShowAsWritten = false;

  constructor(
    private readonly language: Language,
    private readonly environment: Environment,
    private readonly remarksOnExamples: boolean,
  ) {
    this.diagnostics = environment.diagnostics;
  }

  document(source: Source, template: Template): Piece[] {
    const pieces = this.evaluate(source, template);
    this.computation?.bequeath(source.name);
    return pieces;
  }

  owns(name: string): boolean {
    return this.language.commands.has(name) || DIRECTIVES.has(name);
  }

  invokeOwn(name: string, args: Value[], place: Place): Value {
    const signature = this.language.commands.get(name);
    if (signature) return [this.markup(signature, args, place)];
    const directive = DIRECTIVES.get(name) as Signature;
    if (!directive.accepts(args.length)) {
      reportArguments(directive, args, place, this.diagnostics);
      return [];
    }
    if (name === "lb" || name === "rb") return [textPiece(name === "lb" ? "[" : "]", place)];
    if (name === "include") return this.include(textOf(args[0]), place);
    if (name === "dt_file") return [textPiece(this.environment.main.name, place)];
    if (args.length === 1) return this.environment.variable(textOf(args[0]), place);
    return this.store(textOf(args[0]), args[1]);
  }

  private store(name: string, value: Value): Value {
    this.environment.setVariable(name, value);
    return value.flatMap((piece) =>
      piece.type === "markup" && piece.name !== "comment" && this.language.silent.has(piece.name)
        ? { ...piece, isStored: true }
        : [],
    );
  }

  excuse(error: TclError, place: Place, isArgumentOfExample: boolean): boolean {
    const isExcused = (this.isInExample || isArgumentOfExample) && isUnavailable(error);
    if (isExcused) warnOfCommandShown(error, place, this.language, this.diagnostics);
    return isExcused;
  }

  private evaluate(source: Source, template: Template): Piece[] {
    this.diagnostics.remember(source);
    for (const error of template.errors) {
      this.diagnostics.error(placeOf(error, source), "syntax", WordedError.wordsOf(error), error.hintWords);
    }
    const pieces: Piece[] = [];
    let openBrackets = 0;
    for (let index = 0; index < template.items.length; index++) {
      const item = template.items[index];
      if (item.type === "substitution") {
        if (item.name === "lb") openBrackets++;
        else if (item.name === "rb" && openBrackets > 0) openBrackets--;
        const value = this.substitute(item, source);
        if (value.length === 1) pieces.push(value[0]);
        else appendAll(pieces, value);
        continue;
      }
      const piece = plainPiece(source, item);
      pieces.push(piece);
      for (let at = piece.value.indexOf("]"); at >= 0; at = piece.value.indexOf("]", at + 1)) {
        if (openBrackets > 0) openBrackets--;
        else if (template.errors.length === 0) warnOfStrayBracket(source, item.start + at, this.diagnostics);
      }
    }
    return pieces;
  }

  private substitute(substitution: Substitution, source: Source): Value {
    const place = placeOf(substitution, source);
    if (++this.depth > MAX_DEPTH)
      this.diagnostics.refuse(
        place,
        "limit",
        worded("limit.includes")`commands and includes nest deeper than ${MAX_DEPTH} levels`,
      );
    const isOutermostTcl = this.isInExample && !this.canShowAsWritten && !this.isOwn(soleName(substitution));
    const value = isOutermostTcl ? this.tclInExample(substitution, place) : this.brackets(substitution, place);
    this.depth--;
    return value;
  }

  private brackets(substitution: Substitution, place: Place): Value {
    const { name, argument } = substitution;
    if (name === undefined) return this.script(substitution.commands, place);
    if (argument === undefined) return this.invoke(name, [], place, false);
    const word = { source: place.source, start: place.start + name.length + 2, end: place.end - 1 };
    return this.invoke(name, [argument ? [textPiece(argument, word)] : []], place, false);
  }

  /** The author of an example that calls `[pid]` meant to show the call. */
  private tclInExample(substitution: Substitution, place: Place): Value {
    const { depth } = this;
    const written = place.source.lines.text.slice(place.start, place.end);
    this.canShowAsWritten = true;
    try {
      const value = this.brackets(substitution, place);
      if (this.remarksOnExamples && !this.computation?.redefines(soleName(substitution))) {
        const reason = `${abridge(written)} is evaluated, so the example shows "${abridge(textOf(value))}" in its place`;
        this.diagnostics.warn(place, "tcl-in-example", reason, SHOWING_CODE);
      }
      return value;
    } catch (error) {
      if (!(error instanceof TclError)) throw error;
      this.depth = depth;
      warnOfCommandShown(error, place, this.language, this.diagnostics);
      return [textPiece(written, place)];
    } finally {
      this.canShowAsWritten = false;
    }
  }

  private script(commands: readonly Command[], whole: Place): Value {
    if (commands.length === 1) return this.command(commands[0], whole, false);
    const value: Piece[] = [];
    for (const [index, command] of commands.entries()) {
      const place = placeOf(command, whole.source);
      const isLast = index === commands.length - 1 || literalText(command.words[0]) === "return";
      const writes = this.computation?.writes ?? 0;
      const result = this.command(command, place, index > 0);
      // The result of `set` and its like is not lost: a variable has it.
      const isStored = (this.computation?.writes ?? 0) !== writes;
      for (const piece of result) {
        const name = piece.type === "markup" && !this.language.inline.has(piece.name) ? piece.name : undefined;
        if (isLast || (name && (!isStored || this.language.silent.has(name)))) value.push(piece);
        else if (!isStored && !isBlank(piece)) warnOfLostText(place, this.diagnostics);
      }
      if (isLast) break;
    }
    return value;
  }

  private command({ words }: Command, place: Place, follows: boolean): Value {
    const first = words[0].parts[0];
    const isQuotedExample = first === "example" && !this.isInExample;
    if (isQuotedExample) this.isInExample = true;
    // The words of a command that is only shown need not make sense.
    else if (this.canShowAsWritten) this.requireKnown(literalText(words[0]), place);
    const isLiteral = typeof first === "string" && words[0].parts.length === 1 && !words[0].expand;
    const args: Value[] = [];
    try {
      for (let index = isLiteral ? 1 : 0; index < words.length; index++) {
        const word = words[index];
        if (word.expand) this.expand(word, place.source, args);
        else args.push(this.word(word, place.source));
      }
    } finally {
      if (isQuotedExample) this.isInExample = false;
    }
    if (isLiteral) return this.invoke(first, args, place, follows);
    return args.length === 0 ? [] : this.invoke(textOf(args.shift()), args, place, follows);
  }

  private requireKnown(name: string | undefined, place: Place): void {
    if (name !== undefined && !/\s/.test(name) && !this.tcl(place).knows(name))
      throw new TclError("", "unavailable", name);
  }

  private isOwn(name: string): boolean {
    return this.owns(name) && !this.computation?.redefines(name);
  }

  private invoke(name: string, args: Value[], place: Place, follows: boolean): Value {
    if (place.source.includedAt) this.environment.charge(PIECE_COST * (args.length + 1), place);
    const signature = this.computation === undefined && args.length < 2 && this.language.commands.get(name);
    if (signature) return [this.markup(signature, args, place)];
    const isTcl = args.length > 1 && (name === "variable" || (name === "namespace" && isTclNamespace(textOf(args[0]))));
    if (this.isOwn(name) && !isTcl) return this.invokeOwn(name, args, place);
    try {
      return this.tcl(place).call(name, args, place);
    } catch (error) {
      return this.report(error, place, follows);
    }
  }

  private markup(signature: Signature, args: Value[], place: Place): Piece {
    const { name } = signature;
    // The command is kept even with the wrong arguments, so that the structure around it is still checked.
    if (!signature.accepts(args.length)) {
      reportArguments(signature, args, place, this.diagnostics);
      while (args.length < signature.least) args.push([]);
    }
    const piece = markupPiece(name, args, place);
    if (this.isInExample) piece.isFromExample = true;
    if (name === "example_begin" || name === "example_end") this.isInExample = name === "example_begin";
    if (piece.depth > MAX_DEPTH)
      this.diagnostics.refuse(place, "limit", worded("limit.markup")`markup nests deeper than ${MAX_DEPTH} levels`);
    return piece;
  }

  private word(word: Word, source: Source): Value {
    const first = word.parts[0];
    if (word.parts.length === 1 && typeof first !== "string" && first.type === "substitution")
      return this.substitute(first, source);
    const place = placeOf(word, source);
    if (word.parts.length === 1 && typeof first === "string" && first) return [textPiece(first, place)];
    const value: Piece[] = [];
    for (const part of word.parts) {
      if (typeof part !== "string")
        appendAll(value, part.type === "substitution" ? this.substitute(part, source) : this.variable(part, source));
      else if (part !== "") value.push(textPiece(part, place));
    }
    return value;
  }

  private variable(variable: Variable, source: Source): Value {
    const place = placeOf(variable, source);
    try {
      return this.tcl(place).read(variable, place);
    } catch (error) {
      const isShown = error instanceof TclError && !this.canShowAsWritten && this.excuse(error, place, false);
      return isShown ? [textPiece(source.lines.text.slice(place.start, place.end), place)] : this.report(error, place);
    }
  }

  private expand(word: Word, source: Source, args: Value[]): void {
    const place = placeOf(word, source);
    const list = this.word(word, source);
    try {
      for (const element of this.tcl(place).split(list, place)) args.push(element);
    } catch (error) {
      this.report(error, place);
    }
  }

  private include(name: string, place: Place): Value {
    const found = this.environment.include(name, place);
    if (!found) return [];
    const { canShowAsWritten } = this;
    this.canShowAsWritten = false;
    const pieces = this.evaluate(...found);
    this.canShowAsWritten = canShowAsWritten;
    return pieces;
  }

  private tcl(place: Place): Computation {
    this.computation ??= new Computation(this.language, this.environment, this, place);
    return this.computation;
  }

  private report(error: unknown, place: Place, follows = false): Value {
    if (!(error instanceof TclError) || (this.canShowAsWritten && isUnavailable(error))) throw error;
    reportTclError(error, place, this.language, this.diagnostics, { follows, isInExample: this.isInExample });
    return [];
  }
}

function placeOf({ start, end }: Span, source: Source): Place {
  return { source, start, end };
}

/** The name of the one command in some brackets, or "" if there are several, or the name is computed. */
function soleName(substitution: Substitution): string {
  if (substitution.name !== undefined) return substitution.name;
  const { commands } = substitution;
  return commands.length === 1 ? (literalText(commands[0].words[0]) ?? "") : "";
}
