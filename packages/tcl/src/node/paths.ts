// What differs between the paths of Windows and of other systems. Tests pass `path.win32` as the platform.
import path from "node:path";
import { matchesGlob } from "../glob.ts";

/** The part of `node:path` that is used here. Spelled out, so that users of our declarations need not have Node's. */
export interface Platform {
  readonly sep: string;
  isAbsolute(path: string): boolean;
  join(...paths: string[]): string;
  relative(from: string, to: string): string;
  resolve(...paths: string[]): string;
}

const isWindows = (platform: Platform): boolean => platform.sep === "\\";

/** Whether `file` is `folder` or lies below it, going by their names alone. */
export function isInside(folder: string, file: string, platform: Platform = path): boolean {
  const way = platform.relative(folder, file);
  return way !== ".." && !way.startsWith(`..${platform.sep}`) && !platform.isAbsolute(way);
}

/** The name under which Windows opens a device such as `NUL`. Node would make an ordinary file of that name. */
export function windowsDevice(file: string, platform: Platform = path): string | undefined {
  return isWindows(platform) && /^(?:nul|con):?$/i.test(file) ? `\\\\.\\${file.slice(0, 3).toUpperCase()}` : undefined;
}

/** Why a file of this name would be out of other programs' reach, if it would. */
export function faultOfName(file: string, platform: Platform = path): string | undefined {
  if (!isWindows(platform) || file.startsWith("\\\\.\\")) return undefined;
  for (const name of file.replace(/^(?:\\\\\?\\)?(?:[a-z]:)?/i, "").split(/[\\/]/)) {
    const device = /^(con|prn|aux|nul|(?:com|lpt)[1-9¹²³]) *(?:\.|$)/i.exec(name)?.[1];
    if (device) return `Windows reserves the name ${device.toUpperCase()} for a device`;
    // A colon would hide the text in a stream of another file.
    const character = /[<>:"|?*]/.exec(name)?.[0];
    if (character) return `Windows allows no ${character} in a name`;
    if (/[. ]$/.test(name) && name !== "." && name !== "..") return "on Windows, no name may end in a dot or a space";
  }
  return undefined;
}

/** Glob patterns of what to leave out of a folder. One may match an entry's absolute path, its given one, or its own. */
export class Exclusions {
  private readonly patterns: string[];

  constructor(
    private readonly folder: string,
    patterns: readonly string[],
    private readonly platform: Platform = path,
  ) {
    this.patterns = patterns.map((pattern) => this.comparable(pattern));
  }

  /** Whether a file, named from within the folder, is left out. */
  hasFile(file: string): boolean {
    return this.patterns.some((pattern) => this.matches(pattern, file, ""));
  }

  /** Whether all that a subfolder could hold is left out, so that it need not be read. */
  hasFolder(subfolder: string): boolean {
    return this.patterns.some((pattern) => /(?:^|[^\\])\*$/.test(pattern) && this.matches(pattern, subfolder, "/"));
  }

  private matches(pattern: string, entry: string, ending: string): boolean {
    const { folder, platform } = this;
    const names = [entry, `${folder}/${entry}`, platform.join(folder, entry), platform.resolve(folder, entry)];
    return names.some((name) => matchesGlob(pattern, this.comparable(name) + ending));
  }

  /** On Windows a backslash parts folders, and so quotes nothing; nor does letter case count. */
  private comparable(text: string): string {
    return isWindows(this.platform) ? text.replaceAll("\\", "/").toLowerCase() : text;
  }
}
