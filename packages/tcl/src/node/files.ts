import * as fs from "node:fs";
import { dirname } from "node:path";
import { decodeText, EncodingError } from "../decode.ts";
import { FileError } from "./file-error.ts";

/** Reads a file, or standard input for `-`, through {@link decodeText}. Throws a {@link FileError}. */
export function readTextFile(path: string, encoding?: string, warn?: (message: string) => void): string {
  const name = path === "-" ? "<stdin>" : path;
  try {
    const bytes = path === "-" ? readStandardInput() : fs.readFileSync(path);
    return decodeText(bytes, encoding, (reason) => warn?.(`${name}: warning: ${reason}`));
  } catch (error) {
    if (error instanceof EncodingError) throw new FileError(name, error.message, error.line);
    throw FileError.from(name, "read", error);
  }
}

function readStandardInput(): Uint8Array {
  const chunks: Uint8Array[] = [];
  for (;;) {
    const chunk = Buffer.allocUnsafe(1 << 16);
    try {
      const length = fs.readSync(0, chunk);
      if (length === 0) return Buffer.concat(chunks);
      chunks.push(chunk.subarray(0, length));
    } catch (error) {
      waitIfBusy(error);
    }
  }
}

/** A parent may have left a pipe non-blocking. Any other error is thrown on. */
function waitIfBusy(error: unknown): void {
  if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/**
 * Writes to standard output (1) or standard error (2), without the cost of setting up their streams.
 * A reader that stops early, as in `command | head`, is no error. Throws a {@link FileError}.
 */
export function writeAll(descriptor: 1 | 2, text: string): void {
  // Only the stream can show Unicode on a Windows console.
  if (process.platform === "win32" && fs.fstatSync(descriptor).isCharacterDevice()) {
    (descriptor === 1 ? process.stdout : process.stderr).write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let done = 0; done < bytes.length; ) {
    try {
      done += fs.writeSync(descriptor, bytes, done);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EAGAIN") waitIfBusy(error);
      else if (code === "EPIPE" || descriptor === 2) return;
      else throw FileError.from("<stdout>", "write", error);
    }
  }
}

/**
 * Writes a file so that it has either its old content or all of the new, and makes its folder if need be.
 * A link and the file's mode are kept. Throws a {@link FileError}.
 */
export function replaceFile(path: string, content: string | Uint8Array, mode?: number): void {
  try {
    const existing = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a named pipe, such as /dev/null, must be written to and not replaced.
    if (existing && !existing.isFile()) fs.writeFileSync(path, content);
    else writeThenRename(existing ? fs.realpathSync.native(path) : path, content, mode ?? existing?.mode);
  } catch (error) {
    throw FileError.from(path, "write", error);
  }
}

function writeThenRename(path: string, content: string | Uint8Array, mode?: number): void {
  const folder = dirname(path);
  if (!fs.existsSync(folder)) fs.mkdirSync(folder, { recursive: true });
  const draft = `${folder}/.draft-${process.pid}`;
  try {
    fs.writeFileSync(draft, content);
    if (mode !== undefined) fs.chmodSync(draft, mode);
    fs.renameSync(draft, path);
  } catch (error) {
    fs.rmSync(draft, { force: true });
    throw error;
  }
}

/** Spelled out, so that users of our declarations need not have Node's. */
interface Stream {
  on(event: "error", listener: (error: Error & { code?: string }) => void): unknown;
}

/** Makes a reader that stops early, as in `command | head`, no error. */
export function ignoreClosedPipes(stream: Stream): void {
  stream.on("error", (error) => {
    if (error.code === "EPIPE") return;
    process.exitCode = 1;
    if (stream !== process.stderr) process.stderr.write(`${FileError.from("<stdout>", "write", error).message}\n`);
  });
}

function statOf(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Devices and pipes are not files here: reading one might never end. */
export function isFile(path: string): boolean {
  return statOf(path)?.isFile() ?? false;
}

export function isDirectory(path: string): boolean {
  return statOf(path)?.isDirectory() ?? false;
}
