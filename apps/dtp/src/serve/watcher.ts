import { relative, resolve, sep } from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { report } from "../cli/terminal.ts";

/** An editor's save is often several steps. This also outlasts the time in which chokidar drops repeated changes. */
const SETTLE_MS = 80;
const UNWATCHED = /^\.(?!\.$)|^node_modules$|~$/;

/** Calls back after changes to a folder, or to files elsewhere that its pages need. */
export class Watcher {
  private readonly folder: string;
  private readonly needed = new Set<string>();
  private watcher?: FSWatcher;
  private timer?: NodeJS.Timeout;

  constructor(
    input: string,
    private readonly onChange: (path: string) => void,
  ) {
    this.folder = resolve(input);
  }

  async start(dependencies: Iterable<string>): Promise<void> {
    const paths = [this.folder, ...this.adopt(dependencies)];
    const watcher = watch(paths, { ignoreInitial: true, ignored: (path) => this.isIgnored(resolve(path)) });
    this.watcher = watcher;
    watcher.on("error", (error) => report(`warning: some changes may be missed: ${(error as Error).message}`));
    watcher.on("all", (_, path) => {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.onChange(relative("", path) || "."), SETTLE_MS);
    });
    await new Promise<void>((done) => watcher.once("ready", done));
  }

  follow(dependencies: Iterable<string>): void {
    const added = this.adopt(dependencies);
    if (added.length > 0) this.watcher?.add(added);
  }

  /** Returns those that watching the folder does not cover yet. */
  private adopt(dependencies: Iterable<string>): string[] {
    const isCovered = (path: string): boolean => `${path}${sep}`.startsWith(this.folder + sep) && !this.isIgnored(path);
    const added = [...dependencies].filter((path) => !this.needed.has(path) && !isCovered(path));
    for (const path of added) this.needed.add(path);
    return added;
  }

  private isIgnored(path: string): boolean {
    return (
      !this.needed.has(path) &&
      relative(this.folder, path)
        .split(sep)
        .some((part) => UNWATCHED.test(part))
    );
  }
}
