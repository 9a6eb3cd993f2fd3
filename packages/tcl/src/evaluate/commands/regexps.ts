import { matchesGlob } from "../../glob.ts";
import { nextOffset } from "../../regexp/automaton.ts";
import { type TclMatch, TclRegExp } from "../../regexp/regexp.ts";
import type { Span } from "../../script/tree.ts";
import { changeCase, charactersOf, countBefore, sliceOf } from "../characters.ts";
import { fail, wrongArguments } from "../completion.ts";
import { ELEMENT_COST, type Interpreter } from "../interpreter.ts";
import type { Table } from "../table.ts";
import { type Options, takeOptions, toIndex } from "../values.ts";

const SHARED = "-all -expanded -line -lineanchor -linestop -nocase -start= --";
const REGEXP = "regexp ?-option ...? exp string ?matchVar? ?subMatchVar ...?";
const REGSUB = "regsub ?-option ...? exp string subSpec ?varName?";

export function regexpCommands(): Table {
  return { [REGEXP]: regexp, [REGSUB]: regsub };
}

/** `letters` are options as in `(?ix)`. */
export function compile(tcl: Interpreter, source: string, letters: string): TclRegExp {
  return tcl.patterns.get(`${letters} ${source}`, () => new TclRegExp(source, { letters, meter: tcl.budget.spend }));
}

/** A test of texts against a pattern. `mode` is `-exact`, `-glob` or `-regexp`. */
export function matcher(
  tcl: Interpreter,
  mode: string,
  pattern: string,
  ignoresCase = false,
): (text: string) => boolean {
  const { budget } = tcl;
  budget.spend(ELEMENT_COST + pattern.length / 8);
  if (mode === "-regexp") {
    const compiled = compile(tcl, pattern, ignoresCase ? "i" : "");
    return (text) => compiled.find(tcl.spell(text)) !== undefined;
  }
  const fold = (text: string): string =>
    ignoresCase ? changeCase(tcl.spell(text), "toLowerCase", budget) : tcl.spell(text);
  const wanted = fold(pattern);
  if (mode === "-glob" && /[*?[\\]/.test(wanted)) return (text) => matchesGlob(wanted, fold(text), budget.spend);
  return (text) => {
    budget.spend(2 + text.length / 8);
    return fold(text) === wanted;
  };
}

/** The whole match, then each group. */
export function groupsOf({ groupCount }: TclRegExp, match: TclMatch): (Span | undefined)[] {
  return Array.from({ length: groupCount + 1 }, (_, number) => (number === 0 ? match : match.group(number)));
}

export const textAt = (text: string, span?: Span): string => (span ? text.slice(span.start, span.end) : "");

export function indicesOf({ budget }: Interpreter, text: string, span?: Span): string {
  return span ? `${countBefore(text, span.start, budget)} ${countBefore(text, span.end, budget) - 1}` : "-1 -1";
}

function patternOf(tcl: Interpreter, source: string, options: Options): TclRegExp {
  const stops = options.has("-line") || options.has("-linestop");
  const anchors = options.has("-line") || options.has("-lineanchor");
  const lines = stops ? (anchors ? "n" : "p") : anchors ? "w" : "";
  return compile(tcl, source, lines + (options.has("-nocase") ? "i" : "") + (options.has("-expanded") ? "x" : ""));
}

/** The offset that `-start` names. */
function originOf(tcl: Interpreter, text: string, options: Options): number {
  const start = options.get("-start");
  if (start === undefined) return 0;
  const characters = charactersOf(text, tcl.budget);
  const index = Math.max(0, toIndex(start, characters.length));
  return sliceOf(characters, 0, index).length + Math.max(0, index - characters.length);
}

const after = (text: string, { start, end }: Span): number => (start === end ? nextOffset(text, end) : end);

function regexp(tcl: Interpreter, args: readonly string[]): number | string[] {
  const [options, [source, text, ...names]] = takeOptions(args, `${SHARED} -indices -inline`);
  if (text === undefined) wrongArguments(REGEXP);
  const isInline = options.has("-inline");
  if (isInline && names.length > 0) fail("regexp match variables not allowed when using -inline");
  const pattern = patternOf(tcl, source, options);
  const show = (span?: Span): string => (options.has("-indices") ? indicesOf(tcl, text, span) : textAt(text, span));
  const matches: TclMatch[] = [];
  let at = Math.min(text.length, originOf(tcl, text, options));
  do {
    const match = pattern.find(text, at);
    if (!match) break;
    tcl.budget.step();
    matches.push(match);
    at = after(text, match);
  } while (options.has("-all") && at < text.length);
  if (isInline) return matches.flatMap((match) => groupsOf(pattern, match).map(show));
  const last = matches.at(-1);
  if (last) for (const [number, name] of names.entries()) tcl.write(name, show(number ? last.group(number) : last));
  return matches.length;
}

function regsub(tcl: Interpreter, args: readonly string[]): string | number {
  const [options, [source, subject, replacement, name, ...extra]] = takeOptions(args, SHARED);
  if (replacement === undefined || extra.length > 0) wrongArguments(REGSUB);
  const pattern = patternOf(tcl, source, options);
  // Tcl reads an empty pattern with a plain replacement as a map, which has no match at the very end.
  const skipsEnd = source === "" && options.has("-all") && !/[&\\]/.test(replacement);
  let count = 0;
  const replace = (text: string, origin = 0): string => {
    let result = "";
    let kept = 0;
    for (let at = origin; at <= text.length - Number(skipsEnd && origin === 0); ) {
      const match = pattern.find(text, at);
      if (!match) break;
      count++;
      result += text.slice(kept, match.start) + fillIn(tcl, replacement, text, match);
      kept = match.end;
      at = after(text, match);
      if (!options.has("-all")) break;
    }
    tcl.budget.spend(text.length);
    return result + text.slice(kept);
  };
  // An anchored or empty match belongs to the whole value, not to each text within it.
  const reachesWithin = options.has("-all") && !options.has("-start") && !/(?<![[\\])[$^]|\\[AZ]/.test(source);
  const inner = reachesWithin && !pattern.find("") ? tcl.host.within?.(subject, replace) : undefined;
  const result = replace(inner ?? subject, originOf(tcl, subject, options));
  if (name === undefined) return result;
  tcl.write(name, result);
  return count;
}

function fillIn({ budget }: Interpreter, replacement: string, text: string, match: TclMatch): string {
  budget.spend(4 * ELEMENT_COST + replacement.length);
  return replacement.replace(/&|\\[\d&\\]/g, ([first, second]) => {
    const number = first === "&" ? 0 : Number(second);
    const filling = Number.isNaN(number) ? second : textAt(text, number === 0 ? match : match.group(number));
    budget.spend(ELEMENT_COST + filling.length);
    return filling;
  });
}
