import { substituteBackslashes } from "../../backslash.ts";
import { canonicalEncoding, EncodingError } from "../../decode.ts";
import { formatValues } from "../../format.ts";
import { parseOperand } from "../../script/parse.ts";
import { BREAK, CONTINUE, ERROR, fail, unavailable, wrongArguments } from "../completion.ts";
import { ELEMENT_COST, type Interpreter } from "../interpreter.ts";
import { ensemble, type Table } from "../table.ts";
import { takeOptions } from "../values.ts";

const SUBST = "subst ?-nobackslashes? ?-nocommands? ?-novariables? string";

/** What starting the parser counts toward the budget. */
const OPERAND_COST = 200;

export function textCommands(): Table {
  const encodings: Table = {
    "convertfrom ?encoding? data": (tcl, args) => {
      const [encoding, data] = encodingAndText(tcl, args);
      if (encoding === "windows-1252" && !/[\x80-\x9f]/.test(data)) return data;
      return new TextDecoder(encoding).decode(Uint8Array.from(data, (byte) => byte.charCodeAt(0)));
    },
    "convertto ?encoding? data": (tcl, args) => {
      const [encoding, text] = encodingAndText(tcl, args);
      if (encoding !== "utf-8") unavailable(`encoding convertto ${args[0]}`);
      return Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join("");
    },
  };
  return {
    "format formatString ?arg ...?": (tcl, [template, ...values]) => {
      tcl.budget.spend(2 * template.length);
      return formatValues(template, values, tcl.budget.spend);
    },
    [SUBST]: subst,
    ...ensemble("encoding", encodings, "dirs names system"),
  };
}

function encodingAndText(tcl: Interpreter, args: readonly string[]): [string, string] {
  const text = args[args.length - 1];
  tcl.budget.spend(1000 + 2 * ELEMENT_COST * text.length);
  try {
    return [args.length === 2 ? canonicalEncoding(args[0]) : "utf-8", text];
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    return fail(`unknown encoding "${args[0]}"`);
  }
}

function subst(tcl: Interpreter, args: readonly string[]): string {
  const [options, [text, ...extra]] = takeOptions(args, "-nobackslashes -nocommands -novariables", 1);
  if (extra.length > 0) wrongArguments(SUBST);
  const hasBackslashes = !options.has("-nobackslashes");
  const openers = (options.has("-nocommands") ? "" : "[") + (options.has("-novariables") ? "" : "$");
  tcl.budget.spend(4 * text.length);
  let result = "";
  for (let at = 0; at < text.length; ) {
    const start = at;
    while (at < text.length && !openers.includes(text[at])) at += hasBackslashes && text[at] === "\\" ? 2 : 1;
    result += hasBackslashes ? substituteBackslashes(text.slice(start, at)) : text.slice(start, at);
    if (at >= text.length) break;
    const { parts, end } = parseOperand(text, at);
    tcl.budget.spend(OPERAND_COST + 20 * (end - at));
    at = end;
    const ending = tcl.attempt(() => tcl.partAmidText(parts[0], text));
    if (ending.code === ERROR) throw ending;
    if (ending.code === BREAK) break;
    tcl.budget.spend(ending.value.length);
    if (ending.code !== CONTINUE) result += ending.value;
  }
  return result;
}
