export { readSome, writeAll } from "./descriptors.ts";
export { FileError } from "./file-error.ts";
export { isDirectory, isFile, readBytes, readTextFile } from "./files.ts";
export { Exclusions, isInside } from "./paths.ts";
export { importPlugin, packageFile } from "./plugins.ts";
export { isSameFile, RunFiles } from "./run-files.ts";
export { contentOf } from "./write-file.ts";
