// Numbers as people write them, and as we print them: 1/3, [3.14 +/- 0.01], 1 + 2i, (1 + sqrt(5))/2.

Formula = _ @Interval _

Interval
  = center:Sum radius:(_ @Radius)? { return radius ? { type: "interval", center, radius } : center; }
  / radius:Radius { return { type: "interval", center: { type: "number", digits: "0", exponent: 0 }, radius }; }

Radius = ("+/-" / "±") _ @Sum

Sum = first:Product rest:(_ @[+-] _ @Product)* { return rest.length ? { type: "chain", first, rest } : first; }

Product = first:Signed rest:(_ @[*/] _ @Signed)* { return rest.length ? { type: "chain", first, rest } : first; }

Signed
  = "-" _ operand:Signed { return { type: "negation", operand }; }
  / "+" _ @Signed
  / Power

Power = base:Atom exponent:(_ ("^" / "**") _ @Signed)? { return exponent ? { type: "power", base, exponent } : base; }

Atom
  = first:(Number / "(" @Formula ")" / "[" @Formula "]") unit:$[ij]? {
    return unit ? { type: "chain", first, rest: [["*", { type: "name", name: "i" }]] } : first;
  }
  / name:$[a-zA-Z]+ operands:(_ "(" @Formula|1.., ","| ")")? {
    return operands ? { type: "call", name, operands } : { type: "name", name };
  }

Number = &("."? [0-9]) whole:$[0-9]* decimals:("." @$[0-9]*)? exponent:([eE] @$([+-]? [0-9]+))? {
  return { type: "number", digits: whole + (decimals ?? ""), exponent: Number(exponent ?? 0) - (decimals ?? "").length };
}

_ = [ \t\r\n]*
