// Work is shared by writing down kernel calls instead of making them. The threads then claim whole tasks from
// the list. The calling thread claims tasks too, so a worker that is slow to wake delays nothing.
import type { Kernel } from "./kernel.ts";
import { failure, kernel, withKernel } from "./workspace.ts";

/** What the threads share beside the kernel's memory. */
export interface Board {
  threads: number;
  /** The names of the kernel's functions; the queue refers to them by position. */
  names: string[];
  counters: Int32Array;
  /** Where each task starts and ends, then the calls: a function, the number of its arguments, and those. */
  queue: Float64Array;
}

export const UNCLAIMED = 0;
export const UNFINISHED = 1;
export const FAILED = 2;

/** With fewer floating-point operations than this, sharing costs more than it saves. */
const LEAST_WORK = 1e6;
/** A multiple of the kernel's tile, so that sharing changes no bit of a result. */
const LEAST_SLAB = 32;

let board: Board | undefined;
let recorder: Kernel;
let recorded: number[] = [];
let isSharing = false;
let chore: (() => boolean) | undefined;

export function setBoard(next: Board | undefined): void {
  board = next;
  const record = (name: string, id: number) => [name, (...args: number[]) => recorded.push(id, args.length, ...args)];
  recorder = Object.fromEntries(next?.names.map(record) ?? []);
}

export function threadCount(): number {
  return board?.threads ?? 1;
}

/**
 * During `body`, this thread leaves shared tasks to the others for as long as `step` finds work that only it can do.
 * `step` does a little of that work, and returns false when there is none left.
 */
export function withChore<T>(step: () => boolean, body: () => T): T {
  chore = step;
  try {
    return body();
  } finally {
    chore = undefined;
  }
}

/** Does the tasks that nobody has claimed. The workers run the same loop; see worker-script.ts. */
function claimTasks({ names, counters, queue }: Board): void {
  const functions = kernel as unknown as Record<string, (...args: number[]) => void>;
  for (let left = Atomics.load(counters, UNCLAIMED); left > 0; left = Atomics.load(counters, UNCLAIMED)) {
    if (Atomics.compareExchange(counters, UNCLAIMED, left, left - 1) !== left) continue;
    try {
      for (let at = queue[left]; at < queue[left - 1]; at += 2 + queue[at + 1]) {
        functions[names[queue[at]]](...queue.subarray(at + 2, at + 2 + queue[at + 1]));
      }
    } catch {
      Atomics.store(counters, FAILED, 1);
    }
    Atomics.sub(counters, UNFINISHED, 1);
  }
}

/** Lists a task for each slab, the widest first so that the threads finish together. False if they do not fit. */
function post({ threads, counters, queue }: Board, width: number, task: Task): boolean {
  const starts: number[] = [];
  recorded = [];
  withKernel(recorder, () => {
    for (let first = 0; first < width; ) {
      const left = width - first;
      const count = left < 2 * LEAST_SLAB ? left : Math.ceil(left / (threads * LEAST_SLAB)) * LEAST_SLAB;
      starts.push(recorded.length);
      task(first, count);
      first += count;
    }
  });
  const header = starts.length + 1;
  if (header + recorded.length > queue.length) return false;
  queue.set([...starts, recorded.length].reverse().map((start) => header + start));
  queue.set(recorded, header);
  Atomics.store(counters, UNFINISHED, starts.length);
  Atomics.store(counters, UNCLAIMED, starts.length);
  Atomics.notify(counters, UNCLAIMED);
  return true;
}

/** It may call only kernel functions without a result, and must neither allocate nor touch `cells`. */
type Task = (first: number, count: number) => void;

/**
 * Runs `task` on slabs that cover `width` independent columns, on all threads if `work` is worth it.
 * `meanwhile` is ordinary code for the calling thread, independent of the tasks.
 */
export function inParallel(width: number, work: number, task: Task, meanwhile?: () => void): void {
  if (board && !isSharing && work >= LEAST_WORK && width >= 2 * LEAST_SLAB && share(board, width, task, meanwhile))
    return;
  meanwhile?.();
  if (width > 0) task(0, width);
}

function share(shared: Board, width: number, task: Task, meanwhile?: () => void): boolean {
  isSharing = true;
  try {
    if (!post(shared, width, task)) return false;
    meanwhile?.();
    while (Atomics.load(shared.counters, UNFINISHED) > 0 && chore?.());
  } finally {
    claimTasks(shared);
    // A page's main thread may not sleep, and the last task is the smallest.
    while (Atomics.load(shared.counters, UNFINISHED) > 0);
    isSharing = false;
  }
  if (Atomics.exchange(shared.counters, FAILED, 0)) throw failure("too-large", "a thread could not reach its memory");
  return true;
}
