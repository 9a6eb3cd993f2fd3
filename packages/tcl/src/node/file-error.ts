import { LocatedError } from "../diagnostic.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "no such file or directory",
  EISDIR: "it is a directory",
  ENOTDIR: "a part of the path is not a directory",
  EEXIST: "a part of the path is a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  ELOOP: "its links form a loop",
  ENAMETOOLONG: "the name is too long",
  ERR_INVALID_ARG_VALUE: "the name holds a NUL character",
};

/** A fault of a file that a user named. The message is ready to show: `path:line: error: reason`. */
export class FileError extends LocatedError {
  override readonly name = "FileError";

  constructor(
    readonly path: string,
    readonly reason: string,
    readonly line?: number,
    /** The system's error code, such as `ENOENT`. */
    readonly code?: string,
  ) {
    super([{ severity: "error", reason, file: path, line: line || undefined }]);
  }

  /** Puts a system error into plain words. */
  static from(path: string, verb: string, error: unknown): FileError {
    const { code, message } = error as { code?: string; message: string };
    return new FileError(path, `cannot ${verb}: ${CAUSES[code ?? ""] ?? message}`, undefined, code);
  }
}
