import type { Worker as NodeWorker } from "node:worker_threads";
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkCount } from "./check.ts";
import { sharedEngine } from "./dense/engine.ts";
import { type Board, setBoard, threadCount } from "./dense/parallel.ts";
import { workerScript } from "./dense/worker-script.ts";
import { engineKind, pinEngine } from "./dense/workspace.ts";

const MOST_THREADS = 64;
const QUEUE_CELLS = 2 ** 18;
const START_TIMEOUT_MS = 10_000;

interface Helper {
  ready: Promise<unknown>;
  stop(): void;
}

function startInNode(Worker: typeof NodeWorker, setup: object): Helper {
  const worker = new Worker(workerScript, { eval: true, execArgv: [] });
  worker.postMessage(setup);
  const ready = new Promise((resolve, reject) => worker.once("message", resolve).on("error", reject));
  return { ready: ready.then(() => worker.unref()), stop: () => void worker.terminate() };
}

function startInBrowser(setup: object): Helper {
  const url = URL.createObjectURL(new Blob([workerScript], { type: "text/javascript" }));
  const worker = new Worker(url);
  const ready = new Promise((resolve, reject) => {
    worker.onmessage = resolve;
    worker.onerror = reject;
    worker.postMessage(setup);
  });
  return { ready: ready.finally(() => URL.revokeObjectURL(url)), stop: () => worker.terminate() };
}

// Asked for at run time, since an import would make browser bundlers look for the module.
const nodeThreads = () => globalThis.process?.getBuiltinModule?.("node:worker_threads");

function coreCount(): number {
  const cores =
    globalThis.process?.getBuiltinModule?.("node:os").availableParallelism() ??
    globalThis.navigator?.hardwareConcurrency;
  return Math.min(cores ?? 1, MOST_THREADS);
}

let helpers: Helper[] = [];

function stopHelpers(): void {
  for (const helper of helpers) helper.stop();
  helpers = [];
  setBoard(undefined);
  pinEngine(undefined);
}

async function startHelpers(threads: number): Promise<void> {
  const { engine, module, memory } = sharedEngine(threads);
  const board: Board = {
    threads,
    names: Object.keys(engine.kernel),
    counters: new Int32Array(new SharedArrayBuffer(16)),
    queue: new Float64Array(new SharedArrayBuffer(8 * QUEUE_CELLS)),
  };
  const node = nodeThreads();
  for (let thread = 1; thread < threads; thread++) {
    const setup = { module, memory, board, scratch: thread * engine.kernel.scratchSize() };
    helpers.push(node ? startInNode(node.Worker, setup) : startInBrowser(setup));
  }
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise((_, reject) => {
    timer = setTimeout(reject, START_TIMEOUT_MS);
  });
  await Promise.race([Promise.all(helpers.map((helper) => helper.ready)), timeout]).finally(() => clearTimeout(timer));
  pinEngine(engine);
  setBoard(board);
}

/** Each change waits for the one before it. */
let lastChange: Promise<unknown> = Promise.resolve();

/**
 * Shares large products and factorizations among `count` threads, this one included; by default one for each core.
 * Calls stay synchronous and give the same results to the last bit. The workers never keep a process alive, and
 * `setThreads(1)` ends them.
 *
 * Resolves to the number of threads in use. That is 1 where there can be no workers: without WebAssembly, before
 * Node 20.16, and in a page that is not cross-origin isolated or that forbids `blob:` workers.
 */
export async function setThreads(count: number = coreCount()): Promise<number> {
  checkCount("setThreads", count, "the number of threads");
  if (count < 1 || count > MOST_THREADS) {
    throw new LinearAlgebraError(
      "setThreads",
      "range",
      `the number of threads is ${count}, but must be from 1 to ${MOST_THREADS}`,
    );
  }
  const change = lastChange.then(async () => {
    if (count === threadCount()) return count;
    stopHelpers();
    if (count > 1 && engineKind() === "webassembly") await startHelpers(count).catch(stopHelpers);
    return threadCount();
  });
  lastChange = change;
  return change;
}

/** What the work runs on: the WebAssembly kernel or its slower JavaScript twin, and how many threads. */
export function kernelInfo(): { engine: "webassembly" | "javascript"; threads: number } {
  return { engine: engineKind(), threads: threadCount() };
}
