import { asCompletion, BREAK, CONTINUE, Completion, fail, wrongArguments } from "../completion.ts";
import { holds } from "../expression/evaluate.ts";
import type { Interpreter } from "../interpreter.ts";
import type { Table } from "../table.ts";
import { lastOf, takeOptions } from "../values.ts";
import { concat } from "./lists.ts";
import { compile, groupsOf, indicesOf, matcher, textAt } from "./regexps.ts";

export function controlCommands(): Table {
  return {
    "if expression ?then? body ?elseif ...? ?else body?": conditional,
    "while test command": (tcl, [test, body]) => {
      while (holds(tcl, test) && runRound(tcl, body));
      return "";
    },
    "for start test next command": (tcl, [start, test, next, body]) => {
      tcl.evaluate(start);
      while (holds(tcl, test) && runRound(tcl, body) && runRound(tcl, next));
      return "";
    },
    "foreach varList list ?varList list ...? command": (tcl, args) => iterate(tcl, "foreach", args),
    "lmap varList list ?varList list ...? command": (tcl, args) => {
      const results: string[] = [];
      iterate(tcl, "lmap", args, (result) => results.push(result));
      return results;
    },
    break: () => {
      throw new Completion(BREAK);
    },
    continue: () => {
      throw new Completion(CONTINUE);
    },
    "switch ?-option ...? string body ?body ...?": select,
    "eval arg ?arg ...?": (tcl, args) => tcl.evaluate(args.length === 1 ? args[0] : concat(tcl, args)),
  };
}

/** Runs the body of a loop once, and says whether to go on. `take` gets its result. */
export function runRound(tcl: Interpreter, body: string, take?: (result: string) => void): boolean {
  try {
    const result = tcl.evaluate(body);
    if (take) take(result);
    else tcl.discard(result);
    return true;
  } catch (thrown) {
    const { code } = asCompletion(thrown);
    if (code !== BREAK && code !== CONTINUE) throw thrown;
    return code === CONTINUE;
  }
}

function conditional(tcl: Interpreter, args: readonly string[]): string {
  let at = 0;
  const next = (what: string): string => args[at++] ?? fail(`wrong # args: no ${what} following "${args[at - 2]}"`);
  const clauses: [string | undefined, string][] = [];
  do {
    const test = next("expression");
    if (args[at] === "then") at++;
    clauses.push([test, next("script")]);
  } while (args[at] === "elseif" && ++at);
  if (at < args.length) {
    if (args[at] === "else") at++;
    clauses.push([undefined, next("script")]);
  }
  if (at < args.length) fail('wrong # args: extra words after "else" clause in "if" command');
  for (const [test, body] of clauses) if (test === undefined || holds(tcl, test)) return tcl.evaluate(body);
  return "";
}

function iterate(tcl: Interpreter, name: string, args: readonly string[], take?: (result: string) => void): string {
  if (args.length % 2 === 0) wrongArguments(`${name} varList list ?varList list ...? command`);
  const sources: (readonly string[])[][] = [];
  let rounds = 0;
  for (let at = 0; at < args.length - 1; at += 2) {
    const [names, values] = [tcl.split(args[at]), tcl.split(args[at + 1])];
    if (names.length === 0) fail(`${name} varlist is empty`);
    sources.push([names, values]);
    rounds = Math.max(rounds, Math.ceil(values.length / names.length));
  }
  for (let round = 0; round < rounds; round++) {
    for (const [names, values] of sources)
      for (let at = 0; at < names.length; at++) tcl.write(names[at], values[round * names.length + at] ?? "");
    if (!runRound(tcl, args[args.length - 1], take)) break;
  }
  return "";
}

function select(tcl: Interpreter, args: readonly string[]): string {
  const [options, [text, ...rest]] = takeOptions(args, "-exact -glob -indexvar= -matchvar= -nocase -regexp --", 2);
  const mode = lastOf(options, "-exact", "-glob", "-regexp") ?? "-exact";
  const [matchVariable, indexVariable] = [options.get("-matchvar"), options.get("-indexvar")];
  if (mode !== "-regexp" && (matchVariable ?? indexVariable) !== undefined)
    fail("-matchvar and -indexvar require the -regexp option");
  const arms = rest.length === 1 ? tcl.split(rest[0]) : rest;
  if (arms.length === 0) wrongArguments("switch ?-option ...? string {?pattern body ...? ?default body?}");
  if (arms.length % 2 === 1) fail("extra switch pattern with no body");
  if (arms.at(-1) === "-") fail(`no body specified for pattern "${arms.at(-2)}"`);
  for (let at = 0; at < arms.length; at += 2) {
    const isDefault = arms[at] === "default" && at === arms.length - 2;
    if (!isDefault && !matcher(tcl, mode, arms[at], options.has("-nocase"))(text)) continue;
    if ((matchVariable ?? indexVariable) !== undefined) {
      const pattern = compile(tcl, arms[at], options.has("-nocase") ? "i" : "");
      const match = isDefault ? undefined : pattern.find(text);
      const spans = match ? groupsOf(pattern, match) : [];
      if (matchVariable !== undefined) tcl.write(matchVariable, tcl.list(spans.map((span) => textAt(text, span))));
      if (indexVariable !== undefined)
        tcl.write(indexVariable, tcl.list(spans.map((span) => indicesOf(tcl, text, span))));
    }
    while (arms[at + 1] === "-") at += 2;
    return tcl.evaluate(arms[at + 1]);
  }
  return "";
}
