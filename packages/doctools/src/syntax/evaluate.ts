import {
  type Command,
  literalText,
  type Span,
  type Substitution,
  TclSyntaxError,
  type Template,
  type Word,
} from "@tcllib-ts/tcl";
import type { Diagnostics } from "./diagnostics.ts";
import type { Environment } from "./environment.ts";
import { HELPERS } from "./helpers.ts";
import { type Language, Signature } from "./language.ts";
import { MAX_DEPTH, PIECE_COST } from "./limits.ts";
import { splitValue } from "./list-helpers.ts";
import { abridge } from "./messages.ts";
import { appendAll, isBlank, markupPiece, type Piece, sizeOf, textOf, textPiece, type Value } from "./pieces.ts";
import { bindArguments, type Procedure } from "./procedures.ts";
import type { Place, Source } from "./source.ts";
import { explainUnknownCommand } from "./unknown-command.ts";

/** Where commands are being evaluated: in a file, or in a procedure that `call` invoked. */
interface Scope {
  source: Source;
  call?: Place;
  locals?: ReadonlyMap<string, Value>;
}

const INCLUDE = new Signature("FILE");

/** Turns a document into pieces. It knows the markup commands and a few pure helpers, and can run nothing else. */
export class Evaluator {
  private readonly diagnostics: Diagnostics;
  private depth = 0;

  constructor(
    private readonly language: Language,
    private readonly environment: Environment,
  ) {
    this.diagnostics = environment.diagnostics;
  }

  evaluate(source: Source, template: Template): Piece[] {
    const { text } = source.lines;
    this.diagnostics.remember(source);
    for (const { start, end, message, hint } of template.errors) {
      this.diagnostics.error({ source, start, end }, "syntax", message, hint);
    }
    const scope = { source };
    const pieces: Piece[] = [];
    let openBrackets = 0;
    for (let index = 0; index < template.items.length; index++) {
      const item = template.items[index];
      if (item.type === "substitution") {
        if (item.name === "lb") openBrackets++;
        else if (item.name === "rb" && openBrackets > 0) openBrackets--;
        appendAll(pieces, this.substitute(item, scope));
        continue;
      }
      const piece = textPiece(text.slice(item.start, item.end), placeOf(item, scope), true);
      pieces.push(piece);
      for (let at = piece.value.indexOf("]"); at >= 0; at = piece.value.indexOf("]", at + 1)) {
        if (openBrackets > 0) openBrackets--;
        else if (template.errors.length === 0) this.warnOfStrayBracket(source, item.start + at);
      }
    }
    return pieces;
  }

  private warnOfStrayBracket(source: Source, start: number): void {
    const place = { source, start, end: start + 1 };
    this.diagnostics.warn(place, "stray-bracket", 'this "]" closes nothing', "remove it, or write [rb] to show one");
  }

  private substitute(substitution: Substitution, scope: Scope): Value {
    const place = placeOf(substitution, scope);
    this.descend(place);
    const { name, argument } = substitution;
    let value: Value;
    if (name === undefined || scope.call) value = this.script(substitution.commands, scope, place);
    else if (argument === undefined) value = this.invoke(name, [], scope, place, false);
    else {
      const word = { source: scope.source, start: place.start + name.length + 2, end: place.end - 1 };
      value = this.invoke(name, [argument ? [textPiece(argument, word)] : []], scope, place, false);
    }
    this.depth--;
    return value;
  }

  private descend(place: Place): void {
    if (++this.depth <= MAX_DEPTH) return;
    this.diagnostics.refuse(place, "limit", `commands, includes and procedures nest deeper than ${MAX_DEPTH} levels`);
  }

  private script(commands: readonly Command[], scope: Scope, whole: Place): Value {
    if (commands.length === 1) return this.command(commands[0], scope, whole, false);
    const value: Piece[] = [];
    for (const [index, command] of commands.entries()) {
      const place = placeOf(command, scope);
      const isLast = index === commands.length - 1 || (scope.call && literalText(command.words[0]) === "return");
      for (const piece of this.command(command, scope, place, index > 0)) {
        if (isLast || (piece.type === "markup" && !this.language.inline.has(piece.name))) value.push(piece);
        else if (!isBlank(piece)) {
          const reason = "this text is lost: of several commands in one pair of brackets, only the last gives text";
          this.diagnostics.warn(place, "lost-text", reason, "give each command its own brackets");
        }
      }
      if (isLast) break;
    }
    return value;
  }

  private command({ words }: Command, scope: Scope, place: Place, follows: boolean): Value {
    const args: Value[] = [];
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      if (word.expand) this.expand(word, scope, args);
      else args.push(this.word(word, scope));
    }
    return args.length === 0 ? [] : this.invoke(textOf(args.shift()), args, scope, place, follows);
  }

  private invoke(name: string, args: Value[], scope: Scope, place: Place, follows: boolean): Value {
    if (scope.call || scope.source.includedAt) this.environment.charge(PIECE_COST * (args.length + 1), place);
    const markup = this.language.commands.get(name);
    if (markup) {
      // The command is kept even with the wrong arguments, so that the structure around it is still checked.
      this.checkArguments(name, markup, args, place);
      while (args.length < markup.least) args.push([]);
      const piece = markupPiece(name, args, place);
      if (piece.depth > MAX_DEPTH)
        this.diagnostics.refuse(place, "limit", `markup nests deeper than ${MAX_DEPTH} levels`);
      return [piece];
    }
    if (name === "include") return this.checkArguments(name, INCLUDE, args, place) ? this.include(args[0], place) : [];
    if (name === "return" && scope.call && args.length <= 1) return args[0] ?? [];
    const helper = HELPERS.get(name);
    if (helper) {
      if (!this.checkArguments(name, helper.signature, args, place)) return [];
      try {
        return helper.run(args, place, this.environment);
      } catch (error) {
        return this.reportSyntaxError(error, `[${name}]`, place);
      }
    }
    const procedure = this.environment.procedure(name, place);
    if (procedure) return this.call(name, procedure, args, place);
    const [reason, hint] = explainUnknownCommand(name, this.language, follows && !scope.call);
    this.diagnostics.error(
      place,
      "unknown-command",
      scope.call ? `in the procedure called here: ${reason}` : reason,
      hint,
    );
    return [];
  }

  private checkArguments(name: string, signature: Signature, args: readonly Value[], place: Place): boolean {
    if (signature.accepts(args.length)) return true;
    const grouped =
      signature.most === 1 && args.length > 1 && `[${name} {${abridge(args.map((arg) => textOf(arg)).join(" "))}}]`;
    const reason = `[${name}] takes ${signature.describeCount()}, but has ${args.length}`;
    const braces =
      args.length > signature.most && signature.most > 0 ? ", with braces around an argument of several words" : "";
    this.diagnostics.error(place, "arguments", reason, `write ${grouped || signature.show(name) + braces}`);
    return false;
  }

  private word(word: Word, scope: Scope): Value {
    const first = word.parts[0];
    if (word.parts.length === 1 && typeof first !== "string" && first.type === "substitution")
      return this.substitute(first, scope);
    const place = placeOf(word, scope);
    if (word.parts.length === 1 && typeof first === "string" && first && !scope.call) return [textPiece(first, place)];
    const value: Piece[] = [];
    for (const part of word.parts) {
      if (typeof part === "string") {
        if (scope.call) this.environment.charge(part.length, place);
        if (part !== "") value.push(textPiece(part, place));
      } else if (part.type === "substitution") {
        appendAll(value, this.substitute(part, scope));
      } else {
        appendAll(value, this.parameter(part.name, placeOf(part, scope), scope));
      }
    }
    return value;
  }

  private parameter(name: string, place: Place, scope: Scope): Value {
    const value = scope.locals?.get(name);
    if (value) this.environment.charge(sizeOf(value), place);
    else {
      const hint = `write \\$${abridge(name)} or put the word in braces; a document variable is [vset NAME]`;
      this.diagnostics.error(place, "tcl-variable", `there is no Tcl variable $${abridge(name)} here`, hint);
    }
    return value ?? [];
  }

  private expand(word: Word, scope: Scope, args: Value[]): void {
    const place = placeOf(word, scope);
    try {
      for (const element of splitValue(this.word(word, scope), place)) {
        this.environment.charge(sizeOf(element) + PIECE_COST, place);
        args.push(element);
      }
    } catch (error) {
      this.reportSyntaxError(error, "{*}", place);
    }
  }

  private include(name: Value, place: Place): Value {
    const found = this.environment.include(textOf(name), place);
    return found ? this.evaluate(...found) : [];
  }

  private call(name: string, procedure: Procedure, args: readonly Value[], place: Place): Value {
    if (!this.checkArguments(name, procedure.signature, args, place)) return [];
    this.descend(place);
    this.environment.charge(PIECE_COST * procedure.parameters.length, place);
    const scope = { source: place.source, call: place, locals: bindArguments(procedure, args, place) };
    const value = this.script(procedure.body, scope, place);
    this.depth--;
    return value;
  }

  private reportSyntaxError(error: unknown, where: string, place: Place): Value {
    if (!(error instanceof TclSyntaxError)) throw error;
    this.diagnostics.error(place, "syntax", `${where}: ${error.message}`);
    return [];
  }
}

/** What a procedure makes belongs to the place that called it. */
function placeOf({ start, end }: Span, scope: Scope): Place {
  return scope.call ?? { source: scope.source, start, end };
}
