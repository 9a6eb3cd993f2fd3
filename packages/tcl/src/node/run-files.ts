import { fstatSync, statSync } from "node:fs";
import { writeAll } from "./descriptors.ts";
import { FileError } from "./file-error.ts";
import { decodeFile, readBytes } from "./files.ts";
import { loadedPlugins } from "./plugins.ts";
import { contentOf, writeFile } from "./write-file.ts";

/** What all paths and links to one ordinary file have in common. Other things have none: a terminal is read and written. */
function identityOf(file: string | number): string | undefined {
  try {
    const stats = typeof file === "number" ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
    // Some network drives give every file the number 0.
    if (stats.isFile()) return `${stats.dev}:${stats.ino || `${stats.size}:${stats.mtimeNs}`}`;
  } catch {
    // What is not there cannot be lost.
  }
  return undefined;
}

/** Whether a path leads to the same ordinary file as another path, or a descriptor. */
export function isSameFile(a: string, b: string | number): boolean {
  const identity = identityOf(a);
  return identity !== undefined && identity === identityOf(b);
}

/** The files of one run. Every command writes through it, and it never writes over a file that the run has read. */
export class RunFiles {
  /** Looked up only once an output is found to exist, so that a build into an empty folder pays nothing. */
  private readonly pending = new Set<string>();
  /** The name of each input, by its identity. */
  private readonly inputs = new Map<string | undefined, string>();
  private readonly rewritable = new Set<string | undefined>();

  /** `standardInput` stands in for the process's own. */
  constructor(private readonly standardInput?: () => Uint8Array) {}

  /** Marks a file as an input, or standard input for `-`. The methods that read do so themselves. */
  protect(path: string): void {
    this.pending.add(path);
  }

  /** Lets an input be written, for a command whose purpose is to change that file. */
  allowRewrite(path: string): void {
    this.rewritable.add(identityOf(path));
  }

  /** Reads a file, or standard input for `-`. Throws a {@link FileError}. */
  read(path: string): Uint8Array {
    if (this.standardInput && (path === "-" || path === "/dev/stdin")) return this.standardInput();
    this.protect(path);
    return readBytes(path);
  }

  /** The same, as text. */
  readText(path: string, encoding?: string, warn?: (message: string) => void): string {
    return decodeFile(path, this.read(path), encoding, warn);
  }

  /** Writes a file, a device or what a link leads to, and makes its folder if need be. Throws a {@link FileError}. */
  write(path: string, content: string | Uint8Array, { executable = false } = {}): void {
    const bytes = typeof content === "string" ? Buffer.from(content) : content;
    writeFile(path, bytes, () => this.mayReplace(path, bytes), executable);
  }

  /** Writes to standard output, unless that is redirected to an input. Throws a {@link FileError}. */
  print(content: string | Uint8Array): void {
    const source = this.inputAt(1);
    if (source !== undefined) throw new FileError(source, "the output is redirected into its own source");
    writeAll(1, content);
  }

  /** An input that already holds these bytes is left alone: an image, say, that lies where its copy would go. */
  private mayReplace(path: string, bytes: Uint8Array): boolean {
    const source = this.inputAt(path);
    if (source === undefined) return true;
    const old = contentOf(path);
    if (old && Buffer.compare(old, bytes) === 0) return false;
    throw new FileError(path, `the output would replace its own source${source === path ? "" : `, ${source}`}`);
  }

  private inputAt(output: string | number): string | undefined {
    const identity = identityOf(output);
    if (identity === undefined || this.rewritable.has(identity)) return undefined;
    for (const path of [...loadedPlugins, ...this.pending]) {
      if (path === "-") this.inputs.set(identityOf(0), "<stdin>");
      else this.inputs.set(identityOf(path), path);
    }
    this.pending.clear();
    return this.inputs.get(identity);
  }
}
