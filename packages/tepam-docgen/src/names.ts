import { closestName } from "@tcllib-ts/tcl";

/** The one spelling of a procedure's name: no leading `::`, and one space between its words. */
export function canonicalName(name: string): string {
  return name.trim().replace(/\s+/g, " ").replace(/:{3,}/g, "::").replace(/^::/, "");
}

/** The full name of something that is named in a namespace. The global namespace is "". */
export function qualify(name: string, namespace: string): string {
  return canonicalName(isAbsolute(name) ? name : `${namespace}::${name.trim()}`);
}

export function isAbsolute(name: string): boolean {
  return name.trimStart().startsWith("::");
}

/** Whether a name is that of a command or of one of its sub-commands. */
export function belongsTo(name: string, command: string): boolean {
  return name.startsWith(command) && (name[command.length] ?? " ") === " ";
}

/** The end of a message about an unknown word. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const meant = closestName(word, candidates);
  return meant ? `; did you mean "${meant}"?` : "";
}
