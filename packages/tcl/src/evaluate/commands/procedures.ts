import { asCompletion, Completion, fail, leaveProcedure, RETURN, unavailable, wrongArguments } from "../completion.ts";
import { type Definition, ELEMENT_COST, type Interpreter } from "../interpreter.ts";
import type { Table } from "../table.ts";
import { Frame, qualifiersOf, unqualified } from "../variables.ts";
import { concat } from "./lists.ts";
import { frameAt, isLevel } from "./variables.ts";

export function procedureCommands(): Table {
  return {
    "proc name args body": (tcl, [name, parameters, body]) => {
      const full = tcl.frame.qualify(name);
      tcl.defined.set(full, procedure(tcl, parameters, body, qualifiersOf(full)));
      return "";
    },
    "apply lambdaExpr ?arg ...?": (tcl, [lambda, ...args]) => {
      const parts = tcl.split(lambda);
      if (parts.length < 2 || parts.length > 3) fail(`can't interpret "${lambda}" as a lambda expression`);
      return procedure(tcl, parts[0], parts[1], unqualified(parts[2] ?? ""))(tcl, args, "apply lambdaExpr");
    },
    "uplevel ?level? command ?arg ...?": (tcl, args) => {
      const [level, ...words] = args.length > 1 && isLevel(args[0]) ? args : ["1", ...args];
      return tcl.inFrame(frameAt(tcl, level), () => tcl.evaluate(words.length === 1 ? words[0] : concat(tcl, words)));
    },
    "tailcall command ?arg ...?": (tcl, [name, ...args]) => {
      const caller = tcl.frame.caller ?? fail("tailcall can only be called from a proc, lambda or method");
      const command = tcl.frame.namespace === "" ? name : `::${tcl.commandName(name)}`;
      throw new Completion(
        RETURN,
        tcl.inFrame(caller, () => tcl.invoke(command, args)),
      );
    },
    "rename oldName newName": (tcl, [from, to]) => {
      const definition = tcl.findCommand(from) ?? fail(`can't rename "${from}": command doesn't exist`);
      const full = tcl.frame.qualify(to);
      if (tcl.findCommand(`::${full}`)) fail(`can't rename to "${to}": command already exists`);
      tcl.defined.set(tcl.commandName(from), undefined);
      if (to !== "") tcl.defined.set(full, definition);
      return "";
    },
    "interp subcommand ?arg ...?": (tcl, [subcommand, from, name, to, target, ...first]) => {
      if (subcommand !== "alias" || from !== "" || to !== "" || target === undefined) unavailable("interp");
      tcl.defined.set(unqualified(name), (_, args) => tcl.invoke(target, [...first, ...args]));
      return name;
    },
  };
}

function procedure(definer: Interpreter, parameterList: string, body: string, namespace: string): Definition {
  const parameters = definer.split(parameterList).map((parameter) => {
    definer.budget.step();
    const fields = definer.split(parameter);
    if (!fields[0]) fail("argument with no name");
    if (fields.length > 2) fail(`too many fields in argument specifier "${parameter}"`);
    return fields;
  });
  const takesRest = parameters.at(-1)?.[0] === "args";
  if (takesRest) parameters.pop();
  const least = parameters.findLastIndex((fields) => fields.length === 1) + 1;

  const call: Definition = (tcl, args, name) => {
    tcl.budget.spend(ELEMENT_COST * (parameters.length + 1) + parameterList.length / 8);
    if (args.length < least || (args.length > parameters.length && !takesRest)) {
      const usage = parameters.map((fields) => (fields.length === 1 ? fields[0] : `?${fields[0]}?`));
      wrongArguments([name, ...usage, ...(takesRest ? ["?arg ...?"] : [])].join(" "));
    }
    const caller = tcl.frame;
    const frame = new Frame(caller, [name, ...args], namespace);
    for (let at = 0; at < parameters.length; at++) frame.reach(parameters[at][0]).value = args[at] ?? parameters[at][1];
    if (takesRest) frame.reach("args").value = tcl.list(args.slice(parameters.length));
    tcl.frame = frame;
    try {
      return tcl.evaluate(body);
    } catch (thrown) {
      return leaveProcedure(asCompletion(thrown));
    } finally {
      tcl.frame = caller;
    }
  };
  call.source = { parameters: parameterList, body };
  return call;
}
