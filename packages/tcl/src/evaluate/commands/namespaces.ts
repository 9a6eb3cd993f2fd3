// A namespace is only a prefix of names: its commands and variables lie among the global ones.
import { ensemble, type Table } from "../table.ts";
import { Frame, qualifiersOf, tailOf } from "../variables.ts";
import { concat } from "./lists.ts";

const ABSENT = "children code delete ensemble forget import inscope origin parent path unknown upvar which";

export function namespaceCommands(): Table {
  const subcommands: Table = {
    "eval name arg ?arg...?": (tcl, args) => {
      const [name, ...words] = args;
      const namespace = tcl.frame.qualify(name).replace(/::+$/, "");
      tcl.budget.spend(namespace.length ** 2);
      for (let made = namespace; made !== ""; made = qualifiersOf(made)) tcl.namespaces.add(made);
      const frame = new Frame(tcl.frame, ["namespace", "eval", ...args], namespace, false);
      return tcl.inFrame(frame, () => tcl.evaluate(words.length === 1 ? words[0] : concat(tcl, words)));
    },
    current: (tcl) => `::${tcl.frame.namespace}`,
    "exists name": (tcl, [name]) => tcl.namespaces.has(tcl.frame.qualify(name)),
    // Nothing can import, so the patterns need not be kept.
    "export pattern ?pattern ...?": () => "",
    "qualifiers string": (_, [name]) => qualifiersOf(name),
    "tail string": (_, [name]) => tailOf(name),
  };
  return ensemble("namespace", subcommands, ABSENT);
}
