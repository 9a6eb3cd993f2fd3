import { existsSync, watchFile } from "node:fs";
import { relative, resolve, sep } from "node:path";
import { FSWatcher } from "chokidar";
import { report } from "../cli/terminal.ts";

/** An editor's save is often several steps. This also outlasts the time in which chokidar drops repeated changes. */
const SETTLE_MS = 80;
const POLL_MS = 500;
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
    this.adopt(dependencies);
    await this.open();
    // A watch ends with its folder, which a switch of branches may remove and make again.
    watchFile(this.folder, { interval: POLL_MS }, async (now, before) => {
      if (now.ino === before.ino && now.birthtimeMs === before.birthtimeMs) return;
      await this.open();
      this.notice(this.folder);
    });
  }

  private async open(): Promise<void> {
    const closing = this.watcher?.close();
    const watcher = new FSWatcher({ ignoreInitial: true, ignored: (path) => this.isIgnored(resolve(path)) });
    this.watcher = watcher;
    await closing;
    watcher.on("error", (error) => report(`warning: some changes may be missed: ${(error as Error).message}`));
    watcher.on("all", (_, path) => this.notice(path));
    await new Promise<void>((done) => watcher.once("ready", done).add([this.folder, ...this.needed]));
  }

  private notice(path: string): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.onChange(relative("", path) || "."), SETTLE_MS);
  }

  follow(dependencies: Iterable<string>): void {
    const added = this.adopt(dependencies);
    if (added.length > 0) this.watcher?.add(added);
  }

  /** Returns those that watching the folder does not cover yet. */
  private adopt(dependencies: Iterable<string>): string[] {
    const isCovered = (path: string): boolean => `${path}${sep}`.startsWith(this.folder + sep) && !this.isIgnored(path);
    const added = [...dependencies].filter((path) => !this.needed.has(path) && !isCovered(path));
    for (const path of added) {
      this.needed.add(path);
      // Nothing can be watched in a folder that is not there yet. A file that is absent is first reported with no inode.
      if (!existsSync(path))
        watchFile(path, { interval: POLL_MS }, (now, before) => (now.ino || before.ino) && this.notice(path));
    }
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
