/**
 * Readies V8 for converting many pages. Such a run lasts about a second, and half of its work would go into
 * thorough optimization, which pays only in a program that runs for longer.
 */
export function prepareForBatch(): void {
  // Measured on Node 20's V8. Others have other compilers, and complain aloud of a flag that they do not know.
  if (!process.versions.v8.startsWith("11.")) return;
  const v8 = process.getBuiltinModule?.("node:v8");
  for (const step of ["inlining", "escape", "load-elimination", "loop-peeling"])
    v8?.setFlagsFromString(`--no-turbo-${step}`);
}
