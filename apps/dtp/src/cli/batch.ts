/**
 * Readies V8 for converting many pages. Such a run lasts about a second, and half of its work would go into
 * compiling functions together with all that they call, which pays only in a program that runs for longer.
 */
export async function prepareForBatch(): Promise<void> {
  // V8 complains aloud of a flag that it does not know.
  if (Number.parseInt(process.versions.v8, 10) > 13) return;
  (await import("node:v8")).setFlagsFromString("--no-turbo-inlining");
}
