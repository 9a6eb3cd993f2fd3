// JSON with the place of every value, and with repeated keys kept: JSON.parse gives neither.
// The node types are in json-datum.ts. No rule backtracks: a fault is refused where it is met.

{{
const SPACE = /[ \t\n\r]*/y;
// Peggy counts the braces in code, even within strings.
const CLOSING_BRACE = '"\x7d"';
const CHARACTERS = /[^"\\\0-\x1f]+/y;
}}

{
const { worded } = options;
let depth = 0;

const commaOr = (closer) => worded("part.either")`${'","'} or ${closer}`;

// Peggy tests a character class one character at a time; a sticky expression takes a whole run several times faster.
function take(pattern, from = peg$currPos) {
  pattern.lastIndex = from;
  if (!pattern.test(input)) return false;
  peg$currPos = pattern.lastIndex;
  return true;
}

function node(type, value) {
  return { type, value, start: offset(), end: peg$currPos };
}

function missing(wanted) {
  options.refuse(worded("serialization.json")`this is not JSON: expected ${wanted}`, peg$currPos);
}

function descend() {
  if (++depth > options.maxDepth) options.refuse(worded("serialization.json.depth")`JSON nests deeper than ${options.maxDepth} levels`, peg$currPos - 1);
  return true;
}
}

Document
  = _ @Value _ (!. / &{ missing(worded("serialization.json.end")`the end of the text`); })

Value
  = String
  / "{" &{ return descend(); } _ members:(&"}" { return []; } / Member|1.., "," _|) ("}" / &{ missing(commaOr(CLOSING_BRACE)); }) {
      depth--;
      return node("object", members);
    }
  / "[" &{ return descend(); } _ items:(&"]" { return []; } / (@Value _)|1.., "," _|) ("]" / &{ missing(commaOr('"]"')); }) {
      depth--;
      return node("array", items);
    }
  / "-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { return node("number", text()); }
  / ("true" / "false" / "null") { return node("literal", text()); }
  / &{ missing(worded("serialization.json.value")`a value`); }

Member
  = @(String / &{ missing(worded("serialization.json.key")`a key in double quotes`); }) _ (":" / &{ missing('":"'); }) _ @Value _

String
  = '"' (. &{ return take(CHARACTERS, peg$currPos - 1); } / Escape)* ('"' / &{ missing(worded("serialization.json.quote")`a closing quote`); }) {
      return node("string", JSON.parse(text()));
    }

Escape
  = "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4| / &{ missing(worded("serialization.json.escape")`an escape such as \\n or \\u00e9`); })

_
  = &{ return take(SPACE); }
