export { FileError } from "./file-error.ts";
export { ignoreClosedPipes, isDirectory, isFile, readTextFile, replaceFile } from "./files.ts";
export { importPlugin, packageFile } from "./plugins.ts";
