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
