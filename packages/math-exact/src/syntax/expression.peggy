// Ring elements as people write them: 1/3, 0.1, a*x^2 + 1. Sums and products are flat lists, so long ones stay shallow.
// start: Entry Equation

Entry = _ @Sum _

Equation = left:Entry right:("=" @Entry)? {
  return right ? { type: "chain", first: left, rest: [["-", right]] } : left;
}

Sum = first:Product rest:(_ @("+" / Minus) _ @Product)* { return rest.length ? { type: "chain", first, rest } : first; }

Product = first:Signed rest:(_ @[*/] _ @Signed)* { return rest.length ? { type: "chain", first, rest } : first; }

Signed
  = Minus _ operand:Signed { return { type: "negation", operand }; }
  / "+" _ @Signed
  / Power

Power = base:Atom exponent:(_ ("^" / "**") _ @Signed)? { return exponent ? { type: "power", base, exponent } : base; }

Atom = Number / Name / "(" @Entry ")"

Number = &("."? [0-9]) whole:$[0-9]* decimals:("." @$[0-9]*)? exponent:([eE] @$([+-]? [0-9]+))? {
  return { type: "number", digits: whole + (decimals ?? ""), exponent: Number(exponent ?? 0) - (decimals ?? "").length };
}

Name = name:$([\p{L}_] [\p{L}\p{Nd}_]*) { return { type: "name", name }; }

// Text pasted from a typeset page has the true minus sign.
Minus = [-\u2212] { return "-"; }

_ = [\p{White_Space}\uFEFF]*
