import { ignoreClosedPipes } from "@tcllib-ts/tcl/node";

const prepared = new Set<NodeJS.WriteStream>();

function send(stream: NodeJS.WriteStream, text: string): void {
  if (!prepared.has(stream)) ignoreClosedPipes(stream);
  prepared.add(stream);
  stream.write(text);
}

export function print(text: string): void {
  send(process.stdout, text);
}

const CLEAR_LINE = "\r\x1b[K";
const QUIET_START_MS = 100;
const REDRAW_MS = 80;
let isProgressShown = false;
let nextRedraw = 0;

/** Writes a line to standard error. */
export function report(message: string): void {
  send(process.stderr, `${isProgressShown ? CLEAR_LINE : ""}${message}\n`);
  isProgressShown = false;
}

/** Keeps one line up to date on a terminal, once a batch has lasted long enough to need it. */
export function progress(done: number, total: number, name: string): void {
  const now = Date.now();
  nextRedraw ||= now + QUIET_START_MS;
  if (done === total) {
    if (isProgressShown) send(process.stderr, CLEAR_LINE);
    isProgressShown = false;
  } else if (now >= nextRedraw) {
    nextRedraw = now + REDRAW_MS;
    if (!process.stderr.isTTY) return;
    const line = `[${done + 1}/${total}] ${name.replace(/\p{Cc}/gu, "?")}`;
    send(process.stderr, CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
    isProgressShown = true;
  }
}
