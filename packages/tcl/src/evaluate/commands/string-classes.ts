// The classes of `string is`.
import { listElements } from "../../list.ts";
import { namedClass, WORD } from "../../regexp/characters.ts";
import { TclSyntaxError } from "../../syntax-error.ts";
import { countBefore } from "../characters.ts";
import { wrongArguments } from "../completion.ts";
import type { Interpreter } from "../interpreter.ts";
import { booleanWord, choose, numberIn, takeOptions } from "../values.ts";

const CLASSES =
  "alnum alpha ascii control boolean digit double entier false graph integer list lower print punct space true upper wideinteger wordchar xdigit";

const INTEGER_START = /^\s*[-+]?(?:0x[\da-f]+|0o[0-7]+|0b[01]+|0[0-7]*|\d+)\s*/i;
const DOUBLE_START = /^\s*[-+]?(?:0x[\da-f]+|0o[0-7]+|0b[01]+|(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?|inf(?:inity)?|nan)\s*/i;

export function isOfClass(tcl: Interpreter, [word, ...args]: readonly string[]): boolean {
  const name = choose(word, CLASSES.split(" "), "class");
  const [options, [text, ...extra]] = takeOptions(args, "-failindex= -strict", 1);
  if (extra.length > 0) wrongArguments("string is class ?-strict? ?-failindex var? str");
  tcl.budget.spend(50 + text.length);
  const emptyFault = options.has("-strict") && name !== "list" ? 0 : undefined;
  const fault = text === "" ? emptyFault : faultIn(tcl, name, text);
  const variable = options.get("-failindex");
  if (fault !== undefined && variable !== undefined)
    tcl.write(variable, String(fault < 0 ? fault : countBefore(text, fault, tcl.budget)));
  return fault === undefined;
}

/** The offset at which a text stops being of a class, or -1 for a number that is too large. */
function faultIn(tcl: Interpreter, name: string, text: string): number | undefined {
  switch (name) {
    case "boolean":
    case "true":
    case "false": {
      const truth = text === "0" || text === "1" ? text === "1" : booleanWord(text);
      return truth !== undefined && (name === "boolean" || name === String(truth)) ? undefined : 0;
    }
    case "double":
      return numberIn(text, tcl.budget) === undefined ? (DOUBLE_START.exec(text)?.[0].length ?? 0) : undefined;
    case "entier":
    case "integer":
    case "wideinteger": {
      const value = numberIn(text, tcl.budget);
      if (typeof value !== "bigint") return INTEGER_START.exec(text)?.[0].length ?? 0;
      const bound = 1n << (name === "integer" ? 32n : 64n);
      return name === "entier" || (-bound < value && value < bound) ? undefined : -1;
    }
    case "list":
      return faultInList(tcl, text);
    default: {
      const set = name === "wordchar" ? WORD : namedClass(name === "control" ? "cntrl" : name, false);
      return new RegExp(`[^${set}]`, "u").exec(text)?.index;
    }
  }
}

function faultInList(tcl: Interpreter, text: string): number | undefined {
  try {
    listElements(text, tcl.budget.spend);
    return undefined;
  } catch (error) {
    if (!(error instanceof TclSyntaxError)) throw error;
    tcl.budget.step(40);
    const isUnclosed = error.message.startsWith("unmatched");
    return isUnclosed ? error.start : listElements(text.slice(0, error.start)).at(-1)?.start;
  }
}
