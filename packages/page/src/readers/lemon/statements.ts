import { closestName } from "@tcllib-ts/tcl";
import type { Source, Span } from "../../notation/source.ts";
import { parse } from "./lemon.generated.js";
import { preprocess } from "./preprocess.ts";

export interface Name {
  name: string;
  span: Span;
}

/** The statements that shape the grammar. An item of a rule is one symbol, or the tokens of `A|B`. */
export type Statement =
  | { type: "rule"; symbol: Name; items: Name[][]; span: Span }
  | { type: "token_class"; symbol: Name; tokens: Name[]; span: Span }
  | { type: "name" | "start_symbol" | "mark"; symbol: Name }
  | { type: "left" | "right" | "nonassoc" | "fallback" | "wildcard" | "token"; tokens: Name[] };

/** The directives with one argument, all of which concern the C code only. */
const CODE_DIRECTIVES = `code default_destructor default_type extra_argument extra_context free include parse_accept
  parse_failure realloc stack_overflow stack_size stack_size_limit syntax_error token_destructor token_prefix
  token_type`.split(/\s+/);
const OTHER_DIRECTIVES = "destructor fallback left name nonassoc right start_symbol token token_class type wildcard";

export function statementsOf(source: Source): Statement[] {
  const macros = source.context.optionValues("define").flatMap((list) => list.split(/[\s,]+/));
  const text = preprocess(source, new Set(macros.map((macro) => macro.replace(/=.*/, ""))));
  const checkDirective = ({ name, span }: Name): void => {
    if (CODE_DIRECTIVES.includes(name)) return;
    const meant = closestName(name, [...CODE_DIRECTIVES, ...OTHER_DIRECTIVES.split(" ")]);
    if (meant) source.fail(`unknown directive %${name}; did you mean %${meant}?`, span);
    // LEMON's ports to other languages have directives of their own for code.
    source.warn(`unknown directive %${name}; it is left out, with its argument`, span);
  };
  return parse(text, { source, checkDirective }) as Statement[];
}
