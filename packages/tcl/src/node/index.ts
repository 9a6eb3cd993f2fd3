export { FileError } from "./file-error.ts";
export { ignoreClosedPipes, readTextFile, replaceFile } from "./files.ts";
