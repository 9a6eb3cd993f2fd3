import { closestName } from "@tcllib-ts/tcl";

/** Whether a name is that of a command or of one of its sub-commands. */
export function belongsTo(name: string, command: string): boolean {
  return name.startsWith(command) && (name[command.length] ?? " ") === " ";
}

/** The end of a message about an unknown word. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const meant = closestName(word, candidates);
  return meant ? `; did you mean "${meant}"?` : "";
}
