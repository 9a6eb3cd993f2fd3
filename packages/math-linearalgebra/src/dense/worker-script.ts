import { FAILED, UNCLAIMED, UNFINISHED } from "./parallel.ts";

/** How often a worker looks for a new task before it sleeps. Within a factorization, the next one comes soon. */
const SPINS = 200_000;

/**
 * All that a worker runs, in Node and in a browser. It is text so that it survives any bundler and needs no file of
 * its own. The loop is that of `claimTasks` in parallel.ts.
 */
export const workerScript = `
const port = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort ?? self;
port.addEventListener("message", ({ data: { module, memory, scratch, board } }) => {
  const { names, counters, queue } = board;
  const kernel = new WebAssembly.Instance(module, { env: { memory } }).exports;
  kernel.setScratch(scratch);
  port.postMessage("ready");
  for (let idle = 0; ; ) {
    const left = Atomics.load(counters, ${UNCLAIMED});
    if (left === 0 && ++idle > ${SPINS}) {
      Atomics.wait(counters, ${UNCLAIMED}, 0);
      idle = 0;
    }
    if (left === 0 || Atomics.compareExchange(counters, ${UNCLAIMED}, left, left - 1) !== left) continue;
    try {
      for (let at = queue[left]; at < queue[left - 1]; at += 2 + queue[at + 1]) {
        kernel[names[queue[at]]](...queue.subarray(at + 2, at + 2 + queue[at + 1]));
      }
    } catch {
      Atomics.store(counters, ${FAILED}, 1);
    }
    Atomics.sub(counters, ${UNFINISHED}, 1);
    idle = 0;
  }
});
`;
