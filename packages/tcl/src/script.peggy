// start: Script Template Operand
// Tcl's words, read without running anything. The node types are in script.ts.
// The first choices of Word and Substitution are short cuts for the commonest forms; the others read those too.
// No rule backtracks over more than such a form: what cannot be closed is an error at its opening.

{{
import { joinContinuedLines, substituteBackslashes } from "./backslash.ts";
import { closingBrace } from "./braces.ts";
import { ShortSubstitution } from "./short-substitution.ts";
import { TclSyntaxError } from "./syntax-error.ts";

const PLAIN = /[^[]+/y;
const BLANKS = /(?:[ \t\r\v\f]+|\\\n)+/y;
const SEPARATORS = /(?:[ \t\r\v\f\n;]+|\\\n)*/y;
const BARE = /(?:[^ \t\r\v\f\n;[$\\]+|\\[^\n]|\\$)+/y;
const BARE_IN_BRACKETS = /(?:[^ \t\r\v\f\n;[\]$\\]+|\\[^\n]|\\$)+/y;
const QUOTED = /(?:[^"[$\\]+|\\[^])+/y;
const COMMENT = /(?:[^\n\\]+|\\[^])*/y;
const COMMENT_IN_TEMPLATE = /(?:[^\n\]\\]+|\\[^])*/y;
const NAME = /(?:\w|::+)+/y;
const BRACED_NAME = /\{[^{}]*\}/y;
const INDEX = /(?:[^)[$\\]+|\\[^])+/y;
const SHORT = /\[([\w-]+)(?: (?:([^\s;[\]$\\{}"]+)|\{([^{}\\]*)\}))?\]/y;
const NAME_WORD = /\w+(?= )/y;
const WORD_END = /[ \t\r\v\f\n;]|\\\n|$/y;
}}

{
let depth = 0;
let short;

// Peggy tests a character class one character at a time; a sticky expression takes a whole run several times faster.
function take(pattern, from = peg$currPos) {
  pattern.lastIndex = from;
  if (!pattern.test(input)) return false;
  peg$currPos = pattern.lastIndex;
  return true;
}

// For repeated rules, which Peggy must see consume a character: the run starts with the one just read.
function extend(pattern) {
  return take(pattern, peg$currPos - 1);
}

function takeShort() {
  SHORT.lastIndex = peg$currPos - 1;
  short = SHORT.exec(input);
  if (short) peg$currPos = SHORT.lastIndex;
  return short !== null;
}

function shortSubstitution() {
  return new ShortSubstitution(short[1], short[2] ?? short[3], offset(), peg$currPos);
}

function atWordEnd() {
  WORD_END.lastIndex = peg$currPos;
  return (depth > 0 && input[peg$currPos] === "]") || WORD_END.test(input);
}

function refuse(message, start, hint) {
  throw new TclSyntaxError(message, start, start + 1, hint);
}

function enterBrackets() {
  if (++depth > options.maxDepth) refuse(`brackets nest deeper than ${options.maxDepth} levels`, peg$currPos - 1);
  return true;
}

function takeBraces() {
  const close = closingBrace(input, peg$currPos - 1);
  if (close < 0) refuse("this brace is never closed", peg$currPos - 1, "close it, or put a backslash before a lone brace");
  peg$currPos = close + 1;
  return true;
}

function word(quoting, parts) {
  return { quoting, parts, expand: false, start: offset(), end: peg$currPos };
}

function closedWord(quoting, parts) {
  if (!atWordEnd()) {
    const closer = quoting === "braces" ? "brace" : "quote";
    refuse(`extra characters after the closing ${closer}`, peg$currPos, `put the whole word inside the ${quoting}`);
  }
  return word(quoting, parts);
}
}

// Items are handed over one by one, so that those before a fault are kept.
Template
  = (item:(Substitution / Plain) { options.items.push(item); })*

Plain
  = [^[] &{ return extend(PLAIN); } { return { type: "text", start: offset(), end: peg$currPos }; }

Script
  = Gap @(@Command Gap)*

Gap
  = Separators ("#" &{ return take(options.items ? COMMENT_IN_TEMPLATE : COMMENT); } Separators)*

Separators
  = &{ return take(SEPARATORS); }

Command
  = first:Word rest:(Blanks @Word)* {
      rest.unshift(first);
      return { words: rest, start: offset(), end: peg$currPos };
    }

Blanks
  = . &{ return extend(BLANKS); }

Word
  = "[" &{ return takeShort() && atWordEnd(); } { return word("none", [shortSubstitution()]); }
  / [a-z] &{ return extend(NAME_WORD); } { return word("none", [text()]); }
  / "{*}" !{ return atWordEnd(); } expanded:PlainWord { return { ...expanded, expand: true }; }
  / PlainWord

PlainWord
  = "{" &{ return takeBraces(); } {
      return closedWord("braces", [joinContinuedLines(input.slice(offset() + 1, peg$currPos - 1))]);
    }
  / '"' parts:(QuotedText / Substitution / Dollar)* close:'"'? {
      if (!close) refuse("this quote is never closed", offset(), "close it, or put the word in braces");
      return closedWord("quotes", parts);
    }
  / parts:(BareText / Substitution / Dollar)+ { return word("none", parts); }

QuotedText
  = . &{ return extend(QUOTED); } { return substituteBackslashes(text()); }

BareText
  = . &{ return extend(depth > 0 ? BARE_IN_BRACKETS : BARE); } { return substituteBackslashes(text()); }

Dollar
  = "$" &{ return take(BRACED_NAME); } {
      return { type: "variable", name: text().slice(2, -1), start: offset(), end: peg$currPos };
    }
  / "$" &{ return take(NAME); } index:Index? {
      return { type: "variable", name: text().slice(1), index: index ?? undefined, start: offset(), end: peg$currPos };
    }
  / "$"

Index
  = "(" &{ return enterBrackets(); } parts:(IndexText / Substitution / Dollar)* close:")"? {
      if (!close) refuse('this "(" is never closed', offset(), 'add the ")", or put a backslash before the "$"');
      depth--;
      return parts;
    }

IndexText
  = . &{ return extend(INDEX); } { return substituteBackslashes(text()); }

// What `expr` and `subst` share with words. Any text may follow it.
Operand
  = '"' parts:(QuotedText / Substitution / Dollar)* close:'"'? {
      if (!close) refuse("this quote is never closed", offset());
      return parts;
    }
  / part:(Substitution / Dollar) { return [part]; }

Substitution
  = "[" &{ return takeShort(); } { return shortSubstitution(); }
  / "[" &{ return enterBrackets(); } commands:Script close:"]"? {
      if (!close) refuse('this "[" is never closed', offset(), 'add the "]", or write a plain bracket as [lb]');
      depth--;
      return { type: "substitution", commands, start: offset(), end: peg$currPos };
    }
