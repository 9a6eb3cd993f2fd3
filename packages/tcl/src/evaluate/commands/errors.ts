import { Completion, ERROR, fail, OK, RETURN, TclError, wrongArguments } from "../completion.ts";
import type { Interpreter } from "../interpreter.ts";
import type { Table } from "../table.ts";
import { choose, toInteger } from "../values.ts";
import { dictOf } from "./dicts.ts";

const CODE_NAMES = ["ok", "error", "return", "break", "continue"];

export function errorCommands(): Table {
  return {
    "return ?-option value ...? ?result?": leave,
    "error message ?errorInfo? ?errorCode?": (_, [message, , errorCode]) => {
      throw errorWith(message, errorCode);
    },
    "throw type message": (tcl, [type, message]) => {
      if (tcl.split(type).length === 0) fail("type must be non-empty list");
      throw errorWith(message, type);
    },
    "catch script ?resultVarName? ?optionVarName?": (tcl, [script, ...names]) => {
      const ending = tcl.catchScript(script);
      handle(tcl, ending, names);
      return ending.code;
    },
    "try body ?handler ...? ?finally script?": attempt,
  };
}

function errorWith(message: string, errorCode = "NONE"): TclError {
  return Object.assign(new TclError(message), { errorCode });
}

function codeOf(tcl: Interpreter, word: string): number {
  return CODE_NAMES.includes(word) ? CODE_NAMES.indexOf(word) : Number(toInteger(word, tcl.budget));
}

function leave(tcl: Interpreter, args: readonly string[]): string {
  if (args.length < 2) throw new Completion(RETURN, args[0]);
  const value = args.length % 2 === 1 ? args[args.length - 1] : "";
  const options = new Map<string, string>();
  for (let at = 0; at + 1 < args.length; at += 2) {
    if (args[at] !== "-options") options.set(args[at], args[at + 1]);
    else for (const [name, setting] of dictOf(tcl, args[at + 1])) options.set(name, setting);
  }
  const code = codeOf(tcl, options.get("-code") ?? "ok");
  const level = Number(toInteger(options.get("-level") ?? "1", tcl.budget));
  if (level < 0) fail(`bad -level value: expected non-negative integer but got "${level}"`);
  const outcome = code === ERROR ? errorWith(value, options.get("-errorcode")) : new Completion(code, value);
  if (level > 0) throw new Completion(RETURN, value, { level, outcome });
  if (code !== OK) throw outcome;
  return value;
}

/** Puts the result and the options of a script that was caught into the variables named. */
function handle(tcl: Interpreter, ending: Completion, [resultName, optionsName]: readonly string[]): void {
  if (ending instanceof TclError) {
    tcl.host.caught?.(ending);
    tcl.write("::errorCode", ending.errorCode);
    tcl.write("::errorInfo", ending.value);
  }
  if (resultName !== undefined) tcl.write(resultName, ending.value);
  if (optionsName === undefined) return;
  const { level, outcome } =
    ending.code === RETURN
      ? (ending.after ?? { level: 1, outcome: new Completion(OK) })
      : { level: 0, outcome: ending };
  const options = ["-code", String(outcome.code), "-level", String(level)];
  if (outcome instanceof TclError) options.push("-errorcode", outcome.errorCode, "-errorinfo", outcome.value);
  tcl.write(optionsName, tcl.list(options));
}

interface Handler {
  applies(ending: Completion): boolean;
  names: readonly string[];
  script: string;
}

function readHandler(tcl: Interpreter, words: readonly string[]): Handler {
  const kind = choose(words[0], ["finally", "on", "trap"], "handler type");
  if (kind === "finally" || words.length < 4)
    wrongArguments("try body ?on|trap what variables script ...? ?finally script?");
  const code = kind === "on" ? codeOf(tcl, words[1]) : ERROR;
  const prefix = kind === "trap" ? tcl.split(words[1]) : [];
  const applies = (ending: Completion): boolean =>
    ending.code === code && prefix.every((word, at) => tcl.split((ending as TclError).errorCode)[at] === word);
  return { applies, names: tcl.split(words[2]), script: words[3] };
}

function attempt(tcl: Interpreter, [body, ...clauses]: readonly string[]): string {
  const cleanUp = clauses.length % 4 === 2 && clauses.at(-2) === "finally" ? clauses.splice(-2)[1] : "";
  const handlers: Handler[] = [];
  for (let at = 0; at < clauses.length; at += 4) handlers.push(readHandler(tcl, clauses.slice(at, at + 4)));
  if (handlers.at(-1)?.script === "-") fail('last non-finally clause must not have a body of "-"');
  let ending = tcl.catchScript(body);
  const first = handlers.findIndex((handler) => handler.applies(ending));
  const handler = first < 0 ? undefined : handlers.slice(first).find(({ script }) => script !== "-");
  if (handler) {
    handle(tcl, ending, handler.names);
    ending = tcl.attempt(() => tcl.evaluate(handler.script));
  }
  tcl.evaluate(cleanUp);
  if (ending.code !== OK) throw ending;
  return ending.value;
}
