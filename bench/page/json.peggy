// JSON as one would write it for Peggy: no cache, and actions that build the value.
Text    = Blanks @Value
Value   = @(Object / Array / String / Number / Word) Blanks
Object  = "{" Blanks members:Member|.., "," Blanks| "}" { return Object.fromEntries(members); }
Member  = @String Blanks ":" Blanks @Value
Array   = "[" Blanks @Value|.., "," Blanks| "]"
String  = '"' parts:($[^"\\\0-\x1f]+ / Escape)* '"' { return parts.join(""); }
Escape  = "\\" (["\\/bfnrt] / "u" [0-9a-fA-F]|4|) { return JSON.parse(`"${text()}"`); }
Number  = "-"? ("0" / [1-9] [0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)? { return Number(text()); }
Word    = "true" { return true; } / "false" { return false; } / "null" { return null; }
Blanks  = [ \t\n\r]*
