import { SPACE, WORD } from "../../regexp/characters.ts";
import { changeCase, charactersOf, compareText, countBefore, sliceOf } from "../characters.ts";
import { fail, wrongArguments } from "../completion.ts";
import { ELEMENT_COST, type Interpreter } from "../interpreter.ts";
import { ensemble, type Table } from "../table.ts";
import { choose, takeOptions, toIndex, toInteger, toRange } from "../values.ts";
import { matcher } from "./regexps.ts";
import { isOfClass } from "./string-classes.ts";
import { appended } from "./variables.ts";

export function stringCommands(): Table {
  return ensemble("string", { ...measuring(), ...building() });
}

function measuring(): Table {
  const word = new RegExp(`[${WORD}]`, "u");
  /** The first index from `at` on, in steps of 1 or -1, that is not in a word. */
  const pastWord = (tcl: Interpreter, characters: ArrayLike<string>, at: number, step: number): number => {
    let end = at;
    while (word.test(characters[end] ?? "")) end += step;
    tcl.budget.spend(4 * Math.abs(end - at));
    return end;
  };
  return {
    "length string": (tcl, [text]) => charactersOf(text, tcl.budget).length,
    "bytelength string": (tcl, [text]) => {
      tcl.budget.spend(50 + text.length);
      return new TextEncoder().encode(text).length;
    },
    "compare ?-nocase? ?-length int? string1 string2": compare,
    "equal ?-nocase? ?-length int? string1 string2": (tcl, args) => compare(tcl, args) === 0,
    "match ?-nocase? pattern string": (tcl, args) => {
      const [pattern, text] = args.slice(-2);
      return matcher(tcl, "-glob", pattern, ignoresCase(args))(text);
    },
    "first needleString haystackString ?startIndex?": ({ budget }, [needle, text, start = "0"]) => {
      budget.spend((needle.length * text.length) / 16);
      const characters = charactersOf(text, budget);
      const from = sliceOf(characters, 0, Math.max(0, toIndex(start, characters.length - 1))).length;
      const found = needle === "" ? -1 : text.indexOf(needle, from);
      return found < 0 ? -1 : countBefore(text, found, budget);
    },
    "last needleString haystackString ?lastIndex?": ({ budget }, [needle, text, last = "end"]) => {
      budget.spend((needle.length * text.length) / 16);
      const characters = charactersOf(text, budget);
      const searched = sliceOf(characters, ...toRange("0", last, characters.length));
      const found = needle === "" ? -1 : searched.lastIndexOf(needle);
      return found < 0 ? -1 : countBefore(text, found, budget);
    },
    "wordstart string index": (tcl, [text, index]) => {
      const characters = charactersOf(text, tcl.budget);
      const at = Math.max(0, Math.min(characters.length - 1, toIndex(index, characters.length - 1)));
      return Math.min(at, pastWord(tcl, characters, at, -1) + 1);
    },
    "wordend string index": (tcl, [text, index]) => {
      const characters = charactersOf(text, tcl.budget);
      const at = Math.max(0, toIndex(index, characters.length - 1));
      return Math.min(characters.length, Math.max(at + 1, pastWord(tcl, characters, at, 1)));
    },
    "is class ?-strict? ?-failindex var? str": isOfClass,
  };
}

function building(): Table {
  const blank = new RegExp(`[${SPACE}\\0]`, "u");
  const trim =
    (fromStart: boolean, fromEnd: boolean): Table[string] =>
    (tcl, [text, unwanted]) => {
      tcl.budget.spend(unwanted?.length ?? 0);
      const characters = charactersOf(text, tcl.budget);
      const set = new Set(unwanted);
      const goes = (at: number): boolean => {
        tcl.budget.spend(2);
        return unwanted === undefined ? blank.test(characters[at]) : set.has(characters[at]);
      };
      let [start, end] = [0, characters.length];
      while (fromStart && start < end && goes(start)) start++;
      while (fromEnd && end > start && goes(end - 1)) end--;
      return sliceOf(characters, start, end);
    };
  return {
    "cat ?string ...?": (tcl, args) => appended(tcl, "", args),
    "index string charIndex": (tcl, [text, index]) => {
      const characters = charactersOf(text, tcl.budget);
      return characters[toIndex(index, characters.length - 1)];
    },
    "range string first last": (tcl, [text, first, last]) => {
      const characters = charactersOf(text, tcl.budget);
      return sliceOf(characters, ...toRange(first, last, characters.length));
    },
    "replace string first last ?string?": (tcl, [text, first, last, added = ""]) => {
      tcl.budget.spend(text.length + added.length);
      const characters = charactersOf(text, tcl.budget);
      const [start, end] = [first, last].map((index) => toIndex(index, characters.length - 1));
      if (end < 0 || start >= characters.length || end < start) return text;
      return sliceOf(characters, 0, Math.max(0, start)) + added + sliceOf(characters, end + 1);
    },
    "repeat string count": ({ budget }, [text, word]) => {
      const count = Number(toInteger(word, budget));
      if (count <= 0 || text === "") return "";
      budget.spend(count * text.length);
      return text.repeat(count);
    },
    "reverse string": ({ budget }, [text]) => {
      budget.spend(ELEMENT_COST * text.length);
      return [...text].reverse().join("");
    },
    "map ?-nocase? charMap string": map,
    "toupper string ?first? ?last?": (tcl, args) => recase(tcl, args, (text) => wholly(tcl, text, "toUpperCase")),
    "tolower string ?first? ?last?": (tcl, args) => recase(tcl, args, (text) => wholly(tcl, text, "toLowerCase")),
    "totitle string ?first? ?last?": (tcl, args) =>
      recase(tcl, args, (text) => {
        const [first = ""] = text;
        return changeCase(first, "toUpperCase", tcl.budget) + wholly(tcl, text.slice(first.length), "toLowerCase");
      }),
    "trim string ?chars?": trim(true, true),
    "trimleft string ?chars?": trim(true, false),
    "trimright string ?chars?": trim(false, true),
  };
}

/** For a subcommand with two arguments, which only `-nocase` may precede. */
const ignoresCase = (args: readonly string[]): boolean => args.length > 2 && Boolean(choose(args[0], ["-nocase"]));

/** Applies a change to a value, and to the text within the host's objects in it. */
function throughout(tcl: Interpreter, value: string, change: (text: string) => string): string {
  return change(tcl.host.within?.(value, change) ?? value);
}

function wholly(tcl: Interpreter, value: string, change: "toUpperCase" | "toLowerCase"): string {
  return throughout(tcl, value, (text) => changeCase(text, change, tcl.budget));
}

function recase(tcl: Interpreter, [text, first, last]: readonly string[], change: (text: string) => string): string {
  if (first === undefined) return change(text);
  tcl.budget.spend(text.length);
  const characters = charactersOf(text, tcl.budget);
  const from = String(Math.max(0, toIndex(first, characters.length - 1)));
  const [start, end] = toRange(from, last ?? from, characters.length);
  return sliceOf(characters, 0, start) + change(sliceOf(characters, start, end)) + sliceOf(characters, end);
}

function compare(tcl: Interpreter, args: readonly string[]): number {
  const [options, texts] = takeOptions(args, "-nocase -length=", 2);
  if (texts.length > 2) wrongArguments("string compare ?-nocase? ?-length int? string1 string2");
  const length = Number(toInteger(options.get("-length") ?? "-1", tcl.budget));
  const [left, right] = texts.map((whole) => {
    const text = tcl.spell(length < 0 ? whole : sliceOf(charactersOf(whole, tcl.budget), 0, length));
    return options.has("-nocase") ? changeCase(text, "toLowerCase", tcl.budget) : text;
  });
  return compareText(left, right);
}

function map(tcl: Interpreter, args: readonly string[]): string {
  const { budget } = tcl;
  const isFolded = ignoresCase(args);
  const fold = (text: string): string => (isFolded ? changeCase(text, "toLowerCase", budget) : text);
  const words = tcl.split(args[args.length - 2]);
  if (words.length % 2 === 1) fail("char map list unbalanced");
  budget.spend(ELEMENT_COST * words.length);
  const byInitial = new Map<string, [string, string][]>();
  for (let at = 0; at < words.length; at += 2) {
    const key = fold(words[at]);
    if (key === "") continue;
    if (!byInitial.has(key[0])) byInitial.set(key[0], []);
    byInitial.get(key[0])?.push([key, words[at + 1]]);
  }
  return throughout(tcl, args[args.length - 1], (text) => {
    budget.spend(2 * text.length);
    const searched = fold(text);
    const parts: string[] = [];
    let kept = 0;
    for (let at = 0; at < text.length; at = Math.max(at + 1, kept)) {
      for (const [key, value] of byInitial.get(searched[at]) ?? []) {
        budget.spend(1 + key.length / 4);
        if (!searched.startsWith(key, at)) continue;
        budget.spend(ELEMENT_COST + value.length);
        parts.push(text.slice(kept, at), value);
        kept = at + key.length;
        break;
      }
    }
    return parts.join("") + text.slice(kept);
  });
}
