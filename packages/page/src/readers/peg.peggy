// The notation of tcllib's page and pt. A rule that ends in `fail` or `expect` names a mistake where it is made.
// `options.source` is the Source of the text, and `options.model` has what peg.ts passes in.

{
  const { source, model } = options;
  const here = () => source.position(range());
  const fail = (text, span = range()) => source.fail(text, span);
  const expect = (what) => source.expected(what, range().end);
  let depth = 0;
}

// With a name in quotes, Peggy does not collect what it expected, which is never shown.
Grammar "grammar"
  = _ Header name:GrammarName start:Start rules:Rule* Footer { return { name, start, rules }; }

Header
  = "PEG" !NamePart _
  / "" { expect('"PEG NAME (START)", with which a grammar begins'); }

GrammarName
  = @Name _
  / "" { expect("the grammar's name"); }

Start
  = @Group _
  / "" { expect("the start expression, in parentheses"); }

Footer
  = "END" !NamePart _ (";" / "" { expect('";" after "END"'); }) _ (!. / "" { expect('nothing after "END;"'); })
  / "" { expect('a rule, or "END;"'); }

Rule
  = !("END" !NamePart _ !"<-") mode:Mode symbol:Symbol _ Arrow expression:Choice RuleEnd {
      return { name: symbol.name, mode, expression, position: symbol.position };
    }

Mode
  = keyword:$("void" / "leaf" / "match") _ ":" _ &(Name _ "<-") { return keyword === "void" ? "discard" : keyword; }
  / keyword:$[A-Za-z]+ _ ":" [ \t]+ &(Name _ "<-") { fail(`unknown mode "${keyword}"; the modes are void, leaf and match`); }
  / "" { return "value"; }

Arrow
  = "<-" _
  / "" { expect('"<-" after the name of the rule'); }

RuleEnd
  = ";" _
  / &NextRule { expect('";" at the end of the rule before'); }
  / "" { expect('more of the expression, or ";"'); }

NextRule
  = (("void" / "leaf" / "match") _ ":" _)? Name _ "<-"
  / "END" _ ";" _ !.

Choice
  = items:Sequence|1.., "/" _| { return model.choice(items, model.across(items)); }

Sequence
  = items:(@Prefixed _)+ { return model.sequence(items, model.across(items)); }
  / "" { expect("an expression (the empty one is written '')"); }

Prefixed
  = sign:[&!] _ operand:(Suffixed / "" { expect("a symbol, a string, a class or a group"); }) {
      return { type: sign === "&" ? "and" : "not", operand, position: here() };
    }
  / Suffixed

Suffixed
  = operand:Primary type:(_ @Suffix)? { return type ? { type, operand, position: here() } : operand; }

Suffix
  = "?" { return "optional"; }
  / "*" { return "star"; }
  / "+" { return "plus"; }

Primary
  = Literal
  / Group
  / Set
  / "<" name:$[A-Za-z]+ ">" { return { type: "class", name: model.className(name, range()), position: here() }; }
  / "." { return { type: "any", position: here() }; }
  / &NamePart !NextRule @Symbol

Group
  = open:Open _ inner:Choice close:(")" { return true; } / "" { return range().end; }) {
      if (close !== true) source.expected(`")" to close the "(" of line ${open.start.line}`, close);
      depth--;
      return inner;
    }

Open
  = "(" { return ++depth > model.maxDepth ? fail(model.tooDeep) : here(); }

Symbol
  = name:Name { return { type: "nonterminal", name, position: here() }; }

// An escape in a name is this project's addition, so that every name of a container can be written.
Name
  = ![\p{Nd}] parts:NamePart+ { return parts.join(""); }

NamePart
  = [\p{L}\p{Nd}_:]
  / Unicode

Literal
  = "'" items:(!"'" @Terminal)* "'" { return model.literal(items, range()); }
  / '"' items:(!'"' @Terminal)* '"' { return model.literal(items, range()); }
  / ['"] { fail("this string is never closed"); }

Set
  = "[" items:(!"]" @Member)* "]" { return model.set(items, range()); }
  / "[" { fail("this class is never closed"); }

// tcllib reads the "-]" of [+-] as a range up to "]", and runs on. Here it is one only if the class soon ends again.
Member
  = from:Character "-" (!"]" / &("]" [^ \t\n['"\]]* "]")) to:Character { return { type: "range", from, to, position: here() }; }
  / Terminal

Terminal
  = value:Character { return { type: "terminal", value, position: here() }; }

Character
  = [^\\]u
  / "\\" letter:[nrt] { return { n: "\n", r: "\r", t: "\t" }[letter]; }
  / "\\" @['"[\]\\\-]
  / "\\" digits:$([0-3] [0-7] [0-7] / [0-7] [0-7]?) { return String.fromCharCode(Number.parseInt(digits, 8)); }
  / $("\\u" [dD] [89abAB] Hex Hex "\\u" [dD] [c-fC-F] Hex Hex) { return JSON.parse(`"${text()}"`); }
  / Unicode
  / "\\" .? { fail(`unknown escape "${text()}"; use \\n \\r \\t \\' \\" \\[ \\] \\\\, an octal number, or \\uXXXX`); }

Unicode
  = "\\u" digits:$Hex|1..4| { return String.fromCharCode(Number.parseInt(digits, 16)); }

Hex
  = [0-9a-fA-F]

_
  = [\p{White_Space}\ufeff]* ("#" [^\n]* [\p{White_Space}\ufeff]*)*
