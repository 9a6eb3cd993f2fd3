// Blocking reads and writes on open descriptors, without the cost of setting up Node's streams.
import { fstatSync, readSync, writeSync } from "node:fs";
import { FileError } from "./file-error.ts";

/** A parent may have left a pipe non-blocking. Any other error is thrown on. */
function waitIfBusy(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** The next bytes that arrive, or none at the end. */
export function readSome(descriptor: number): Uint8Array {
  const chunk = Buffer.allocUnsafe(1 << 16);
  for (;;) {
    try {
      return chunk.subarray(0, readSync(descriptor, chunk));
    } catch (error) {
      // On Windows, the end of a pipe is an error.
      if ((error as NodeJS.ErrnoException).code === "EOF") return chunk.subarray(0, 0);
      waitIfBusy(error);
    }
  }
}

/** All the bytes that are still to come. */
export function readToEnd(descriptor: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (let chunk = readSome(descriptor); chunk.length > 0; chunk = readSome(descriptor)) chunks.push(chunk);
  return Buffer.concat(chunks);
}

/** Writes all the bytes, at `position` or else where the descriptor stands. A reader that stops early is no error. */
export function writeBytes(descriptor: number, bytes: Uint8Array, position?: number): void {
  for (let done = 0; done < bytes.length; ) {
    try {
      done += writeSync(descriptor, bytes, done, bytes.length - done, position === undefined ? null : position + done);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === "EPIPE") return;
      waitIfBusy(error);
    }
  }
}

/** Writes to standard output (1) or standard error (2). Throws a {@link FileError}. */
export function writeAll(descriptor: 1 | 2, content: string | Uint8Array): void {
  // Only the stream can show Unicode on a Windows console.
  if (process.platform === "win32" && fstatSync(descriptor).isCharacterDevice()) {
    (descriptor === 1 ? process.stdout : process.stderr).write(content);
    return;
  }
  try {
    writeBytes(descriptor, typeof content === "string" ? Buffer.from(content) : content);
  } catch (error) {
    if (descriptor === 1) throw FileError.from("<stdout>", "write", error);
  }
}
