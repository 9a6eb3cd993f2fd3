export { FileError } from "./file-error.ts";
export { ignoreClosedPipes, isDirectory, isFile, readTextFile, replaceFile, writeAll } from "./files.ts";
export { importPlugin, packageFile } from "./plugins.ts";
