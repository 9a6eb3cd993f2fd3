// start: Statements Condition
// LEMON's grammar files, after the %if lines have been applied. `options.source` is the Source of the text.

{
  const { source, isDefined, checkDirective } = options;
  const fail = (text) => source.fail(text, range());
  const expect = (what) => source.expected(what, range().end);
  let hasRule = false;
}

Statements
  = _ statements:(@Statement _)* (!. / "" { expect('a rule, or a directive that starts with "%"'); }) {
      return statements.filter(Boolean);
    }

Statement
  = Rule
  / "%" _ @Directive
  / statement:(Code { return null; } / Precedence) {
      return hasRule ? statement : fail("there is no rule before this that it could belong to");
    }

Rule
  = symbol:Symbol _ Alias? ("::=" / "" { expect('"::="'); }) _ items:(@Item _ Alias?)* Period {
      hasRule = true;
      return { type: "rule", symbol, items, span: range() };
    }

Item
  = @Symbol|1.., _ [|/] _| !(_ Alias? "::=")

Alias
  = "(" _ (Symbol / "" { expect("a label"); }) _ (")" / "" { expect('")"'); }) _

Precedence
  = "[" _ symbol:(Symbol / "" { expect("the token whose precedence the rule has"); }) _ ("]" / "" { expect('"]"'); }) {
      return { type: "mark", symbol };
    }

Period
  = "."
  / "" { expect('"." at the end of the rule or list'); }

Directive
  = type:$("name" / "start_symbol") !Letter _ symbol:Argument { return { type, symbol }; }
  / "token_class" !Letter _ symbol:Name _ tokens:(([|/] _)? @Listed _)* Period {
      return { type: "token_class", symbol, tokens, span: range() };
    }
  / type:$("left" / "right" / "nonassoc" / "fallback" / "wildcard" / "token") !Letter _ tokens:(@Listed _)* Period {
      return { type, tokens };
    }
  / "include" _ "<" file:$[^>\n]* (">" / "" { expect('">" after the name of the file'); }) {
      if (/\.(?:yy?|lemon)$/.test(file)) source.warn("%include takes C code, so no rules are read from this file; paste them in", range());
      return null;
    }
  / ("type" / "destructor") !Letter _ Name _ Argument { return null; }
  / word:Name _ &{ checkDirective(word); return true; } Argument { return null; }

Listed
  = @Symbol !(_ Alias? "::=")

Name
  = Symbol
  / "" { expect("a name"); }

Argument
  = (Code / '"' [^"]* '"') { return { name: text().slice(1, -1).trim(), span: range() }; }
  / Letter+ { return { name: text(), span: range() }; }
  / "" { expect("a word, a string or code in braces"); }

Symbol
  = [A-Za-z] Letter* { return { name: text(), span: range() }; }

Letter
  = [A-Za-z0-9_]

Code
  = "{" depth:("" { return { open: 1 }; }) (&{ return depth.open > 0; } step:CodePiece &{ depth.open += step; return true; })*
    &{ return depth.open === 0; }
  / "{" { fail("this code is never closed; look for an unmatched brace or quote in it"); }

// How a piece of C changes the depth of braces.
CodePiece
  = "{" { return 1; }
  / "}" { return -1; }
  / ([^{}'"/]+ / Comment / "/" / "'" ("\\" . / [^'\\])* "'" / '"' ("\\" . / [^"\\])* '"') { return 0; }

Comment
  = "//" [^\n]*
  / "/*" (!"*/" .)* "*/"
  / "/*" { fail("this comment is never closed"); }

_
  = ([ \t\n\f\v\u00a0] / Comment)*

// As in LEMON, && and || bind alike, and group to the right.
Condition
  = _ @Chain _

Chain
  = left:Term rest:(_ @("||" / "&&") _ @Chain)? { return !rest ? left : rest[0] === "||" ? left || rest[1] : left && rest[1]; }

Term
  = "!" _ value:Term { return !value; }
  / "(" @Condition ")"
  / name:$Letter+ { return isDefined(name); }
