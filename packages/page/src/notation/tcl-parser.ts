import type { Expression } from "@tcllib-ts/grammar";
import { escapeCharacter } from "./tcl-text.ts";

/** The expressions that take one token. */
export type TokenTest = Extract<Expression, { type: "any" | "class" | "terminal" | "range" }>;

const show = (token: string): string => (token === " " ? "<blank>" : token.replace(/[^ -~]/g, escapeCharacter));

function subjectOf(test: TokenTest): string {
  if (test.type === "terminal") return show(test.value);
  if (test.type === "range") return `[${show(test.from)}..${show(test.to)}]`;
  return test.type === "class" ? `<${test.name}>` : "any character";
}

/** The messages of a Tcl parser for a wrong token and for none. Programs show them, so they are worded as tcllib's. */
export function tokenMessages(test: TokenTest): { wrong: string; missing: string } {
  const wrong = `Expected ${subjectOf(test)}`;
  return { wrong, missing: `${wrong} (got EOF)` };
}

/** How to call the `parse` command of either kind of Tcl parser. */
export const parseUsage = (command: string): string => `${command} NEXTCMD ERRORVAR ASTVAR

Matches the start of the input, and returns 1 or 0. NEXTCMD gives the next token as
{token lexeme line column}, or {} at the end. A match leaves a tree of grammar::me_ast
in ASTVAR; a failure leaves {{offset {line column}} messages} in ERRORVAR.`;

/** The instruction that makes the node of a rule in each mode. */
export const NODE_INSTRUCTIONS = {
  value: "isv_nonterminal_reduce",
  match: "isv_nonterminal_range",
  leaf: "isv_nonterminal_leaf",
} as const;

/** The message for a failure that has none, because all that failed was a `!`. */
export const UNEXPECTED = "Unexpected input";

/** The arguments and body of the procedure `Fold`, which replaces the marks in a tree by the nodes that they end. */
export const FOLD = `{node} {
    if {[llength $node] <= 3} {return $node}
    set children {}
    foreach child [lrange $node 3 end] {
        set isMark [regexp {^<end (value|match|leaf|discard) (.*)>$} [lindex $child 0] -> mode symbol]
        if {!$isMark} {
            lappend children [Fold $child]
            continue
        }
        set span [list [lindex $node 1] [lindex $child 2]]
        switch $mode {
            value {set children [list [list $symbol {*}$span {*}$children]]}
            match {set children [list [list $symbol {*}$span [list {} {*}$span]]]}
            leaf {set children [list [list $symbol {*}$span]]}
            discard {set children {}}
        }
    }
    if {$isMark} {return [lindex $children 0]}
    list {*}[lrange $node 0 2] {*}$children
}`;
