import { fstatSync } from "node:fs";
import { writeAll } from "@tcllib-ts/tcl/node";

export function print(text: string): void {
  writeAll(1, text);
}

const CLEAR_LINE = "\r\x1b[K";
const QUIET_START_MS = 100;
const REDRAW_MS = 80;
let isProgressShown = false;
let nextRedraw = 0;
let receiver: ((message: string) => void) | undefined;

/** Sends all reports to `receive` and shows no progress, for a caller that has its own way to show them. */
export function redirectReports(receive: (message: string) => void): void {
  receiver = receive;
}

/** Writes a line to standard error. */
export function report(message: string): void {
  if (receiver) receiver(message);
  else writeAll(2, `${isProgressShown ? CLEAR_LINE : ""}${message}\n`);
  isProgressShown = false;
}

/** Keeps one line up to date on a terminal, once a batch has lasted long enough to need it. */
export function progress(done: number, total: number, name: string): void {
  const now = Date.now();
  nextRedraw ||= now + QUIET_START_MS;
  if (done === total) {
    if (isProgressShown) writeAll(2, CLEAR_LINE);
    isProgressShown = false;
  } else if (now >= nextRedraw) {
    nextRedraw = now + REDRAW_MS;
    if (receiver || !fstatSync(2).isCharacterDevice() || !process.stderr.isTTY) return;
    const line = `[${done + 1}/${total}] ${name.replace(/\p{Cc}/gu, "?")}`;
    writeAll(2, CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    isProgressShown = true;
  }
}
