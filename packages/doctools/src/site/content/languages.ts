// doctools has no way to name an example's language, so it is told from the text.
import { DOCTOOLS } from "../../languages/page/language.ts";
import { TCL_COMMANDS } from "./grammars.ts";

export type Language = "doctools" | "javascript" | "json" | "shell" | "tcl";

const OTHER_MARKUP = ["include", "vset", "lb", "rb", "toc_begin", "division_start", "index_begin", "key", "url"];
const MARKUP = `\\[(?:${[...DOCTOOLS.commands.keys(), ...OTHER_MARKUP].join("|")})[\\s\\]]`;
const TCL_COMMAND = `(?:(?:${TCL_COMMANDS.join("|")}) +[^\\s=<(]|:*\\w+::\\w|::\\w|\\$[\\w:]+ +[a-z])`;

/** The first that fits decides. */
const SIGNS: readonly [Language, RegExp][] = [
  ["shell", /^\$ /],
  ["doctools", new RegExp(`^${MARKUP}`)],
  [
    "javascript",
    /^[ \t]*(?:import (?:[{*"']|\w+ from |type )|export (?:default|const|function|class|async|interface|type) |(?:const|let|var) [\w$[{][^=\n]{0,200}= |(?:async )?function[ *]+\w*\(|console\.log\(|(?:await |new )?[\w.]+\(.*\);(?: *\/\/.*)?$)/m,
  ],
  ["doctools", new RegExp(`^${MARKUP}`, "m")],
  ["tcl", /^[ \t]*(?:% |(?:set|proc|package|namespace|puts|foreach) +\S)/m],
  ["doctools", new RegExp(MARKUP)],
  ["tcl", new RegExp(`(?:^[ \\t]*|\\[)${TCL_COMMAND}|^[ \\t]*[\\w.]+ [^\\n]{0,200}(?:\\$\\w| -[a-z]+ | \\{$)`, "m")],
];

/** `undefined` for what seems to be no code: output, a table, a drawing. */
export function languageOf(code: string): Language | undefined {
  if (isJson(code)) return "json";
  return SIGNS.find(([, sign]) => sign.test(code))?.[0];
}

function isJson(code: string): boolean {
  try {
    return /^[[{]/.test(code) && typeof JSON.parse(code) === "object";
  } catch {
    return false;
  }
}
