// A file is written in place. So its links, owner, mode and attributes stay, its folder need not be writable, and
// there is never a draft to leave behind.
import {
  chmodSync,
  closeSync,
  constants,
  existsSync,
  ftruncateSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readlinkSync,
  realpathSync,
  rmSync,
  statSync,
} from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { writeBytes } from "./descriptors.ts";
import { FileError } from "./file-error.ts";
import { faultOfName, windowsDevice } from "./paths.ts";

const MOST_LINKS = 40;

const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/**
 * Writes a file, and makes its folder if need be. `mayReplace` is asked before an ordinary file that exists is
 * touched. After a failure, such as a full disk, the file is as it was. Throws a {@link FileError}.
 */
export function writeFile(path: string, bytes: Uint8Array, mayReplace: () => boolean, executable = false): void {
  try {
    const device = windowsDevice(path);
    const fault = device ? undefined : faultOfName(path);
    if (fault) throw new Error(fault);
    if (device) writeToDevice(device, bytes);
    else if (!create(path, bytes, executable)) writeToExisting(path, bytes, mayReplace, executable);
  } catch (error) {
    throw error instanceof FileError ? error : FileError.from(path, "write", error);
  }
}

/** Returns false if the name is taken. */
function create(path: string, bytes: Uint8Array, executable: boolean): boolean {
  const open = (): number => openSync(path, "wx", executable ? 0o777 : 0o666);
  let descriptor: number;
  try {
    descriptor = open();
  } catch (error) {
    if (codeOf(error) === "EEXIST" || existsSync(path)) return false;
    if (codeOf(error) !== "ENOENT" || existsSync(dirname(path))) throw error;
    mkdirSync(dirname(path), { recursive: true });
    return create(path, bytes, executable);
  }
  try {
    closing(descriptor, () => writeBytes(descriptor, bytes));
  } catch (error) {
    rmSync(path, { force: true });
    throw error;
  }
  return true;
}

function writeToExisting(path: string, bytes: Uint8Array, mayReplace: () => boolean, executable: boolean): void {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats?.isFile() && !mayReplace()) return;
  const target = endOfLinks(path);
  if (typeof target === "number") writeBytes(target, bytes);
  else if (!stats) {
    if (!create(target, bytes, executable)) throw new Error("another program is writing it");
  } else if (!stats.isFile()) writeToDevice(path, bytes);
  // Asked here, since the system would let root through.
  else if ((stats.mode & 0o222) === 0) throw new Error("the file is read-only");
  else {
    overwrite(path, bytes, stats.size);
    const mode = stats.mode | ((stats.mode & 0o444) >> 2);
    if (executable && mode !== stats.mode) chmodSync(path, mode);
  }
}

/**
 * Where a chain of links ends, though nothing may be there yet. For a name such as /dev/stdout, that is one of our own
 * descriptors: to open it anew would lose its position, and what others have written to it.
 */
function endOfLinks(start: string): string | number {
  let path = start;
  for (let step = 0; step < MOST_LINKS; step++) {
    const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
    if (!isLink && !path.startsWith("/dev/fd/")) break;
    const folder = realpathSync.native(dirname(path));
    const [, owner, descriptor] =
      /^\/(?:dev|proc\/(\d+)(?:\/task\/\d+)?)\/fd\/(\d+)$/.exec(join(folder, basename(path))) ?? [];
    if (descriptor) return owner === undefined || Number(owner) === process.pid ? Number(descriptor) : path;
    path = resolve(folder, readlinkSync(path));
  }
  return path;
}

function writeToDevice(path: string, bytes: Uint8Array): void {
  const descriptor = openSync(path, constants.O_WRONLY);
  closing(descriptor, () => writeBytes(descriptor, bytes));
}

function overwrite(path: string, bytes: Uint8Array, oldLength: number): void {
  const old = contentOf(path);
  // Not truncated first: the old text keeps its room on the disk until the new one is there.
  const descriptor = openSync(path, constants.O_WRONLY);
  closing(descriptor, () => {
    try {
      writeBytes(descriptor, bytes, 0);
    } catch (error) {
      ftruncateSync(descriptor, oldLength);
      if (old) writeBytes(descriptor, old, 0);
      throw error;
    }
    if (bytes.length < oldLength) ftruncateSync(descriptor, bytes.length);
  });
}

/** A file's bytes, unless it cannot be read. */
export function contentOf(path: string): Uint8Array | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

function closing(descriptor: number, work: () => void): void {
  try {
    work();
  } finally {
    closeSync(descriptor);
  }
}
