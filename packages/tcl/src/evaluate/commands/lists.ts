import { fail } from "../completion.ts";
import { ELEMENT_COST, type Interpreter } from "../interpreter.ts";
import type { Table } from "../table.ts";
import { indexIn, toIndex, toInteger, toRange } from "../values.ts";

export function listCommands(): Table {
  return {
    "list ?arg ...?": (_, args) => args,
    "llength list": (tcl, [list]) => tcl.split(list).length,
    "lindex list ?index ...?": (tcl, [list, ...indices]) =>
      pathOf(tcl, indices).reduce((outer, index) => {
        const elements = tcl.split(outer);
        return elements[toIndex(index, elements.length - 1)] ?? "";
      }, list),
    "lrange list first last": (tcl, [list, first, last]) => {
      const elements = tcl.split(list);
      return elements.slice(...toRange(first, last, elements.length));
    },
    "linsert list index ?element ...?": (tcl, [list, index, ...added]) => {
      const elements = tcl.split(list);
      const at = Math.max(0, toIndex(index, elements.length));
      return elements.slice(0, at).concat(added, elements.slice(at));
    },
    "lreplace list first last ?element ...?": (tcl, [list, first, last, ...added]) => {
      const elements = tcl.split(list);
      const [start, end] = toRange(first, last, elements.length);
      return elements.slice(0, start).concat(added, elements.slice(end));
    },
    "lreverse list": (tcl, [list]) => tcl.split(list).toReversed(),
    "lrepeat count ?value ...?": (tcl, [word, ...values]) => {
      const count = Number(toInteger(word, tcl.budget));
      if (count < 0) fail(`bad count "${word}": must be integer >= 0`);
      tcl.budget.spend(ELEMENT_COST * count * values.length);
      return Array.from({ length: count * values.length }, (_, at) => values[at % values.length]);
    },
    "lassign list ?varName ...?": (tcl, [list, ...names]) => {
      const elements = tcl.split(list);
      for (const [at, name] of names.entries()) tcl.write(name, elements[at] ?? "");
      return elements.slice(names.length);
    },
    "lappend varName ?value ...?": (tcl, [name, ...values]) => {
      const { value: old = "", isList = false } = tcl.frame.find(name) ?? {};
      if (!isList || old === "") {
        const elements = tcl.split(old);
        return values.length === 0 ? tcl.write(name, old) : tcl.write(name, tcl.list(elements.concat(values)), true);
      }
      return tcl.write(name, old + values.map((value) => ` ${tcl.quote(value)}`).join(""), true);
    },
    "lset listVar ?index ...? value": (tcl, [name, ...rest]) =>
      tcl.write(name, replaced(tcl, tcl.read(name), pathOf(tcl, rest.slice(0, -1)), rest[rest.length - 1])),
    "concat ?arg ...?": concat,
    "join list ?joinString?": (tcl, [list, separator = " "]) => {
      const elements = tcl.split(list);
      tcl.budget.spend(list.length + elements.length * separator.length);
      return elements.join(separator);
    },
    "split string ?splitChars?": (tcl, [text, separators = " \t\n\r"]) => {
      tcl.budget.spend(2 * (text.length + separators.length));
      if (text === "") return [];
      const cuts = new Set(separators);
      const parts: string[] = [];
      let [start, at] = [0, 0];
      for (const character of text) {
        at += character.length;
        if (cuts.size > 0 && !cuts.has(character)) continue;
        tcl.budget.spend(ELEMENT_COST);
        parts.push(cuts.size > 0 ? text.slice(start, at - character.length) : character);
        start = at;
      }
      if (cuts.size > 0) parts.push(text.slice(start));
      return parts;
    },
  };
}

const isSpace = (character: string): boolean => " \t\n\r\v\f".includes(character);

export function concat(tcl: Interpreter, args: readonly string[]): string {
  const trimmed = args.map((arg) => {
    tcl.budget.spend(arg.length + ELEMENT_COST);
    let [start, end] = [0, arg.length];
    while (start < end && isSpace(arg[start])) start++;
    while (end > start && isSpace(arg[end - 1])) end--;
    // A backslash keeps the blank after it.
    return arg.slice(start, arg[end - 1] === "\\" ? end + 1 : end);
  });
  return trimmed.filter(Boolean).join(" ");
}

/** A lone argument that is no index is a list of them. */
function pathOf(tcl: Interpreter, indices: readonly string[]): readonly string[] {
  const path = indices.length === 1 && indexIn(indices[0], 0) === undefined ? tcl.split(indices[0]) : indices;
  tcl.budget.step(path.length);
  return path;
}

function replaced(tcl: Interpreter, list: string, path: readonly string[], value: string, depth = 0): string {
  if (depth === path.length) return value;
  const elements = [...tcl.split(list)];
  const at = toIndex(path[depth], elements.length - 1);
  if (at < 0 || at > elements.length) fail("list index out of range");
  elements[at] = replaced(tcl, elements[at] ?? "", path, value, depth + 1);
  return tcl.list(elements);
}
