// Which words of Tcl's control commands are scripts.
import { literalText, type Word } from "../script/tree.ts";

export interface Body {
  /** Tcl joins several words into one script. */
  words: Word[];
  /** An expression holds scripts only in brackets; cases are a list of patterns and scripts. */
  kind: "script" | "expression" | "cases";
  isConditional: boolean;
}

const always = (words: Word[]): Body[] => [{ words, kind: "script", isConditional: false }];
const perhaps = (words: Word[], kind: Body["kind"] = "script"): Body[] => [{ words, kind, isConditional: true }];
const lastWord = (words: Word[]): Body[] => perhaps(words.slice(-1));

function constantTruth(condition: Word): boolean | undefined {
  const text = literalText(condition)?.trim() ?? "";
  if (/^(?:0|false|no|off)$/i.test(text)) return false;
  return /^(?:1|true|yes|on)$/i.test(text) ? true : undefined;
}

/** `if 0 {...}` is how Tcl's users put code aside, so such a branch is left out. */
function branches(words: Word[]): Body[] {
  const rest = words.filter((word) => !/^(?:then|elseif|else)$/.test(literalText(word) ?? ""));
  const bodies: Body[] = [];
  let reach = always;
  for (let at = 0; at < rest.length; at += 2) {
    const truth = at + 1 === rest.length || constantTruth(rest[at]);
    if (truth) return [...bodies, ...reach([rest[at + 1] ?? rest[at]])];
    if (truth === false) continue;
    reach = perhaps;
    bodies.push(...perhaps([rest[at]], "expression"), ...perhaps([rest[at + 1]]));
  }
  return bodies;
}

function tryBodies([body, ...clauses]: Word[]): Body[] {
  const bodies = always([body]);
  for (let at = 0; at < clauses.length; at += 4) {
    const isFinal = literalText(clauses[at]) === "finally";
    bodies.push(...(isFinal ? always(clauses.slice(at + 1)) : perhaps(clauses.slice(at + 3, at + 4))));
  }
  return bodies;
}

export const CONTROL_COMMANDS = new Map<string, (words: Word[]) => Body[]>([
  ["if", branches],
  ["catch", (words) => always(words.slice(0, 1))],
  ["try", tryBodies],
  ["eval", always],
  ["switch", (words) => perhaps(words.slice(-1), "cases")],
  ["for", lastWord],
  ["foreach", lastWord],
  ["lmap", lastWord],
  ["while", lastWord],
]);
