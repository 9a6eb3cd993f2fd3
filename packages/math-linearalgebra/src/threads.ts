import type { Worker as NodeWorker } from "node:worker_threads";
import { LinearAlgebraError } from "@tcllib-ts/math-core";
import { checkCount } from "./check.ts";
import { type SystemBlas, sharedEngine } from "./dense/engine.ts";
import { type Board, setBoard, threadCount } from "./dense/parallel.ts";
import { workerScript } from "./dense/worker-script.ts";
import { currentEngine, pinEngine, setSystemBlas, systemBlas } from "./dense/workspace.ts";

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

/** The number that `setThreads` was last given, and how many of those the system's BLAS uses. */
let wanted = 1;
let blasThreads = 1;

let lastChange: Promise<unknown> = Promise.resolve();

/** Each change waits for the one before it. */
function inTurn<T>(change: () => T | Promise<T>): Promise<T> {
  const result = lastChange.then(change);
  lastChange = result.catch(() => {});
  return result;
}

/** The library's threads take the place of ours, which cannot call it. */
export function adoptBlas(blas: SystemBlas): Promise<void> {
  return inTurn(() => {
    blasThreads = blas.setThreads(wanted);
    stopHelpers();
    setSystemBlas(blas);
  });
}

/**
 * Shares large products and factorizations among `count` threads, this one included; by default one for each core.
 * Calls stay synchronous and give the same results to the last bit. The workers never keep a process alive, and
 * `setThreads(1)` ends them. After `useSystemBlas` it sets the library's threads instead, which may change last bits.
 *
 * Resolves to the number of threads in use. That is 1 where there can be no workers: without WebAssembly, before
 * Node 20.16, and in a page that is not cross-origin isolated or that forbids `blob:` workers. It is also 1 for a
 * BLAS library whose threads cannot be set.
 *
 * @example
 * import { matmul, mkOnes, setThreads } from "tcllib-ts/math-linearalgebra";
 *
 * await setThreads(2);
 * console.log(matmul(mkOnes(600), mkOnes(600))[0][0]); // => 600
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
  return inTurn(async () => {
    wanted = count;
    if (systemBlas) blasThreads = systemBlas.setThreads(count);
    else if (count !== threadCount()) {
      stopHelpers();
      if (count > 1 && currentEngine().kind === "webassembly") await startHelpers(count).catch(stopHelpers);
    }
    return kernelInfo().threads;
  });
}

/** What the linear algebra runs on, as `kernelInfo` tells it. */
export interface KernelInfo {
  /** The WebAssembly kernel, its slower JavaScript twin, or a native BLAS library after `useSystemBlas`. */
  engine: "webassembly" | "javascript" | "native";
  /** The number of threads in use. */
  threads: number;
  /** Only for the native engine: the library, with its version where it tells one. */
  library?: string;
}

/**
 * Tells which engine the linear algebra runs on, and on how many threads.
 *
 * @example
 * import { kernelInfo } from "tcllib-ts/math-linearalgebra";
 *
 * console.log(kernelInfo().engine); // => webassembly
 */
export function kernelInfo(): KernelInfo {
  if (systemBlas) return { engine: "native", threads: blasThreads, library: systemBlas.name };
  return { engine: currentEngine().kind, threads: threadCount() };
}
