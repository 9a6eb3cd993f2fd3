// The elements of every ring, as people write them and as we print them: 1/3, a*x^2 + 1, [3.14 +/- 0.01], 1 + 2i,
// exp(-a*t)*cos(w*t). Sums and products are flat lists, so long ones stay shallow.
// start: Formula Equation

Formula = _ @Interval _

Equation = left:Formula right:("=" @Formula)? {
  return right ? { type: "chain", first: left, rest: [["-", right]] } : left;
}

Interval
  = center:Sum radius:(_ @Radius)? { return radius ? { type: "interval", center, radius } : center; }
  / radius:Radius { return { type: "interval", center: { type: "number", digits: "0", exponent: 0 }, radius }; }

Radius = ("+/" Minus / "±") _ @Sum

Sum = first:Product rest:(_ @("+" / Minus) _ @Product)* { return rest.length ? { type: "chain", first, rest } : first; }

Product = first:Signed rest:(_ @[*/] _ @Signed)* { return rest.length ? { type: "chain", first, rest } : first; }

Signed
  = Minus _ operand:Signed { return { type: "negation", operand }; }
  / "+" _ @Signed
  / Power

Power = base:Atom exponent:(_ ("^" / "**") _ @Signed)? {
  return exponent ? { type: "power", base, exponent, text: text() } : base;
}

Atom
  = operand:(Number / "(" @Formula ")" / "[" @Formula "]") unit:(@[ij] !NamePart)? {
    return unit ? { type: "imaginary", operand } : operand;
  }
  / name:$([\p{L}_] NamePart*) operands:(_ "(" @Formula|1.., ","| ")")? {
    return operands ? { type: "call", name, operands, text: text() } : { type: "name", name };
  }

Number = &("."? [0-9]) whole:$[0-9]* decimals:("." @$[0-9]*)? exponent:([eE] @Exponent)? {
  return { type: "number", digits: whole + (decimals ?? ""), exponent: (exponent ?? 0) - (decimals ?? "").length };
}

Exponent = sign:("+" / Minus)? digits:$[0-9]+ { return Number((sign ?? "") + digits); }

NamePart = [\p{L}\p{Nd}_]

// Text pasted from a typeset page has the true minus sign.
Minus = [-\u2212] { return "-"; }

_ = [\p{White_Space}\uFEFF]*
