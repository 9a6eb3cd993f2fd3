// Paths as text, since node:path is not there in a browser. Results use "/".

const SEPARATOR = /[/\\]/;
/** The start of a path in which letter case does not count. */
const WINDOWS_ROOT = /^(?:[A-Za-z]:[/\\]|\\\\)/;

export function isAbsolutePath(path: string): boolean {
  return /^(?:[/\\]|[A-Za-z]:[/\\])/.test(path);
}

export function isUrl(address: string): boolean {
  return /^(?:[A-Za-z][A-Za-z\d+.-]+:\/\/|mailto:|\/\/)/.test(address);
}

/** The last part of a path, after either kind of slash. */
export function baseName(path: string): string {
  return path.slice(Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\")) + 1);
}

/** With its dot, or empty. */
export function extensionOf(path: string): string {
  const name = baseName(path);
  return name.lastIndexOf(".") > 0 ? name.slice(name.lastIndexOf(".")) : "";
}

/** A path without the extension of its last part. */
export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}

/** The path of `name` in the folder that holds `file`. */
export function besideFile(file: string, name: string): string {
  return isAbsolutePath(name) ? name : file.slice(0, file.length - baseName(file).length) + name;
}

function pathSegments(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split(SEPARATOR)) {
    if (segment === ".." && segments.length > 0 && segments.at(-1) !== "..") segments.pop();
    else if (segment !== "" && segment !== ".") segments.push(segment);
  }
  return segments;
}

export function normalizePath(path: string): string {
  if (!/\\|\/\/|(?:^|\/)\.{0,2}$|(?:^|\/)\.\.?\//.test(path)) return path;
  return (SEPARATOR.test(path.charAt(0)) ? "/" : "") + pathSegments(path).join("/");
}

/** The way from the file `from` to the file `to`; `to` itself where the two have no common start. */
export function relativePath(from: string, to: string): string {
  if (isUrl(to) || isAbsolutePath(from) !== isAbsolutePath(to)) return to;
  const [start, end] = [normalizePath(from), normalizePath(to)];
  const isWindows = WINDOWS_ROOT.test(from) || WINDOWS_ROOT.test(to);
  const [a, b] = isWindows ? [start.toLowerCase(), end.toLowerCase()] : [start, end];
  let shared = 0;
  for (let at = 0; at < a.length && a[at] === b[at]; at++) if (a[at] === "/") shared = at + 1;
  // No way leads to another drive.
  if (isWindows && shared === 0) return to.replaceAll("\\", "/");
  let way = "";
  for (let at = start.indexOf("/", shared); at >= 0; at = start.indexOf("/", at + 1)) way += "../";
  return way + end.slice(shared) + (to.endsWith("/") ? "/" : "");
}
