import type { Budget } from "./budget.ts";
import { arrayCommands } from "./commands/arrays.ts";
import { controlCommands } from "./commands/control.ts";
import { dictCommands } from "./commands/dicts.ts";
import { errorCommands } from "./commands/errors.ts";
import { infoCommands } from "./commands/info.ts";
import { listCommands } from "./commands/lists.ts";
import { mathCommands } from "./commands/math.ts";
import { namespaceCommands } from "./commands/namespaces.ts";
import { procedureCommands } from "./commands/procedures.ts";
import { regexpCommands } from "./commands/regexps.ts";
import { scanCommands } from "./commands/scan.ts";
import { sortCommands } from "./commands/sort.ts";
import { stringCommands } from "./commands/strings.ts";
import { textCommands } from "./commands/text.ts";
import { variableCommands } from "./commands/variables.ts";
import { type Definition, type Host, Interpreter } from "./interpreter.ts";
import { define } from "./table.ts";

let core: ReadonlyMap<string, Definition> | undefined;

/** Made on first use: most runs compute nothing. */
function coreCommands(): ReadonlyMap<string, Definition> {
  core ??= new Map(
    [
      arrayCommands,
      controlCommands,
      dictCommands,
      errorCommands,
      infoCommands,
      listCommands,
      mathCommands,
      namespaceCommands,
      procedureCommands,
      regexpCommands,
      scanCommands,
      sortCommands,
      stringCommands,
      textCommands,
      variableCommands,
    ].flatMap((table) => define(table())),
  );
  return core;
}

/** An interpreter of Tcl's pure core: the commands whose results depend on nothing but the script. */
export function createInterpreter(budget: Budget, host: Host = {}): Interpreter {
  return new Interpreter(coreCommands(), budget, host);
}
