import { fail, OK, wrongArguments } from "../completion.ts";
import { truthOf } from "../expression/operators.ts";
import type { Interpreter } from "../interpreter.ts";
import { ensemble, type Table } from "../table.ts";
import { choose } from "../values.ts";
import { runRound } from "./control.ts";
import { matcher } from "./regexps.ts";
import { appended, increased, unset } from "./variables.ts";

type Dict = Map<string, string>;

export function dictCommands(): Table {
  return ensemble("dict", { ...onValues(), ...onVariables() }, "info");
}

function withPairs(tcl: Interpreter, dict: Dict, words: readonly string[]): Dict {
  if (words.length % 2 === 1) fail("missing value to go with key");
  tcl.budget.spend(2 * words.length);
  for (let at = 0; at < words.length; at += 2) dict.set(words[at], words[at + 1]);
  return dict;
}

export function dictOf(tcl: Interpreter, text: string): Dict {
  return withPairs(tcl, new Map(), tcl.split(text));
}

function textOf(tcl: Interpreter, dict: Iterable<[string, string]>): string {
  const words: string[] = [];
  for (const [key, value] of dict) words.push(key, value);
  return tcl.list(words);
}

const unknownKey = (key: string): never => fail(`key "${key}" not known in dictionary`);

/** The last value of a key. No table is built for one look. */
function lookUp(tcl: Interpreter, text: string, path: readonly string[]): string {
  return path.reduce((outer, key) => {
    const words = tcl.split(outer);
    if (words.length % 2 === 1) fail("missing value to go with key");
    for (let at = words.length - 2; at >= 0; at -= 2) if (words[at] === key) return words[at + 1];
    return unknownKey(key);
  }, text);
}

/** Runs a body for each entry. `take` gets its result. */
function eachEntry(
  tcl: Interpreter,
  [names, text, body]: readonly string[],
  take?: (result: string, entry: [string, string]) => void,
): void {
  const variables = tcl.split(names);
  if (variables.length !== 2) fail("must have exactly two variable names");
  for (const entry of dictOf(tcl, text)) {
    tcl.write(variables[0], entry[0]);
    tcl.write(variables[1], entry[1]);
    if (!runRound(tcl, body, take && ((result) => take(result, entry)))) break;
  }
}

function onValues(): Table {
  const globbed = (tcl: Interpreter, words: Iterable<string>, pattern?: string): string[] =>
    pattern === undefined ? [...words] : [...words].filter(matcher(tcl, "-glob", pattern));
  return {
    "create ?key value ...?": (tcl, words) => textOf(tcl, withPairs(tcl, new Map(), words)),
    "get dictionary ?key ...?": (tcl, [text, ...path]) =>
      path.length > 0 ? lookUp(tcl, text, path) : textOf(tcl, dictOf(tcl, text)),
    "exists dictionary key ?key ...?": (tcl, [text, ...path]) => {
      tcl.budget.step(4);
      return tcl.attempt(() => lookUp(tcl, text, path)).code === OK;
    },
    "size dictionary": (tcl, [text]) => dictOf(tcl, text).size,
    "keys dictionary ?pattern?": (tcl, [text, pattern]) => globbed(tcl, dictOf(tcl, text).keys(), pattern),
    "values dictionary ?pattern?": (tcl, [text, pattern]) => globbed(tcl, dictOf(tcl, text).values(), pattern),
    "replace dictionary ?key value ...?": (tcl, [text, ...words]) =>
      textOf(tcl, withPairs(tcl, dictOf(tcl, text), words)),
    "remove dictionary ?key ...?": (tcl, [text, ...keys]) => {
      const dict = dictOf(tcl, text);
      for (const key of keys) dict.delete(key);
      return textOf(tcl, dict);
    },
    "merge ?dictionary ...?": (tcl, texts) => {
      const dict = texts.reduce((merged: Dict, text) => withPairs(tcl, merged, tcl.split(text)), new Map());
      return texts.slice(1).every((text) => tcl.split(text).length === 0) ? texts[0] : textOf(tcl, dict);
    },
    "for varNames dictionary script": (tcl, args) => {
      eachEntry(tcl, args);
      return "";
    },
    "map varNames dictionary script": (tcl, args) => {
      const mapped: Dict = new Map();
      eachEntry(tcl, args, (result) => mapped.set(tcl.read(tcl.split(args[0])[0]), result));
      return textOf(tcl, mapped);
    },
    "filter dictionary filterType ?arg ...?": (tcl, [text, type, ...rest]) => {
      const kind = choose(type, ["key", "script", "value"], "filterType");
      if (kind !== "script") {
        const tests = rest.map((pattern) => matcher(tcl, "-glob", pattern));
        const side = kind === "key" ? 0 : 1;
        const kept = [...dictOf(tcl, text)].filter((entry) => tests.some((matches) => matches(entry[side])));
        return textOf(tcl, kept);
      }
      if (rest.length !== 2) wrongArguments("dict filter dictionary script {keyVarName valueVarName} filterScript");
      const kept: [string, string][] = [];
      eachEntry(tcl, [rest[0], text, rest[1]], (result, entry) => truthOf(result, tcl.budget) && kept.push(entry));
      return textOf(tcl, kept);
    },
  };
}

/** Changes the dictionary that some keys lead to within a variable. */
function change(tcl: Interpreter, name: string, path: readonly string[], edit: (dict: Dict) => void): string {
  const changed = (text: string, depth: number): string => {
    const dict = dictOf(tcl, text);
    if (depth === path.length) edit(dict);
    else dict.set(path[depth], changed(dict.get(path[depth]) ?? "", depth + 1));
    return textOf(tcl, dict);
  };
  return tcl.write(name, changed(tcl.frame.find(name)?.value ?? "", 0));
}

/** Runs a body with entries as variables, and writes them back however it ends. `links` has keys and names. */
function withVariables(tcl: Interpreter, name: string, path: readonly string[], body: string, links?: Dict): string {
  const entries = dictOf(tcl, lookUp(tcl, tcl.read(name), path));
  const variables = links ?? new Map([...entries.keys()].map((key) => [key, key]));
  for (const [key, variable] of variables) {
    const value = entries.get(key);
    if (value === undefined) unset(tcl.frame.find(variable));
    else tcl.write(variable, value);
  }
  const ending = tcl.attempt(() => tcl.evaluate(body));
  if (tcl.frame.find(name)?.value !== undefined) {
    change(tcl, name, path, (dict) => {
      for (const [key, variable] of variables) {
        const value = tcl.frame.find(variable)?.value;
        if (value === undefined) dict.delete(key);
        else dict.set(key, value);
      }
    });
  }
  if (ending.code !== OK) throw ending;
  return ending.value;
}

function onVariables(): Table {
  return {
    "set dictVarName key ?key ...? value": (tcl, [name, ...rest]) => {
      const [key, value] = rest.splice(-2);
      return change(tcl, name, rest, (dict) => dict.set(key, value));
    },
    "unset dictVarName key ?key ...?": (tcl, [name, ...path]) => {
      const [key] = path.splice(-1);
      lookUp(tcl, tcl.frame.find(name)?.value ?? "", path);
      return change(tcl, name, path, (dict) => dict.delete(key));
    },
    "append dictVarName key ?value ...?": (tcl, [name, key, ...values]) =>
      change(tcl, name, [], (dict) => dict.set(key, appended(tcl, dict.get(key), values))),
    "lappend dictVarName key ?value ...?": (tcl, [name, key, ...values]) =>
      change(tcl, name, [], (dict) => {
        const old = dict.get(key) ?? "";
        dict.set(key, values.length === 0 ? old : tcl.list(tcl.split(old).concat(values)));
      }),
    "incr dictVarName key ?increment?": (tcl, [name, key, step]) =>
      change(tcl, name, [], (dict) => dict.set(key, increased(tcl, dict.get(key), step))),
    "with dictVarName ?key ...? script": (tcl, [name, ...rest]) =>
      withVariables(tcl, name, rest.slice(0, -1), rest[rest.length - 1]),
    "update dictVarName key varName ?key varName ...? script": (tcl, [name, ...rest]) =>
      withVariables(tcl, name, [], rest[rest.length - 1], withPairs(tcl, new Map(), rest.slice(0, -1))),
  };
}
